"""The engine: reads rulesets and records, and audits one against the other. It prints nothing."""
