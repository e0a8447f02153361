"""100 groups with up to 50 spares each, against a dense linear solve of each group's chain."""

import random
import statistics
import time

import numpy as np

import srap
from srap.spares import Block, Group, SparesStudy


def station(priced):
    rng = random.Random(1)
    groups = [
        Group(
            name=f"G{number}",
            units=rng.randint(1, 100),
            spares=rng.randint(0, 50),
            failure_rate_per_year=rng.uniform(0.01, 0.5),
            replacement_hours=rng.uniform(0.01, 0.1),
            repair_hours=rng.uniform(500, 6000),
            spare_cost_per_year=rng.uniform(1e3, 1e5) if priced else None,
        )
        for number in range(100)
    ]
    blocks = [Block(name=f"B{n}", members=[f"G{3 * n + k}" for k in range(3)], need=2) for n in range(2)]
    return SparesStudy(
        groups=groups, blocks=[*blocks, Block(name="All", members=["B0", "B1", *(g.name for g in groups[6:])])]
    )


def dense(study):
    for group in study.groups:
        last, rate = group.spares, group.units * group.failure_rate_per_year / 8760
        flow = np.zeros((2 * last + 3, 2 * last + 3))  # up(k) is 2k, fitting(k) is 2k + 1, and waiting is last
        flow[-1, 2 * last + 1] = (last + 1) / group.repair_hours
        for k in range(last + 1):
            flow[2 * k, 2 * k + 3 if k < last else -1] = rate
            flow[2 * k + 1, 2 * k] = 1 / group.replacement_hours
            if k:
                flow[2 * k, 2 * k - 2], flow[2 * k + 1, 2 * k - 1] = (
                    k / group.repair_hours,
                    (k - 1) / group.repair_hours,
                )
        balance = (flow - np.diag(flow.sum(axis=1))).T
        balance[-1] = 1
        np.linalg.solve(balance, np.eye(len(flow))[-1])


def main():
    plain = station(priced=False)
    searched = station(priced=True).with_settings(downtime_cost_per_hour=2e4, availability_target_percent=98)
    jobs = {
        "dense solve, chains alone": lambda: dense(plain),
        "SRAP, chains, blocks and pages": lambda: srap.run(plain).pages(),
        "SRAP, with cost curves and both searches": lambda: srap.run(searched).pages(),
    }
    times = {name: [] for name in jobs}
    for _ in range(9):
        for name, job in jobs.items():
            started = time.perf_counter()
            job()
            times[name].append(time.perf_counter() - started)
    baseline = statistics.median(next(iter(times.values())))
    for name, seconds in times.items():
        print(f"{name:42}{1000 * statistics.median(seconds):7.1f} ms {baseline / statistics.median(seconds):6.2f}×")
    print(srap.run(searched).summary, *srap.run(searched).warnings)


if __name__ == "__main__":
    main()
