"""Cases that are kept."""
