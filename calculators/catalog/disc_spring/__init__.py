"""A disc spring, or Belleville washer, alone or in a stack."""

from calculators import variables as v
from calculators._checks.meanings import STRENGTH
from calculators.catalog.calculator import Calculator, Focus, Group, Likeness, Listing
from calculators.catalog.disc_spring import _charts, _stack, _verdicts
from calculators.catalog.disc_spring._form import Form
from calculators.catalog.disc_spring._stack import Point
from calculators.physics import disc
from calculators.report import InputError, Meaning, Report, Table
from calculators.variables import Known

_MOST_FRICTION = 0.9
"""At 1 the pack would lock."""
_ROWS = ("Deflection", "Length", "Force", "Rate", "Stress at I", "Stress at II", "Stress at III")


def calculate(form: Form, report: Report) -> None:
    wire = form.wire.in_service(report)
    sizes = form.hand_over(_stack.Sizes)
    between = form.known("disc_friction")
    at_edges = form.known("edge_friction")
    friction = disc.friction(between, sizes.discs_parallel, at_edges)
    if friction > _MOST_FRICTION:
        raise InputError("disc_friction", "With so much friction, so many nested discs would lock.")
    stack = _stack.describe(report, sizes, wire.need(v.YOUNGS_MODULUS))
    force_flat, stress_flat = _stack.flat(report, stack)
    points = [
        _stack.point(report, stack, n, given)
        for n in (0, 1)
        for name in ("force", "deflection", "length")
        if (given := form.optional(f"{name}_{n + 1}")) is not None
    ]
    working = _verdicts.furthest(stack, points)
    _give(report, points, working, force_flat)
    report.give(stack.travel, stack.free_length, stress_flat)
    if working:
        report.give(*_stack.work(report, stack, working, between, at_edges))

    _verdicts.strength(report, stack, wire, stress_flat, points)
    _verdicts.travel(report, stack, points)
    _verdicts.proportions(report, stack, points)
    _verdicts.cycling(report, stack, points)
    report.notes.append("A negative stress is a compression.")
    if friction:
        report.notes.append("Only the forces while loading and unloading count the friction.")
    elif sizes.discs_parallel > 1:
        report.notes.append("Nested discs rub on each other. Add that under “More inputs”.")
    report.draw(_charts.curve, stack, points, friction)
    report.draw(_charts.section, stack)
    if sizes.discs_parallel * sizes.discs_series > 1:
        report.draw(_charts.stacked, stack)
    report.carried = None


def _values(at: Point) -> tuple[Known | None, ...]:
    return at.deflection, at.length, at.force, at.rate, *at.stresses


def _give(report: Report, points: list[Point], working: Point | None, flat: Known) -> None:
    """First comes what follows at the working point: its force, or else its deflection."""
    main = working and (working.deflection if working.force is working.given else working.force)
    report.beside = None if main is None else flat
    report.give(main, flat)
    reached = [at for at in points if at.stresses]
    for at in points:
        report.give(*(x for x in (_values(at) if at.stresses else [at.given]) if x is not main))
    if reached:
        rows = zip(
            _ROWS, *([x for x in _values(at) if x is not None] for at in reached), strict=True
        )
        report.tables.append(
            Table("Working points", ("Value", *(at.name for at in reached)), [*rows])
        )


CALCULATOR = Calculator(
    slug="disc-spring",
    name="Disc spring",
    question="What force does this Belleville washer or stack give?",
    description="The curved force line, the stresses and the makers’ limits of a disc spring or "
    "Belleville washer, alone or stacked in series and in parallel.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        shown="free_length deflection_flat loading_force unloading_force", needs="force_2 length_2"
    ),
    examples={
        "One disc": "outer_diameter=40&inner_diameter=20.4&thickness=1.5&free_height=2.65"
        "&deflection_1=0.2&deflection_2=0.8&material=spring-steel",
        "Stack under a bolt": "outer_diameter=25&inner_diameter=12.2&thickness=0.9"
        "&free_height=1.6&discs_parallel=2&discs_series=4&force_2=1600&disc_friction=0.02"
        "&edge_friction=0.03&material=spring-steel",
        "With contact flats": "outer_diameter=200&inner_diameter=102&thickness=8&free_height=13.6"
        "&reduced_thickness=7.5&deflection_2=4&material=spring-steel",
    },
    kinds=(),
    meanings={  # the cures depend on the fault, and are in _cures.py
        "static_strength": STRENGTH._replace(
            warns="it may lose height if pressed flat",
            cures="",
            measures="stress_flat",
        ),
        "travel": Meaning(
            "within its travel",
            "it comes close to flat",
            "it is pressed past flat",
            cures="",
            measures="deflection_2 force_2",
        ),
        "proportions": Meaning(
            "of usual proportions",
            "its proportions are unusual",
            cures="",
        ),
    },
    listing=Listing(
        place=116,
        group=Group.OTHER,
        hint="Belleville washers",
        icon="M4 24l14-7h12l14 7-14 7H18zM4 42l14-7h12l14 7M4 6l14 7h12l14-7M18 17v-4M30 17v-4"
        "M18 31v4M30 31v4",
        springs=(
            Likeness(
                "Disc spring",
                "Belleville or conical washer, and stacks",
                "M34 13a14 4 0 0 0 28 0a14 4 0 0 0-28 0M36 11 14 24q-4 3-3 6c4 14 70 14 74 0q1-3-"
                "3-6L60 11",
            ),
        ),
    ),
)
