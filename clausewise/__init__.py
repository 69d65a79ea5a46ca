"""Audit laboratory test records against the standards they claim to follow.

What this module exports is public. Everything else in the package is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .engine.problems import ClausewiseError
from .engine.version import VERSION as __version__

if TYPE_CHECKING:
    from .api.functions import Ruleset, check, check_many, compare, load_ruleset
    from .api.results import Result

__all__ = ["ClausewiseError", "Result", "Ruleset", "__version__", "check", "check_many", "compare", "load_ruleset"]


def __getattr__(name: str) -> Any:
    """The API loads on first use, so that the command line pays only for what it needs."""
    if name not in __all__:
        raise AttributeError(f"module 'clausewise' has no attribute {name!r}")
    return getattr(import_module(".api.functions", __name__), name)


def __dir__() -> list[str]:
    return list(__all__)
