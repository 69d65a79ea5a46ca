"""Text files: their encoding, YAML, JSON, and tables in text."""
