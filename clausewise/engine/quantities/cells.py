"""One piece of text to the value of a field. Records, defaults and constant tables all come through here."""

import re
from collections.abc import Mapping
from typing import NamedTuple, Protocol

from ..patterns import regex
from ..problems import Unreadable, did_you_mean, near_miss, quoted, told
from .arithmetic import ORDERINGS
from .dates import DAY, Moment, read_moment
from .exact import ZERO, Exact
from .interval import BOTTOM, TOP, End, Interval, Number
from .printed import PrintedNames, without_words
from .shares import Origin
from .spelling import Broken, DateCell, MachineNumber, Written, read_written
from .symbols import PLAIN, TIME
from .text import fold, text
from .uncertain import COVERAGE_FACTOR, Uncertain, nominal
from .units import NO_UNIT, OwnUnits, Unit, dimension_name, is_unit, meant_unit, read_unit
from .unknown import Missing, Unknown, because, reason
from .values import Value

NUMERIC = ("quantity", "number", "count")
_NOTHING = {"-", "--", "---", "–", "—", "/", "n/a", "N/A", "н/д"}
_YES_NO = {
    **dict.fromkeys(["yes", "y", "true", "1", "да", "истина", "是", "有", "ja", "wahr", "oui", "vrai", "✓"], True),
    **dict.fromkeys(["no", "n", "false", "0", "нет", "ложь", "否", "无", "nein", "falsch", "non", "faux"], False),
}
_PERCENT = read_unit("%")
_CLOCK_DURATION = regex(r"(\d{1,6}):([0-5]\d):([0-5]\d)(\.\d{1,9})?")
_OLD_DATE = regex(r"19\d\d[-/]\d\d?[-/]0\d|\d\d?[./]\d\d?[./]19\d\d")
_FLAG = regex(r"^(UJ|U|J|L)(?: +|$)| (UJ|U|J)$")
_BOUND_WORDS = {">=": told("at least"), ">": told("above"), "<=": told("at most"), "<": told("below")}
_ERROR_VALUE = regex(r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!)")


class Bound(NamedTuple):
    sign: str
    value: Exact
    text: str


class Spellings(NamedTuple):
    """How a field may be printed, beyond its names and units."""

    affixes: tuple[str, ...] = ()
    dated: bool = False
    is_open: bool = False  # a word that is not among its choices leaves it unknown
    counts: Unit | None = None  # what a plain number is a number of
    refused_units: tuple[tuple[Unit, str], ...] = ()  # each with the reason
    lists_strangers: bool = False


class Wanted(Protocol):
    """As much of a ruleset's field as the reading of a cell needs."""

    @property
    def name(self) -> str: ...
    @property
    def short_name(self) -> str: ...
    @property
    def kind(self) -> str: ...
    @property
    def unit(self) -> Unit: ...
    @property
    def is_difference(self) -> bool: ...
    @property
    def plus_minus(self) -> bool: ...
    @property
    def derived(self) -> bool: ...
    @property
    def bounds(self) -> tuple[Bound, ...]: ...
    @property
    def other_units(self) -> tuple[tuple[Unit, Exact | None], ...]: ...
    @property
    def spellings(self) -> "Spellings": ...
    @property
    def printed_names(self) -> PrintedNames[Value]: ...
    @property
    def own_units(self) -> OwnUnits: ...
    @property
    def labels(self) -> tuple[str, ...]: ...
    @property
    def choices(self) -> Mapping[str, Value]: ...
    @property
    def synonyms(self) -> Mapping[str, str]: ...


class Context(NamedTuple):
    """What a cell's surroundings say about it."""

    unit: str = ""  # from its header or key
    decimal_mark: str = ""
    date_order: str = ""


def spelling_key(name: str) -> str:
    """Names match whatever their letter case, spaces, hyphens and underscores."""
    return re.sub(r"[\s_-]+", "_", fold(name))


def is_blank(field: Wanted, cell: str | None) -> bool:
    if cell is None or not cell.strip():
        return True
    return field.kind != "text" and cell.strip() in _NOTHING and spelling_key(cell) not in field.choices


def read_cell(
    field: Wanted, cell: str, context: Context, origin: Origin | None = None, limit: Value | None = None
) -> Value:
    """`origin` identifies the input in an uncertainty budget. `limit` is the detection limit of a bare n.d."""
    if type(cell) is Broken:
        raise Unreadable(*cell.fault)
    if _ERROR_VALUE.fullmatch(cell):
        raise Unreadable(
            "error-cell", told("the cell holds the error {cell}", cell=cell), "mend the formula, or clear the cell"
        )
    if field.kind in NUMERIC:
        value = _numeric(field, cell, context, origin or Origin("input", field.name), limit)
    elif field.kind == "text":
        return _text(field, cell)
    elif field.kind in ("date", "datetime"):
        value = moment_value(field, read_moment(cell.strip(), context.date_order))
    elif field.kind == "yes_no":
        if fold(cell) not in _YES_NO:
            raise Unreadable(
                "not-yes-or-no", told("{cell} is neither yes nor no", cell=quoted(cell)), "write yes or no"
            )
        return _YES_NO[fold(cell)]
    elif spelling_key(cell) in field.choices:
        return field.choices[spelling_key(cell)]
    else:
        return _printed_choice(field, cell)
    return within_range(field, value, cell)


def _printed_choice(field: Wanted, cell: str) -> Value:
    if match := field.printed_names.find(cell):
        return match.meaning
    close = near_miss(spelling_key(cell), field.choices)
    if field.spellings.is_open and not (close and _is_a_slip(spelling_key(cell), close)):
        return Unknown([Missing(field.name)], [reason("not-listed", name=field.name, text=cell.strip()[:80])])
    meant = getattr(field.choices[close], "shown", None) if close else None
    hint = did_you_mean(meant or cell, field.labels, told("write one of {labels}", labels=", ".join(field.labels)))
    raise Unreadable("unknown-choice", told("{cell} is not one of the choices", cell=quoted(cell)), hint)


def _is_a_slip(typed: str, close: str) -> bool:
    """`oak veneered LDF` is close to `oak veneered MDF`, but by a word that is another, and no slip."""
    words, known = typed.split("_"), close.split("_")
    if len(words) != len(known) or len(words) == 1:
        return True
    return all(word == other or near_miss(word, [other]) for word, other in zip(words, known, strict=True))


def _text(field: Wanted, cell: str) -> Value:
    """A spreadsheet turns a registry number such as 75-09-2 into a date. A date of this century may be a name."""
    is_date = type(cell) is DateCell or (field.synonyms and _OLD_DATE.fullmatch(cell))
    if is_date and (field.synonyms or not "2000" <= cell < "2070"):
        hint = "format the column as text, and type it again"
        raise Unreadable(
            "made-a-date",
            told("{cell} is a date, which a spreadsheet may have made of a name", cell=quoted(cell)),
            hint,
        )
    if field.synonyms and fold(cell) not in field.synonyms and (match := field.printed_names.find(cell)):
        return text(cell.strip(), {fold(cell): str(match.meaning)})
    return text(cell.strip(), field.synonyms)


def within_range(field: Wanted, value: Number, cell: str) -> Number:
    for bound in field.bounds:
        if ORDERINGS[bound.sign](value, bound.value) is False:
            message = told(
                "{cell} is impossible: it must be {bound} {text}",
                cell=quoted(cell),
                bound=_BOUND_WORDS[bound.sign],
                text=bound.text,
            )
            raise Unreadable("impossible", message, "check the figure, its sign and its unit")
    return value


def moment_value(field: Wanted, moment: Moment) -> Number:
    if field.kind == "date" or moment.has_time:
        return moment.seconds
    reasons = frozenset([reason("date-only", name=field.name)])
    return Interval(End(moment.seconds, True), End(moment.seconds + DAY, False), reasons)


def unit_for(field: Wanted, written: str) -> Unit | None:
    """The unit that a cell is in, scaled into the field's dimension; None if that must not be done."""
    own, spellings = field.unit, field.spellings
    if spellings.affixes and not is_unit(written, field.own_units):
        written = without_words(written, spellings.affixes)
    if field.kind != "quantity":
        return _unit_of_a_plain_number(field, written)
    unit = _known_unit(field, written)
    if unit is NO_UNIT:
        hint = told(
            "write it like `1.5 {text}`, or put the unit in the key or header: `{name} [{text}]`",
            text=own.text,
            name=field.short_name,
        )
        raise Unreadable("no-unit", "the number has no unit", hint)
    for refused, why in spellings.refused_units:
        if unit.symbols == refused.symbols:
            raise Unreadable(
                "wrong-unit",
                told("{written} is not accepted here: {why}", written=quoted(written), why=why),
                told("a result in {text} is needed", text=own.text),
            )
    for other, factor in field.other_units:
        if unit.dimension == other.dimension:
            return None if factor is None else Unit(unit.text, unit.factor * factor, own.dimension)
    hint = told("give it in a unit such as {text}", text=own.text)
    if unit.dimension != own.dimension:
        message = told(
            "{written} is a unit of {found}, not of {wanted}",
            written=quoted(written),
            found=dimension_name(unit.dimension),
            wanted=dimension_name(own.dimension),
        )
        raise Unreadable("wrong-unit", message, hint)
    if unit.nature != own.nature and ((unit.nature and own.nature) or unit.nature == "label"):
        raise Unreadable(
            "wrong-unit",
            told("{written} does not measure the same thing as {text}", written=quoted(written), text=own.text),
            hint,
        )
    return unit


def _unit_of_a_plain_number(field: Wanted, written: str) -> Unit:
    spellings = field.spellings
    unit = read_unit(written) if is_unit(written) else None
    if unit and spellings.counts and unit.dimension == spellings.counts.dimension:
        return Unit(unit.text, unit.factor / spellings.counts.factor, PLAIN)
    if unit and (unit.nature == "label" or unit is NO_UNIT or (field.derived and unit.dimension == PLAIN)):
        return unit
    raise Unreadable(
        "wrong-unit",
        told("this is a plain number, but has {written} after it", written=quoted(written)),
        "remove that",
    )


def _known_unit(field: Wanted, written: str) -> Unit:
    try:
        return read_unit(written, field.own_units)
    except Unreadable as error:
        if "%" in written:  # its own hint says where an uncertainty in % goes
            raise
        meant = meant_unit(written, field.unit.dimension, field.own_units)
        hint = (
            told("did you mean {meant}?", meant=meant)
            if meant
            else told("give it in a unit such as {text}", text=field.unit.text)
        )
        raise Unreadable(error.code, error.message, hint) from None


def written_form(field: Wanted, cell: str, context: Context) -> tuple[Written, Unit | None]:
    if field.plus_minus:
        cell = re.sub(r"^\s*(?:±|\+/-)", "", cell)
    if field.unit.dimension == TIME and (clock := _CLOCK_DURATION.fullmatch(cell)):
        cell = MachineNumber(f"{int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3])}{clock[4] or ''} s")
    written = read_written(cell, context.decimal_mark)
    if flag := _FLAG.search(written.unit):
        written = _with_flag(field, written, flag, cell)
    if written.uncertainty_unit == "%" and not written.unit and not written.is_relative:
        written = _with_lone_percent(field, written, context.unit, cell)
    unit = written.unit or context.unit
    if not unit and written.number is None:
        return written, field.unit
    return written, unit_for(field, unit)


def _with_flag(field: Wanted, written: Written, flag: re.Match[str], cell: str) -> Written:
    """`0.5 U` and `0.01L` were not detected, and `0.5 J` is an estimate, unless litres or joules could be meant."""
    letter, unit = flag[1] or flag[2], _FLAG.sub("", written.unit, 1)
    length = field.unit.dimension[1]
    if (letter == "L" and (length == 3 or not re.search(r"\dL", cell))) or (letter == "J" and length == 2):
        return written
    if letter == "J":
        return written._replace(unit=unit)
    if written.relation.startswith(">") or written.uncertainty:
        raise Unreadable(
            "not-a-number", told("{cell} is both a non-detect and a result", cell=quoted(cell)), "write one of them"
        )
    if written.number is None or written.number <= 0:
        return written._replace(relation="nd", number=None, unit=unit)
    return written._replace(relation=written.relation or "<", unit=unit, is_flagged=True)


def _with_lone_percent(field: Wanted, written: Written, header: str, cell: str) -> Written:
    """`45 ± 3 %` is a percentage with its uncertainty, but under another unit the 3 % is relative."""
    own = field.unit
    is_percentage = own.factor == _PERCENT.factor and not own.nature and own.dimension == PLAIN
    if header and is_unit(header) and read_unit(header) is not NO_UNIT:
        if _is_percent(header):
            return written._replace(unit=header, uncertainty_unit="")
        if is_percentage:
            message = told("{cell} could be in % or in {header}", cell=quoted(cell), header=header)
            raise Unreadable(
                "bad-uncertainty", message, told("write it like 5.0 % ± 0.2 %, or 5.0 {header} ± 4 %", header=header)
            )
    elif is_percentage:
        return written._replace(unit="%", uncertainty_unit="")
    return written


def _is_percent(unit: str) -> bool:
    return is_unit(unit) and read_unit(unit).factor == _PERCENT.factor and "%" in unit and not read_unit(unit).nature


def _numeric(field: Wanted, cell: str, context: Context, origin: Origin, limit: Value | None) -> Number:
    written, unit = written_form(field, cell, context)
    if unit is None:
        given, wanted = written.unit or context.unit, field.unit.text
        return because("not-converted", name=field.name, given=given, wanted=wanted)
    if written.number is None:
        return Interval(End(ZERO, True), _detection_limit(limit))
    difference = field.is_difference
    value = unit.to_base(written.number, difference)
    if field.kind == "count" and (value.denominator != 1 or value < 0):
        raise Unreadable(
            "impossible", told("{cell} is not a count", cell=quoted(cell)), "write a whole number, 0 or more"
        )
    if written.is_flagged and not (bound := _detection_limit(limit)).infinite:
        value = max(value, nominal(bound.at))
    if written.relation.startswith("<"):
        return Interval(End(ZERO, True) if value > 0 else BOTTOM, End(value, written.relation == "<="))
    if written.relation:
        return Interval(End(value, written.relation == ">="), TOP)
    if written.uncertainty is None:
        return value
    return Uncertain(value, {origin: _expanded(field, written, unit) / COVERAGE_FACTOR})


def _detection_limit(limit: Value | None) -> End:
    if type(limit) is Interval:
        return limit.high
    if type(limit) is Uncertain:
        limit = limit.value
    return End(limit, False) if isinstance(limit, Exact) and limit > 0 else TOP


def _expanded(field: Wanted, written: Written, unit: Unit) -> Exact:
    assert written.uncertainty is not None
    if written.is_relative or (written.uncertainty_unit == "%" and not _is_percent(unit.text)):
        return abs(written.number or ZERO) * written.uncertainty / 100 * unit.factor
    if not written.uncertainty_unit:
        return written.uncertainty * unit.factor
    return written.uncertainty * (unit_for(field, written.uncertainty_unit) or unit).factor
