"""Drafts a layout from one of a lab's dossiers. What is sure is written, and what is guessed is a comment."""
