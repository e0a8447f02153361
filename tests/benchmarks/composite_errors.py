"""The spread of a composite study's figures over many seeds, against the errors that it states.

    composite_errors.py [SEEDS [FILE ...]]

A ratio of 1 is honest. Below 1 the stated error is too wide, and above 1 it is too narrow. A bus whose figure scatters
by less than the resolution is known all but exactly, and has no ratio.
"""

import sys
import warnings
from pathlib import Path

import numpy as np
from timing import example

import srap
from srap.composite.solver.case import FIGURES

sys.path.append(str(Path(__file__).parents[1]))
from grids import runs

FIRST_SEED = 1000


def report(name, study, seeds):
    results = runs(study, range(FIRST_SEED, FIRST_SEED + seeds))
    samples, seconds = (np.array([getattr(result, key) for result in results]) for key in ("samples", "seconds"))
    print(
        f"{name}: {seeds} seeds, so a ratio is known to about {1 / np.sqrt(2 * (seeds - 1)):.0%}. "
        f"{samples.min():,} to {samples.max():,} states, {samples.mean():,.0f} on average, in {seconds.mean():.1f} s"
    )
    resolution = results[0].run_data.accumulator.sampler.plan.expectation.resolution
    for index in ("edns", "lolp", "lolf"):
        values, errors = np.array([result.run_data.figure(index) for result in results]).transpose(1, 0, 2)
        if np.isnan(values).any():
            continue
        spread, scores = values.std(axis=0, ddof=1), (np.abs(values - values.mean(axis=0)) / errors)[:, :-1]
        ratios = spread / np.sqrt((errors**2).mean(axis=0))
        varying = np.flatnonzero((spread > resolution[FIGURES.index(index)])[:-1])
        low, middle, high = np.percentile(ratios[varying], [5, 50, 95])
        worst = np.median(ratios[varying[np.argsort(-values.mean(axis=0)[varying])[:10]]])
        print(
            f"  {index}: system {ratios[-1]:.2f}, at {values[:, -1].mean():.6g} ± {spread[-1] / np.sqrt(seeds):.2g}; "
            f"{len(varying)} of {scores.shape[1]} buses vary: {middle:.2f}, nine in ten from {low:.2f} to {high:.2f}, "
            f"the ten worst {worst:.2f}; of all buses' figures, {np.mean(scores > 2):.1%} are over two errors from "
            f"their mean, and {np.mean(scores > 4.5):.1%} over 4.5",
            flush=True,
        )


def main():
    warnings.simplefilter("ignore")
    seeds = int(sys.argv[1]) if sys.argv[1:] else 40
    for path in sys.argv[2:]:
        report(path, srap.load(path), seeds)
    for name in () if sys.argv[2:] else ("rbts-composite.toml", "rts79-composite.toml"):
        report(name, example(name), seeds)


if __name__ == "__main__":
    main()
