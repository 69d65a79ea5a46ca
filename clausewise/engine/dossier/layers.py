"""The files that make up one submission: its own, its chain of `base` files, and the checker's overrides."""

import hashlib
import posixpath
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from msgspec import Struct, field

from .. import limits
from ..files.document import Document
from ..files.grid import LazySheet
from ..files.store import Store
from ..files.text.decoding import decode
from ..files.text.json_text import read_json
from ..notes import InputFile, Note, ReadAs
from ..problems import Place, quoted, refusal, told
from ..quantities.text import fold
from ..ruleset.model import ATTACHMENTS, RESERVED_KEYS
from ..tables.model import Habits

if TYPE_CHECKING:
    from ..files.sheets.workbook import Workbook

TEXT_SUFFIXES = (".yaml", ".yml", ".json")
_NOT_INHERITED = ("id", "expect", "base", ATTACHMENTS)


@lru_cache(maxsize=16)
def _reserved_among(keys: tuple[str, ...]) -> list[tuple[str, str]]:
    """Each with how it is spelt."""
    spelt = ((written.strip().lower().replace(" ", "_"), written) for written in keys)
    return [(key, written) for key, written in spelt if key in RESERVED_KEYS or key == ATTACHMENTS]


class Layer(Struct, eq=False, dict=True):
    document: Document
    store: Store | None = None  # where the files that it names are looked for
    name: str = ""  # its own name there
    file: InputFile | None = None
    notes: list[Note] = field(default_factory=list)
    edits: dict[str, tuple[Any, Place]] = field(default_factory=dict)  # a fixture's changes to single cells
    is_override: bool = False  # the checker's own, so that nothing in it may go unused
    habits: Habits | None = None  # where more of the file than this layer has settled them
    is_layout: bool = False  # a layout's own word, which reports show as such
    other_files: Sequence[InputFile] = ()  # in which a layout found its entries
    workbooks: "dict[str, Workbook]" = field(default_factory=dict)  # that are open already, as they are shown

    @property
    def files(self) -> list[InputFile]:
        return [self.file, *self.other_files] if self.file else [*self.other_files]

    @cached_property
    def reserved(self) -> dict[str, str]:
        """The reserved keys that it has, and how each is spelt."""
        spelt: dict[str, str] = {}
        for key, written in _reserved_among(tuple(self.document.data)) if isinstance(self.document.data, dict) else ():
            if isinstance(self.document.data[written], LazySheet):
                continue
            if spelt.setdefault(key, written) != written:
                raise refusal(
                    "duplicate-key",
                    told("{key} is given twice", key=key),
                    self.document.place((written,)),
                    "remove one",
                )
        return spelt

    def get(self, key: str) -> Any:
        return self.document.data[self.reserved[key]] if key in self.reserved else None

    def place_of(self, key: str) -> Place:
        return self.document.place((self.reserved.get(key, key),))

    def find(self, written: str, named_at: Place) -> tuple[Store, str]:
        if self.store is None:
            hint = "pass the table itself, or name the folder that holds the file with `root`"
            raise refusal(
                "outside", told("there is no folder to look for {written} in", written=quoted(written)), named_at, hint
            )
        return self.store, self.store.resolve(written, self.name, named_at)


def input_file(store: Store, name: str, data: bytes, read_as: ReadAs) -> InputFile:
    return InputFile(store.shown(name), hashlib.sha256(data).hexdigest(), read_as, store.on_disk(name))


def read_document(data: bytes, shown: str) -> tuple[Document, ReadAs]:
    text, encoding = decode(data, shown)
    if shown.lower().endswith(".json"):
        return read_json(text, shown), ReadAs("JSON", encoding)
    from ..files.text.yaml_text import read_yaml

    return read_yaml(text, shown), ReadAs("YAML", encoding)


def read_layer(store: Store, name: str) -> Layer:
    data, shown = store.read(name), store.shown(name)
    if name.lower().endswith(TEXT_SUFFIXES):
        document, read_as = read_document(data, shown)
        return Layer(document, store, name, input_file(store, name, data, read_as))
    from ..files.sheets.workbook import Workbook, is_workbook
    from .record_sheet import read_record_workbook

    if not is_workbook(data, name):
        raise refusal("not-a-record", "this is not a YAML or JSON file or a workbook", Place(shown), "check its name")
    workbook = Workbook(data, shown)
    document, notes = read_record_workbook(workbook)
    file = input_file(store, name, data, ReadAs(workbook.kind))
    return Layer(document, store, name, file, notes)


def with_bases(layer: Layer) -> Iterator[Layer]:
    """The layer, then its base, then that one's."""
    seen = [layer.name]
    while True:
        if not isinstance(layer.document.data, dict):
            is_empty = layer.document.data is None
            message = "the file is empty" if is_empty else "the file is not a mapping of keys to values"
            raise refusal(
                "not-a-record",
                message,
                Place(layer.document.file, 1),
                "start it with `ruleset:`",
            )
        yield layer
        base = layer.get("base")
        if base is None:
            return
        place = layer.place_of("base")
        if not isinstance(base, str):
            raise refusal("shape", "base must be the name of one file", place, "write `base: our-lab.yaml`")
        store, name = layer.find(base, place)
        if name in seen:
            raise refusal("cycle", told("{name} is its own base in the end", name=name), place, "break the circle")
        if len(seen) > limits.BASE_CHAIN:
            raise refusal(
                "limit",
                told("past the limit of a chain of {count} base files", count=limits.BASE_CHAIN),
                place,
                "merge some",
            )
        seen.append(name)
        layer = read_layer(store, name)


class Submission(Struct, frozen=True, eq=False, dict=True):
    """`layers` runs from the deepest base to the record's own file, and on to the checker's overrides."""

    source: str
    layers: list[Layer]
    own: Layer

    @cached_property
    def _last_word(self) -> dict[str, Layer | None]:
        return {
            key: None if layer.document.data[written] is None else layer
            for layer in self.layers
            for key, written in layer.reserved.items()
            if layer is self.own or key not in _NOT_INHERITED
        }

    def setting(self, key: str) -> Layer | None:
        """The layer that has the last word on a reserved key, unless that word is null."""
        return self._last_word.get(key)

    def without_overrides(self) -> "Submission":
        return Submission(self.source, [layer for layer in self.layers if not layer.is_override], self.own)

    @property
    def id(self) -> str:
        """Its own, or else its file's name."""
        return self.text("id") or self.id_by_name

    @property
    def id_by_name(self) -> str:
        return stem(self.source) if self.source == self.own.document.file else self.source

    def text(self, key: str) -> str | None:
        if (layer := self._last_word.get(key)) is None:
            return None
        if not isinstance(written := layer.get(key), str):
            raise refusal(
                "shape", told("{key} must be one piece of text", key=key), layer.place_of(key), "put quotes round it"
            )
        return str(written).strip() or None


def stem(name: str) -> str:
    return posixpath.splitext(posixpath.basename(name))[0]


class Overrides(NamedTuple):
    """One `--with` file, after its base files. With an `id`, it is for that record alone."""

    layers: tuple[Layer, ...]
    id: str | None

    def is_for(self, record_id: str) -> bool:
        return self.id is None or fold(self.id) == fold(record_id)


def submission(
    layer: Layer, source: str = "", overrides: Sequence[Overrides] = (), under: Sequence[Layer] = ()
) -> Submission:
    own = Submission(source or layer.document.file, [*under, *list(with_bases(layer))[::-1]], layer)
    added = [each for file in overrides if file.is_for(own.id) for each in file.layers]
    return Submission(own.source, own.layers + added, layer) if added else own
