"""Two compression springs, one inside the other or stacked."""

from calculators._checks.cures import is_at_a_length
from calculators._checks.meanings import SHARED
from calculators._inputs.duty import Duty, Points
from calculators._inputs.spring import Query, Spring, with_coil_or_rate
from calculators.catalog.calculator import Calculator, Focus, Group, Likeness, Listing
from calculators.catalog.spring_pair import _charts, _merging, _results, _spring
from calculators.catalog.spring_pair._form import Form
from calculators.catalog.spring_pair._nested import Nested
from calculators.catalog.spring_pair._one import TWINNED
from calculators.catalog.spring_pair._stacked import Stacked
from calculators.catalog.spring_pair._variables import SECOND
from calculators.report import Meaning, Report


def calculate(form: Form, report: Report) -> None:
    first = _spring.describe(form, 0, report)
    second = _spring.describe(form, 1, report)
    springs = [first, second]
    described = [len(each.report.steps) for each in springs]
    for each in springs:
        _merging.add_steps(report, each.report, each.name)

    pair: Nested | Stacked
    if (step := form.optional("seat_step")) is not None:
        pair = Nested(report, first, second, step)
        starts = [(each, pair.gap if each is pair.late else 0) for each in springs]
    else:
        duty = form.hand_over(Duty) if "separation" in form.fields else None
        pair = Stacked(report, first, second, duty)
        starts = []
    work = form.hand_over(Points)
    points, shares = pair.load(work)
    _results.of_the_pair(report, pair.line, points)
    report.draw(_charts.curve, pair.line, points, starts)
    report.draw(_charts.drawing, springs, step)

    heaviest = max((at.force for at in points), default=None)
    pair.judge(points, shares, is_at_a_length(work, heaviest))
    for each, start in zip(springs, described, strict=True):
        _merging.add_steps(report, each.report, f"{each.name}, loaded", start)
    _results.of_each(report, springs, points, shares)
    _results.verdicts(report, form, springs)
    if second.free_length and not form.text(SECOND + "free_length"):
        report.notes.append("The second spring is taken to be as long as the first.")


def _takes(spring: Spring) -> Query | None:
    """It arrives as the first spring, without the loads that it bore alone."""
    query = with_coil_or_rate(spring)
    loads = ("force_1", "length_1", "force_2", "length_2")
    return query and {name: text for name, text in query.items() if name not in loads}


def _for_both(meaning: Meaning) -> Meaning:
    """A cure may lie in either spring."""
    cures = []
    for name in (meaning.cures or "").split():
        cures.append(name)
        if name in TWINNED:
            cures.append(SECOND + name)
    return meaning._replace(cures=" ".join(cures))


CALCULATOR = Calculator(
    slug="spring-pair",
    name="Spring pair",
    question="How stiff are two springs together?",
    description="Dual valve springs, bogie springs, and coilovers with a tender spring: the force "
    "curve with its knee, each spring’s share and stress, and whether they fit.",
    form=Form,
    calculate=calculate,
    focus=Focus(
        shown="rate second_rate pair_free_length knee_deflection static_safety fatigue_safety",
        needs="free_length",
    ),
    examples={
        "Dual valve spring": "wire_diameter=4&coil_diameter=28&active_coils=4.5&free_length=48"
        "&second_wire_diameter=2.8&second_coil_diameter=19&second_active_coils=6.25"
        "&second_free_length=45&material=music-wire&length_1=42&length_2=36",
        "Peened, on a stepped seat": "wire_diameter=4&coil_diameter=28&active_coils=4.5"
        "&free_length=48&second_wire_diameter=2.8&second_coil_diameter=19&second_active_coils=6.25"
        "&second_free_length=43&seat_step=2&material=chrome-silicon&length_1=41&length_2=33"
        "&shot_peened=1&set_removed=1&operating_frequency=1500 rpm",
        "Coilover with a tender": "joined=stacked&rate=70&free_length=200&solid_length=85"
        "&second_rate=25&second_free_length=80&second_solid_length=28&force_1=900&force_2=5500",
        "Railway bogie": "rate=450&free_length=260&solid_length=165&second_rate=820"
        "&second_free_length=234&second_solid_length=160&force_1=8000&force_2=52000",
    },
    takes=_takes,
    meanings={
        "fit": Meaning(
            "one fits in the other",
            "the two rub",
            "one does not fit in the other",
            cures="second_coil_diameter coil_diameter",
            measures="radial_clearance",
        ),
        **{name: _for_both(meaning) for name, meaning in SHARED.items()},
    },
    listing=Listing(
        place=112,
        group=Group.OTHER,
        hint="Nested or stacked",
        icon="M6 5h36M6 43h36M8 5l32 6.3l-32 6.3l32 6.3l-32 6.3l32 6.3l-32 6.3M30 13l-12 5 12 5"
        "-12 5 12 5-12 5 12 5",
        next_steps="compression-spring surge-response modes natural-frequency",
        springs=(
            Likeness(
                "One inside another",
                "Dual valve spring, bogie spring",
                "M10 4v40l9-40 14 40 14-40 14 40 7-40v40M10 24l2-7 4 14 4-14 4 14 4-14 4 14 4-14"
                " 4 14 4-14 4 14 4-14 4 14 4-14 4 14 4-14 4 14 4-14 4 14 2-14v14",
            ),
            Likeness(
                "Two, end to end",
                "Coilover with a tender or helper",
                "M8 9v30l4-30 7 30 7-30 7 30 7-30 7 30 7-30 5 30M60 4v40M61 9l3 30 4-30 4 30 4-30"
                " 4 30 4-30 4 30V9",
                "Coilover with a tender",
            ),
        ),
    ),
)
