"""A person's word on findings, kept apart from the verdict."""
