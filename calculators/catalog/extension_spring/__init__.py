"""Every check of an extension spring, its hooks included."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from calculators import variables as v
from calculators._checks import geometry, resonance
from calculators._checks.hooks import Hooks
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty, Points
from calculators._inputs.spring import Query, Spring
from calculators.catalog.calculator import Calculator, Focus, Group, Likeness, Listing
from calculators.catalog.extension_spring import (
    _body,
    _cures,
    _drawing,
    _hooks,
    _replacing,
    _strength,
)
from calculators.catalog.extension_spring import _variables as own
from calculators.charts import loads
from calculators.forms import groups
from calculators.forms.fields import Choice, Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import coil, vibration
from calculators.report import Meaning, Report, Table
from calculators.units import measures

_WITH_HOOKS = {"hook_type": tuple(kind for kind in _hooks.KINDS if kind != "none")}


class Form(
    MaterialInputs,
    groups.FatigueInputs,
    groups.PointInputs,
    groups.DutyInputs,
    groups.DiameterInputs,
):
    given = Way(
        "Size given by",
        {
            "coils": ("Count coils", "body_coils"),
            "length": ("Give length", "free_length"),
            "rate": ("Give rate", "rate free_length"),
        },
        "Catalogues list the length.",
        several=("several", "Give several"),
        otherwise="Or give the free length, or the rate.",
        beside=True,
    )
    body_coils = groups.body_coils()
    free_length = Value(v.FREE_LENGTH, measures.LENGTH, "With its hooks, and no load.")
    rate = groups.rate("It gives the count of coils.")
    length_measured = Choice(
        "Lengths are",
        {"inside": "Inside the hooks", "over": "Over the hooks"},
        "Calipers give the one over them.",
    )
    initial_tension = Value(
        v.INITIAL_TENSION,
        measures.FORCE,
        "At which the coils part. If empty, a usual one.",
        optional=True,
    )
    hook_type = Choice("Hooks", _hooks.KINDS, "The kind sets their usual length.")
    hook_length = Value(
        own.HOOK_LENGTH,
        measures.LENGTH_OR_NONE,
        "From the body to the inside of one hook.",
        optional=True,
    )
    hook_radius = Value(
        v.HOOK_RADIUS, measures.RADIUS, "To mid-wire. If empty, the coil’s.", optional=True
    )
    bend_radius = Value(
        v.BEND_RADIUS,
        measures.RADIUS,
        "Where it leaves the body. If empty, two wires.",
        optional=True,
    )
    hook_coils = Value(
        own.HOOK_COILS,
        replace(measures.COILS, low=0.01, high=5, typical=0.4, zero=True),
        "What the hooks add to the active coils. If empty, G/E.",
        optional=True,
    )
    stress_correction = groups.stress_correction()
    shot_peened = groups.shot_peened()

    sections = {
        "Spring": "wire_diameter coil_diameter given body_coils rate free_length measured_at "
        "length_measured hook_type initial_tension material",
        "Duty": "force_1 length_1 force_2 length_2 design_life",
    }
    folded = (
        "operating_frequency "
        "hook_length hook_coils hook_radius bend_radius shot_peened separation safety_factor "
        f"stress_correction fatigue_method spring_index {HEAT} shear_modulus youngs_modulus "
        "density tensile_strength allowable_share wire_family fatigue_shares peened_shares steel"
    )
    only = {"hook_radius": _WITH_HOOKS, "bend_radius": _WITH_HOOKS, "length_measured": _WITH_HOOKS}
    needs = ("shear_modulus", "youngs_modulus")

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        if self.chosen("given") == "rate":
            self.waive("free_length")


def calculate(form: Form, report: Report) -> None:
    wire = form.wire.in_service(report)
    hooks = form.hand_over(Hooks)
    demands = form.hand_over(Demands)
    duty = form.hand_over(Duty)
    body = _body.find(
        report, form.hand_over(Coil), form.hand_over(_body.Winding), hooks, wire, demands
    )
    given = form.hand_over(Points)
    points = _body.points(report, body, given)
    d = body.d
    D = body.D
    k = body.rate
    L0 = body.free_length
    Fi = body.initial_tension
    report.give(
        k,
        *body.rate_range,
        L0,
        Fi,
        body.initial_stress,
        body.active_coils,
        body.coils,
        body.length,
        body.hook_length,
        body.spring_index,
    )
    for point in points:
        report.give(*point.results)
    columns = ("At", "Length", "Extension", "Force", "Body stress")
    if points:
        report.tables.append(Table("Working points", columns, points))

    geometry.check_index(report, body.spring_index)
    load = _cures.Load(given, points)
    governing, largest = _strength.judge(report, wire, hooks, demands, body, load)
    if density := wire.get(v.DENSITY):
        mass = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, body.active_coils)
        surge = report.derive(v.SURGE_FREQUENCY, vibration.surge_frequency, k, mass)
        report.give(surge)
    resonance.separation_if_driven(report, duty, surge if density else None)

    marks = {point.name: float(point.deflection) for point in points}
    if largest and largest > Fi:
        marks[loads.LARGEST] = (largest - Fi) / k
    radius = hooks.hook_radius or D / 2
    report.charts[:0] = [
        partial(
            _drawing.draw,
            report.system,
            d,
            D,
            body.coils,
            hooks.hook_type,
            body.hook_length,
            radius,
            governing,
        ),
        partial(loads.force_line, report.system, k, marks, body.length, Fi),
    ]
    report.kind = "extension"
    report.carried = report.typed(body.active_coils, Fi) | {"end_type": "open"}
    if report.goal is None:
        _replacing.offer(form, report, body, points, largest)


def _takes(spring: Spring) -> Query | None:
    """The spring constant page counts every coil as active, so the hooks add none here."""
    if not spring.coil:
        return None
    force = {"force_2": spring.use["force"]} if "force" in spring.use else {}
    coils = {"body_coils": f"{spring.values['active_coils']:.10g}", "hook_coils": "0"}
    return spring.coil | {"initial_tension": "0"} | spring.use | force | coils


CALCULATOR = Calculator(
    slug="extension-spring",
    name="Extension spring",
    question="Will this extension spring hold, hooks and all?",
    description="Rate, lengths and initial tension of an extension spring, with the strength and "
    "fatigue of its body and its hooks.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        yes_or_no="Will it hold?",
        shown="safe_force initial_tension free_length static_safety fatigue_safety "
        "rate_low rate_high",
        needs="free_length",
    ),
    examples={
        "Return spring": "wire_diameter=2&coil_diameter=16&body_coils=24&initial_tension=20"
        "&material=music-wire&force_1=35&force_2=70",
        "From a catalogue": "units=imperial&wire_diameter=0.063&coil_diameter=0.5"
        "&measured_at=outer&free_length=3&initial_tension=3&material=stainless-302"
        "&length_1=3.15&length_2=3.5&design_life=1e5",
        "Fails: a tight bend": "wire_diameter=2&coil_diameter=16&body_coils=24"
        "&initial_tension=20&material=music-wire&bend_radius=1.6&force_1=35&force_2=100"
        "&design_life=1e6",
    },
    takes=_takes,
    kinds=("extension",),
    meanings={
        "initial_tension": Meaning(
            "wound with a usual tension", "its initial tension is unusual", cures="initial_tension"
        ),
        "hooks": Meaning("", "its rate rests on assumed hooks", cures=""),
    },
    listing=Listing(
        place=100,
        group=Group.STRONG,
        hint="With its hooks",
        icon="M14 16l2.5 16l2.5 -16l2.5 16l2.5 -16l2.5 16l2.5 -16l2.5 16l2.5 -16M14 16v8a5.5 5.5"
        " 0 1 0-5.5 5.5M34 16v8a5.5 5.5 0 1 1 5.5 5.5",
        next_steps="natural-frequency critical-frequency",
        springs=(
            Likeness(
                "Extension spring",
                "Tension spring, with hooks or loops",
                "M24 24a9 9 0 1 0-4 7.5M24 24l2-11 3 22 3-22 3 22 3-22 3 22 3-22 3 22 3-22 3 22 3"
                "-22 3 22 3-22 3 22 3-22 1 11a9 9 0 1 1 4 7.5",
            ),
        ),
    ),
)
