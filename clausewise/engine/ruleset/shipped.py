"""Where the shipped rulesets lie."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).parents[2]


def data_folder(installed_as: str, in_a_clone: str) -> Path:
    """An installed package holds its rulesets and examples. In a clone they lie beside it."""
    return _PACKAGE / installed_as if (_PACKAGE / installed_as).is_dir() else _PACKAGE.parent / in_a_clone


SHIPPED = data_folder("rulesets", "rulesets")


def shown_path(path: Path) -> str:
    """No machine's own folders in messages about shipped rules."""
    if path.resolve().is_relative_to(SHIPPED.resolve()):
        return f"rulesets/{path.resolve().relative_to(SHIPPED.resolve()).as_posix()}"
    return os.path.normpath(path)
