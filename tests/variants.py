"""Seeded variants of the examples, for the tests that hold over every page."""

from random import Random
from urllib.parse import parse_qsl

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Value

_WIDELY = "force force_2 attached_mass deflection drop_height impact_speed operating_frequency"
_A_LITTLE = "wire_diameter coil_diameter free_length rate preload lift speed bar_diameter moment"
_SPREAD = dict.fromkeys(_WIDELY.split(), 2.5) | dict.fromkeys(_A_LITTLE.split(), 1.25)
_DEMANDS = {
    "safety_factor": ("1.1", "1.8"),
    "separation": ("4", "12", "22"),
    "stress_correction": ("bergstraesser", "none"),
    "design_life": ("1e5", "3e6"),
    "fatigue_method": ("zimmerli",),
    "rules": ("catalogue",),
    "set_removed": ("1",),
    "shot_peened": ("1",),
    "guide": ("rod", "bore"),
    "end_condition": ("fixed-free", "hinged-hinged"),
    "operating_frequency": ("8", "2400 rpm"),
    "temperature": ("90",),
    "springs": ("2",),
}
_SLENDER = "wire_diameter=2&coil_diameter=16&active_coils=30&free_length=170"
_STOCK = "wire_diameter=2&coil_diameter=10&active_coils=4&solid_length=10.5"
_MORE = {
    "natural-frequency": [
        "wire_diameter=6&coil_diameter=70&active_coils=9&attached_mass=160&springs=4"
        "&purpose=isolate&material=oil-tempered&operating_frequency=2400 rpm",
        "wire_diameter=13&coil_diameter=110&active_coils=7&attached_mass=350&motion_ratio=0.8"
        "&material=chrome-silicon-fd",
    ],
    "rate-solver": ["solve_for=active_coils&wire_diameter=2&coil_diameter=30&rate=4"],
    "spring-constant": [f"{_SLENDER}&force=60"],
    "surge-response": [
        "wire_diameter=3&coil_diameter=24&active_coils=7&free_length=44&material=chrome-silicon"
        "&preload=90&moving_mass=0.25&motion=sine&lift=8&speed=1450",
    ],
    "modes": [f"{_SLENDER}&preload=30&speed_max=100"],
    "compression-spring": [
        f"{_SLENDER}&force_2=60",
        f"{_STOCK}&free_length=18&force_2=260",
        f"{_STOCK}&free_length=11&force_2=10",
    ],
    "launch-and-drop": [
        f"{_SLENDER}&attached_mass=1&drop_height=150",
        "wire_diameter=4&coil_diameter=32&active_coils=10&free_length=130&attached_mass=1"
        "&impact_speed=5",
    ],
}


def run(slug, query):
    """The form, and its report or None."""
    form = CALCULATORS[slug].form(query)
    return form, CALCULATORS[slug].run(form)


def variants(slug, each):
    """The examples, and so many variants of each. Those that are refused are left out."""
    random = Random(slug)
    for text in [*CALCULATORS[slug].examples.values(), *_MORE.get(slug, ())]:
        example = dict(parse_qsl(text))
        for query in [example, *(_varied(random, slug, example) for _ in range(each))]:
            form, report = run(slug, query)
            if report:
                yield query, form, report


def _varied(random, slug, example):
    fields = CALCULATORS[slug].form.base_fields
    query = dict(example)
    for name, spread in _SPREAD.items():
        if name in query:
            number, space, unit = query[name].partition(" ")
            query[name] = f"{float(number) * spread ** random.uniform(-1, 1):.3g}{space}{unit}"
    for name, options in _DEMANDS.items():
        if name in fields and name not in query and random.random() < 0.25:
            choice = random.choice(options)
            if isinstance(fields[name], Value) or choice in getattr(fields[name], "options", "1"):
                query[name] = choice
    return query
