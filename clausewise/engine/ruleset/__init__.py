"""From YAML to a checked Ruleset."""
