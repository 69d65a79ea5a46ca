"""What differs between two audits of a record, and what followed from it."""
