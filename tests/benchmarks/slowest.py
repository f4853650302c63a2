"""The slowest inputs of a seeded hunt against the empty view, and a worker's peak memory"""

import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from random import Random
from time import perf_counter
from urllib.parse import parse_qsl, urlencode
from urllib.request import urlopen

from calculators.catalog import CALCULATORS
from tests.benchmarks.client import Connection, request
from tests.benchmarks.endurance import worker_megabytes
from tests.benchmarks.inputs import Inputs
from tests.benchmarks.latency import TEN_TIMES
from tests.benchmarks.scoring import medians, not_measured, score
from tests.servers import serving

SEED = os.environ.get("HUNT_SEED", "1")
TRIALS = int(os.environ.get("HUNT_TRIALS", "600"))
KEPT, ROUNDS = 4, 11
MOST_TIMES = 350
MOST_TIMES_SOLVING = 800
MOST_MEGABYTES = 170
KINDS = ("JSON", "fragment", "page")
LEADS = {
    "design-search": [
        "rate=2.43&force_2=49.4&max_outer_diameter=3000mm&rate_tolerance=0.25&min_index=3"
        "&max_index=15&units=imperial&force_1=1&operating_frequency=90000&safety_factor=20",
        "rate=0.5&force_2=300000&max_outer_diameter=2&rate_tolerance=0.25&min_index=3&max_index=15",
        "rate=9.86&force_2=140&max_outer_diameter=36&max_free_length=200&operating_frequency=10"
        "&separation=100&safety_factor=1&end_condition=hinged-hinged&wire_series=both&min_index=3"
        "&max_index=20&temperature=73",
        "rate=0.002&force_2=500&max_free_length=120&rate_tolerance=0.002&wire_series=both&guide=rod",
    ],
    "modes": [
        "wire_diameter=1&coil_diameter=8&active_coils=200&free_length=400&harmonics=30"
        "&speed_max=60000"
    ],
}
"""Inputs that are known to be hard, to start from beside the examples."""
_WIDE = "rate_tolerance=0.25&min_index=3&max_index=20&wire_series=both"
SEARCHES = {
    "compression at lengths": [
        f"force_1=2&length_1=50&force_2=4&length_2=40&{_WIDE}",
        f"rate=3&force_2=5&length_2=1&operating_frequency=90000&{_WIDE}",
    ],
    "extension": [
        f"spring_type=extension&rate=3&force_2=5&force_1=1&max_free_length=0.3&{_WIDE}",
        f"spring_type=extension&force_1=2&length_1=2&force_2=5&length_2=3&{_WIDE}",
        "spring_type=extension&force_1=2&length_1=3.6&force_2=1e-5&length_2=3&units=imperial"
        f"&safety_factor=11&{_WIDE}",
    ],
    "torsion": [
        f"spring_type=torsion&moment_2=10&angle_2=60&moment_1=1&prefer=fast&{_WIDE}",
        f"spring_type=torsion&moment_2=10&angle_2=60&operating_frequency=90000&{_WIDE}",
        f"spring_type=torsion&moment_2=1000&angle_2=60&leg_2=10000&prefer=fast&{_WIDE}",
    ],
}
"""Each search on plain arrays has a hunt of its own, which starts from these."""
SLUGS = "from materials import presets; print(*(each.slug for each in presets.everything()))"


def ask(connection, slug, query, kind="page"):
    path = f"{'/api' if kind == 'JSON' else ''}/{slug}/?{urlencode(query)}"
    return connection.get(request(path, fragment=kind == "fragment"), (b"200", b"400"))


def goals_of(server, slug, query):
    with urlopen(f"{server.url}/api/{slug}/?{urlencode(query)}") as reply:
        found = json.load(reply)
    results = {name: (each["value"], each["unit"]) for name, each in found["results"].items()}
    return dict.fromkeys(check["name"] for check in found["checks"]) | results


def hunt(connection, slug, presets, goals=None, leads=(), search=None):
    """Vary the inputs at random, more and more often those of the slowest so far.

    With `goals`, each query also asks to solve for an input, and `leads` are further starts.
    With one of `SEARCHES`, it keeps to that.
    """
    calculator, random = CALCULATORS[slug], Random(f"{SEED} {slug}")
    inputs = Inputs(calculator, presets, random)
    starts = [dict(parse_qsl(q)) for q in (*calculator.examples.values(), *LEADS.get(slug, ()))]
    trials = TRIALS
    if search:
        starts = [dict(parse_qsl(query)) for query in SEARCHES[search]]
        inputs.keep_to_the_search(starts[0])
    if goals:
        starts, trials = [inputs.question(q, goals) for q in (*starts, *leads) * 3], TRIALS // 4

    def seconds(query):
        start = perf_counter()
        ask(connection, slug, query)
        return perf_counter() - start

    slowest = []
    for trial in range(trials):
        if trial < len(starts):
            query = starts[trial]
        else:
            parents = [q for _, q in slowest] if random.random() < 2 * trial / trials else starts
            query = random.choice(parents)
            asks_anew = goals and random.random() < 0.5
            query = inputs.question(query, goals) if asks_anew else inputs.varied(query)
        bar = slowest[-1][0] if len(slowest) == KEPT else 0
        # A slow answer is asked for again, or the hunt would follow the machine's hiccups.
        if all(query != q for _, q in slowest) and (taken := seconds(query)) > bar:
            slowest.append((min(taken, seconds(query), seconds(query)), query))
            slowest = sorted(slowest, key=lambda found: -found[0])[:KEPT]
    return [query for _, query in slowest]


def against_empty(connection, slug, query, kind):
    empty = request("/healthz")
    tasks = {
        "calculator": lambda: ask(connection, slug, query, kind),
        "settle": lambda: [connection.get(empty) for _ in range(3)],
        "empty": lambda: connection.get(empty),
    }
    times = medians(tasks, ROUNDS, warm_up=1)
    return times["calculator"] / times["empty"], times["calculator"]


def peak_megabytes(server, found):
    """After both of the worker's threads have answered each of the inputs at once."""

    def visit(slug, query):
        connection = Connection(server)
        for kind in KINDS:
            ask(connection, slug, query, kind)

    with ThreadPoolExecutor(2) as pool:
        for slug, queries in found.items():
            for query in queries:
                list(pool.map(visit, [slug] * 2, [query] * 2))
    return worker_megabytes(server, "VmHWM")


def report_memory(name, server, found):
    if Path("/proc/self/status").exists():
        score(name, peak_megabytes(server, found), "MB", at_most=MOST_MEGABYTES)
    else:
        not_measured(name, "as this needs Linux")


def report_slowest(connection, slug, queries, most=MOST_TIMES, kinds=KINDS, title=""):
    for kind in kinds:
        measured = [(against_empty(connection, slug, query, kind), query) for query in queries]
        (ratio, taken), query = max(measured, key=lambda each: each[0])
        name = f"{title or slug} {kind}{', solving' * ('vary' in query)}"
        score(name, ratio, "×", at_most=most, detail=f"{taken * 1e3:.0f} ms")
    address = f"/{slug}/?{urlencode(query)}"
    print(f"    {address if ratio > most else address[:400]}")


def searches(server, queries):
    connection = Connection(server)
    return [against_empty(connection, "design-search", query, "JSON")[0] for query in queries]


def hunt_searches(server, presets, lead=""):
    found = []
    for search in SEARCHES:
        connection = Connection(server)
        queries = hunt(connection, "design-search", presets, search=search)
        report_slowest(connection, "design-search", queries, title=f"{lead}search, {search}:")
        found += queries
    return found


def run(folder):
    with serving(folder) as server:
        presets, found = server.python(SLUGS).stdout.split(), {}
        for slug in CALCULATORS:
            connection = Connection(server)
            found[slug] = hunt(connection, slug, presets)
            report_slowest(connection, slug, found[slug])
        report_memory("a worker's peak memory", server, found)
        on_arrays = {"design-search": hunt_searches(server, presets)}
        report_memory("the same, with the searches on arrays", server, on_arrays)

        solving = {}
        for slug in (slug for slug, each in CALCULATORS.items() if each.solves):
            connection = Connection(server)
            first = dict(parse_qsl(next(iter(CALCULATORS[slug].examples.values()))))
            goals = goals_of(server, slug, first)
            solving[slug] = hunt(connection, slug, presets, goals, found[slug])
            report_slowest(connection, slug, solving[slug], MOST_TIMES_SOLVING, ["page"])
        report_memory("the same, with solving", server, solving)

        # A pinned search would not notice more presets.
        unpinned = [query | {"pinned_presets": ""} for query in found["design-search"]]
        unpinned += [dict(parse_qsl(query)) for query in LEADS["design-search"]]
        before = searches(server, unpinned)
        server.python(TEN_TIMES)
        growth = max(a / b for a, b in zip(searches(server, unpinned), before, strict=True))
        score("ten times the presets: the slowest searches", growth, "×")
        unpinned += hunt_searches(server, presets, "ten times the presets: ")
        report_memory("ten times the presets: peak memory", server, {"design-search": unpinned})
