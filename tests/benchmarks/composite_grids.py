"""The processor time to a 1% error in EDNS on one worker, the memory, and the longest wait for Stop.

    composite_grids.py [FILE ...]

With no files, it makes meshes of 120 and 1,200 buses, and stops each after a minute at the latest.
"""

import math
import sys
import time
import warnings

import large
import psutil

import srap
from srap.composite.solver.dispatch import lp
from srap.core.montecarlo import cancelling


def measure(name, study, seconds=math.inf):
    """Stop is answered whenever the run asks whether it is cancelled, or is waiting for a batch that does."""

    process, is_cancelled = psutil.Process(), cancelling.is_cancelled
    asked = {"last": time.process_time(), "longest": 0.0, "memory": 0}

    def timed():
        now = time.process_time()
        asked.update(last=now, longest=max(asked["longest"], now - asked["last"]))
        return is_cancelled()

    def note_memory(_):
        asked["memory"] = max(asked["memory"], process.memory_info().rss)

    cancelling.is_cancelled = lp.is_cancelled = timed
    started = time.process_time()
    try:
        result = srap.run(
            study, seed=1, workers=1, progress=note_memory, cancelled=lambda: time.process_time() - started > seconds
        )
        outcome = f"EDNS {result.estimate('system', 'edns')}. {result.stop_reason}"
    except srap.Cancelled:
        outcome = "It was still being prepared."
    cancelling.is_cancelled = lp.is_cancelled = is_cancelled
    print(
        f"{name}: {len(study.buses):,} buses, {time.process_time() - started:.1f} s, {asked['memory'] / 2**20:.0f} MB, "
        f"Stop within {asked['longest']:.2f} s. {outcome}",
        flush=True,
    )


def main():
    warnings.simplefilter("ignore")
    srap.run(large.grid(9).with_settings(max_samples=10), workers=1)
    for path in sys.argv[1:]:
        measure(path, srap.load(path))
    for buses in () if sys.argv[1:] else (120, 1200):
        measure("Mesh", large.grid(buses), 60)


if __name__ == "__main__":
    main()
