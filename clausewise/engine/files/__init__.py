"""Bytes to documents and grids that know their places. Nothing here knows a ruleset."""
