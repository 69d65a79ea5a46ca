"""Audits make many objects and few cycles, so the garbage collector can wait."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_YOUNG_OBJECTS = 200_000


@contextmanager
def collecting_seldom() -> Iterator[None]:
    before = gc.get_threshold()
    if not 0 < before[0] < _YOUNG_OBJECTS:  # another thread has seen to it, and will undo it
        yield
        return
    gc.set_threshold(_YOUNG_OBJECTS)
    try:
        yield
    finally:
        gc.set_threshold(*before)
