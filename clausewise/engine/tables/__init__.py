"""From a grid to a table: where it starts and ends, its header, and the mapping."""
