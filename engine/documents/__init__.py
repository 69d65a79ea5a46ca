"""Bytes to text, and YAML or JSON text to plain data that remembers its lines."""
