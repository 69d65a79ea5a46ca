"""clausewise serve"""

import signal
import socket
import tempfile
import threading
import webbrowser

import click

from ..engine import limits
from ..engine.problems import missing_extra, refusal
from . import options

_LOOPBACK = "127.0.0.1"


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8765, show_default=True, help="0 picks a free one.")
@click.option("--no-open", is_flag=True, help="Do not open a browser.")
@options.ruleset_dir
def command(port: int, no_open: bool, ruleset_dir: tuple[str, ...]) -> int:
    """Open the web page, on this computer only."""
    try:
        from waitress import create_server

        from ..web.routes import create_app
    except ImportError:
        raise missing_extra("The web page", "web", "flask waitress") from None
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError:
        raise refusal("usage", f"port {port} is in use, or not allowed", None, "choose another with --port") from None
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the folder below is removed
    with listener, tempfile.TemporaryDirectory(prefix="clausewise-", ignore_cleanup_errors=True) as folder:
        app = create_app(ruleset_dir, folder)
        server = create_server(app, sockets=[listener], max_request_body_size=limits.UNPACKED_BYTES, ident="clausewise")
        address = f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"
        click.echo(f"Clausewise is at {address}  (Ctrl-C stops it)")
        if not no_open:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run()
    return 0
