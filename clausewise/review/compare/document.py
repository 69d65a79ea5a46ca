"""A comparison as people read it."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from ...engine.outcomes import VERDICTS
from ...engine.quantities.digits import digits_apart
from ...engine.quantities.exact import Exact, exact
from ...engine.quantities.unknown import full_name
from ...engine.result import Amount, Named, Span
from ...reporters.document.model import Line, LineList, Listing, Paper, Section, first_lines, heading, mark
from ...reporters.entries import Entry
from ...reporters.wording import labels
from ...reporters.wording.amounts import amount_text, key_text, name_text
from ...reporters.wording.templates import counted, labelled, listed, more, say, with_aside
from ...reporters.wording.verdicts import status_word

_MOST_LINES, _MOST_OF_ONE_CHECK, _MOST_OTHER_VALUES = 60, 4, 10
_EVERY_LINE = 100_000


def overview(changes: Sequence[Entry], compared: int, old: str, new: str) -> Paper:
    title = counted("1 result was compared.", "{count} results were compared.", compared)
    differing = counted("1 differs.", "{count} differ.", len(changes)) if changes else say("Nothing differs.")
    turned = [each for each in changes if each["verdict"]["old"] != each["verdict"]["new"]]
    rows = [
        (
            each["id"],
            each["ruleset"] or "",
            *(mark(x) if x else say("absent") for x in each["verdict"].values()),
            _why(each),
        )
        for each in turned
    ]
    lines = [
        Line(with_aside(each["id"], each["ruleset"] or ""), with_aside(_turn(each), _why(each))) for each in turned
    ]
    columns = [
        heading(labels.RECORD, 1.3),
        heading(labels.RULESET),
        heading(labels.BEFORE, 0),
        heading(labels.AFTER, 0),
    ]
    listing = Listing([*columns, heading(labels.WHY, 2)], rows)
    sections = [Section(say("Verdicts that changed"), listing, narrow=LineList(lines), part="front")] if turned else []
    return Paper(say("Comparison"), f"{title} {differing}", _from_to(old, new), "", None, "", (), sections)


def _from_to(old: str, new: str) -> str:
    return f"{old} → {new}"


def _turn(change: Entry, key: str = "verdict") -> str:
    old, new = (status_word(word) if word else say("absent") for word in change[key].values())
    return _from_to(old, new) if old != new else say("still {verdict}", verdict=new)


def _why(change: Entry) -> str:
    if None in change["verdict"].values():
        return ""
    causes = {"record": say("the record was changed"), "rules": say("the rules were changed")}
    return listed([causes[each] for each in change["causes"]]) or say("the options or the program differ")


def worst_first(changes: Sequence[Entry]) -> list[Entry]:
    """Those whose verdict turned, by the one that they have now."""

    def weight(change: Entry) -> tuple[bool, int]:
        old, new = change["verdict"].values()
        return old == new, VERDICTS.index(new) if new else 0

    return sorted(changes, key=weight)


def paper_of(change: Entry, verbose: bool) -> Paper:
    most = _EVERY_LINE if verbose else _MOST_LINES
    sections = [*_errors(change), *_entries(change, most), *_figures(change, verbose), *_findings(change, most)]
    warnings = []
    if change["outcome"] != change["verdict"]:
        warnings.append(labelled(say(labels.OUTCOME), _turn(change, "outcome")))
    if "rules" in change["causes"]:
        warnings.append(say("The two were checked under different rules."))
    if "record" in change["causes"] and not change["entries_compared"] and not any(change["errors"].values()):
        warnings.append(
            say("The files differ, but a report of an earlier release keeps no entries. Compare the dossiers.")
        )
    return Paper(
        change["ruleset"] or "",
        labelled(change["id"], _turn(change)),
        " → ".join(dict.fromkeys(filter(None, change["source"].values()))),
        "",
        None,
        "",
        warnings,
        [each._replace(part="front") for each in sections if each.content.items or each.intro],
    )


def _errors(change: Entry) -> Iterator[Section]:
    for side, title in (("old", say("The old one cannot be read")), ("new", say("The new one cannot be read"))):
        lines = (Line("", each["message"], each["location"] or "") for each in change["errors"][side])
        yield Section(title, first_lines(lines, _MOST_OTHER_VALUES))


def _name(entry: Entry) -> str:
    return name_text(Named(entry["name"], entry.get("title", ""), tuple(entry["key"])))


def _entries(change: Entry, most: int) -> Iterator[Section]:
    are_measurements = [each["role"] == "measurement" and each["old"] is not None for each in change["entries"]]
    for title, wanted in ((say("Measurements that were changed"), True), (say("Other entries"), False)):
        own = [each for each, is_one in zip(change["entries"], are_measurements, strict=True) if is_one == wanted]
        intro = say("Ask the lab why, and for the original record of each.") if wanted and own else ""
        yield Section(title, first_lines(map(_entry_line, own), most), intro)


def _entry_line(entry: Entry) -> Line:
    old, new = entry["old"], entry["new"]
    text = _from_to(old, new) if old and new else say("added: {new}" if new else "removed: {old}", old=old, new=new)
    places = dict.fromkeys(filter(None, [entry["old_location"], entry["new_location"]]))
    return Line(_name(entry), text, " → ".join(places))


def _figures(change: Entry, verbose: bool) -> Iterator[Section]:
    """Where a changed entry explains them, the values between it and the results are only counted."""
    yield Section(say(labels.RESULTS), first_lines((Line(_name(x), _shift(x)) for x in change["results"]), _MOST_LINES))
    values, title = change["values"], say("Other values")
    lines = (Line(full_name(each["name"], tuple(each["key"])), _shift(each)) for each in values)
    if verbose or not change["entries"]:
        yield Section(title, first_lines(lines, _EVERY_LINE if verbose else _MOST_OTHER_VALUES))
    elif values:
        text = counted(
            "1 more value follows from this; -v shows it.",
            "{count} more values follow from this; -v shows them.",
            len(values),
        )
        yield Section(title, LineList([]), text)


def _shift(value: Entry) -> str:
    """With as many digits as tell the two apart."""
    old, new = _amount(value["old"]), _amount(value["new"])
    if isinstance(old.value, Exact) and isinstance(new.value, Exact):
        digits = digits_apart([old.value], [new.value])
        old, new = old._replace(digits=digits), new._replace(digits=digits)
    return _from_to(amount_text(old), amount_text(new))


def _amount(figure: Entry | None) -> Amount:
    if figure is None:
        return Amount("unknown")
    value, low, high, spread = (_exactly(figure.get(key)) for key in ("value", "low", "high", "uncertainty"))
    content = value if "value" in figure else Span(low, high)
    kind = "class" if isinstance(low, str) else "number"
    return Amount(kind, content, figure["unit"] or "", spread)


def _exactly(cell: Any) -> Any:
    return cell if cell is None or isinstance(cell, str | bool) else exact(str(cell))


def _findings(change: Entry, most: int) -> Iterator[Section]:
    titles = {
        "new": say("New findings"),
        "still_open": say("Findings that are still open"),
        "closed": say("Findings that are closed"),
    }
    for state, title in titles.items():
        lines: list[Line] = []
        for _, same in groupby((each for each in change["checks"] if each["state"] == state), lambda x: x["id"]):
            own = list(same)
            shown = own[: most if most == _EVERY_LINE else _MOST_OF_ONE_CHECK]
            lines += map(_check_line, shown)
            lines += [Line("", with_aside(more(len(own) - len(shown)), own[0]["id"]))] if len(own) > len(shown) else []
        yield Section(title, first_lines(lines, most))


def _check_line(check: Entry) -> Line:
    old, new = (status_word(check[side]) if check[side] else say("not checked") for side in ("old", "new"))
    text = with_aside(" ".join(filter(None, [check["clause"], check["message"]])), key_text(tuple(check["key"])))
    return Line(new if old == new else _from_to(old, new), text, check["location"] or "")
