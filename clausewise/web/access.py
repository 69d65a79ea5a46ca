"""Other users of this computer can reach the page too. So cases are shown only to a browser that has had the key."""

import hashlib
import secrets

from flask import Flask, Response, abort, g, request


def ask_for_key(app: Flask, key: str) -> None:
    cookie = f"clausewise_{hashlib.sha256(key.encode()).hexdigest()[:8]}"  # two desks differ only in their ports

    def is_the_key(given: str | None) -> bool:
        return secrets.compare_digest((given or "").encode(errors="replace"), key.encode())

    @app.before_request
    def look() -> None:
        g.has_key = is_the_key(request.args.get("key")) or is_the_key(request.cookies.get(cookie))

    @app.after_request
    def remember(response: Response) -> Response:
        if is_the_key(request.args.get("key")):
            response.set_cookie(cookie, key, httponly=True, samesite="Strict")
        return response


def needs_key() -> None:
    if not g.has_key:
        abort(403, "Cases are shown only with the key. Open the whole address that Clausewise printed when it started.")
