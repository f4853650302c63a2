"""Timing, and figures against their targets."""

from statistics import median
from time import perf_counter

missed = []
unmeasured = []


def score(name, value, unit, at_most=None, at_least=None, detail=""):
    target = ""
    if at_most is not None or at_least is not None:
        met = value <= at_most if at_least is None else value >= at_least
        limit = f"≤ {at_most}" if at_least is None else f"≥ {at_least}"
        target = f"{'ok' if met else 'MISSED'} ({limit})"
        if not met:
            missed.append(name)
    print(f"  {name:<46}{value:>8.1f} {unit:<4}{target:<17}{detail}", flush=True)


def not_measured(name, reason):
    unmeasured.append(name)
    print(f"  {name}: not measured, {reason}")


def medians(tasks, rounds, warm_up=3):
    """Each task's median seconds. They take turns, so that a busy moment slows them all alike."""
    times = {name: [] for name in tasks}
    for _ in range(warm_up + rounds):
        for name, task in tasks.items():
            start = perf_counter()
            task()
            times[name].append(perf_counter() - start)
    return {name: median(taken[warm_up:]) for name, taken in times.items()}
