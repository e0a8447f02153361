"""What the benchmarks share."""

import importlib.util
import statistics
import time

import srap
from srap_resources import example_path


def example(name, **settings):
    return srap.load(example_path(name)).with_settings(**settings)


def seconds(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def has(peer):
    if not (found := importlib.util.find_spec(peer)):
        print(f"({peer} is not installed; see peers.txt)")
    return bool(found)


def race(title, contenders, rounds):
    """Each contender returns its seconds for the same amount of work. The first is the baseline."""
    times = [[timer() for timer in contenders.values()] for _ in range(rounds)]
    medians = [statistics.median(each) for each in zip(*times, strict=True)]
    print(f"{title}; median of {rounds} interleaved rounds")
    for name, median in zip(contenders, medians, strict=True):
        shown = f"{1e3 * median:,.1f} ms" if median >= 1e-3 else f"{1e6 * median:,.2f} µs"
        print(f"  {name:44} {shown:>11} {medians[0] / median:10,.2f}×", flush=True)
