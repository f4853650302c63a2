"""A mass that a spring launches, or that falls on one or runs into it."""

from dataclasses import replace
from math import pi, radians

from calculators import variables as v
from calculators._checks.cures import AT_A_LENGTH
from calculators._checks.meanings import SHARED, STRENGTH
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands
from calculators._inputs.spring import Query, Spring, with_coil_or_rate
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.catalog.launch_and_drop import _blow, _coil, _events
from calculators.catalog.launch_and_drop import _variables as own
from calculators.catalog.launch_and_drop._lever import Lever
from calculators.forms import groups
from calculators.forms.fields import Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import loading
from calculators.physics.arithmetic import at_least
from calculators.report import Meaning, Missing, Report
from calculators.units import measures, quantities
from calculators.units.measures import Measure

_ENERGY = Measure(quantities.SHOT_ENERGY, 1e-9, 1e8, 1)
_EFFICIENCY = Measure(quantities.PERCENTAGE, 0.01, 1, 0.8)
_ANGLE = Measure(quantities.ANGLE, radians(0.01), pi / 2, pi / 4, zero=True)
_HEIGHT = replace(measures.LENGTH_OR_NONE, high=1000, typical=1)
_SPEED = Measure(quantities.VELOCITY, 1e-4, 500, 3, zero=True)
_MAKING = "free_length guide set_removed rules safety_factor"
_STROKE = "deflection energy drop_height impact_speed"


class Form(MaterialInputs, groups.CoilInputs, groups.LeverInputs):
    event = Way(
        "The spring",
        {
            "launch": ("Launches a mass", "deflection energy stop_deflection efficiency"),
            "drop": ("Stops a fall or a blow", "drop_height impact_speed preload"),
        },
        "Each has inputs of its own.",
        exclusive=True,
    )
    given = Way(
        "I know",
        {
            "rate": ("Its rate", "rate spring_mass"),
            "coil": ("Its dimensions", f"{groups.COIL} {groups.MATERIAL} {_MAKING}"),
        },
        "Dimensions add its mass and the checks.",
        otherwise="Or give the spring’s dimensions.",
    )
    rate = groups.rate("Of one spring.")
    spring_mass = Value(v.SPRING_MASS, measures.MASS_OR_NONE, "It slows a light load.", default=0)
    free_length = groups.free_length(optional=True)
    guide = groups.guide()
    attached_mass = Value(
        v.ATTACHED_MASS, measures.MASS, "With any plunger that moves along.", label="Mass"
    )
    deflection = Value(own.DRAW, measures.LENGTH, "From the spring’s free length.", optional=True)
    energy = Value(
        own.GIVEN_ENERGY, _ENERGY, "In place of the draw.", optional=True, label="Energy"
    )
    stop_deflection = Value(
        own.STOP, measures.LENGTH_OR_NONE, "If a stop keeps it preloaded.", default=0
    )
    efficiency = Value(
        own.EFFICIENCY, _EFFICIENCY, "What friction leaves of the energy.", default=1
    )
    drop_height = Value(own.DROP_HEIGHT, _HEIGHT, "Down to the first touch.", optional=True)
    impact_speed = Value(own.IMPACT_SPEED, _SPEED, "In place of the height.", optional=True)
    preload = Value(v.PRELOAD, measures.FORCE, "The spring’s force before the blow.", default=0)
    angle = Value(own.ANGLE, _ANGLE, "0° is level, and 90° upright.", optional=True)
    tyre_rate = groups.tyre_rate()
    set_removed = groups.set_removed()
    rules = groups.rules()
    safety_factor = groups.safety_factor(1.2, "For the strength. Type one to require it.")

    sections = {
        "Motion": "event attached_mass deflection energy drop_height impact_speed angle preload",
        "Spring": "given rate spring_mass material wire_diameter coil_diameter counted "
        "active_coils total_coils free_length measured_at end_type guide",
    }
    folded = (
        f"springs motion_ratio {groups.TRAVELS} tyre_rate stop_deflection efficiency "
        f"set_removed rules safety_factor spring_index {HEAT} shear_modulus density "
        "youngs_modulus tensile_strength allowable_share wire_family"
    )
    only = {"spring_mass": {"event": ("launch",)}, "tyre_rate": {"event": ("drop",)}}
    incidental = ("temperature", "safety_factor", "stop_deflection", "efficiency", "preload")

    def placeholder(self, name: str) -> float | None:
        if name == "angle":
            return pi / 2 * (self.applies("drop_height") and bool(self.text("drop_height")))
        return super().placeholder(name)


def calculate(form: Form, report: Report) -> None:
    given = form.hand_over(Coil)
    event = form.hand_over(_events.Event)
    k = form.optional("rate")
    ms = form.optional("spring_mass")
    body = None
    if given.is_described:
        wire = form.wire.in_service(report)
        body = _coil.find(report, given, wire, k, ms)
        k = body.coils.rate
        ms = body.mass
    if k is None:
        raise Missing("rate", "Enter the spring’s rate, or its dimensions.")
    whole = form.hand_over(Arrangement).levered(report)
    lever = Lever.of(report, whole, k)
    K = lever.system_rate
    seat = None
    if form.chosen("event") == "launch":
        felt = whole.felt_mass(report, ms, v.FELT_SPRING_MASS) if ms else v.SPRING_MASS(0)
        peak = lever.at_the_spring(report, *_events.launch(report, event, K, felt))
        fitted = lever.on_one(loading.force(K, event.stop_deflection))
    else:
        speed = _events.impact_speed(report, event)
        at_the_mass = event._replace(preload=lever.preload(report, event.preload))
        peak = lever.at_the_spring(report, *_events.drop(report, at_the_mass, K, speed))
        fitted = event.preload
        if body:
            seat = _blow.seat_force(report, body, event, lever, speed, peak)
    lever.check_travel(report, peak, fitted)
    hardest = max(peak, seat or peak)
    report.give(seat, k)
    if body:
        cures = AT_A_LENGTH if event.deflection else _coil.FOR_AN_ENERGY
        _coil.judge(report, body, wire, form.hand_over(Demands), peak, hardest, cures)
    else:
        report.unanswered = "Strength and room are not checked: they need its dimensions"
    forces = (v.FORCES[0](whole.springs * fitted), v.FORCES[1](whole.springs * hardest))
    report.carried = report.typed(*(F for F in forces if F and measures.FORCE.holds(F)))


def _takes(spring: Spring) -> Query | None:
    """A load arrives as the draw, unless it is a preload or the weight of the mass itself."""
    query = with_coil_or_rate(spring)
    if not query or "preload" in query or "weight" in spring.values:
        return query
    forces = sorted(spring.forces, reverse=True)
    R = spring.values.get("motion_ratio", 1)
    ends = [
        variable(loading.deflection(force, spring.values["rate"]) / R)
        for variable, force in zip((own.DRAW, own.STOP), forces, strict=False)
    ]
    if not ends or not measures.LENGTH.holds(ends[0]):
        return query
    if len(ends) == 2 and (at_least(ends[1], ends[0]) or not measures.LENGTH.holds(ends[1])):
        del ends[1]
    return query | spring.typed(*ends)


CALCULATOR = Calculator(
    slug="launch-and-drop",
    name="Launch and drop",
    question="How fast will it throw, and how hard will it land?",
    description="The speed, height and range that a spring gives a mass, and the deflection, peak "
    "force and g with which it stops a fall or a blow.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        shown="height launch_energy deflection peak_force spring_deflection spring_peak_force "
        "seat_force peak_acceleration rate stress"
    ),
    examples={
        "Ball launcher": "wire_diameter=2&coil_diameter=24&active_coils=9&free_length=85"
        "&material=music-wire&attached_mass=0.04&deflection=45&angle=45",
        "Toy gun, from a rate": "rate=0.6&attached_mass=0.015&deflection=50&stop_deflection=10"
        "&efficiency=0.85",
        "Dropped weight": "rate=20&attached_mass=5&drop_height=500",
        "Bicycle’s landing": "rate=80&attached_mass=55&drop_height=100&spring_travel=65"
        "&wheel_travel=170",
        "Buffer": "wire_diameter=6&coil_diameter=45&active_coils=8&free_length=140"
        "&material=chrome-silicon&attached_mass=40&impact_speed=1&preload=100",
    },
    takes=_takes,
    meanings={
        "static_strength": STRENGTH._replace(cures=f"{_STROKE} coil_diameter"),
        "clearance": SHARED["clearance"]._replace(cures=f"free_length {_STROKE}", measures=""),
        "buckling": SHARED["buckling"]._replace(
            cures="free_length coil_diameter", measures="deflection"
        ),
        "travel": Meaning(
            "within its travel",
            "it may bottom out",
            cures=f"rate {_STROKE} active_coils",
            measures="deflection",
        ),
        "clash": Meaning(
            "free of coil clash", "its coils clash", cures="drop_height impact_speed free_length"
        ),
    },
    listing=Listing(
        place=85,
        group=Group.FAST,
        hint="It throws or catches a mass",
        task="Throw a mass, or catch a falling one",
        icon="M6 43h22M9 27l16 3.2l-16 3.2l16 3.2l-16 3.2l16 3.2M12 17a5 5 0 1 0 10 0a5 5 0 1 "
        "0-10 0M24 9q12-8 18 10m-5-3 5 3 1-6",
        next_steps="compression-spring design-search load-and-rate",
    ),
)
