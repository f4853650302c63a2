"""A spring's rate, loads and lengths from one another, without its dimensions."""

from calculators import variables as v
from calculators._checks.meanings import SHARED
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.coil import Coil
from calculators._inputs.spring import Query, Spring
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.catalog.load_and_rate import _cutting, _filling, _lever, _line, _slope
from calculators.catalog.load_and_rate import _variables as own
from calculators.catalog.load_and_rate._form import Form
from calculators.catalog.load_and_rate._slope import Readings
from calculators.charts._arrangement import TITLE
from calculators.physics import loading
from calculators.report import Report
from calculators.variables import Known


def calculate(form: Form, report: Report) -> None:
    typed = form.hand_over(Readings)
    whole = form.hand_over(Arrangement).levered(report)
    springs = whole.without_lever
    readings = _filling.lengths(report, typed)
    cut = _cutting.read(report, form.hand_over(Coil), form.hand_over(_cutting.Cut))
    if whole.has_lever:
        readings = readings._replace(force=None, deflection=None)
    if readings.rate is None:
        readings = readings._replace(rate=cut.old_rate(report))
    rates = _slope.rates(report, readings, springs)
    if rates is None and whole.has_lever and (rate := _lever.rate(report, typed, whole)):
        readings = readings._replace(rate=rate)
        rates = _slope.rates(report, readings, springs)
    if rates is None and not cut.has_both_counts:
        raise _slope.lacking(typed, cutting=cut.is_begun or form.chosen("given") == "cutting")

    k, K = rates or (None, None)
    new_rate = _cutting.answer(report, cut, k, springs if not whole.has_lever else whole)
    if k and K:
        if k is not typed.rate and typed.shim is None:
            report.give(k)
        if whole.has_lever:
            _lever.answer(report, typed, whole, k)
        if not whole.has_lever or readings.has_heights:
            _along_the_line(
                report, readings, typed, springs, k, K, None if whole.has_lever else new_rate
            )
        report.give(k, K)
        # A result that several steps give keeps its first place.
        first: dict[str, Known] = {}
        for result in report.results:
            first.setdefault(result.variable.name, result)
        report.results = [*first.values()]
        if piston := form.optional("piston_diameter"):
            _pressures(report, piston)
    whole.draw(report)
    report.kind = typed.spring_type
    is_fitted = typed.solid_length or typed.shim is not None
    if is_fitted and typed.force_1 is not None:
        report.offer("Find the shim for a seat load", vary="shim", until="")


def _along_the_line(
    report: Report,
    readings: Readings,
    typed: Readings,
    springs: Arrangement,
    k: Known,
    K: Known,
    new_rate: Known | None,
) -> None:
    filled = _filling.tension(report, readings, K)
    if filled is not readings:
        _slope.rates(report, filled._replace(rate=k), springs)  # the other readings must agree
    filled = _filling.forces(report, filled, K)
    _line.answer(report, filled, typed, K, new_rate, single=springs.is_single)


def _pressures(report: Report, piston: Known) -> None:
    """They come first, since a piston is given for their sake."""
    forces = {each.variable: each for each in report.results}
    found = [
        report.derive(pressure, loading.pressure, forces[force], piston)
        for pressure, force in zip(own.PRESSURES, v.FORCES, strict=True)
        if force in forces
    ]
    report.results[:0] = found
    if found:
        report.notes.append(
            "A valve opens at the pressure of its seated point. Back pressure, friction and the "
            "forces of the flow are left out."
        )
    else:
        report.notes.append("For a pressure, give the force or the length at a point.")


def _takes(spring: Spring) -> Query | None:
    if not spring.rate:
        return None
    query = spring.rate | spring.use
    known = spring.values
    # A force that would press the spring past flat fits no free length.
    travel = max(known.get(name, 0) for name in ("deflection", "deflection_1", "deflection_2"))
    if "free_length" in spring.coil and travel < known["free_length"]:
        query["free_length"] = spring.coil["free_length"]
    return query


CALCULATOR = Calculator(
    slug="load-and-rate",
    name="Load and rate",
    question="What do my scale and ruler say about this spring?",
    description="The rate from loads at heights, the open load from the seat load, what a shim "
    "does, stacked and paired springs, and how many coils to cut. No coil dimensions needed.",
    form=Form,
    calculate=calculate,
    focus=Focus(needs="force force_1 force_2 length_1 length_2 free_length"),
    examples={
        "Rate from two loads": "force_1=250&length_1=40&force_2=650&length_2=30",
        "Valve’s open load": "units=imperial&rate=300&force_1=100&length_1=1.75&length_2=1.25",
        "Shim under a valve spring": "units=imperial&force_1=125&length_1=1.8&force_2=335"
        "&travel=0.55&solid_length=1.1&shim=0.045",
        "Stacked": "rate=35&stacked_rate=90&force=2000",
        "Wheel rate": "units=imperial&rate=450&motion_ratio=0.75&force=800",
        "Relief valve": "rate=8&free_length=50&length_1=42&travel=2&piston_diameter=12",
        "Cutting coils": "rate=7&active_coils=24&new_rate=8",
    },
    takes=_takes,
    main_chart=TITLE,
    meanings={
        "clearance": SHARED["clearance"]._replace(
            cures="shim travel length_2 force_2 solid_length", measures="new_room room"
        ),
    },
    listing=Listing(
        place=60,
        group=Group.STIFF,
        hint="From loads and heights",
        task="Work out a rate from loads and heights, or shim a valve spring",
        icon="M7 6v36h36M7 42 40 10M18 31.3v.1M32 17.8v.1M18 42v-4M32 42v-4M7 31h4M7 18h4",
        next_steps="natural-frequency design-search rate-solver",
    ),
)
