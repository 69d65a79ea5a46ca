"""What takes more than one audit."""
