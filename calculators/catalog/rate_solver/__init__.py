"""The rate formula solved for any one of its five variables."""

from collections.abc import Callable, Mapping

from calculators import variables as v
from calculators._checks import geometry
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.coil import Coil
from calculators._inputs.spring import Query, Spring, as_force, under_its_largest_force
from calculators._inputs.wire import Wire
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.catalog.rate_solver import _dimensions, _orderable, _target
from calculators.charts import loads, spring
from calculators.forms import groups
from calculators.forms.fields import Choice, Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import coil, loading
from calculators.physics.arithmetic import at_least, difference, total
from calculators.physics.arrangement import force_on_one
from calculators.physics.vibration import GRAVITY
from calculators.report import InputError, Meaning, Missing, Report
from calculators.units import measures
from calculators.variables import Known

_UNKNOWNS = {
    "rate": "Spring rate",
    "wire_diameter": "Wire diameter",
    "coil_diameter": "Coil diameter",
    "active_coils": "Active coils",
    "shear_modulus": "Shear modulus",
}
_FEWEST_COILS = 2
_LINKAGE = f"springs stacked_rate motion_ratio tyre_rate {groups.TRAVELS}"
_WITH_A_MASS = f"attached_mass {_LINKAGE}"
_DIMENSIONS = frozenset(f"{groups.COIL} {groups.MATERIAL}".split())
_SIGNS = {
    "load": ("deflection", "sag_share"),
    "frequency": ("target_frequency",),
    "isolation": ("operating_frequency",),
}
"""The inputs that tell each way to the rate from the others."""


def _unless(unknown: str, names: str) -> dict[str, dict[str, tuple[str, ...]]]:
    others = tuple(name for name in _UNKNOWNS if name != unknown)
    return {name: {"solve_for": others} for name in names.split()}


class Form(MaterialInputs, groups.MountInputs, groups.LinkageInputs, groups.CoilInputs):
    solve_for = Choice("Solve for", _UNKNOWNS, "The one value that you lack.")
    given = Way(
        "From",
        {
            "values": ("The other four values", "rate"),
            "load": ("A load and its deflection", f"deflection sag_share {_LINKAGE}"),
            "frequency": ("A mass and its frequency", f"{_WITH_A_MASS} target_frequency"),
            "isolation": (
                "A machine to isolate",
                f"{_WITH_A_MASS} operating_frequency target_isolation damping_ratio",
            ),
        },
        "What sets the rate.",
    )
    rate = groups.rate("The rate that you want, or have measured.")
    attached_mass = Value(v.ATTACHED_MASS, measures.MASS, "On all the springs together.")
    target_frequency = Value(
        v.TARGET_FREQUENCY, measures.FREQUENCY, "Road cars ride at 1 to 1.5 Hz."
    )
    operating_frequency = Value(
        v.OPERATING_FREQUENCY, measures.FREQUENCY, "The slowest to isolate. Hz, or type rpm."
    )
    force = Value(
        v.FORCE,
        measures.FORCE,
        "On one spring. With its deflection: on all of them.",
        optional=True,
    )
    deflection = Value(v.DEFLECTION, measures.LENGTH, "How far that load moves it.")
    sag_share = Value(
        _target.SAG_SHARE,
        measures.SAG_SHARE,
        "In place of the deflection: 30 % of the travel under “More inputs”.",
        optional=True,
    )
    wire_series = groups.wire_series()

    sections = {
        "Question": "solve_for given",
        "Spring": "wire_diameter coil_diameter counted active_coils total_coils measured_at "
        "material end_type wire_series",
        "Rate and load": "rate attached_mass target_frequency operating_frequency "
        "target_isolation force deflection sag_share springs",
    }
    folded = (
        f"motion_ratio {groups.TRAVELS} tyre_rate stacked_rate damping_ratio spring_index {HEAT} "
        "shear_modulus"
    )
    out_of_place = {groups.WHEELS: {"given": ("isolation",)}}
    only = (
        _unless("wire_diameter", "wire_diameter")
        | _unless("coil_diameter", "coil_diameter spring_index measured_at")
        | _unless("active_coils", "counted active_coils total_coils")
        | _unless("shear_modulus", "shear_modulus material")
        | {"wire_series": {"solve_for": ("wire_diameter",)}}
    )
    needs = ("shear_modulus",)

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        if self.text("sag_share"):
            self.waive("deflection")
        if (self.chosen("solve_for"), self.chosen("given")) == ("rate", "several"):
            self.waive(*_DIMENSIONS)

    def implied(self, name: str) -> str:
        if name != "given":
            return super().implied(name)
        ways = [way for way, signs in _SIGNS.items() if any(map(self.text, signs))]
        counted = self.text("active_coils") or self.text("total_coils")
        wide = self.text("coil_diameter") or self.text("spring_index")
        whole = self.text("wire_diameter") and wide and counted
        if self.chosen("solve_for") == "rate" and whole:
            # A link holds the hidden inputs too, so a frequency beside a whole coil is a leftover.
            return "values" if ways in ([], ["frequency"]) else "several"
        if self.text("rate"):
            ways.append("values")
        if not ways and self.text("attached_mass"):
            return "isolation" if self.text("target_isolation") else "frequency"
        if not ways:
            return "values"
        return ways[0] if len(ways) == 1 else "several"

    def applies(self, name: str) -> bool:
        unknown = self.chosen("solve_for")
        way = self.chosen("given")
        unused = name == "rate" or (name in _DIMENSIONS and way != "values")
        if unused and unknown == "rate" and way != "several":
            return False
        if name == "end_type":
            return unknown == "active_coils" or self.applies("total_coils")
        return super().applies(name)


def calculate(form: Form, report: Report) -> None:
    unknown = form.chosen("solve_for")
    given = form.hand_over(Coil)
    wish = form.hand_over(_target.Wish)
    arrangement = form.hand_over(Arrangement).levered(report)
    wish = _target.with_deflection(report, wish, arrangement)
    target = _target.find(report, wish, arrangement)
    if unknown == "rate" and target and not given.is_described:
        k = _answer_the_rate_alone(
            report, target.rate, wish, arrangement.is_single or not wish.deflection
        )
    elif unknown != "rate" and not target:
        raise Missing(
            "rate", "Enter the rate, a force and its deflection, or a mass and its frequency."
        )
    else:
        series = form.cleaned_data.get("wire_series", "own")
        k = _answer(report, unknown, given, form.wire.in_service(report), target, series)
    report.unanswered = "Strength is not checked here"
    if wish.force is not None:
        report.give(
            wish.deflection or report.derive(v.DEFLECTION, loading.deflection, wish.force, k)
        )
    if target:
        report.give(*target.details)
        arrangement.check_ratio(report)
        arrangement.draw(report)
    report.carried = (report.carried or {}) | _carried(report, wish, arrangement)


def _carried(report: Report, wish: _target.Wish, arrangement: Arrangement) -> Query:
    purpose = {"purpose": "isolate"} if wish.operating_frequency else {}
    if wish.force is None:
        return purpose | as_force(report.system, (wish.attached_mass or 0) * GRAVITY)
    if wish.deflection or arrangement.is_single:
        return purpose
    # Here it is one spring's force, and elsewhere that of the whole arrangement.
    whole = wish.force / force_on_one(1, arrangement.springs, arrangement.motion_ratio)
    return purpose | {"force": ""} | as_force(report.system, whole)


def _answer_the_rate_alone(report: Report, k: Known, wish: _target.Wish, alone: bool) -> Known:
    report.give(k)
    report.notes.append("For a spring with this rate, solve for its coils or its wire.")
    report.offer("Find the coils for it", solve_for="active_coils")
    report.offer("Find the wire for it", solve_for="wire_diameter")
    marks = {"Your force": loading.deflection(wish.force, k)} if wish.force and alone else {}
    report.draw(loads.force_line, k, marks, loads.USUAL_REACH)
    return k


def _answer(
    report: Report,
    unknown: str,
    given: Coil,
    wire: Wire,
    target: _target.Target | None,
    series: str,
) -> Known:
    wanted = target.rate if target and unknown != "rate" else None
    try:
        k, G, d, D, Na = _dimensions.solve(report, given, wire, unknown, wanted)
    except InputError as error:
        if target and error.name == "rate":
            error.name = target.blamed.variable.name
        raise
    if target and not wanted:
        _target.compare(report, target, k, "the diameters and the coils")
    outer = report.derive(v.OUTER_DIAMETER, total, D, d)
    inner = report.derive(v.INNER_DIAMETER, difference, D, d)
    solved = dict(zip(_UNKNOWNS, (k, d, D, Na, G), strict=True))[unknown]
    report.give(solved, *(value for value in (k, d, D, outer, inner, Na, G) if value is not solved))
    report.give(geometry.spring_index(report, d, D, being_designed=True))
    if not at_least(Na, _FEWEST_COILS):
        message = (
            f"With fewer than {_FEWEST_COILS} active coils, the ends decide the rate and the "
            "formula is rough. Use thicker wire or a narrower coil, and more coils."
        )
        report.check("active_coils", "Coil count", "warn", message)

    # The rate follows from the rest. Carried along, it would contradict the first edit.
    report.carried = {} if solved is k else report.typed(solved)
    if unknown == "wire_diameter":
        _orderable.wire_sizes(
            report, d, k, lambda size: _dimensions.rate_with_wire(given, G, size, Na), series
        )
    elif unknown == "active_coils":
        _orderable.coil_count(report, Na, k, given.end_type, lambda n: coil.rate(G, d, D, n))
    elif unknown == "shear_modulus" and report.wants("material"):
        report.carried["material"] = _orderable.nearest_presets(report, G)
    elif unknown == "coil_diameter":
        report.carried = report.typed(v.COIL_DIAMETER(D)) | {"measured_at": "mean"}

    report.draw(spring.coil, d, D, Na)
    _draw_rate(report, given, Na if solved is k else solved, G, d, D, Na)
    return k


def _draw_rate(
    report: Report, given: Coil, varied: Known, G: Known, d: Known, D: Known, Na: Known
) -> None:
    curves: dict[str, Callable[[float], float]] = {
        "shear_modulus": lambda x: coil.rate(x, d, D, Na),
        "wire_diameter": lambda x: coil.rate(G, x, _dimensions.mean_diameter(given, x), Na),
        "mean_diameter": lambda x: coil.rate(G, d, x, Na),
        "active_coils": lambda x: coil.rate(G, d, D, x),
    }
    variable = varied.variable
    bounds = (0.7 * varied, 1.3 * varied)
    report.draw(
        loads.rate_curve, variable.label, variable.quantity, varied, bounds, curves[variable.name]
    )


def _takes(spring: Spring) -> Query | None:
    force = under_its_largest_force(spring)
    if spring.coil:
        return spring.coil | force
    return {"solve_for": "active_coils"} | spring.rate | force if spring.rate else None


CALCULATOR = Calculator(
    slug="rate-solver",
    name="Rate solver",
    question="What rate do I need, and which spring gives it?",
    description="The rate for a load, a frequency or a vibration mount, and the wire, diameter or "
    "coils that give it, in sizes that you can order.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        shown="rate system_rate outer_diameter deflection static_deflection natural_frequency "
        "spring_force"
    ),
    examples={
        "Rate of a coil": "wire_diameter=5&coil_diameter=30&active_coils=7&material=spring-steel"
        "&rate=30",
        "Wire for a fork": "solve_for=wire_diameter&rate=9&coil_diameter=38&measured_at=outer"
        "&active_coils=22&material=chrome-silicon",
        "Ride frequency": "units=imperial&solve_for=active_coils&attached_mass=750"
        "&target_frequency=1.5&wire_diameter=0.5&coil_diameter=4&material=chrome-silicon",
        "Mounts for a pump": "attached_mass=120&springs=4&operating_frequency=1450 rpm"
        "&target_isolation=0.95",
        "Bicycle’s shock": "force=55 kg&sag_share=0.3&spring_travel=57&wheel_travel=160",
        "Which metal?": "solve_for=shear_modulus&rate=5.6&wire_diameter=2&coil_diameter=16"
        "&active_coils=6",
    },
    takes=_takes,
    kinds=("compression", "extension"),
    meanings={
        "active_coils": Meaning(
            "", "so few coils make the rate rough", cures="wire_diameter coil_diameter"
        ),
        "material": Meaning("", "no known metal matches", cures=""),
    },
    listing=Listing(
        place=50,
        group=Group.FIND,
        hint="The rate, wire or coils that I need",
        icon="M5 8h20M5 40h20M7 8l16 5.3l-16 5.3l16 5.3l-16 5.3l16 5.3l-16 5.3M32 18a5.5 5.5 0 1"
        " 1 8 5c-2 1-2.5 2-2.5 5m0 6v.1",
        next_steps="machine-mounts compression-spring natural-frequency design-search "
        "load-and-rate",
        prominent=True,
    ),
)
