"""The pieces that charts are drawn from."""

import math
from collections.abc import Iterator, Sequence
from html import escape

from ...engine.quantities.dates import moment_text
from ...engine.quantities.exact import exact
from ..safe_text import visible, width_of
from ..wording.conventions import number, tick_moment

WIDTH = 520
_LETTER = 7.4  # how wide one is, about
_FONT = "Noto Sans, Noto Sans CJK SC, Segoe UI, Arial, sans-serif"
_DAY = 86400
_TIME_STEPS = (60, 300, 900, 3600, 3 * 3600, 6 * 3600, 12 * 3600, _DAY, 2 * _DAY, 7 * _DAY, 14 * _DAY)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Ruler:
    """An axis. All its ticks have the same decimals, and one power of ten stands for them all."""

    def __init__(self, values: Sequence[float], is_dated: bool = False, ticks: int = 6) -> None:
        low, high = min(values), max(values)
        pad = (high - low) * 0.05
        if high - low <= abs(high) * 1e-9:
            pad = 3600 if is_dated else abs(high) * 0.1 or 1
        self.low, self.high, self.is_dated = low - pad, high + pad, is_dated
        self.start, self.end = 0.0, 1.0
        rough = (self.high - self.low) / (4 if is_dated else ticks)
        decade = 10.0 ** math.floor(math.log10(rough))
        steps = (*_TIME_STEPS, math.ceil(rough / _DAY) * _DAY) if is_dated else [decade * n for n in (1, 2, 5, 10, 20)]
        self.step = next(step for step in steps if step >= rough)
        size = math.floor(math.log10(max(abs(self.low), abs(self.high))))
        self.power = 0 if is_dated or -3 <= size < 5 else 3 * (size // 3)

    def __call__(self, value: float) -> float:
        return round(self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start), 1)

    @property
    def factor(self) -> str:
        return f"10{str(self.power).translate(_RAISED)}" if self.power else ""

    def ticks(self) -> Iterator[tuple[float, str]]:
        decimals = max(0, self.power - math.floor(math.log10(self.step) + 1e-9))
        for count in range(math.ceil(self.low / self.step), math.floor(self.high / self.step) + 1):
            value = count * self.step
            if self.is_dated:
                yield value, tick_moment(moment_text(exact(int(value)), self.step < _DAY), self.step >= _DAY)
            else:
                yield value, number(f"{value / 10.0**self.power:.{decimals}f}".replace("-", "−"))


def text_width(words: str) -> float:
    return _LETTER * width_of(words)


def text(x: float, y: float, words: str, anchor: str = "middle", more: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{more}>{escape(visible(words))}</text>'


def drawing(height: float, label: str, parts: Sequence[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:.0f}" role="img" '
        f'aria-label="{escape(visible(label))}" font-family="{_FONT}" font-size="13" fill="#222">{"".join(parts)}</svg>'
    )
