"""Renderings of a Result. A reporter decides nothing."""
