"""Ruleset and Record to Result."""
