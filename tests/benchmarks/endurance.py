"""Memory over 50,000 requests, and load while a preset is edited, followed by a silence"""

import itertools
import json
import re
import time
from concurrent.futures import ThreadPoolExecutor
from gzip import decompress
from pathlib import Path

from calculators.catalog import CALCULATORS
from tests.benchmarks.client import FIVE, Connection, fresh_request, request
from tests.benchmarks.scoring import not_measured, score
from tests.servers import eventually, serving

SECONDS, CONNECTIONS = 30, 64
SILENCE = 35
"""Long enough for Granian to retire the idle threads."""
# G and the density move together, so the surge frequency changes only if an edit is seen in part.
EDITS = f"""
import time
from materials.models import Material
preset, edits, end = Material.objects.get(slug="spring-steel"), 0, time.monotonic() + {SECONDS}
while time.monotonic() < end:
    scale = 1 + edits % 10 / 100
    preset.shear_modulus, preset.density = 79.3e9 * scale, 7850 * scale
    preset.save()
    edits += 1
    time.sleep(0.05)
print(edits)
"""
WATCHED = "/api/surge/?wire_diameter=5&coil_diameter=30&active_coils=7&material=spring-steel"


def mixed_requests():
    slugs = [*FIVE * 4, *CALCULATORS]
    for slug in itertools.cycle(slugs):
        for kind in ("JSON", "fragment", "page"):
            yield fresh_request(slug, kind)


def worker_megabytes(server, measure="VmRSS"):
    """Resident now, or with VmHWM at its peak."""
    statuses = (Path(f"/proc/{child}/status").read_text() for child in server.workers())
    return max(int(re.search(rf"{measure}:\s+(\d+)", status)[1]) for status in statuses) / 1000


def memory(folder):
    with serving(folder) as server:
        connection, requests, sizes = Connection(server), mixed_requests(), []
        for _ in range(10):
            for each in itertools.islice(requests, 5000):
                connection.get(each)
            sizes.append(worker_megabytes(server))
    score("resident memory of a worker", max(sizes), "MB", at_most=170)
    score("growth from 5,000 to 50,000 requests", sizes[-1] - sizes[0], "MB", at_most=6)


def visitor(server, end):
    connection, done, failed = Connection(server), 0, 0
    for each in mixed_requests():
        if time.monotonic() > end:
            break
        try:
            connection.get(each)
            results = json.loads(decompress(connection.get(request(WATCHED))))["results"]
            failed += abs(results["surge_frequency"]["value"] - 283.881) > 0.001
        except (OSError, RuntimeError):
            connection, failed = Connection(server), failed + 1
        done += 2
    return done, failed


def load(folder):
    with serving(folder, workers=2) as server, ThreadPoolExecutor(CONNECTIONS) as pool:
        eventually(lambda: len(server.workers()) >= 2)
        workers, end = server.workers(), time.monotonic() + SECONDS
        visitors = [pool.submit(visitor, server, end) for _ in range(CONNECTIONS)]
        edits = server.python(EDITS).stdout.strip()
        done, failed = map(sum, zip(*(each.result() for each in visitors), strict=True))
        time.sleep(SILENCE)
        respawned = len(set(workers) - set(server.workers()))
        failed += respawned + server.output("stderr").count("ERROR")
    detail = f"{done} requests, {edits} edits, {respawned} workers respawned"
    score(f"errors at {CONNECTIONS} connections", failed, "", at_most=0, detail=detail)


def run(folder):
    if Path("/proc/self/status").exists():
        memory(folder / "memory")
        load(folder / "load")
    else:
        not_measured("endurance", "as this needs Linux")
