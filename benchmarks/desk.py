"""Fills an archive with 10,000 synthetic cases, and times the pages that must not slow down with it."""

import json
import statistics
import sys
import time
from collections.abc import Callable
from itertools import count
from pathlib import Path

from msgspec.structs import replace

from clausewise.archive.desk import Change
from clausewise.archive.dropping import drop_of, with_drop

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from desks import REPORT, Auditor
from review.lab_year import weekly

CASES, EVERY_TENTH, ROUNDS = 10_000, 10, 9


def test_of(number: int, peaks_of: int | None = None) -> bytes:
    record = weekly(number, days=7 * (number % 50), chamber=f"K-{number // 50}")
    return json.dumps(record | ({} if peaks_of is None else {"voc_peaks": weekly(peaks_of)["voc_peaks"]})).encode()


def fill(auditor: Auditor) -> None:
    """One case in ten is a GB/T 29899 test with its log and peaks. The others are typed reports."""
    auditor.post("/markets", REPORT)
    typed = auditor.desk.cases.revision(1).contents
    for number in range(1, CASES):
        if number % EVERY_TENTH:
            contents, files = replace(typed, entries=typed.entries | {"id": f"R-{number + 1}"}), {}
        else:
            drop = drop_of([("record.json", test_of(number // EVERY_TENTH))])
            contents, files = with_drop(type(typed)(), drop), drop.data
        auditor.desk.start(lambda _, contents=contents: contents, Change("files", (), files))


def timed(title: str, request: Callable[[], object], expected: str) -> None:
    seconds = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        page = request()
        seconds.append(time.perf_counter() - start)
        assert expected in page.text, title
    print(f"| {title} | {statistics.median(seconds):.3f} s | {max(seconds):.3f} s |", flush=True)


def main(folder: Path) -> None:
    fill(Auditor(folder))
    auditor, numbers = Auditor(folder), count(CASES)
    print(f"\n| With {CASES:,} cases | Median | Slowest |\n|---|---|---|")
    timed("The list", lambda: auditor.get("/"), f"/cases/{CASES}")
    timed("A search with a filter", lambda: auditor.get("/?search=r-4242&standing=pass"), "R-4242")
    timed("A new typed report", lambda: auditor.post("/markets", REPORT | {"id": f"N-{next(numbers)}"}), "verdict pass")
    for title, peaks_of, verdict in (("A new test", None, "pass"), ("One with a kept test's peaks", 7, "incomplete")):
        files = iter([{"record.json": test_of(next(numbers), peaks_of)} for _ in range(ROUNDS)])
        timed(title, lambda files=files: auditor.drop(next(files)), f"verdict {verdict}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
