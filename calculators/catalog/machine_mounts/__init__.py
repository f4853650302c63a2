"""A rigid machine on its mounts, in all six modes."""

from calculators._checks.meanings import ISOLATION, MOUNT_SURGE, SHARED, STRENGTH
from calculators._inputs import carried
from calculators._inputs.spring import Query, Spring, with_coil, with_coil_or_rate
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.catalog.machine_mounts import _drawing
from calculators.catalog.machine_mounts._analysis import calculate
from calculators.catalog.machine_mounts._form import Form
from calculators.catalog.machine_mounts._machine import COUNTS
from calculators.report import Meaning

_FAN = (
    "attached_mass=100&operating_frequency=1450 rpm&machine_length=600&machine_width=400"
    "&machine_height=500&span_length=500&span_width=350"
)


def _takes(spring: Spring) -> Query | None:
    """Mounts come with their machine. Any other coil comes alone, to be put under one."""
    if spring.use.get("purpose") != "isolate":
        use = {name: text for name, text in spring.use.items() if name in carried.STRENGTH}
        return with_coil(spring._replace(use=use)) if "free_length" in spring.coil else None
    if spring.values.get("springs") in COUNTS:
        return with_coil_or_rate(spring) or spring.use
    # On another number of mounts, this spring would be the wrong one.
    dropped = carried.STRENGTH | {"springs"}
    return {name: text for name, text in spring.use.items() if name not in dropped}


CALCULATOR = Calculator(
    slug="machine-mounts",
    name="Machine mounts",
    question="Which mounts does my machine need?",
    description="Vibration mounts for a fan, pump or compressor: the rate to buy, the load on "
    "each, the isolation, and all six ways in which it bounces, sways, rocks and twists.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        shown="isolation natural_frequency highest_frequency largest_load static_deflection "
        "side_rate rate"
    ),
    examples={
        "No mounts yet": _FAN,
        "Fan on coils": f"{_FAN}&wire_diameter=5&coil_diameter=45&active_coils=4"
        "&free_length=65&material=oil-tempered",
        "Off-centre pump": "attached_mass=240&operating_frequency=2900 rpm"
        "&machine_length=1200&machine_width=450&machine_height=500&span_length=1000"
        "&span_width=400&springs=6&centre_x=120&centre_height=200&rate=60&side_rate=45",
        "Fails: it rocks": "attached_mass=150&operating_frequency=960 rpm&machine_length=700"
        "&machine_width=500&machine_height=600&span_length=650&span_width=500&rate=32"
        "&side_rate=64",
    },
    takes=_takes,
    main_chart=_drawing.TITLE,
    assets=("css/mounts.css", "js/shapes.js", "js/mounts.js"),
    meanings={
        "stability": Meaning(
            "stands firmly", "it does not stand firmly", "it does not stand on its mounts"
        ),
        "isolation": ISOLATION._replace(cures="rate active_coils total_coils operating_frequency"),
        "rocking": Meaning(
            "clears all six modes",
            "it runs near one of its modes",
            "one of its modes amplifies the vibration",
            cures="rate active_coils total_coils operating_frequency",
            measures="highest_frequency",
        ),
        "static_strength": STRENGTH._replace(
            fails="the coils cannot carry the weight",
            cures="wire_diameter coil_diameter attached_mass",
        ),
        "clearance": SHARED["clearance"]._replace(
            warns="the coils come close to solid",
            fails="the coils have too little room before solid",
            cures="free_length active_coils total_coils attached_mass",
            measures="static_deflection",
        ),
        "mount_surge": MOUNT_SURGE,
    },
    listing=Listing(
        place=65,
        group=Group.FAST,
        hint="A fan or pump on springs",
        task="Put a fan, pump or compressor on mounts",
        icon="M4 43h40M7 6h34v20H7zM24 10a6 6 0 1 0 .1 0M9 26l8 3.4l-8 3.4l8 3.4l-8 3.4l8 3.4M31 "
        "26l8 3.4l-8 3.4l8 3.4l-8 3.4l8 3.4",
        next_steps="design-search compression-spring natural-frequency",
    ),
)
