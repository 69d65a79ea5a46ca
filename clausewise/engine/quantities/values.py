"""What an expression can give. A date is a number of seconds, and a class is its rank."""

from typing import TypeAlias

from .interval import Number

Value: TypeAlias = Number | bool | str
