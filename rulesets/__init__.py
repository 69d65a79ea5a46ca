"""The shipped rulesets (data)."""
