"""Every sentence that people read, made whole from a template with named arguments."""
