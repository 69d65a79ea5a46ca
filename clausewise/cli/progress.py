"""A progress bar on standard error, shown only once a run has lasted a while."""

import time
from collections.abc import Iterator
from typing import TypeVar

from ..running.batch import Batch

T = TypeVar("T")
_QUIET_SECONDS, _REFRESH_SECONDS = 1.0, 0.1


def with_progress(batch: Batch[T]) -> Iterator[T]:
    items, count = iter(batch), 0
    deadline = time.monotonic() + _QUIET_SECONDS
    for item in items:
        yield item
        count += 1
        if time.monotonic() > deadline:
            break
    else:
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TimeRemainingColumn

    columns = "{task.description}", BarColumn(), TimeRemainingColumn()
    console = Console(stderr=True)
    # It has no thread of its own, since workers may yet be forked.
    with Progress(*columns, console=console, auto_refresh=False, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("", total=None)
        for item in items:
            yield item
            count += 1
            # A register's rows are not counted beforehand, so its bar only pulses.
            total = batch.found if batch.done < batch.found else None
            if time.monotonic() > deadline:
                bar.update(task, description=f"{count:,} checked", completed=batch.done, total=total, refresh=True)
                deadline = time.monotonic() + _REFRESH_SECONDS
