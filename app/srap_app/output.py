"""A whole result as files."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from srap.core.chart import ChartFamily, Selection
from srap.core.problems import counted
from srap.core.result import Result
from srap.files.csv_export import write_csv
from srap.files.text import safe_file_name, write_atomically
from srap_app.display import start_qt_without_windows
from srap_app.editors import drawings_of

MOST_ITEMS_CHARTED = 12
"""`--out` draws each item of a study up to this size; a picture takes a tenth of a second."""

ChartJob = tuple[ChartFamily, Selection]


def families_of(result: Result) -> list[ChartFamily]:
    return [family for page in result.pages() for family in page.charts]


def chart_files(result: Result, most_items: int, shown: Mapping[str, Selection] | None = None) -> dict[str, ChartJob]:
    """By file name: each family as `shown` or with its first items together, then its first items one by one."""
    files: dict[str, ChartJob] = {}
    taken: set[str] = set()
    for family in families_of(result):
        chosen = (shown or {}).get(family.name) or family.select(*family.items[: family.most_items])
        for selection in _distinct(chosen, family.items[:most_items]):
            stem = name = chart_stem(family, selection)
            # Some file systems take Fdr1 and FDR1 for one name.
            for number in range(2, len(taken) + 3):
                if name.casefold() not in taken:
                    break
                name = f"{stem}-{number}"
            taken.add(name.casefold())
            files[f"{name}.png"] = (family, selection)
    return files


def _distinct(chosen: Selection, items: tuple[str, ...]) -> Iterator[Selection]:
    yield chosen
    yield from (replace(chosen, items=(item,)) for item in items if (item,) != chosen.items)


def chart_stem(family: ChartFamily, selection: Selection) -> str:
    return f"{family.name}-{safe_file_name(selection.items[0])}" if len(selection.items) == 1 else family.name


def write_folder(result: Result, folder: Path) -> str:
    """Write what `--out` promises, and say what was written."""
    write_atomically(folder / "result.json", json.dumps(result.as_json(), ensure_ascii=False, allow_nan=False).encode())
    for name, table in result.tables.items():
        write_csv(table, folder / f"{name}.csv")

    start_qt_without_windows()
    from srap_app.charts.picture import PictureSize, render, write_png

    charts = chart_files(result, MOST_ITEMS_CHARTED)
    for name, (family, selection) in charts.items():
        write_png(render(family.draw(selection), PictureSize()), folder / name)
    for name, (picture, size) in (drawings := drawings_of(result)).items():
        write_png(picture(size), folder / name)
    pictures = counted(len(charts) + len(drawings), "picture")
    report = f"Wrote result.json, {counted(len(result.tables), 'table')} and {pictures} to {folder}."
    if any(len(family.items) > MOST_ITEMS_CHARTED for family in families_of(result)):
        report += f" Only the first {MOST_ITEMS_CHARTED} items have charts of their own; the window exports the others."
    return report
