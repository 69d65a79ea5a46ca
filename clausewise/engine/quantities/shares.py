"""The shares that independent sources have in a standard uncertainty.

The mean of a long column has a share from each row, and a formula may use that mean in each row again. So many shares
are kept as one bundle, which each result refers to and none copies. Variances stay exact.
"""

from collections.abc import Hashable, Mapping
from functools import cached_property
from itertools import combinations_with_replacement
from typing import Any, NamedTuple, TypeAlias

from .exact import ONE, ZERO, Exact

_MOST_LOOSE = 24  # shares of one result
_LARGEST = 24  # shares of a bundle that a budget of many rows looks at


class Origin(NamedTuple):
    """One independent source of uncertainty."""

    kind: str  # input, fit (the scatter of a line's points) or method (worked out by the standard)
    name: str  # of the input, or of the table that was fitted
    row: int = 0
    identity: Hashable = None  # tells apart fits and estimates


class Bundle:
    def __init__(self, shares: dict[Origin, Exact]) -> None:
        self.shares = shares
        self._covariances: dict[Bundle, Exact] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Bundle, (self.shares,)

    def covariance(self, other: "Bundle") -> Exact:
        if len(other.shares) < len(self.shares):
            return other.covariance(self)
        if other not in self._covariances:
            products = (share * other.shares.get(origin, ZERO) for origin, share in self.shares.items())
            self._covariances[other] = sum(products, ZERO)
        return self._covariances[other]

    @cached_property
    def largest(self) -> list[Origin]:
        return sorted(self.shares, key=lambda origin: -abs(self.shares[origin]))[:_LARGEST]


Shares: TypeAlias = Mapping[Origin | Bundle, Exact]  # for a bundle, the factor of all its shares


def _parted(shares: Shares) -> tuple[dict[Origin, Exact], list[tuple[Bundle, Exact]]]:
    loose = {source: share for source, share in shares.items() if isinstance(source, Origin)}
    return loose, [(source, factor) for source, factor in shares.items() if isinstance(source, Bundle)]


def bundled(shares: Shares) -> Shares:
    """A bundle is taken into a new one only if it is no larger, so a running sum copies each share a few times."""
    if len(shares) <= _MOST_LOOSE:
        return shares
    gathered, bundles = _parted(shares)
    bundles.sort(key=lambda each: -len(each[0].shares))
    while bundles and (len(bundles[-1][0].shares) <= len(gathered) or len(bundles) > _MOST_LOOSE // 2):
        bundle, factor = bundles.pop()
        for origin, share in bundle.shares.items():
            gathered[origin] = gathered.get(origin, ZERO) + share * factor
    return {**dict(bundles), Bundle(gathered): ONE}


def variance_of(shares: Shares) -> Exact:
    loose, bundles = _parted(shares)
    variance = sum((share * share for share in loose.values()), ZERO)
    for bundle, factor in bundles:
        variance += 2 * factor * sum((share * bundle.shares.get(origin, ZERO) for origin, share in loose.items()), ZERO)
    for (a, factor_a), (b, factor_b) in combinations_with_replacement(bundles, 2):
        variance += (1 if a is b else 2) * factor_a * factor_b * a.covariance(b)
    return variance


def by_origin(shares: Shares, only_largest: bool = False) -> dict[Origin, Exact]:
    """With `only_largest`, it leaves out the origins that are small in every bundle."""
    found: dict[Origin, Exact] = {}
    for source in shares:
        origins = [source] if isinstance(source, Origin) else source.largest if only_largest else source.shares
        found |= dict.fromkeys(origins, ZERO)
    for source, factor in shares.items():
        own = {source: ONE} if isinstance(source, Origin) else source.shares
        for origin in own.keys() & found.keys():
            found[origin] += factor * own[origin]
    return found
