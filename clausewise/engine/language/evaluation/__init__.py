"""Checked tree to values."""
