"""Who issues a report, and for whom. All of it is the user's text."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from .wording import labels
from .wording.templates import listed, say


class Letterhead(NamedTuple):
    body: str = ""
    address: str = ""  # it and the next two may have several lines
    accreditation: str = ""
    client: str = ""
    auditor: str = ""
    reviewer: str = ""
    logo_sha256: str = ""
    logo: bytes = b""  # PNG or JPEG. A saved report keeps only its hash

    @property
    def texts(self) -> dict[str, Any]:
        return {key: text for key, text in self._asdict().items() if key != "logo" and text}

    @property
    def logo_kind(self) -> str:
        return (
            "png" if self.logo.startswith(b"\x89PNG\r\n\x1a\n") else "jpeg" if self.logo[:3] == b"\xff\xd8\xff" else ""
        )

    @property
    def issuer(self) -> list[str]:
        """The lines under the body's name."""
        return [listed(text.splitlines()) for text in (self.address, self.accreditation) if text]

    def lines(self) -> Iterator[tuple[str, str]]:
        """For a format that has no letterhead."""
        issuer = listed([text for text in (self.body, *self.issuer) if text], None, "; ")
        people = (
            (labels.CLIENT, self.client),
            (labels.SIGNATURE_BLOCK, self.auditor),
            (labels.REVIEW_BLOCK, self.reviewer),
        )
        yield from (
            (say(label), listed(text.splitlines())) for label, text in ((labels.ISSUED_BY, issuer), *people) if text
        )


def signatories(letterhead: Letterhead | None) -> list[tuple[str, str]]:
    """The title of each block to sign, with the name in it."""
    auditor, reviewer = (letterhead.auditor, letterhead.reviewer) if letterhead else ("", "")
    return [(say(labels.SIGNATURE_BLOCK), auditor), *([(say(labels.REVIEW_BLOCK), reviewer)] if reviewer else [])]
