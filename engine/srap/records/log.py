"""A log's rows as arrays. A row that cannot be read is kept, with the reason."""

import math
import re
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from functools import cache
from itertools import chain, compress
from typing import Any

import numpy as np

from srap.core.control import Cancelled
from srap.core.numerals import decimal_mark_among, exact_text, parse_hours, parse_number
from srap.core.problems import InputError, Problem, listed, quoted
from srap.files.dates import ORDER_NAMES, AmbiguousDates, MomentReader, find_order, moment_text, split_moment
from srap.files.grid import Grid
from srap.files.mapping import FoundTable, find_table, squeezed
from srap.records.headers import WANTED
from srap.records.model import RecordsStudy

_STILL_OUT = {
    "",
    "stillout",
    "ongoing",
    "open",
    "na",
    "nan",
    "nat",
    "null",
    "none",
    "tbd",
    "미복구",
    "진행중",
    "복구중",
    "정지중",
}
_UNITS = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86_400}
_UNIT_WORDS = {
    "minutes": "min(ute)?s?$|^min|분$",
    "seconds": "sec(ond)?s?$|^sec|초$",
    "hours": "(hours?|hrs?|h)$|^hour|시간시간$",
    "days": "days?$|^day|일$",
}
_KM_IN = {"km": 1, "m": 0.001} | dict.fromkeys(("mi", "mile", "miles"), 1.609344)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_CHECK_EVERY = 20_000


@dataclass(frozen=True, eq=False)
class Labels:
    """A column of text: each row's number in `names`. Spellings that differ only in letter case are one."""

    codes: np.ndarray
    names: list[str]

    @classmethod
    def of(cls, cells: Sequence[Any], tidy: Callable[[Any], str]) -> "Labels":
        numbers: dict[str, tuple[int, str]] = {}
        code = {
            cell: numbers.setdefault((text := tidy(cell)).casefold(), (len(numbers), text))[0]
            for cell in dict.fromkeys(cells)
        }
        return cls(
            np.fromiter(map(code.__getitem__, cells), np.intp, len(cells)), [text for _, text in numbers.values()]
        )

    def where(self, test: Callable[[str], object]) -> np.ndarray:
        return np.array([bool(test(name)) for name in self.names], dtype=bool)[self.codes]

    def texts(self, rows: np.ndarray) -> np.ndarray:
        return np.array(self.names, dtype=object)[self.codes[rows]]


@dataclass(frozen=True, eq=False)
class Log:
    """Moments are seconds. An outage that has not ended has an infinite end; a rejected row has NaN."""

    name: str
    columns: dict[str, tuple[str, ...]]
    row_numbers: np.ndarray
    labels: dict[str, Labels]
    start: np.ndarray
    end: np.ndarray
    length_km: np.ndarray
    is_derating: np.ndarray
    faults: dict[int, str]
    """Why each rejected row is rejected, by its position."""
    date_reading: str
    warnings: list[str]


def locate(study: RecordsStudy, grids: Sequence[Grid]) -> FoundTable:
    return find_table(grids, WANTED, study.columns.as_row(), study.settings.sheet, study.settings.header_row)


def read_log(study: RecordsStudy, table: FoundTable, cancelled: Callable[[], bool] = bool) -> Log:
    assert study.outages
    return _Reader(study, table, study.outages.name, cancelled).read()


class _Reader:
    def __init__(self, study: RecordsStudy, table: FoundTable, name: str, cancelled: Callable[[], bool]) -> None:
        self._settings, self._table, self._name, self._cancelled = study.settings, table, name, cancelled
        missing = [WANTED[key].label.lower() for key in ("asset", "start") if key not in table.columns]
        missing += ["end or duration"] * table.columns.keys().isdisjoint(("end", "duration"))
        if missing:
            message = (
                f"No column was recognised for: {', '.join(missing)}. The headers are: {listed(table.headers, 20)}. "
                'Choose them in the import dialog, or name them in a study under [columns], as in asset = "…".'
            )
            raise InputError([Problem(message, file=name, place=f"row {table.header_at + 1}")])
        body, header = table.body, table.grid.rows[table.header_at]
        holds_data = [row.count("") < len(row) and row != header for row in body]
        self._rows = list(compress(body, holds_data))
        self._row_numbers = np.flatnonzero(holds_data) + table.header_at + 2
        self._faults: dict[int, str] = {}
        self._warnings = [f"{name}: {table.grid.doubt}"] * bool(table.grid.doubt)

    def read(self) -> Log:
        width = len(self._table.headers)
        for at, row in enumerate(self._rows):
            if len(row) > width and any(cell != "" for cell in row[width:]):
                self._faults[at] = "It has more cells than the header. Put text that holds commas in quotes."
        labels = {
            key: Labels.of(self._cells(key), _class_name if key == "class" else _text)
            for key in ("asset", "class", "cause", "type")
        }
        for at in np.flatnonzero(labels["asset"].where(lambda name: not name)).tolist():
            self._faults.setdefault(at, "It names no asset.")

        starts, ends = self._cells("start"), self._cells("end")
        order = self._settings.date_order if self._settings.date_order != "auto" else self._find_order(starts, ends)
        reader = MomentReader(order or "ymd")
        start, end = self._moments(reader, starts, "start"), self._moments(reader, ends, "end", starts)
        if "duration" in self._table.columns:
            end = self._with_durations(start, end)
        for at in np.flatnonzero(end < start).tolist():
            self._faults.setdefault(
                at, f"It ends ({moment_text(end[at])}) before it starts ({moment_text(start[at])})."
            )
        start[list(self._faults)] = end[list(self._faults)] = np.nan
        if None in reader.zones and len(reader.zones) > 1:
            self._warnings.append("Some times have a time zone and some have none. All are taken to be on one clock.")

        first = next((at for at in range(len(start)) if at not in self._faults), None)
        example = "" if first is None else f"{quoted(_text(starts[first]))} is read as {moment_text(start[first])}"
        reading = example + (f" ({ORDER_NAMES[order]})" if order and example else "")
        in_miles = re.search("mi(les)?$", squeezed(self._table.columns.get("length", ("",))[0]))
        length = self._numbers("length", _KM_IN | {"": _KM_IN["mi" if in_miles else "km"]})
        derating = self._numbers("remaining", dict.fromkeys(("", "mw", "kw", "mva", "%"), 1)) > 0
        return Log(
            self._name,
            self._table.columns,
            self._row_numbers,
            labels,
            start,
            end,
            length,
            derating,
            self._faults,
            reading,
            self._warnings,
        )

    def _cells(self, key: str) -> list[Any]:
        """Several columns are joined by spaces."""
        if self._cancelled():
            raise Cancelled
        parts = [[row[at] if at < len(row) else "" for row in self._rows] for at in self._table.positions(key)]
        if len(parts) <= 1:
            return parts[0] if parts else [""] * len(self._rows)
        is_moment = key in ("start", "end")
        texts = [
            map(cache(_clock_text if is_moment and at else _day_text if is_moment else _text), part)
            for at, part in enumerate(parts)
        ]
        return [" ".join(cells).strip() for cells in zip(*texts, strict=True)]

    def _find_order(self, starts: list[Any], ends: list[Any]) -> str | None:
        try:
            return find_order(chain(starts, ends))
        except AmbiguousDates as doubt:
            at = next(
                at
                for at, cells in enumerate(zip(starts, ends, strict=True))
                if any(str(c).startswith(doubt.text) for c in cells)
            )
            message = f"{doubt} Set date_order to dmy, mdy or ymd."
            raise InputError(
                [Problem(message, ("settings", "date_order"), f"row {self._row_numbers[at]}", self._name)]
            ) from None

    def _moments(self, reader: MomentReader, cells: list[Any], key: str, starts: list[Any] | None = None) -> np.ndarray:
        moments = []
        for at, cell in enumerate(cells):
            if not at % _CHECK_EVERY and self._cancelled():
                raise Cancelled
            try:
                moments.append(math.inf if starts and cell == "" else reader.read(cell))
            except ValueError as error:
                moments.append(self._other_moment(reader, cell, starts[at]) if starts else math.nan)
                if math.isnan(moments[-1]):
                    self._faults.setdefault(at, f"It has no {key}." if cell == "" else f"Its {key} {error}")
        return np.array(moments, dtype=float)

    @staticmethod
    def _other_moment(reader: MomentReader, end: Any, start: Any) -> float:
        """An end that says the asset is still out, or that is a time of day alone: the next such time."""
        if squeezed(end) in _STILL_OUT and not str(end).startswith("#"):
            return math.inf
        with suppress(ValueError):
            day, clock = split_moment(_clock_text(end))
            if clock and not day.strip():
                started = reader.read(start)
                return started + (reader.read(f"1970-01-01 {clock}") - started) % 86_400
        return math.nan

    def _with_durations(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """The duration counts where there is no end, or where the two moments are bare dates."""
        cells, header = self._cells("duration"), self._table.columns["duration"][0]
        unit = self._settings.duration_unit
        unit_name = (
            next((name for name, words in _UNIT_WORDS.items() if re.search(words, squeezed(header))), "")
            if unit == "auto"
            else unit
        )
        mark = decimal_mark_among(cell for cell in cells if isinstance(cell, str))
        with np.errstate(invalid="ignore"):
            is_needed = np.isinf(end) | ((start % 86_400 == 0) & (end % 86_400 == 0))
        seconds = cache(lambda cell: _duration_seconds(cell, _UNITS.get(unit_name), mark))
        end = end.copy()
        for at in np.flatnonzero(is_needed & np.isfinite(start)).tolist():
            try:
                if (length := seconds(cells[at])) is not None:
                    end[at] = start[at] + length
            except ValueError as error:
                self._faults.setdefault(at, f"Its duration {error}")
            except _NoUnit:
                message = f"The column {quoted(header)} does not say its unit. Set duration_unit, such as to minutes."
                raise InputError(
                    [Problem(message, ("settings", "duration_unit"), f"row {self._row_numbers[at]}", self._name)]
                ) from None
        return end

    def _numbers(self, key: str, units: dict[str, float]) -> np.ndarray:
        """NaN where there is none. Such a column says something about a row, but cannot spoil it."""
        cells = self._cells(key)
        mark, numbers = decimal_mark_among(cell for cell in cells if isinstance(cell, str)), {}
        for cell in dict.fromkeys(cells):
            numbers[cell] = math.nan
            digits, unit = re.fullmatch(r"(.*?)\s*([a-z%]*)", _text(cell)[:100].lower()).groups()  # type: ignore[union-attr]
            with suppress(ValueError, KeyError):
                number = parse_number(digits, mark if isinstance(cell, str) else ".") * units[unit]
                numbers[cell] = number if 0 <= number < 1e15 else math.nan
        if wrong := Counter(cell for cell in cells if cell != "" and math.isnan(numbers[cell])):
            first = self._row_numbers[cells.index(next(iter(wrong)))]
            header = quoted(self._table.columns[key][0])
            self._warnings.append(
                f"{header} is not a usable number in {wrong.total():,} of the rows, first in row {first}."
            )
        return np.array([numbers[cell] for cell in cells], dtype=float)


class _NoUnit(Exception):
    pass


def _duration_seconds(cell: Any, unit: int | None, mark: str | None) -> float | None:
    text = _clock_text(cell) if isinstance(cell, time | timedelta) else _text(cell)
    if squeezed(text) in _STILL_OUT and not text.startswith("#"):
        return None
    if clock := re.fullmatch(r"(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?", text):
        seconds = 3600 * int(clock[1]) + 60 * int(clock[2]) + float(clock[3] or 0)
    elif text[-1].isalpha():
        seconds = 3600 * parse_hours(text, mark)
    else:
        number = parse_number(text, mark if isinstance(cell, str) else ".")
        if unit is None:
            raise _NoUnit
        seconds = number * unit
    if not 0 <= seconds < 200 * 365 * 86_400:
        raise ValueError(f"{quoted(text)} is negative, or longer than 200 years.")
    return seconds


def _text(cell: Any) -> str:
    return (
        exact_text(cell)
        if isinstance(cell, float) and math.isfinite(cell)
        else " ".join(_CONTROL.sub(" ", str(cell)).split())
    )


def _class_name(cell: Any) -> str:
    """115.0 and 115 are one voltage."""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", _text(cell))


def _day_text(cell: Any) -> str:
    return (cell.date() if isinstance(cell, datetime) else cell).isoformat() if isinstance(cell, date) else _text(cell)


def _clock_text(cell: Any) -> str:
    """A time of day however a spreadsheet keeps it: as a time, a part of a day, or 930 for 09:30."""
    if isinstance(cell, datetime | time):
        return cell.strftime("%H:%M:%S")
    if isinstance(cell, timedelta) or (isinstance(cell, float) and 0 < cell < 1):
        seconds = round(cell.total_seconds() if isinstance(cell, timedelta) else cell * 86_400)
        return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    text = _text(cell)
    return f"{text.zfill(4)[:2]}:{text.zfill(4)[2:]}" if re.fullmatch(r"\d{3,4}|0", text) else text
