"""Room on the stack for the deepest expression that the limits allow."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_FRAMES = 12_000
_LOCK = threading.RLock()  # the recursion limit belongs to the whole process


@contextmanager
def room_to_recurse() -> Iterator[None]:
    with _LOCK:
        before = sys.getrecursionlimit()
        sys.setrecursionlimit(max(before, _FRAMES))
        try:
            yield
        finally:
            sys.setrecursionlimit(before)
