"""`springsite.calculate` against me-toolbox, and its memory over 50,000 springs"""

import itertools
import re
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


def memory(wires):
    sizes = []
    for _ in range(10):
        for d in itertools.islice(wires, 5000):
            ours(d).row()
        sizes.append(int(re.search(r"VmRSS:\s+(\d+)", STATUS.read_text())[1]) / 1000)
    score("growth from 5,000 to 50,000 springs", sizes[-1] - sizes[0], "MB", at_most=1)


def run(folder):
    wires = (6 + i * 1e-6 for i in itertools.count())
    speed(wires)
    if STATUS.exists():
        memory(wires)
    else:
        not_measured("memory", "as this needs Linux")
