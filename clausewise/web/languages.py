"""The page follows the browser's language, until its switch is used."""

from flask import Flask, Response, request

from ..reporters.wording.language import LANGUAGES, speak

_COOKIE = "clausewise_lang"


def follow_language(app: Flask) -> None:
    @app.before_request
    def choose() -> None:
        preferred = (tag.lower().partition("-")[0] for tag, weight in request.accept_languages if weight)
        asked = (request.args.get("lang"), request.cookies.get(_COOKIE), *preferred)
        speak(next((code for code in asked if code in LANGUAGES), "en"))

    @app.after_request
    def remember(response: Response) -> Response:
        if (code := request.args.get("lang")) in LANGUAGES:
            response.set_cookie(_COOKIE, code, max_age=365 * 86400, httponly=True, samesite="Strict")
        return response

    @app.teardown_request
    def forget(error: BaseException | None) -> None:
        speak("en")
