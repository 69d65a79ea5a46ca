"""What HTML and SpreadsheetML share: their encoding, and how tags and CSS change the look of text."""

import re

from ..text.decoding import decode
from .rich_text import Look, names_symbol


def look_inside(tag: str, css: str, font: str | None, around: Look) -> Look:
    is_struck = around.is_struck or tag in ("s", "strike", "del") or "line-through" in css
    family = re.search(r"font-family: *([^;]+)", css)
    is_symbol = names_symbol(font or (family[1] if family else None))
    look = Look(is_struck, around.height, around.is_symbol if is_symbol is None else is_symbol)
    if tag == "sup" or re.search(r"vertical-align: *super", css):
        return look._replace(height=1)
    return look._replace(height=-1) if tag == "sub" or re.search(r"vertical-align: *sub", css) else look


def markup_text(data: bytes, file: str) -> str:
    declared = re.search(rb"""(?:charset|encoding) *= *["']?([\w-]+)""", data[:2000], re.IGNORECASE)
    name = declared[1].decode().lower() if declared else "utf"
    return decode(data, file, None if name.startswith("utf") else "gb18030" if name.startswith("gb") else name)[0]
