"""Paths as they were typed. A Windows shell leaves wildcards to the program."""

import glob
import os

import click


def expanded(_: click.Context, __: click.Parameter, typed: tuple[str, ...]) -> tuple[str, ...]:
    """A pattern that matches nothing stays, to be refused as a file that is not there."""
    paths: list[str] = []
    for path in typed:
        is_pattern = not os.path.lexists(path) and ("*" in path or "?" in path)
        matches = sorted(glob.glob(path.replace("[", "[[]"), recursive=True)) if is_pattern else []
        paths += matches or [path]
    return tuple(paths)
