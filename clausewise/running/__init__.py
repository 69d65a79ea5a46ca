"""One record or many: settings, batches, workers, and writing files."""
