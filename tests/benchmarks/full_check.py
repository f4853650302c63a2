"""One full check of a compression spring against me-toolbox's"""

import itertools
from functools import partial
from statistics import median
from time import perf_counter

from calculators.catalog.compression_spring import Form, calculate
from calculators.catalog.parts.analysis import analyse
from calculators.report import Report
from tests.benchmarks.scoring import not_measured, score

ROUNDS, BATCH = 40, 20
SPRING = {
    "material": "custom",
    "coil_diameter": "50",
    "active_coils": "14",
    "free_length": "200",
    "force_1": "100",
    "force_2": "500",
    "operating_frequency": "2",
    "shear_modulus": "75",
    "youngs_modulus": "205",
    "density": "7800",
    "tensile_strength": "1600",
    "allowable_share": "0.45",
    "steel": "yes",
}


def theirs(spring_class, d):
    """The same quantities, as far as me-toolbox has them."""
    rate = spring_class.calc_spring_rate(d, 50, 16, "squared and ground", 75e3)
    spring = spring_class(
        500, d, 50, 1600, 45, 75e3, 205e3, "squared and ground", rate, density=7800
    )
    return (
        spring.check_design(),
        (spring.solid_length, spring.free_length, spring.pitch, spring.weight),
        (spring.max_deflection, spring.max_shear_stress),
        (spring.static_safety_factor(), spring.static_safety_factor(solid=True)),
        spring.fatigue_analysis(500, 100, 50),
        spring.buckling("fixed-fixed"),
        spring.natural_frequency(7800, 2),
    )


def each(task, inputs):
    start = perf_counter()
    for one in inputs:
        task(one)
    return (perf_counter() - start) / len(inputs)


def run(folder):
    try:
        from me_toolbox.springs import HelicalCompressionSpring
    except ImportError:
        return not_measured("me-toolbox", "as it is not installed")
    wires = (6 + i * 1e-5 for i in itertools.count())
    times = {"numbers": [], "words": [], "theirs": []}
    for _ in range(ROUNDS):
        batch = list(itertools.islice(wires, BATCH))
        for name, task in (("numbers", analyse), ("words", calculate)):
            forms = [Form(SPRING | {"wire_diameter": f"{d:.5f}"}) for d in batch]
            assert all(form.is_valid() for form in forms)
            times[name].append(each(lambda form, task=task: task(form, Report("metric")), forms))
        times["theirs"].append(each(partial(theirs, HelicalCompressionSpring), batch))

    numbers, words, other = (median(taken) for taken in times.values())
    detail = f"{numbers * 1e6:.0f} µs against {other * 1e6:.0f}"
    score("every number, with its working recorded", other / numbers, "×", detail=detail)
    score(
        "and the verdicts, with the mode solver", other / words, "×", detail=f"{words * 1e6:.0f} µs"
    )
