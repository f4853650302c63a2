"""`springsite.calculate` against me-toolbox, and its memory over 50,000 springs"""

import itertools
import re
import subprocess
import sys
from functools import partial
from pathlib import Path
from statistics import median

from springsite import calculate
from tests.benchmarks.full_check import BATCH, ROUNDS, each, theirs
from tests.benchmarks.scoring import not_measured, score

SPRING = {"coil_diameter": 50, "active_coils": 14, "free_length": 200, "force_1": 100}
STATUS = Path("/proc/self/status")


def ours(d):
    return calculate(
        "compression-spring", presets="shipped", wire_diameter=d, force_2=500, **SPRING
    )


def speed(wires):
    try:
        from me_toolbox.springs import HelicalCompressionSpring
    except ImportError:
        return not_measured("me-toolbox", "as it is not installed")
    tasks, times = (lambda d: ours(d).verdict, partial(theirs, HelicalCompressionSpring)), []
    for _ in range(ROUNDS):
        batch = list(itertools.islice(wires, BATCH))
        times.append([each(task, batch) for task in tasks])
    own, other = map(median, zip(*times, strict=True))
    detail = f"{own * 1e6:.0f} µs against {other * 1e6:.0f}"
    score("a spring check's time, with its verdicts", own / other, "×", at_most=2, detail=detail)


def sizes():
    """Megabytes after each 5,000 springs."""
    for start in range(0, 50_000, 5000):
        for n in range(start, start + 5000):
            ours(6 + n * 1e-6).row()
        yield int(re.search(r"VmRSS:\s+(\d+)", STATUS.read_text())[1]) / 1000


def run(folder):
    speed(6 + i * 1e-6 for i in itertools.count())
    if not STATUS.exists():
        return not_measured("memory", "as this needs Linux")
    # In a script of its own, as this process holds the site and the other benchmarks.
    script = f"from {__name__} import sizes; print(*sizes())"
    first, *_, last = map(float, subprocess.check_output([sys.executable, "-c", script]).split())
    detail = f"to {last:.0f} MB"
    score("growth from 5,000 to 50,000 springs", last - first, "MB", at_most=1, detail=detail)
