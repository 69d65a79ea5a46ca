"""The processes behind --jobs.

ProcessPoolExecutor's workers share one pipe, so one that is killed halfway through a result leaves the parent
waiting for the rest for ever. Here each has a pipe of its own, which ends when it dies.
"""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any, TypeVar

from ..engine.problems import refusal

T = TypeVar("T")
_MOST_UNASKED = 8  # processes; each holds the rules and a record in memory
_Job = tuple[Future[Any], Callable[..., Any], tuple[Any, ...], dict[str, Any]]


def usable_cores() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MOST_UNASKED)


def _work(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches every process; the parent alone answers it
    threading.Thread(target=_die_with_parent, daemon=True).start()
    gc.freeze()
    try:
        while True:
            function, arguments, keywords = pipe.recv()
            try:
                answer: tuple[Any, Exception | None] = function(*arguments, **keywords), None
            except Exception as error:
                answer = None, error
            pipe.send(answer)
    finally:
        os._exit(1)  # quietly: the parent says what happened


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


class _Workers(Executor):
    def __init__(self) -> None:
        self._jobs: SimpleQueue[_Job | None] = SimpleQueue()
        self._processes: list[multiprocessing.Process] = []

    def start(self, count: int) -> None:
        pipes = []
        for _ in range(count):
            ours, theirs = multiprocessing.Pipe()
            self._processes.append(multiprocessing.Process(target=_work, args=(theirs,), daemon=True))
            self._processes[-1].start()
            theirs.close()
            pipes.append(ours)
        for pipe in pipes:  # only now: a process must not be forked while threads run
            threading.Thread(target=self._serve, args=(pipe,), daemon=True).start()

    def submit(self, function: Callable[..., T], /, *arguments: Any, **keywords: Any) -> Future[T]:
        future: Future[T] = Future()
        self._jobs.put((future, function, arguments, keywords))
        return future

    def _serve(self, pipe: Connection) -> None:
        while job := self._jobs.get():
            future = job[0]
            if not future.set_running_or_notify_cancel():
                continue
            try:
                pipe.send(job[1:])
                result, error = pipe.recv()
            except (EOFError, OSError):
                self._kill()  # so that the other workers' jobs end too
                result, error = None, BrokenExecutor()
            except Exception as failure:
                result, error = None, failure
            if error is None:
                future.set_result(result)
            else:
                future.set_exception(error)

    def _kill(self) -> None:
        for process in self._processes:
            if process.pid:
                process.kill()

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        self._kill()
        for process in self._processes:
            self._jobs.put(None)
            if process.pid:
                process.join()


@contextmanager
def pool(jobs: int) -> Iterator[Executor]:
    hint = "it may have run out of memory; try again with fewer --jobs"
    with _Workers() as workers:
        try:
            workers.start(jobs)
        except OSError as error:
            raise refusal("worker-died", f"a worker process cannot be started: {error.strerror}", None, hint) from None
        try:
            yield workers
        except BrokenExecutor:
            raise refusal("worker-died", "a worker process was killed, so no report was written", None, hint) from None
