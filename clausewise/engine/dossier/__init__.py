"""Which files make a record: folders, zips, registers, base files and overrides."""
