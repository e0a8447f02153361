"""The open study: its text, what the text means, its file, and one history for every way of editing it."""

from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from srap.core.fields import Record
from srap.core.problems import InputError
from srap.core.study import Study
from srap.files.text import stamp_of
from srap.source import Source, parse_source
from srap_app.editing.history import History
from srap_app.runner import patiently


@dataclass(frozen=True, eq=False)
class _State:
    source: Source
    last_valid: Study | None
    """Carries the settings that a text file cannot hold through edits that break the text."""

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        return (*self.source.warnings, *(self.source.study.warnings() if self.source.study else ()))


class Document(QObject):
    changed = Signal()
    collecting = Signal()
    """Editors that hold back what is being typed hand it over now."""
    replaced = Signal()
    drafted = Signal()
    taking_back = Signal()
    """Forms drop the edits that they hold back."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.path: Path | None = None
        self.name = ""
        self.file_is_toml = True
        self.file_stamp: object = None
        self.draft: Callable[[], Study] | None = None
        """Builds the study as it stands in a dialog that is still open."""
        self.held_back = ""
        """The fault that keeps a form's edits from reaching the study, if there is one."""
        self.history = History(self, _State(Source("", Path.cwd()), None), lambda _: self.changed.emit())
        self._saved = self._content()

    @property
    def source(self) -> Source:
        return self.history.state.source

    @property
    def study(self) -> Study | None:
        """None while the text has errors."""
        return self.source.study

    @property
    def last_valid(self) -> Study | None:
        return self.history.state.last_valid

    @property
    def is_open(self) -> bool:
        return bool(self.name)

    @property
    def modified(self) -> bool:
        return self._content() != self._saved or bool(self.held_back)

    def _content(self) -> tuple[str, Record | None]:
        return self.source.text, self.last_valid.settings if self.last_valid else None

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.history.state.warnings

    @property
    def file_was_changed(self) -> bool:
        """By another program, since it was opened or saved."""
        return self.path is not None and stamp_of(self.path) not in (self.file_stamp, None)

    def read_links_again(self) -> None:
        """Linked tables are edited in other programs, so they are read again before they are used."""
        if self.source.links:
            source = patiently(partial(self.parsed, self.source.text))
            if (source.study, source.problems) != (self.study, self.source.problems):
                self.history.go_to(_State(source, source.study or self.last_valid))

    def set_draft(self, draft: Callable[[], Study] | None) -> None:
        self.draft = draft
        self.drafted.emit()

    def hold_back(self, fault: str) -> None:
        if fault != self.held_back:
            self.held_back = fault
            self.changed.emit()

    def load(self, source: Source, name: str, path: Path | None = None, *, unsaved: bool = False) -> None:
        """An empty name closes the document."""
        self.path, self.name, self.file_is_toml = path, name, source.is_toml
        self.file_stamp = stamp_of(path)
        self.history.stack.clear()
        self.history.state = _State(source, source.study)
        self._saved = ("", None) if unsaved else self._content()
        self.replaced.emit()
        self.changed.emit()

    def take_from_file(self, source: Source) -> None:
        self.collecting.emit()
        self.file_stamp, self.file_is_toml = stamp_of(self.path), source.is_toml
        self.history.record("reload", _State(source, source.study or self.last_valid))
        self._saved = self._content()
        self.changed.emit()

    def parsed(self, text: str) -> Source:
        """It can be called from any thread."""
        return replace(parse_source(text, self.source.folder), newline=self.source.newline)

    def set_text(self, text: str, parsed: Source | None = None) -> None:
        if text == self.source.text:
            return
        source = parsed or patiently(partial(self.parsed, text))
        if source.study and not source.is_toml and self.last_valid and self.last_valid.kind == source.study.kind:
            with suppress(InputError):
                source = replace(source, study=source.study.with_settings(**self.last_valid.settings.as_row()))
        self.history.record("typing", _State(source, source.study or self.last_valid))

    def set_study(self, study: Study, label: str, run: Hashable = None) -> None:
        if study != self.study:
            self.history.record(label, _State(patiently(partial(self.source.holding, study)), study), run)

    def save(self, path: Path, *, as_toml: bool) -> None:
        """Raises OSError, and then nothing has changed."""
        source = patiently(partial(self.source.for_file, path, as_toml=as_toml))
        patiently(partial(source.write, path))
        self.path, self.name, self.file_is_toml = path, path.name, source.is_toml
        self.file_stamp = stamp_of(path)
        self.history.state = _State(source, self.last_valid)
        self._saved = self._content()
        self.changed.emit()
