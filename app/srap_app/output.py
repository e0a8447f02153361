"""A whole result as files."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import srap
from srap.core.chart import ChartFamily, Selection
from srap.core.problems import counted
from srap.core.result import Result
from srap.files.csv_export import write_csv
from srap.files.text import safe_file_name, write_atomically
from srap.source import RESULT_SUFFIX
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
        chosen = (shown or {}).get(family.name) or family.select_first()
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


def json_of(result: Result) -> bytes:
    return json.dumps(result.as_json(), ensure_ascii=False, allow_nan=False).encode()


def write_folder(result: Result, folder: Path) -> str:
    """Write what `--out` promises, and say what was written."""
    from srap.files.workbook import write_workbook

    write_atomically(folder / "result.json", json_of(result))
    for name, table in result.tables.items():
        write_csv(table, folder / f"{name}.csv")

    write_workbook(result, folder / "result.xlsx")
    srap.save_result(result, folder / f"result{RESULT_SUFFIX}")

    start_qt_without_windows()
    from srap_app.charts.picture import PictureSize, picture_of_chart
    from srap_app.report.pdf import write_report

    write_report(result, folder / "report.pdf")
    jobs = chart_files(result, MOST_ITEMS_CHARTED)
    drawn = {name: (picture_of_chart(family.draw(chosen)), PictureSize()) for name, (family, chosen) in jobs.items()}
    drawn |= drawings_of(result)
    for name, (picture, size) in drawn.items():
        picture.write(size, folder / name)
        picture.write(size, (folder / name).with_suffix(".svg"))
    counts = f"{counted(len(result.tables), 'table')} and {counted(len(drawn), 'picture')}"
    report = f"Wrote report.pdf, result.xlsx, result.json, result{RESULT_SUFFIX}, {counts} to {folder}."
    if any(len(family.items) > MOST_ITEMS_CHARTED for family in families_of(result)):
        report += f" Only the first {MOST_ITEMS_CHARTED} items have charts of their own; the window exports the others."
    return report
