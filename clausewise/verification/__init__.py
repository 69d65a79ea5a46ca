"""Holds a JSON report to its files."""
