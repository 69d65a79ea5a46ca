"""Fills in templates. Every text for people passes through here, whole, with its arguments by name."""

from collections.abc import Iterable, Sequence

from ...engine.problems import Problem, Told
from .conventions import whole_number as whole_number
from .language import current, translations


def say(template: str, /, **arguments: object) -> str:
    return _translated(template).format_map(arguments)


def _translated(template: str) -> str:
    language = current()
    return template if language == "en" else translations(language).forms.get(template, (template,))[0]


def counted(one: str, many: str, count: int, /, **arguments: object) -> str:
    template = one if count == 1 else many
    if current() != "en" and (forms := translations(current()).forms.get(one)):
        template = forms[min(translations(current()).plural(count), len(forms) - 1)]
    return template.format(count=whole_number(count), **arguments)


def retold(text: str) -> str:
    """A message about bad input, which was made in English where the fault was found."""
    if current() == "en":
        return text
    if not isinstance(text, Told):
        return _translated(text)
    arguments = {name: retold(value) if isinstance(value, Told) else value for name, value in text.arguments.items()}
    return say(text.template, **arguments)


def problem_in_words(problem: Problem) -> Problem:
    if current() == "en":
        return problem
    return Problem(
        problem.code, retold(problem.message), problem.place, retold(problem.hint), problem.excerpt, problem.severity
    )


def listed(items: Sequence[str], most: int | None = None, separator: str = ", ") -> str:
    shown = _punctuated(separator).join(items[:most])
    if most is None or len(items) <= most:
        return shown
    return say("{items} and {count} more", items=shown, count=whole_number(len(items) - most))


def _punctuated(separator: str) -> str:
    return {", ": "、", "; ": "；"}.get(separator, separator) if current() == "zh" else separator


def series_of(statements: Iterable[str]) -> str:
    """Statements that each stand by themselves."""
    return _punctuated("; ").join(filter(None, statements))


def labelled(label: str, text: str) -> str:
    return say("{label}: {text}", label=label, text=text) if label and text else label or text


def with_aside(text: str, aside: str) -> str:
    return say("{text} ({aside})", text=text, aside=aside) if aside else text


def more(count: int) -> str:
    return say("and {count} more", count=whole_number(count)) if count > 0 else ""
