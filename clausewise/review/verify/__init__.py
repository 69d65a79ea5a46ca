"""Whether a saved report still follows from its files."""
