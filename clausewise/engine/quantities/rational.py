"""The type of exact numbers. gmpy2 has no type hints, so rational.pyi describes what we use of it."""

from gmpy2 import mpq as Exact

__all__ = ["Exact"]
