"""clausewise serve"""

import logging
import signal
import socket
import threading
import webbrowser
from pathlib import Path
from typing import TYPE_CHECKING

import click

from ..engine import limits
from ..engine.problems import ClausewiseError, missing_extra, refusal
from . import console, options

if TYPE_CHECKING:
    from flask import Flask

_LOOPBACK = "127.0.0.1"


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8765, show_default=True, help="0 picks a free one.")
@click.option("--no-open", is_flag=True, help="Do not open a browser.")
@click.option("--data", metavar="DIR", help="Keep cases in this folder, and not in your own data folder.")
@click.option("--forget", is_flag=True, help="Keep nothing: cases last only until it stops.")
@options.ruleset_dir
def command(port: int, no_open: bool, data: str | None, forget: bool, ruleset_dir: tuple[str, ...]) -> int:
    """Open the auditor's desk, on this computer only."""
    if data and forget:
        raise refusal("usage", "--data keeps cases, and --forget keeps none", None, "pass one of them")
    try:
        from waitress import create_server

        app = _app(ruleset_dir, data, forget)
    except ImportError:
        raise missing_extra("The web page", "web", "flask platformdirs waitress") from None
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError:
        raise refusal("usage", f"port {port} is in use, or not allowed", None, "choose another with --port") from None
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a page asks for several files at once
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with listener:
        site = app.extensions["clausewise"]
        server = create_server(app, sockets=[listener], max_request_body_size=limits.UNPACKED_BYTES, ident="clausewise")
        address = f"http://{_LOOPBACK}:{listener.getsockname()[1]}/?key={site.key}"
        click.echo(f"Clausewise is at {address}  (Ctrl-C stops it)")
        click.echo(f"Cases are kept in {folder}" if (folder := site.desk.storage.folder) else "No case is kept.")
        if not no_open:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run()
    return 0


def _app(ruleset_dirs: tuple[str, ...], data: str | None, forget: bool) -> "Flask":
    from platformdirs import user_data_path

    from ..web.routes import create_app

    if data or forget:
        return create_app(ruleset_dirs, Path(data).absolute() if data else None)
    folder = user_data_path("clausewise", appauthor=False) / "archive"
    try:
        return create_app(ruleset_dirs, folder)
    except ClausewiseError as error:
        if error.problems[0].code != "cannot-write" or folder.exists():
            raise
        console.remark(f"{error}\nName a folder with --data to keep cases.")
        return create_app(ruleset_dirs)
