"""Made-up studies of any size."""

import random
from datetime import datetime, timedelta

import numpy as np

from srap.composite import Branch, Bus, CompositeStudy, Generator
from srap.generation import GenerationStudy, Unit
from srap.records import RecordsStudy
from srap.spares import Group, SparesStudy
from srap.station import Event, Feeder, StationStudy
from srap_resources import example_path


def station(feeders, events):
    rng, names = random.Random(1), [f"F{number}" for number in range(feeders)]

    def event(number):
        out = rng.sample(names, rng.randint(1, 6))
        rate, hours = 10 ** rng.uniform(-4, -2), round(rng.uniform(2, 200), 1)
        return Event(
            name=f"E{number}", rate_per_year=rate, repair_hours=hours, switching_hours=1, out=out, still_out=out[:1]
        )

    return StationStudy(feeders=[Feeder(name=name) for name in names], events=[event(n) for n in range(events)])


def spares(groups):
    times = {"failure_rate_per_year": 0.02, "replacement_hours": 24, "repair_hours": 4000}
    return SparesStudy(groups=[Group(name=f"G{n}", units=1 + n % 6, spares=n % 4, **times) for n in range(groups)])


def records(rows, path):
    rng, lines = random.Random(1), ["asset,start,end"]
    for _ in range(rows):
        start = datetime(2010, 1, 1) + timedelta(minutes=rng.randrange(5_000_000))
        lines.append(f"A{rng.randrange(rows // 50)},{start},{start + timedelta(minutes=rng.randrange(1, 900))}")
    path.write_text("\n".join(lines))
    return RecordsStudy(outages=path)


def fleet(units, load_years=1, decimals=0):
    """50 MW a unit, on average."""
    rng = np.random.default_rng(1)
    sizes = rng.lognormal(0, 1, units)
    sizes = np.maximum(np.round(sizes * 50 / sizes.mean(), decimals), 1)
    listed = [
        Unit(name=f"U{n}", capacity_mw=mw, mttf_hours=rng.uniform(500, 2000), mttr_hours=50)
        for n, mw in enumerate(sizes)
    ]
    load = np.tile(np.loadtxt(example_path("rts79-load.csv"), skiprows=1), load_years)
    return GenerationStudy(units=listed, load=load).with_settings(peak_mw=50 * units * (0.96 - 0.5 / units**0.5))


def grid(buses):
    """A mesh, with a generator at every fourth bus and ratings that sometimes bind."""
    rng, side = np.random.default_rng(1), round(buses**0.5)
    ends = [
        (at, at + step)
        for at in range(buses)
        for step in (1, side)
        if at + step < buses and (step > 1 or (at + 1) % side)
    ]
    line = {"rating_mw": 110, "failure_rate_per_year": 0.4, "repair_hours": 10}
    return CompositeStudy(
        buses=[Bus(name=str(at), load_mw=rng.integers(20, 60)) for at in range(buses)],
        generators=[
            Generator(name=f"G{at}", bus=str(at), capacity_mw=200, forced_outage_rate=0.05) for at in range(0, buses, 4)
        ],
        branches=[
            Branch(name=f"L{n}", from_bus=str(a), to_bus=str(b), reactance_pu=rng.uniform(0.02, 0.1), **line)
            for n, (a, b) in enumerate(ends)
        ],
    )
