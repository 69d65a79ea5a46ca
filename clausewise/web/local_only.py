"""Keeps other sites, and other names for this machine, away from confidential dossiers."""

from flask import Flask, Response, abort, request

_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src data:; connect-src 'self'; frame-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def keep_local(app: Flask) -> None:
    @app.before_request
    def only_this_page() -> None:
        host = request.headers.get("Host", "").lower()
        name, colon, port = host.partition(":")
        if name not in _NAMES or (colon and not port.isdecimal()):
            abort(403, "This page answers only to 127.0.0.1 and localhost.")
        foreign_post = request.method == "POST" and request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        if foreign_post or request.headers.get("Origin", f"http://{host}").lower() != f"http://{host}":
            abort(403, "This page takes no requests from other sites.")

    @app.after_request
    def with_headers(response: Response) -> Response:
        response.headers.update({name: value for name, value in _HEADERS.items() if name not in response.headers})
        response.headers["Cache-Control"] = "no-store"
        return response
