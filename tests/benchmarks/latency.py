"""Median time against the empty view, on one worker"""

from statistics import median

from calculators.catalog import CALCULATORS
from tests.benchmarks.client import FIVE, Connection, fresh_request, request
from tests.benchmarks.scoring import medians, score
from tests.servers import serving

PASSES, ROUNDS = 10, 30
KINDS = ("JSON", "fragment", "page")
GUARDS = {"fragment": 20, "page": 45}
"""For the five."""
HARD_CASES = {
    "spring check fragment, no mode solver": (
        "compression-spring",
        "wire_diameter=2.5&coil_diameter=20&active_coils=7&free_length=50&force_1=50&force_2=140",
    ),
    "modes fragment, 70 turns": (
        "modes",
        "wire_diameter=1&coil_diameter=8&active_coils=70&free_length=150",
    ),
    "design-search fragment, nothing fits": (
        "design-search",
        "rate=20&force_2=500&max_outer_diameter=14",
    ),
}
TEN_TIMES = """
from materials.models import Material
for preset in list(Material.objects.all()):
    bands, slug = preset.strength_bands, preset.slug
    for copy in range(9):
        preset.pk, preset.slug, preset.strength_bands = None, f"{slug}-{copy}", bands
        preset.save()
"""


def against_empty(connection, slug, kind, rounds, inputs=""):
    """Seconds for the calculator and for the empty view, asked in turn."""
    requests = iter([fresh_request(slug, kind, inputs) for _ in range(rounds + 10)])
    empty = request("/healthz")
    tasks = {
        "calculator": lambda: connection.get(next(requests)),
        # The request after a heavy one finds cold caches, which would pad the empty view.
        "settle": lambda: connection.get(empty),
        "empty": lambda: connection.get(empty),
    }
    times = medians(tasks, rounds, warm_up=10)
    return times["calculator"], times["empty"]


def in_passes(connection, cases):
    """For each case, the median ratio and seconds. A busy minute then slows them all alike."""
    passes = [
        [against_empty(connection, slug, kind, ROUNDS, inputs) for slug, kind, inputs in cases]
        for _ in range(PASSES)
    ]
    return [
        (median(taken / empty for taken, empty in times), *map(median, zip(*times, strict=True)))
        for times in zip(*passes, strict=True)
    ]


def run(folder):
    cases = {
        f"{slug} {kind}": (slug, kind, "", GUARDS.get(kind) if slug in FIVE else None)
        for slug in CALCULATORS
        for kind in KINDS
    }
    for name, (slug, inputs) in HARD_CASES.items():
        cases[name] = (slug, "fragment", inputs, None)
    with serving(folder) as server:
        measured = in_passes(Connection(server), [case[:3] for case in cases.values()])
        ratios = {}
        for (name, case), (ratio, taken, empty) in zip(cases.items(), measured, strict=True):
            ratios[name] = ratio
            detail = f"{taken * 1e3:.2f} ms against {empty * 1e3:.2f}"
            score(name, ratio, "×", at_most=case[3], detail=detail)

        server.python(TEN_TIMES)
        connection = Connection(server)
        for slug, kind in (("surge", "JSON"), ("surge", "page"), ("design-search", "JSON")):
            taken, empty = against_empty(connection, slug, kind, 60)
            growth = taken / empty / ratios[f"{slug} {kind}"]
            score(f"ten times the presets: {slug} {kind}", growth, "×")
