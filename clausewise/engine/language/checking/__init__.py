"""Syntax tree to checked tree: names, types, units and temperatures."""
