"""Logic over whole columns of answers, any of which may be unknown."""

import operator
from collections.abc import Sequence
from itertools import repeat
from typing import Any

from ...quantities.unknown import both, either, negation
from ...quantities.values import Value


def all_are(one: Value, values: Sequence[Value]) -> bool:
    return all(map(operator.is_, values, repeat(one)))


def negations(answers: list[Any]) -> list[Value]:
    try:
        return list(map(operator.not_, answers))
    except TypeError:  # an unknown among them
        return list(map(negation, answers))


def connected(is_or: bool, a: list[Any], b: list[Any]) -> list[Value]:
    try:
        return list(map(operator.or_ if is_or else operator.and_, a, b))
    except TypeError:  # an unknown among them
        return list(map(either if is_or else both, a, b))
