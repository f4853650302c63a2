"""The rate formula solved for any one of its five variables."""

from collections.abc import Callable

from calculators import variables as v
from calculators._given.coil import Coil
from calculators._given.wire import Wire
from calculators.catalog._shared import geometry
from calculators.catalog.calculator import Calculator
from calculators.catalog.rate_solver import _orderable
from calculators.charts import loads, spring
from calculators.forms import groups
from calculators.forms.fields import Choice, Value
from calculators.forms.material import MaterialInputs
from calculators.physics import coil, loading, solver, vibration
from calculators.physics.arithmetic import at_least, difference, total
from calculators.report import InputError, Report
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


def _unless(unknown: str, names: str) -> dict[str, dict[str, tuple[str, ...]]]:
    others = tuple(name for name in _UNKNOWNS if name != unknown)
    return {name: {"solve_for": others} for name in names.split()}


class Form(MaterialInputs, groups.CoilInputs):
    solve_for = Choice("Solve for", _UNKNOWNS, "Give the other four.")
    rate = Value(
        v.RATE, measures.RATE, "Or empty this, and give mass and frequency.", optional=True
    )
    attached_mass = Value(v.ATTACHED_MASS, measures.MASS, "On this one spring.", optional=True)
    target_frequency = Value(
        v.TARGET_FREQUENCY, measures.FREQUENCY, "Road cars ride at 1 to 1.5 Hz.", optional=True
    )
    force = Value(v.FORCE, measures.FORCE, "For the deflection under it.", optional=True)
    end_type = groups.end_type()

    sections = {
        "Spring": "solve_for material wire_diameter coil_diameter active_coils measured_at",
        "Rate and load": "rate force attached_mass target_frequency",
    }
    folded = "shear_modulus end_type"
    only = (
        _unless("rate", "rate attached_mass target_frequency")
        | _unless("wire_diameter", "wire_diameter")
        | _unless("coil_diameter", "coil_diameter measured_at")
        | _unless("active_coils", "active_coils")
        | _unless("shear_modulus", "shear_modulus material")
        | {"end_type": {"solve_for": ("active_coils",)}}
    )
    needs = ("shear_modulus",)

    def clean(self) -> None:
        super().clean()
        if not self.applies("rate"):
            return
        mass, frequency = self.text("attached_mass"), self.text("target_frequency")
        if self.text("rate"):
            if frequency:
                self.refuse(
                    "rate", "Give a rate or a target frequency, not both: empty one of them."
                )
        elif not mass and not frequency:
            self.refuse("rate", "Enter the rate, or a mass and a target frequency.")
        elif not mass:
            self.refuse("attached_mass", "Enter the mass that should have this frequency.")
        elif not frequency:
            self.refuse("target_frequency", "Enter the frequency that this mass should have.")


def calculate(form: Form, report: Report) -> None:
    unknown = form.chosen("solve_for")
    given, wire = form.hand_over(Coil), form.wire
    target = (
        None
        if unknown == "rate"
        else _target(report, *map(form.optional, ("rate", "attached_mass", "target_frequency")))
    )
    k, G, d, D, Na = _solve(report, given, wire, unknown, target)
    outer = report.derive(v.OUTER_DIAMETER, total, D, d)
    inner = report.derive(v.INNER_DIAMETER, difference, D, d)
    solved = dict(zip(_UNKNOWNS, (k, d, D, Na, G), strict=True))[unknown]
    report.give(solved, *(value for value in (k, d, D, outer, inner, Na, G) if value is not solved))
    report.give(geometry.spring_index(report, d, D))
    if (force := form.optional("force")) is not None:
        report.give(report.derive(v.DEFLECTION, loading.deflection, force, k))
    if not at_least(Na, _FEWEST_COILS):
        message = (
            f"With fewer than {_FEWEST_COILS} active coils, the ends decide the rate and the "
            "formula is rough. Use thicker wire or a narrower coil, and more coils."
        )
        report.check("active_coils", "Coil count", "warn", message)

    # The rate follows from the rest. Carried along, it would contradict the first edit.
    report.carried = {} if solved is k else report.typed(solved)
    if unknown == "wire_diameter":
        _orderable.wire_sizes(report, d, k, lambda size: _rate_with_wire(given, G, size, Na))
    elif unknown == "active_coils":
        _orderable.coil_count(report, Na, k, given.end_type, lambda n: coil.rate(G, d, D, n))
    elif unknown == "shear_modulus":
        report.carried["material"] = _orderable.nearest_presets(report, G)
    elif unknown == "coil_diameter":
        report.carried = report.typed(v.COIL_DIAMETER(D)) | {"measured_at": "mean"}

    report.draw(spring.coil, d, D, Na)
    _draw_rate(report, given, Na if solved is k else solved, G, d, D, Na)


def _solve(
    report: Report, given: Coil, wire: Wire, unknown: str, k: Known | None
) -> tuple[Known, Known, Known, Known, Known]:
    """k, G, d, D and Na."""
    if k and unknown == "shear_modulus":
        (d, D), Na = given.diameters(report), given.active(report)
        G = report.derive(v.SHEAR_MODULUS, solver.shear_modulus, k, d, D, Na)
        geometry.require_possible(report, G, measures.SHEAR_MODULUS)
        return k, G, d, D, Na

    G = wire.need(v.SHEAR_MODULUS)
    if k is None:
        (d, D), Na = given.diameters(report), given.active(report)
        return report.derive(v.RATE, coil.rate, G, d, D, Na), G, d, D, Na

    if unknown == "active_coils":
        d, D = given.diameters(report)
        Na = report.derive(v.ACTIVE_COILS, solver.active_coils, k, G, d, D)
        geometry.require_possible(report, Na, measures.COILS)
        return k, G, d, D, Na

    Na = given.active(report)
    if unknown == "coil_diameter":
        d = given.need("wire_diameter")
        D = report.derive(v.MEAN_DIAMETER, solver.mean_diameter, k, G, d, Na)
        _require_hole(d, D)
        geometry.require_possible(report, D, measures.DIAMETER)
        return k, G, d, D, Na

    d = _wire(report, given, k, G, Na)
    _require_hole(d, _mean_diameter(given, d))
    geometry.require_possible(report, d, measures.WIRE)
    return k, G, d, given.mean_diameter(report, d), Na


def _target(
    report: Report, rate: Known | None, mass: Known | None, frequency: Known | None
) -> Known | None:
    if rate or not mass or not frequency:
        return rate
    return report.derive(v.RATE, vibration.rate_for_frequency, mass, frequency)


def _wire(report: Report, given: Coil, k: Known, G: Known, Na: Known) -> Known:
    held, where = given.need("coil_diameter"), given.measured_at
    if where == "mean":
        return report.derive(v.WIRE_DIAMETER, solver.wire_diameter, k, G, held, Na)
    find = solver.wire_diameter_in_outer if where == "outer" else solver.wire_diameter_on_inner
    d = report.state(
        v.WIRE_DIAMETER(find(k, G, held, Na)),
        f"Found by bisection, as the mean diameter moves with the wire when the {where} one is "
        "held. The next step checks it.",
    )
    report.derive(v.RATE, coil.rate, G, d, v.MEAN_DIAMETER(_mean_diameter(given, d)), Na)
    return d


def _mean_diameter(given: Coil, d: float) -> float:
    wires = {"mean": 0, "outer": -1, "inner": 1}[given.measured_at]
    return given.need("coil_diameter") + wires * d


def _rate_with_wire(given: Coil, G: float, d: float, Na: float) -> float | None:
    """The rate with another wire and the measured diameter held, if that leaves a hole."""
    D = _mean_diameter(given, d)
    return coil.rate(G, d, D, Na) if d < D else None


def _require_hole(d: float, D: float) -> None:
    if at_least(d, D):
        raise InputError(
            "rate",
            "No spring with these dimensions is so stiff: the wire would fill the coil. "
            "Check the rate’s unit, or use fewer coils.",
        )


def _draw_rate(
    report: Report, given: Coil, varied: Known, G: Known, d: Known, D: Known, Na: Known
) -> None:
    curves: dict[str, Callable[[float], float]] = {
        "shear_modulus": lambda x: coil.rate(x, d, D, Na),
        "wire_diameter": lambda x: coil.rate(G, x, _mean_diameter(given, x), Na),
        "mean_diameter": lambda x: coil.rate(G, d, x, Na),
        "active_coils": lambda x: coil.rate(G, d, D, x),
    }
    variable = varied.variable
    bounds = (0.7 * varied, 1.3 * varied)
    report.draw(
        loads.rate_curve, variable.label, variable.quantity, varied, bounds, curves[variable.name]
    )


CALCULATOR = Calculator(
    slug="rate-solver",
    name="Rate solver",
    question="What wire, diameter or coil count gives the rate I need?",
    description="Solve the coil spring formula for the rate, wire, diameter, coils or modulus, "
    "and see the nearest sizes that you can order.",
    form=Form,
    calculate=calculate,
    examples={
        "Rate of a spring": "wire_diameter=5&coil_diameter=30&active_coils=7&material=spring-steel"
        "&rate=30",
        "Wire for a fork": "solve_for=wire_diameter&rate=9&coil_diameter=38&measured_at=outer"
        "&active_coils=22&material=chrome-silicon",
        "Coils for a ride frequency": "units=imperial&solve_for=active_coils&attached_mass=750"
        "&target_frequency=1.5&wire_diameter=0.5&coil_diameter=4&material=chrome-silicon",
        "Which metal?": "solve_for=shear_modulus&rate=5.6&wire_diameter=2&coil_diameter=16"
        "&active_coils=6",
    },
)
