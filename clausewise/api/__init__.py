"""The Python API. `clausewise/__init__.py` says what of it is public."""
