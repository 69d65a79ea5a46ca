"""The processes behind --jobs."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from ..engine.problems import refusal


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches every process; the parent alone answers it
    threading.Thread(target=_die_with_parent, daemon=True).start()
    gc.freeze()


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@contextmanager
def pool(jobs: int) -> Iterator[Executor]:
    executor = ProcessPoolExecutor(jobs, initializer=_start_worker)
    try:
        yield executor
    except BrokenExecutor:
        hint = "it may have run out of memory; try again with fewer --jobs"
        raise refusal("worker-died", "a worker process was killed, so no report was written", None, hint) from None
    finally:
        executor.shutdown(cancel_futures=True)
