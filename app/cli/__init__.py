"""The command line. A command's module is imported only when that command runs."""

import gc
import os
import sys
from importlib import import_module

import click

from ..engine.problems import ClausewiseError
from ..engine.version import VERSION

COMMANDS = ("check", "explain", "template", "rulesets", "test", "lint", "verify", "serve")
_INTERRUPTED = 130
_YOUNG_OBJECTS = 200_000  # audits make many objects and few cycles, so the collector can wait


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f".{cmd_name}", __name__).command if cmd_name in COMMANDS else None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="clausewise")
def commands() -> None:
    """Audit laboratory test records against the standards they claim to follow."""


def run(arguments: list[str]) -> int:
    from .console import complain

    try:
        try:
            with commands.make_context("clausewise", list(arguments)) as context:
                code = int(commands.invoke(context) or 0)
        except ClausewiseError as error:
            complain(error)
            code = 2
        except click.ClickException as error:
            error.show()
            if arguments[:1] == ["check"]:
                from .check import report_usage_error

                report_usage_error(arguments, error.format_message())
            code = 2
        sys.stdout.flush()
        return code
    except click.exceptions.Exit as done:
        return done.exit_code
    except (KeyboardInterrupt, click.Abort):
        print("\nclausewise: interrupted; no report was written", file=sys.stderr)
        return _INTERRUPTED
    except OSError as error:
        why = (
            "the program that read the output has closed the pipe"
            if isinstance(error, BrokenPipeError)
            else error.strerror
        )
        print(f"clausewise: the output is not complete: {why or error}", file=sys.stderr)
        if sys.stdout is sys.__stdout__:
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # or Python complains again as it exits
        return 2


def main() -> None:
    gc.set_threshold(_YOUNG_OBJECTS)
    sys.exit(run(sys.argv[1:]))
