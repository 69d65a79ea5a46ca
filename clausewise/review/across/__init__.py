"""Holds records against each other. Each is first cut down to its marks, so that thousands fit in memory."""
