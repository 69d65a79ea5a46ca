"""What a report for people holds, in which order: one model for the terminal, HTML, PDF and Markdown."""
