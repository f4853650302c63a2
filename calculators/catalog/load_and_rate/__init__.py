"""A spring's rate, loads and lengths from one another, without its dimensions."""

from calculators import variables as v
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.coil import Coil
from calculators._inputs.spring import Query, Spring
from calculators.catalog.calculator import Calculator, Group, Listing
from calculators.catalog.load_and_rate import _cutting, _line, _slope
from calculators.catalog.load_and_rate import _variables as own
from calculators.catalog.load_and_rate._slope import Readings
from calculators.forms import groups
from calculators.forms.fields import Value, Way
from calculators.report import Report
from calculators.units import measures

_POINTS = "force_1 length_1 force_2 length_2"
_CUTTING = "counted active_coils total_coils end_type new_active_coils new_rate"


class Form(groups.ArrangementInputs, groups.CountInputs):
    given = Way(
        "I am working with",
        {
            "heights": ("Loads at heights", f"free_length {_POINTS}"),
            "deflection": ("A load and its deflection", "force deflection"),
            "cutting": ("Coils to cut off", _CUTTING),
        },
        "Fill in what you have, and leave the rest.",
    )
    rate = groups.rate("Of one spring, if you know it.", optional=True)
    force = Value(v.FORCE, measures.FORCE, "On all the springs together.", optional=True)
    deflection = Value(v.DEFLECTION, measures.LENGTH, "How far that moves them.", optional=True)
    free_length = groups.free_length(optional=True)
    force_1 = Value(v.FORCES[0], measures.FORCE, "For a valve, the seat load.", optional=True)
    length_1 = Value(v.LENGTHS[0], measures.LENGTH, "The installed height.", optional=True)
    force_2 = Value(v.FORCES[1], measures.FORCE, "For a valve, the open load.", optional=True)
    length_2 = Value(
        v.LENGTHS[1], measures.LENGTH, "The installed height less the lift.", optional=True
    )
    active_coils = groups.active_coils(True, "The coils that flex, before the cut.")
    total_coils = groups.total_coils(optional=True)
    new_active_coils = Value(
        own.NEW_COILS, measures.COILS, "Those left after the cut.", optional=True
    )
    new_rate = Value(own.NEW_RATE, measures.RATE, "Or the rate to cut it to.", optional=True)

    sections = {
        "Spring": f"given rate {_POINTS} free_length force deflection {_CUTTING}",
        "With other springs": "springs stacked_rate",
    }
    only = groups.ENDS_WITH_A_TOTAL


def calculate(form: Form, report: Report) -> None:
    readings, arrangement = form.hand_over(Readings), form.hand_over(Arrangement)
    cut = _cutting.read(report, form.hand_over(Coil), form.hand_over(_cutting.Cut))
    if readings.rate is None:
        readings = readings._replace(rate=cut.old_rate(report))
    rates = _slope.rates(report, readings, arrangement)
    if rates is None and not cut.has_both_counts:
        raise _slope.lacking(readings, cutting=cut.is_begun or form.chosen("given") == "cutting")

    k, K = rates or (None, None)
    new_rate = _cutting.answer(report, cut, k, arrangement)
    if k and K:
        if k is not form.optional("rate"):
            report.give(k)
        _line.answer(report, readings, K, new_rate, single=arrangement.is_single)
        report.give(*(each for each in (k, K) if not any(each is r for r in report.results)))


def _takes(spring: Spring) -> Query | None:
    if not spring.rate:
        return None
    query, known = spring.rate | spring.use, spring.values
    # A force that would press the spring past flat fits no free length.
    travel = max(known.get(name, 0) for name in ("deflection", "deflection_1", "deflection_2"))
    if "free_length" in spring.coil and travel < known["free_length"]:
        query["free_length"] = spring.coil["free_length"]
    return query


CALCULATOR = Calculator(
    slug="load-and-rate",
    name="Load and rate",
    question="What do my scale and ruler say about this spring?",
    description="The rate from loads at heights, the open load from the seat load, stacked and "
    "paired springs, and how many coils to cut. No coil dimensions needed.",
    form=Form,
    calculate=calculate,
    examples={
        "Rate from two loads": "force_1=250&length_1=40&force_2=650&length_2=30",
        "Valve’s open load": "units=imperial&rate=300&force_1=100&length_1=1.75&length_2=1.25",
        "Stacked": "rate=35&stacked_rate=90&force=2000",
        "Cutting coils": "rate=7&active_coils=24&new_rate=8",
    },
    takes=_takes,
    listing=Listing(
        place=60,
        group=Group.STIFF,
        hint="From loads and heights",
        icon="M7 6v36h36M7 42 40 10M18 31.3v.1M32 17.8v.1M18 42v-4M32 42v-4M7 31h4M7 18h4",
        next_steps="natural-frequency design-search rate-solver",
    ),
)
