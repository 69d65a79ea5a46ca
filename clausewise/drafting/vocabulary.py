"""Which of a ruleset's entries a lab's words may mean."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from ..engine.quantities.text import fold
from ..engine.ruleset.model import Edition, Field

Stems = frozenset[str]
_WORD = re.compile(r"[\u4e00-\u9fff]+|№|#|\+|[^\W_\u4e00-\u9fff]+")
_FILLERS = frozenset("of the a an а in at for to on by was were is are used and и для при на в по".split())  # noqa: SIM905
_SAME = {
    **{"sulphuric": "sulfuric", "strength": "concentration"},
    **dict.fromkeys(("no", "nr", "№", "#", "num", "номер"), "number"),
    **{"temp": "temperature", "lab": "laboratory", "vol": "volume", "conc": "concentration", "weight": "mass"},
    **{
        "+": "with",
        "plus": "with",
        "с": "with",
        "со": "with",
        "вес": "масса",
        "остаток": "остатка",
        "avg": "mean",
        "average": "mean",
    },
}
_ENDING = re.compile(
    r"(?<=[a-z]{3})s$|(?<=[а-я]{3})(?:ами|ями|ого|ом|ем|ов|ой|ей|ый|ий|ая|яя|ое|ые|ых|ия|ии|ие|[аеиоуыьюяй])$"
)
_STEM_LETTERS = 6
_RESERVED = {
    "id": (
        "id; record number; record id; report number; test number; test id; test report number; job number; "
        "protocol number; 记录编号; 报告编号; 试验编号; 检测编号; номер протокола; протокол; протокол испытаний номер"
    ),
    "date": (
        "date analysed; date analyzed; analysis date; "
        "test date; end date; test end date; end of test; test ended; date completed; completion date; "
        "检测日期; 检验日期; 试验日期; 试验结束日期; 结束日期; "
        "дата окончания; дата испытания; "
        "дата окончания испытания"
    ),
}


@lru_cache(maxsize=8192)
def stems(words: str) -> Stems:
    """Whatever their order and endings. Chinese has no spaces, so each run of it is one."""
    found = (_SAME.get(word, word) for word in _WORD.findall(fold(words).replace("的", "")) if word not in _FILLERS)
    return frozenset(word if word[0] >= "\u4e00" else _ENDING.sub("", word)[:_STEM_LETTERS] for word in found)


def _pieces(own: Stems) -> set[str]:
    """To tell how alike two phrases are, Chinese is cut into pairs of characters."""
    pairs = (stem[at : at + 2] for stem in own if stem[0] >= "\u4e00" for at in range(max(1, len(stem) - 1)))
    return {*pairs, *(stem for stem in own if stem[0] < "\u4e00")}


class Vocabulary:
    """`editions` is one edition, in each language that the ruleset has."""

    def __init__(self, editions: Sequence[Edition]) -> None:
        self.edition = editions[0]
        self._phrases: dict[str, set[Stems]] = {
            name: set(map(stems, words.split("; "))) for name, words in _RESERVED.items()
        }
        for edition in editions:
            for name, entry in edition.entries.items():
                self._add(name, [*_words_for(entry), *edition.labels.get(name, ())])
            for name, table in edition.tables.items():
                self._add(name, [name, table.title, *table.other_names, *edition.labels.get(name, ())])
        endings = Counter(name.rpartition(".")[2] for name in self.edition.fields)
        for name in self.edition.fields:  # `rinse volume` needs no `washing` before it, as `volume` would
            if endings[last := name.rpartition(".")[2]] == 1 and len(stems(last)) > 1:
                self._add(name, [last])

    def _add(self, name: str, phrases: Iterable[str]) -> None:
        self._phrases.setdefault(name, set()).update(filter(None, map(stems, phrases)))

    def meant(self, words: str, among: Iterable[str]) -> list[str]:
        """Those of which it is a phrase. It may add its group's word, as in `Specimen exposed area`."""
        own, names = stems(words), list(among)
        exact = [name for name in names if own in self._phrases[name]]
        return exact or [name for name in names if own - stems(name.rpartition(".")[0]) in self._phrases[name]]

    def alike(self, words: str, among: Iterable[str]) -> list[str]:
        """Those that share half their words with it or more, the likeliest first."""
        own = _pieces(stems(words))
        shares = {
            name: max((len(own & other) / len(own | other) for other in map(_pieces, self._phrases[name])), default=0)
            for name in among
        }
        return sorted((name for name, share in shares.items() if share >= 0.5), key=lambda name: -shares[name])

    def is_named_in(self, name: str, text: str) -> bool:
        """Whether one of its phrases stands anywhere in a heading or a file's name."""
        own, whole = stems(text), fold(text)
        return any(
            all(stem in whole if stem[0] >= "\u4e00" else stem in own for stem in phrase)
            for phrase in self._phrases[name]
        )


def _words_for(entry: Field) -> Iterator[str]:
    """An input's title also counts without its aside."""
    yield from (entry.short_name, *entry.other_names, entry.title)
    if not entry.derived:
        yield re.sub(r"\s*[(（].*|, (?:as|such as|by|if) .*", "", entry.title)
