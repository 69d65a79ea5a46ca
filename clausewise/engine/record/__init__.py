"""From a lab's files to a Record, each cell with its place."""
