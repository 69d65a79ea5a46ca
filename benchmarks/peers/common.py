"""What each peer script does around its rules: read a folder of records, and write their results as JSON.

Peers know no units, so they get the same records with plain keys, which is faster for them.
"""

import json
import sys
from collections.abc import Callable
from pathlib import Path

REQUIREMENTS = ("total", "rate", "largest", "few-large")


def verdict(checks: dict) -> str:
    failed = [name for name, holds in checks.items() if not holds]
    return "pass" if not failed else "fail" if all(name in REQUIREMENTS for name in failed) else "invalid"


def files() -> list[Path]:
    return sorted(Path(sys.argv[1]).glob("*.json"))


def write(results: list[dict]) -> None:
    Path(sys.argv[2]).write_text(json.dumps({"results": results}, default=float))


def run(judge: Callable[[bytes], tuple[dict, dict]]) -> None:
    """`judge` gives a record's values, and whether each check holds."""
    results = []
    for path in files():
        values, checks = judge(path.read_bytes())
        results.append({"source": path.name, "verdict": verdict(checks), "checks": checks, "values": values})
    write(results)
