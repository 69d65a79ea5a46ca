"""A template as a workbook."""

import io
import re
from contextlib import suppress
from datetime import datetime
from itertools import groupby
from typing import Any
from zipfile import ZipFile

from xlsxwriter import Workbook
from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from ..engine.dossier.record_sheet import GUIDE_SHEETS, RECORD_SHEET
from ..engine.dossier.translated_workbook import GLOSSARY_SHEET
from ..engine.files.zips import ZIP_FAULTS
from ..engine.problems import refusal, told
from ..engine.quantities.cells import NUMERIC
from ..reporters.safe_text import never_markup, width_of
from ..reporters.wording.conventions import unit_text
from ..reporters.wording.language import current
from ..reporters.wording.templates import labelled, say
from .demands import IF_IT_APPLIES, REQUIRED
from .form import Form, FormTable, Slot, guide
from .glossary import Glossary, choice_called

_NUMBER = re.compile(r"-?(\d+)(?:\.(\d+))?(e[-+]\d\d?)?")
_KIND_FORMATS = {"text": "@", "choice": "@", "date": "yyyy-mm-dd", "datetime": "yyyy-mm-dd hh:mm"}
_FILLS = {REQUIRED: "#FFF2C2", IF_IT_APPLIES: "#E8F0FA"}
_PROPERTIES = "docProps/custom.xml"
_LAST_ROW = 1_048_575


def workbook_form(form: Form, case: str = "") -> bytes:
    """`case` is the uid of one that asks for these entries. Spreadsheet programs keep it when they save."""
    buffer = io.BytesIO()
    with Workbook(buffer, {"in_memory": True}) as book:
        _Writer(book, form).write()
        if case:
            book.set_custom_property("Clausewise", f"request-{case}", "text")
    return buffer.getvalue()


def case_asking(workbook: bytes) -> str:
    with suppress(*ZIP_FAULTS, KeyError), ZipFile(io.BytesIO(workbook)) as packed, packed.open(_PROPERTIES) as part:
        if found := re.search(rb">request-([0-9a-f]{24})<", part.read(100_000)):
            return found[1].decode()
    return ""


def _unit(slot: Slot) -> str:
    return slot.unit if current() == "en" else unit_text(slot.unit)


class _Writer:
    def __init__(self, book: Any, form: Form) -> None:
        self.book, self.form, self.glossary = book, form, Glossary(form)
        self.formats: dict[str, Any] = {}
        self.lists: dict[tuple[str, ...], int] = {}

    def style(self, **properties: Any) -> Any:
        if repr(properties) not in self.formats:
            self.formats[repr(properties)] = self.book.add_format({"valign": "top", **properties})
        return self.formats[repr(properties)]

    def write(self) -> None:
        self._record()
        for sheet in self.form.sheets:
            self._table(sheet)
        about, lists = (self.book.add_worksheet(self.glossary.sheets[name]) for name in GUIDE_SHEETS)
        about.set_column(0, 0, 120, self.style(text_wrap=True))
        about.write_string(0, 0, self.form.title, self.style(bold=True, font_size=13))
        tables = [
            say(
                "Sheet {name} ({need}): {title}",
                name=self.glossary.sheets[table.name],
                need=say(need),
                title=table.title,
            )
            for table, need, _ in self.form.sheets
        ]
        lines = [
            self.form.ruleset.covers,
            self.form.ruleset.notice,
            *guide(),
            say("Required cells are yellow."),
            *tables,
        ]
        for row, line in enumerate(filter(None, lines), 2):
            about.write_string(row, 0, line)
        for choices, column in self.lists.items():
            for row, choice in enumerate(choices):
                lists.write_string(row, column, choice)
        lists.hide()
        if names := self.glossary.rows():
            sheet = self.book.add_worksheet(GLOSSARY_SHEET)
            for row, cells in enumerate(names):
                for column, cell in enumerate(cells):
                    sheet.write_string(row, column, cell)
            sheet.hide()

    def _record(self) -> None:
        sheet = self.book.add_worksheet(self.glossary.sheets[RECORD_SHEET])
        names = self.glossary.entries[""]
        is_titled = any(name != shown for name, shown in names.items())  # so the entries' names go where titles do
        widths: tuple[int, ...] = (66, 24, 13, 36) if is_titled else (36, 24, 11, 66)
        widths += (50 if any(slot.why for slot in self.form.fields) else 20,)
        titles = (
            say("field"),
            say("value"),
            say("unit"),
            say("name in YAML" if is_titled else "what it is"),
            say("need"),
            say("clause"),
        )
        for column, (title, width) in enumerate(zip(titles, (*widths, 11), strict=True)):
            sheet.set_column(column, column, width)
            sheet.write_string(0, column, title, self.style(bold=True, font_color="white", bg_color="#2F4560"))
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        row = 1
        groups = groupby(self.form.fields, lambda slot: slot.entry.derived or slot.name.rpartition(".")[0])
        for slots in (self.form.header, *(list(same) for _, same in groups)):
            for slot in slots:
                about = slot.title if names[slot.name] == slot.name else slot.name
                texts = {
                    0: names[slot.name],
                    2: _unit(slot),
                    3: about,
                    4: labelled(say(slot.need), slot.why),
                    5: slot.entry.clause,
                }
                # Letters other than Latin ones are wider than a column's unit, and not every program fits a row itself.
                if (lines := max(1 + width_of(texts[at]) * 6 // (5 * widths[at]) for at in (0, 3, 4))) > 1:
                    sheet.set_row(row, 15 * lines)
                for column, text in texts.items():
                    sheet.write_string(
                        row, column, text, self.style(text_wrap=column in (0, 3, 4), bold=text == say(REQUIRED))
                    )
                box = {
                    "border": 1,
                    "border_color": "#B8BEC6",
                    "align": "left",
                    "bg_color": _FILLS.get(slot.need, "#FFFFFF"),
                }
                self._cell(sheet, row, 1, slot, slot.cells[0] if slot.cells else "", box)
                self._offer(sheet, (row, 1, row, 1), slot)
                row += 1
            row += 1

    def _table(self, table: FormTable) -> None:
        if len(table.table.name) > 31 or any(len(slot.cells) > _LAST_ROW - 1 for slot in table.columns):
            raise refusal(
                "limit",
                told("{name} does not fit a sheet's name or rows", name=table.table.name),
                None,
                "write YAML instead",
            )
        sheet = self.book.add_worksheet(self.glossary.sheets[table.table.name])
        sheet.freeze_panes(2, 0)
        sheet.set_row(0, 180 if any(slot.why for slot in table.columns) else 78)
        for column, slot in enumerate(table.columns):
            plain = self.style(num_format=_KIND_FORMATS.get(slot.entry.kind, "General"))
            name = self.glossary.entries[table.table.name][slot.name]
            header = f"{name} [{_unit(slot)}]" if slot.unit else name
            sheet.set_column(column, column, min(44, max(22, width_of(header) + 3)), plain)
            about = f"{slot.title}\n{' · '.join(filter(None, [say(slot.need), slot.clause, slot.why]))}"
            sheet.write_string(0, column, about, self.style(text_wrap=True, bg_color=_FILLS.get(slot.need, "#F3F4F6")))
            sheet.write_string(
                1, column, header, self.style(text_wrap=True, bold=True, font_color="white", bg_color="#2F4560")
            )
            self._offer(sheet, (2, column, _LAST_ROW, column), slot)
            for row, text in enumerate(slot.cells, 2):
                if text:
                    self._cell(sheet, row, column, slot, text, {})

    def _cell(self, sheet: Any, row: int, column: int, slot: Slot, text: str, look: dict[str, Any]) -> None:
        """A number keeps its trailing zeros through its format, since they say how precisely it is stated."""
        kind = slot.entry.kind
        text = choice_called(slot.entry, text) if text in slot.choices else text
        number = _NUMBER.fullmatch(text) if kind in NUMERIC else None
        if number and len((number[1] + (number[2] or "")).lstrip("0")) <= 15:
            code = f"0.{'0' * len(number[2] or '')}".rstrip(".") + ("E+00" if number[3] else "")
            sheet.write_number(
                row, column, float(text), self.style(num_format="General" if code == "0" else code, **look)
            )
        elif kind in ("date", "datetime") and text >= "1901":
            code = "yyyy-mm-dd hh:mm:ss"[: len(text)]
            sheet.write_datetime(row, column, datetime.fromisoformat(text), self.style(num_format=code, **look))
        elif text:
            sheet.write_string(row, column, never_markup(text), self.style(num_format="@", **look))
        else:
            sheet.write_blank(row, column, None, self.style(num_format=_KIND_FORMATS.get(kind, "General"), **look))

    def _offer(self, sheet: Any, cells: tuple[int, int, int, int], slot: Slot) -> None:
        if slot.choices:
            letter = xl_col_to_name(
                self.lists.setdefault(tuple(choice_called(slot.entry, each) for each in slot.choices), len(self.lists))
            )
            source = (
                f"={quote_sheetname(self.glossary.sheets[GUIDE_SHEETS[1]])}!${letter}$1:${letter}${len(slot.choices)}"
            )
            sheet.data_validation(*cells, {"validate": "list", "source": source, "error_type": "warning"})
