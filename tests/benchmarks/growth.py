"""Time and peak memory at a usual size and at ten times it, with every table and page made."""

import tempfile
import tracemalloc
from pathlib import Path

import large
from timing import example, seconds

import srap

FIXED = {"max_error_percent": 0}


def measured(study):
    def work():
        for attachment in study.attachments if study.kind == "records" else ():
            attachment.path.touch()  # Or the log would not be read again.
        result = srap.run(study, seed=1, workers=1)
        result.pages()
        return [len(table) for table in result.tables.values()]

    work()  # So that imports, and series that are kept, are not counted.
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds(work), peak / 2**20


def main(folder):
    simulated = {"method": "sequential", **FIXED}
    sizes = {
        "Station: feeders": (50, lambda n: large.station(n, 2000).with_settings(max_years=20_000, **FIXED)),
        "Station: events": (2000, lambda n: large.station(50, n).with_settings(max_years=20_000, **FIXED)),
        "Station: years": (5_000_000, lambda n: example("cea-station.srap", max_years=n, **FIXED)),
        "Spares: groups": (100, large.spares),
        "Records: rows": (10_000, lambda n: large.records(n, folder / f"{n}.csv")),
        "Generation, exact: units": (200, large.fleet),
        "Generation, exact: years of load": (3, lambda n: large.fleet(200, n)),
        "Generation, simulated: units": (200, lambda n: large.fleet(n).with_settings(max_years=500, **simulated)),
        "Generation, simulated: years": (2000, lambda n: example("rts79-generation.toml", max_years=n, **simulated)),
        "Composite: buses": (120, lambda n: large.grid(n).with_settings(max_samples=300, **FIXED)),
        "Composite: samples": (300_000, lambda n: example("rts79-composite.toml", max_samples=n, **FIXED)),
    }
    for name, (usual, make) in sizes.items():
        (time, memory), (time_after, memory_after) = measured(make(usual)), measured(make(10 * usual))
        print(
            f"{name:33} {usual:>9,}: {time:6.3f} s {memory:4.0f} MB; at ten times: "
            f"{time_after / time:5.1f}× the time, {memory_after / memory:4.1f}× the memory",
            flush=True,
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
