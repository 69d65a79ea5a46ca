"""Where a condition or a choice is not known, the result is the range over all that it could be."""

from collections.abc import Sequence

from ...quantities.exact import all_plain
from ...quantities.interval import Known, hull
from ...quantities.unknown import Unknown, merged
from ...quantities.values import Value


def over_branches(doubt: Unknown, results: Sequence[Value]) -> Value:
    """What a branch lacks is not asked for until it is known to be needed."""
    if all_plain(results):
        return hull(results, doubt.causes)
    if any(isinstance(x, Unknown) for x in results):
        return merged((doubt, *results)) if doubt.is_too_close else doubt.absorb()
    numbers = [x for x in results if isinstance(x, Known)]
    if len(numbers) < len(results):
        return results[0] if len(set(results)) == 1 else doubt.absorb()
    return hull(numbers, doubt.causes)
