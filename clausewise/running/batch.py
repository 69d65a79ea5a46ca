"""Audits many records, in order and as a stream, here or on any executor."""

import os
import pickle
import posixpath
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import chain, count, groupby, islice
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeAlias, TypeVar

from msgspec.structs import replace

from ..engine.audit.verdict import Audit
from ..engine.dossier.discovery import CASE_FILE, Dossier, bases_in, dossier_in, dossiers
from ..engine.dossier.hints import WHAT_A_RECORD_IS
from ..engine.files.store import Folder
from ..engine.notes import UnusedFile
from ..engine.problems import ClausewiseError, Place, refusal
from ..engine.result import AmongOthers, Decision
from .checker import Checked, Checker, Task
from .garbage import collecting_seldom
from .settings import Given, Settings
from .unread import with_unread

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

    from .case import TypedRecord

T = TypeVar("T")
_CHUNK = 100  # files or rows that go to a worker at once, until it is known how long they take
_CHUNK_SECONDS, _LARGEST_CHUNK = 0.1, 1000
_IN_FLIGHT = 32
_FEW = 20  # documents in a dossier, up to which each result names the files that nothing reads
_WORTH_SPREADING = 300  # files or rows; fewer small records are done before workers would have helped
_checkers: dict[str, Checker] = {}  # in a worker: the latest batch's, so that its rulesets load once


class _Done(NamedTuple):
    """What comes back from a task. Only `items`, the audits after `reduce`, can be large."""

    items: list[Any]
    files: list[tuple[str, str]]  # as shown, and on disk
    id: str
    decisions: list[Decision]  # that name its records
    other: str | None
    unless_used: bool
    anonymous: bool


class _Tag(NamedTuple):
    """Goes with a task under --across. Tasks come in the same order in every run, so the number ties two runs."""

    number: int
    found: Mapping[str, AmongOthers]  # by ruleset


_Tagged: TypeAlias = "tuple[Task, _Tag | None]"


class _Sorting:
    """What the files of one dossier turn out to be, while its records are read."""

    def __init__(self, dossier: Dossier) -> None:
        self.dossier = dossier
        self.used: set[str] = set()  # by a record, as they are shown
        self.parts: set[str] = set()  # bases and overrides, which are no records themselves
        self.doubtful: dict[str, list[Any]] = {}  # errors that count only if no record uses the file

    def unused_doubtful(self) -> Iterator[list[Any]]:
        yield from (items for shown, items in self.doubtful.items() if shown not in self.used)

    def unread(self) -> list[str]:
        return [name for name in self.dossier.others if self.dossier.store.shown(name) not in self.used]

    def left_over(self) -> list[UnusedFile]:
        others = map(self.dossier.store.shown, (*self.dossier.others, *sorted(self.parts)))
        return [*(UnusedFile(shown, "unused") for shown in others if shown not in self.used), *self.dossier.set_aside]


def whole(audit: Audit) -> Audit:
    """The reduction that keeps everything. Unlike a lambda, it can be sent to a worker."""
    return audit


def _finished(checked: Checked, reduce: Callable[[Audit], Any]) -> _Done:
    files = [(file.name, file.path) for audit in checked.audits for file in audit.files]
    record_id = checked.audits[0].id if checked.audits else ""
    decisions = [decision for audit in checked.audits for decision in audit.decisions]
    return _Done([reduce(audit) for audit in checked.audits], files, record_id, decisions, *checked[1:])


def _with_tag(checked: Checked, tag: _Tag | None) -> Checked:
    if tag is None:
        return checked
    audits = [
        replace(audit, number=tag.number, among_others=tag.found.get(audit.ruleset_id or "", audit.among_others))
        for audit in checked.audits
    ]
    return checked._replace(audits=audits)


def _do(checker: Checker, tasks: Iterable[_Tagged], reduce: Callable[[Audit], Any]) -> Iterator[_Done]:
    return (_finished(_with_tag(checker.checked(task), tag), reduce) for task, tag in tasks)


def _do_chunk(token: str, settings: Settings, tasks: list[_Tagged], reduce: Callable[[Audit], Any]) -> bytes:
    """Pickled here, since an executor's own serialiser may be several times slower on so many small objects."""
    if (checker := _checkers.get(token)) is None:
        _checkers.clear()
        checker = _checkers[token] = Checker(settings)
    start = time.perf_counter()
    with collecting_seldom():
        done = list(_do(checker, tasks, reduce))
    return pickle.dumps((done, time.perf_counter() - start), pickle.HIGHEST_PROTOCOL)


class Batch(Generic[T]):
    """`reduce` runs where the audit was made, so that only its output has to travel back."""

    def __init__(
        self,
        sources: "Iterable[Given | Mapping[str, Any] | TypedRecord]",
        settings: Settings,
        reduce: Callable[[Audit], T],
        executor: "Executor | None" = None,
    ) -> None:
        self.settings, self.reduce, self.executor = settings, reduce, executor
        self.reduce_many = reduce  # may keep less, for workers that have many records to send back
        self.spare: Callable[[], Executor | None] | None = None  # starts an executor, once there is enough to do
        self.checker = Checker(settings)
        self.unused: list[UnusedFile] = []
        self.files: set[str] = set()  # on disk, of everything that was read
        self.found = self.done = 0  # documents, for a progress bar
        self._ids: set[str] = set()  # of the records that an override is meant for
        self._met: set[Decision] = set()
        self._sources = sources
        self._token = os.urandom(8).hex()
        self._numbers = count()
        self._among_others: Mapping[int, Mapping[str, AmongOthers]] = {}

    def __iter__(self) -> Iterator[T]:
        if self.settings.across:
            self._hold_across()
        yield from self._each()

    def _hold_across(self) -> None:
        """A first run keeps only each record's marks. So no audit waits in memory for the last record to be read."""
        from ..review.across.holding import held_against_each_other
        from ..review.across.marks import marks_of

        self._sources = list(self._sources)
        first = Batch(self._sources, self.settings, marks_of, self.executor)
        first.spare = self.spare
        self._among_others = held_against_each_other(list(filter(None, first._each())))
        self.executor, self.spare = first.executor, first.spare

    def _tag(self) -> _Tag | None:
        if not self.settings.across:
            return None
        return _Tag(number := next(self._numbers), self._among_others.get(number, {}))

    def _each(self) -> Iterator[T]:
        waiting: list[Task] = []
        named_tables: list[tuple[Given, Dossier]] = []
        for source in self._sources:
            if not isinstance(source, Given):
                waiting.append(source)
            elif self.checker.layout:
                yield from self._laid_out(source)
            else:
                yield from self._found_in(source, waiting, named_tables)
            if len(waiting) >= _CHUNK * _IN_FLIGHT:
                yield from self._singles(waiting)
        yield from self._singles(waiting)
        # Last, since a shell's * also names the tables that records use, and those are no registers.
        used = set(self.files) if named_tables else set()
        for source, dossier in named_tables:
            if dossier.store.on_disk(dossier.others[0]) not in used:
                yield from self._dossier(source, dossier)
        yield from map(self.reduce, self.checker.unmet_overrides(self._ids))

    @property
    def unmet_decisions(self) -> list[Decision]:
        """Those for records that were not among these. Complete once the batch has ended."""
        return self.checker.decisions.unmet(self._met) if self.checker.decisions else []

    def _dossiers(self, source: Given, as_one: bool = False) -> Iterable[Dossier | UnusedFile | ClausewiseError]:
        if source.store:
            return [dossier_in(source.store, source.path, as_one)]
        return dossiers(source.path, self.settings.root, self.settings.exclude, source.label, as_one)

    def _found_in(self, source: Given, waiting: list[Task], named_tables: list[tuple[Given, Dossier]]) -> Iterator[T]:
        """A folder or zip is audited at once. A single file joins one of the two lists."""
        for dossier in self._dossiers(source):
            if isinstance(dossier, UnusedFile):
                self.unused.append(dossier)
            elif isinstance(dossier, Dossier) and dossier.named and dossier.documents:
                waiting.append((dossier.store, dossier.documents[0]))
            elif isinstance(dossier, Dossier) and dossier.named:
                named_tables.append((source, dossier))
            else:
                yield from self._singles(waiting)
                yield from self._dossier(source, dossier)

    def _laid_out(self, source: Given) -> Iterator[T]:
        """With a layout, each folder or zip is one record."""
        for dossier in self._dossiers(source, as_one=True):
            if isinstance(dossier, UnusedFile):
                self.unused.append(dossier)
            elif isinstance(dossier, ClausewiseError):
                yield from self._dossier(source, dossier)
            else:
                audits = _with_tag(Checked(self.checker.laid_out(dossier)), self._tag()).audits
                (done,) = self._noted(iter([_finished(Checked(audits), whole)]))
                used = {shown for shown, _ in done.files}
                left = [name for name in dossier.files if not self._is_taken(dossier, name, used)]
                self.unused += [*(UnusedFile(dossier.store.shown(name), "unused") for name in left), *dossier.set_aside]
                yield from map(self.reduce, with_unread(audits, dossier, left, by_layout=True))

    def _is_taken(self, dossier: Dossier, name: str, used: set[str]) -> bool:
        """By the record, or as the checker's own layout or override."""
        store = dossier.store
        return store.shown(name) in used or (isinstance(store, Folder) and store.on_disk(name) in self.files)

    def _singles(self, tasks: list[Task]) -> Iterator[T]:
        """Files that were named one by one, and mappings. Empties the list."""
        for task, done in zip(tasks, self._run(tasks), strict=True):
            if done.other and isinstance(task, tuple):
                self.unused.append(UnusedFile(task[0].shown(task[1]), done.other))
            yield from done.items
        tasks.clear()

    def _dossier(self, source: Given, dossier: Dossier | ClausewiseError) -> Iterator[T]:
        if isinstance(dossier, ClausewiseError):
            yield self.reduce(self.checker.failure((dossier.problems[0].place or Place(source.path)).file, dossier))
            return
        if not source.store and posixpath.join(dossier.folder, CASE_FILE) in dossier.documents:
            yield from self._exported(dossier)
            return
        sorting = _Sorting(dossier)
        records = 0
        for items in self._few(sorting) if len(dossier.documents) <= _FEW else self._many(sorting):
            records += 1
            yield from items
        self.unused += sorting.left_over()
        if not records and not dossier.holds_zips:
            label = dossier.store.label
            error = refusal("no-record", "there is no record here", Place(label), WHAT_A_RECORD_IS)
            yield self.reduce(self.checker.failure(label, error))

    def _exported(self, dossier: Dossier) -> Iterator[T]:
        from .exported import audits_of_export

        try:
            audits, unused = audits_of_export(dossier, self.checker)
        except ClausewiseError as error:
            audits, unused = [self.checker.failure(dossier.store.shown(dossier.folder).rstrip("/"), error)], []
        self.unused += unused
        self.files.update(map(dossier.store.on_disk, dossier.files))
        for _, same in groupby(audits, lambda audit: audit.source):
            (done,) = self._noted(iter([_finished(_with_tag(Checked(list(same)), self._tag()), self.reduce)]))
            yield from done.items

    def _many(self, sorting: _Sorting) -> Iterator[list[T]]:
        return chain(self._documents(sorting, None), self._registers(sorting), sorting.unused_doubtful())

    def _few(self, sorting: _Sorting) -> Iterator[list[T]]:
        """Their results wait until it is known which files nothing reads, so that each can name those."""
        records, rows = list(self._documents(sorting, whole)), self._registers(sorting)
        first_rows = list(islice(rows, 1))
        left = [] if first_rows else sorting.unread()
        for audits in records:
            yield list(map(self.reduce, with_unread(audits, sorting.dossier, left, by_layout=False)))
        yield from chain(first_rows, rows)
        yield from (list(map(self.reduce, audits)) for audits in sorting.unused_doubtful())

    def _documents(self, sorting: _Sorting, reduce: Callable[[Audit], Any] | None) -> Iterator[list[Any]]:
        """The results of each document that is surely a record."""
        dossier, store = sorting.dossier, sorting.dossier.store
        bases = cache(partial(bases_in, dossier))
        if self.checker.own_files:
            sorting.parts |= {name for name in dossier.documents if store.on_disk(name) in self.checker.own_files}
        names = [name for name in dossier.documents if name not in sorting.parts]
        for name, done in zip(names, self._run([(store, name) for name in names], reduce), strict=True):
            shown = store.shown(name)
            sorting.used.update(file for file, _ in done.files if file != shown)
            if done.other:
                self.unused.append(UnusedFile(shown, done.other))
            elif done.anonymous and name in bases():
                sorting.parts.add(name)
            elif done.unless_used:
                sorting.doubtful[shown] = done.items
            else:
                yield done.items

    def _registers(self, sorting: _Sorting) -> Iterator[list[T]]:
        """The results of each row, in the files that no record uses."""
        for name in sorting.dossier.others:
            shown = sorting.dossier.store.shown(name)
            for done in () if shown in sorting.used else self._register(sorting.dossier, name):
                sorting.used.update([shown, *(file for file, _ in done.files)])
                yield done.items

    def _register(self, dossier: Dossier, name: str) -> Iterator[_Done]:
        rows = self.checker.register(dossier.store, name, dossier.named)
        first = list(islice(rows, _WORTH_SPREADING))
        self._start_spare(len(first))
        is_long = bool(self.executor) and len(first) > _CHUNK
        tasks = ((row, self._tag()) for row in chain(first, rows))
        return self._noted(
            self._spread(tasks, _CHUNK, self.reduce_many) if is_long else _do(self.checker, tasks, self.reduce)
        )

    def _run(self, tasks: Sequence[Task], reduce: Callable[[Audit], Any] | None = None) -> Iterator[_Done]:
        self.found += len(tasks)
        self._start_spare(len(tasks))
        size = max(1, min(_CHUNK, len(tasks) // _IN_FLIGHT))
        reduce = reduce or (self.reduce_many if self.executor and len(tasks) > _CHUNK else self.reduce)
        tagged = ((task, self._tag()) for task in tasks)
        every = self._spread(tagged, size, reduce) if self.executor else _do(self.checker, tagged, reduce)
        for done in self._noted(every):
            self.done += 1
            yield done

    def _start_spare(self, tasks: int) -> None:
        if self.spare and tasks >= _WORTH_SPREADING:
            self.executor, self.spare = self.spare(), None

    def _noted(self, every: Iterator[_Done]) -> Iterator[_Done]:
        for done in every:
            self.files.update([path for _, path in done.files])
            self._met.update(done.decisions)
            if any(each.id and each.is_for(done.id) for each in self.checker.overrides):
                self._ids.add(done.id)
            yield done

    def _spread(self, tasks: Iterator[_Tagged], size: int, reduce: Callable[[Audit], T]) -> Iterator[_Done]:
        """Each chunk costs an executor some time, so those of quick records grow."""
        assert self.executor
        pending: deque[Future[bytes]] = deque()
        try:
            while (chunk := list(islice(tasks, size))) or pending:
                if chunk:
                    pending.append(self.executor.submit(_do_chunk, self._token, self.settings, chunk, reduce))
                if not chunk or len(pending) >= _IN_FLIGHT:
                    done, seconds = pickle.loads(pending.popleft().result())
                    size = max(size, int(min(_LARGEST_CHUNK, len(done) * _CHUNK_SECONDS / max(seconds, 1e-6))))
                    yield from done
        finally:
            for future in pending:
                future.cancel()
