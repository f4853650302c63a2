"""The surge response against a chain of masses, and against the empty view"""

from functools import partial
from time import perf_counter
from urllib.parse import urlencode

import numpy as np

from calculators.catalog import CALCULATORS
from calculators.physics import lift, sweep
from calculators.physics.response import Train
from tests.benchmarks.client import Connection, request
from tests.benchmarks.endurance import worker_megabytes
from tests.benchmarks.latency import against_empty
from tests.benchmarks.scoring import medians, not_measured, score
from tests.benchmarks.slowest import MOST_MEGABYTES, MOST_TIMES
from tests.lift_tables import lobe, written
from tests.physics import chain
from tests.servers import serving

SLUG = "surge-response"
VALVE = (26e3, 435, 0.02, 250, 0.09)
HARD = (
    "wire_diameter=3.8&coil_diameter=25&active_coils=5&free_length=49&preload=250&moving_mass=0.09"
    "&damping_ratio=0.001&speed=500&speed_max=4000&table_unit=mm&lash=0.1"
)


def against_the_chain():
    frequencies = np.geomspace(500, 4500, 300) / 60
    train = Train(*VALVE, lift.by_law("polynomial", 0.01, 140 / 360))
    ours = partial(sweep.extremes, train, frequencies)
    before, start = medians({"ours": ours}, 15)["ours"], perf_counter()
    theirs = chain.settled(*VALVE, chain.cam("polynomial", 0.01, 140 / 360), frequencies)
    stepping, taken = perf_counter() - start, (before + medians({"ours": ours}, 15)["ours"]) / 2
    peak = np.maximum(theirs["seat_force_max"], theirs["retainer_force_max"])
    score(
        "300 speeds: largest difference", 100 * abs(ours().peak / peak - 1).max(), "%", at_most=0.3
    )
    detail = f"{taken * 1e3:.0f} ms against {stepping:.1f} s, all speeds stepped at once"
    score("300 speeds: speed-up", stepping / taken, "×", detail=detail)


def tables():
    """The most rows, the most cells and the most escapes that are allowed, and one too large."""
    abrupt = lobe(0.05, duration=20, end=359.95)
    wide = "{0:g}\t{1:.3f}" + "\t0" * 7
    return {
        "7200 rows": written(*abrupt, "{:.2f}\t{:.12f}"),
        "7200 rows of 9 columns": written(*abrupt, wide),
        "7200 quoted rows with units": written(*abrupt, '"{:.2f}°","{:.6f} mm"'),
        "200 kB of escapes": written(*lobe(duration=20)) + "\t" * 200_000,
        "too large": "1,2\n" * 70_000,
    }


def with_a_helix():
    """The slowest kind of fragment: a table to read, and a surge frequency to solve for."""
    example = CALCULATORS[SLUG].examples["From a lift table"]
    return {"table and helix": example.replace("measured_frequency", "unused")}


def posted(table):
    body = f"{HARD}&{urlencode({'lift_table': table})}"
    head = f"POST /{SLUG}/ HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept-Encoding: gzip\r\n"
    head += f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}\r\n"
    return f"{head}\r\n{body}".encode()


def run(folder):
    against_the_chain()
    with serving(folder) as server:
        connection, empty = Connection(server), request("/healthz")
        for name, inputs in (CALCULATORS[SLUG].examples | with_a_helix()).items():
            taken, least = against_empty(connection, SLUG, "fragment", 40, inputs)
            detail = f"{taken * 1e3:.0f} ms against {least * 1e3:.2f}"
            score(f"fragment, {name}", taken / least, "×", detail=detail)
        for name, table in tables().items():
            tasks = {
                "page": partial(connection.get, posted(table)),
                "settle": lambda: [connection.get(empty) for _ in range(3)],
                "empty": partial(connection.get, empty),
            }
            times = medians(tasks, 11, warm_up=1)
            ratio, detail = times["page"] / times["empty"], f"{times['page'] * 1e3:.0f} ms"
            score(f"page, {name}", ratio, "×", at_most=MOST_TIMES, detail=detail)
        try:
            score("peak memory", worker_megabytes(server, "VmHWM"), "MB", at_most=MOST_MEGABYTES)
        except OSError:
            not_measured("peak memory", "as this needs Linux")
