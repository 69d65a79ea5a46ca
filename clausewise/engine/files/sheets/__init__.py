"""Workbooks of every kind, and what formats and fonts make of a cell."""
