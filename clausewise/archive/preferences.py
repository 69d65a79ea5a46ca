"""What a desk keeps beside its cases: its key, its letterhead, and each lab's layout."""

import json
import secrets
from collections.abc import Mapping

from ..reporters.letterhead import Letterhead
from .storage import Storage


class Preferences:
    def __init__(self, storage: Storage) -> None:
        self.storage = storage

    def _all(self, kind: str) -> dict[str, bytes]:
        with self.storage.reading() as database:
            return dict(database.execute("SELECT name, value FROM settings WHERE kind = ? ORDER BY name", [kind]))

    def _keep(self, kind: str, values: Mapping[str, bytes]) -> None:
        """An empty value removes its name."""
        with self.storage.writing() as database:
            rows = [(kind, name, value) for name, value in values.items()]
            database.executemany("INSERT OR REPLACE INTO settings VALUES (?, ?, ?)", rows)
            database.execute("DELETE FROM settings WHERE length(value) = 0")

    def key(self) -> str:
        """It stays the same, so that open pages still work after a restart."""
        if not self._all("key"):
            with self.storage.writing() as database:
                key = secrets.token_urlsafe(24).encode()
                database.execute("INSERT OR IGNORE INTO settings VALUES ('key', '', ?)", [key])
        return self._all("key")[""].decode()

    def letterhead(self) -> Letterhead | None:
        kept = self._all("letterhead")
        texts = json.loads(kept.get("texts", b"{}"))
        return Letterhead(**texts, logo=kept.get("logo", b"")) if texts else None

    def keep_letterhead(self, letterhead: Letterhead) -> None:
        self._keep("letterhead", {"texts": json.dumps(letterhead.texts).encode(), "logo": letterhead.logo})

    def layouts(self) -> dict[str, str]:
        return {name: text.decode() for name, text in self._all("layout").items()}

    def keep_layout(self, name: str, text: str) -> None:
        self._keep("layout", {name: text.encode(errors="backslashreplace")})
