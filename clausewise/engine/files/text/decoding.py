"""Bytes to text, for every text file that is read."""

import codecs
import math
import re

from ...patterns import regex
from ...problems import ClausewiseError, Place, refusal, told

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig", "UTF-8 with BOM"),
    (codecs.BOM_UTF32_LE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF32_BE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF16_LE, "utf-16", "UTF-16"),
    (codecs.BOM_UTF16_BE, "utf-16", "UTF-16"),
)
_LEGACY = {"cp1252": "Windows-1252", "cp1251": "Windows-1251", "gb18030": "GB18030"}
_SIGNS = set("°µμ±²³·×№‰≤≥℃–—‘’“”«»„…\xa0€§½¼º©®™•，。：；（）、％＜＞／～")
_WORDS = regex(r"[^\W\d_²³µμº½¼]+|[^\x00-\x7f]")
_LEAST_PLAUSIBLE = 0.25
_COMMON_RUSSIAN = set("оеаинтсрвлкмдпуяыьгзбч")


def decode(data: bytes, file: str, encoding: str | None = None) -> tuple[str, str]:
    """The text, and the name of the encoding that it was read in."""
    try:
        if encoding:
            return data.decode(encoding).removeprefix("\ufeff"), encoding
        if data.isascii() and 0 not in data:
            return data.decode(), "UTF-8"
        for mark, codec, name in _MARKS:
            if data.startswith(mark):
                return data.decode(codec).removeprefix("\ufeff"), name
        if data[:400].count(0) * 8 > len(data[:400]):
            little = data[1:400:2].count(0) > data[0:400:2].count(0)
            return _text_only(data.decode("utf-16-le" if little else "utf-16-be"), file), "UTF-16"
    except (UnicodeError, LookupError) as error:
        hint = "save the file as UTF-8"
        raise refusal(
            "encoding", told("the file cannot be read as text: {error}", error=error), Place(file), hint
        ) from None
    try:
        return data.decode(), "UTF-8"
    except UnicodeDecodeError as error:
        place = Place(file, data.count(b"\n", 0, error.start) + 1)
    lenient = data.decode(errors="replace")
    broken = lenient.count("\ufffd")
    if len(re.findall(r"[^\x00-\x7f\ufffd]", lenient)) >= 3 * broken:
        raise refusal("encoding", "the file is UTF-8, but has a stray byte here", place, "retype the character")
    text, codec = likeliest(data, tuple(_LEGACY), file)
    if _plausibility(_text_only(text, file)) < _LEAST_PLAUSIBLE:
        raise _unknown_encoding(place)
    return text, _LEGACY[codec]


def _unknown_encoding(place: Place) -> ClausewiseError:
    message = "the file does not look like UTF-8, UTF-16, Windows-1251, Windows-1252 or GB18030"
    return refusal("encoding", message, place, "save it as UTF-8; for a table file, `encoding:` can name another")


def likeliest(data: bytes, candidates: tuple[str, ...], file: str) -> tuple[str, str]:
    """The reading that looks most like Western, Russian or Chinese text; on a tie, the first.

    General detectors need more than the handful of letters that a table of numbers holds.
    """
    readings = []
    for codec in candidates:
        try:
            readings.append((data.decode(codec), codec))
        except UnicodeDecodeError:
            continue
    if not readings:
        raise _unknown_encoding(Place(file))
    return max(readings, key=lambda reading: _plausibility(reading[0]))


def _plausibility(text: str) -> float:
    """The mean score of the characters beyond ASCII. A word counts once, however many rows repeat it."""
    scores = []
    for word in {word for line in text.split("\n") if not line.isascii() for word in _WORDS.findall(line)}:
        foreign = [letter for letter in word if not letter.isascii()]
        scores += [_letter_score(letter, word, len(foreign)) for letter in foreign]
    return math.fsum(scores) / len(scores) if scores else 1


def _letter_score(letter: str, word: str, foreign: int) -> float:
    if letter in _SIGNS:
        return 0.9
    if "À" <= letter <= "ž":
        return 0.9 if foreign * 2 <= len(word) else 0
    if "А" <= letter <= "я" or letter in "Ёё":
        if foreign < len(word) or not (word[1:40] == word[1:40].lower() or word[:40].isupper()):
            return 0.1
        return 1 if letter.lower() in _COMMON_RUSSIAN else 0.7
    if "一" <= letter <= "鿿":
        code = letter.encode("gb2312", "ignore")
        return 0.1 if not code else 0.95 if code[0] < 0xD8 else 0.5  # the first level holds common characters
    return 0


def _text_only(text: str, file: str) -> str:
    if re.search(r"[\x00-\x08\x0e-\x19]", text[:4000]):
        raise refusal("encoding", "the file is not text", Place(file), "export it as CSV, XLSX, YAML or JSON")
    return text
