"""Tools for people who write rulesets: fixtures, coverage, mutation, schemas, reference pages."""
