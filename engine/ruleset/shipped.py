"""Where the shipped rulesets lie."""

import os
from pathlib import Path

SHIPPED = Path(__file__).parents[2] / "rulesets"


def shown_path(path: Path) -> str:
    """No machine's own folders in messages about shipped rules."""
    if path.resolve().is_relative_to(SHIPPED.resolve()):
        return f"rulesets/{path.resolve().relative_to(SHIPPED.resolve()).as_posix()}"
    return os.path.normpath(path)
