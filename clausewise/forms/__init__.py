"""Blank and filled records for a lab to work in: workbooks and commented YAML."""
