"""Cheaper ways to do what Python does by default. Defining classes and patterns is much of a single check's time."""

import gc
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar, cast, dataclass_transform

_T = TypeVar("_T")
_YOUNG_OBJECTS = 200_000


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def mutable(cls: type[_T], *, slots: bool = False) -> type[_T]:
    """A dataclass that is equal only to itself. Python compiles each method that it adds, so it adds just one."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # or it would make one from the signature
    return dataclass(eq=False, repr=False, slots=slots)(cls)


@dataclass_transform(eq_default=False, frozen_default=True, field_specifiers=(field,))
def fixed(cls: type[_T]) -> type[_T]:
    """The same, and never changed. mypy holds it to that."""
    return mutable(cls)


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def slotted(cls: type[_T]) -> type[_T]:
    """As `mutable`, for what is made for every record."""
    return mutable(cls, slots=True)


class once(Generic[_T]):
    """As cached_property, which in Python 3.11 takes a lock each time: for what is worked out for every record."""

    def __init__(self, method: Callable[[Any], _T]) -> None:
        self._method, self._name = method, method.__name__

    def __get__(self, instance: object, owner: type | None = None) -> _T:
        value = instance.__dict__[self._name] = self._method(instance)
        return value


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """Audits make many objects and few cycles, so the garbage collector can wait."""
    before = gc.get_threshold()
    if not 0 < before[0] < _YOUNG_OBJECTS:  # another thread has seen to it, and will undo it
        yield
        return
    gc.set_threshold(_YOUNG_OBJECTS)
    try:
        yield
    finally:
        gc.set_threshold(*before)


class _Uncompiled:
    def __init__(self, text: str, flags: int) -> None:
        self._text, self._flags = text, flags

    def __getattr__(self, name: str) -> Any:
        found = self.__dict__[name] = getattr(re.compile(self._text, self._flags), name)
        return found


def regex(text: str, flags: int = 0) -> re.Pattern[str]:
    """Compiled when it is first used."""
    return cast("re.Pattern[str]", _Uncompiled(text, flags))
