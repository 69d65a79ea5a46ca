"""The command line. A command's module is imported only when that command runs."""

import atexit
import contextlib
import gc
import os
import sys
from contextvars import copy_context
from importlib import import_module

import click

from ..engine.problems import ClausewiseError
from ..engine.version import VERSION
from ..running.garbage import collecting_seldom

COMMANDS = ("check", "compare", "explain", "layout", "template", "rulesets", "test", "lint", "verify", "serve")
_INTERRUPTED = 130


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
    """Whatever goes wrong, the exit code is none that a verdict has."""
    try:
        code = copy_context().run(_command, arguments)  # the language that it sets ends with it
        sys.stdout.flush()
        return code
    except (KeyboardInterrupt, click.Abort):
        _last_words("interrupted; no report was written")
        return _INTERRUPTED
    except BrokenPipeError:
        _last_words("the output is not complete: the program that read it has closed the pipe")
    except OSError as error:
        _last_words(f"the output is not complete: {error.strerror or error}")
    except MemoryError:
        _last_words("out of memory; check fewer or smaller files at once")
    except Exception as error:
        if os.environ.get("CLAUSEWISE_DEBUG"):
            raise
        _last_words(f"this is a fault in Clausewise: {error!r}. With CLAUSEWISE_DEBUG=1 it shows where")
    return 2


def _command(arguments: list[str]) -> int:
    from .console import complain

    try:
        with commands.make_context("clausewise", list(arguments)) as context:
            return int(commands.invoke(context) or 0)
    except click.exceptions.Exit as done:
        return done.exit_code
    except ClausewiseError as error:
        complain(error)
    except click.ClickException as error:
        if arguments[:1] == ["check"]:
            from .check import report_usage_error

            report_usage_error(arguments, error.format_message())
        error.show()
    return 2


def _last_words(message: str) -> None:
    with contextlib.suppress(OSError, ValueError):
        print(f"clausewise: {message}", file=sys.stderr, flush=True)


def _leave(code: int) -> None:
    """At once, where Python would first free each object in turn, and would change the code if a flush failed."""
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(OSError, ValueError):
            stream.flush()
    os._exit(code)


def main() -> None:
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # closed by the caller
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
    code = 2
    atexit.register(lambda: _leave(code))  # first, so that it runs after all other handlers
    with collecting_seldom():
        code = run(sys.argv[1:])
        gc.freeze()  # or all that was made would now be searched for cycles
    sys.exit(code)
