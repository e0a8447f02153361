"""The examples, default data and icons that ship with SRAP."""

from dataclasses import dataclass
from pathlib import Path

_FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Example:
    file: str
    title: str
    description: str
    data_files: tuple[str, ...] = ()

    @property
    def path(self) -> Path:
        return example_path(self.file)


_RTS_LOAD = ("rts79-load.csv",)
EXAMPLES = (
    Example(
        "cea-station.srap",
        "CEA sample station",
        "Six feeders and 14 events, from Kim et al.",
    ),
    Example("cea-layout.toml", "CEA station as a diagram", "The same station drawn; its 14 events are derived."),
    Example("rbts-bus2.toml", "RBTS bus 2", "22 load points, fuses and normally open ties."),
    Example(
        "weibull-station.toml",
        "Weibull repair and customers",
        "SAIFI, SAIDI and energy. Illustrative data.",
    ),
    Example("converter-spares.toml", "Spare transformers", "From Oh et al., with illustrative costs."),
    Example("converter-pole.toml", "Converter pole", "Spares for all its parts. Illustrative data."),
    Example("converter-bipole.toml", "Bipole", "Time at each capacity. Illustrative data."),
    Example("honam.toml", "Honam double circuit", "Common-mode outages, from Lee et al."),
    Example("line-records.toml", "Line outage log", "Rates and repair times. Illustrative data.", ("line-log.csv",)),
    Example("rts79-generation.toml", "IEEE RTS-79 generation", "32 units against the hourly year.", _RTS_LOAD),
    Example("rbts-generation.toml", "RBTS generation", "11 units, a target LOLE and capacity credits.", _RTS_LOAD),
    Example("rts-weak-grid.toml", "RTS with a weak grid", "Congestion and three load classes, from Moon et al."),
    Example("rts79-composite.toml", "IEEE RTS-79 composite", "24 buses and 38 branches over the year.", _RTS_LOAD),
    Example("rbts-composite.toml", "RBTS composite", "Six buses, one of them on a single line."),
)


def example_path(file: str) -> Path:
    return _FOLDER / "examples" / file


def data_path(file: str) -> Path:
    return _FOLDER / "data" / file


def icon_path(name: str) -> Path:
    return _FOLDER / "icons" / f"{name}.svg"


def translation_path(language: str, suffix: str) -> Path:
    return _FOLDER / "translations" / f"srap_{language}.{suffix}"


def manual_path(file: str) -> Path:
    """An installed SRAP has the manual inside this package, and the source tree has it in docs."""
    return (_FOLDER / "manual" if (_FOLDER / "manual").is_dir() else _FOLDER.parents[1] / "docs") / file
