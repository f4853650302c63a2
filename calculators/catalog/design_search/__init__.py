"""Compression springs that meet a set of requirements."""

from math import inf
from typing import Any

from calculators import variables as v
from calculators._checks import fatigue
from calculators._inputs import agreement
from calculators._inputs.duty import Demands
from calculators._inputs.spring import Query, Spring
from calculators.catalog.calculator import Calculator, Group, Listing
from calculators.catalog.design_search._designs import report_designs
from calculators.catalog.design_search._form import Form as Form
from calculators.catalog.design_search._remedies import report_remedies
from calculators.catalog.design_search._service import Service, check_heat, under
from calculators.physics import loading
from calculators.physics._search import criteria, ranking
from calculators.physics._search.criteria import Requirements
from calculators.physics._search.wires import stock_of
from calculators.report import InputError, Meaning, Missing, Report
from calculators.units import measures
from calculators.variables import Known


def calculate(form: Form, report: Report) -> None:
    demands = form.hand_over(Demands)
    stock = stock_of(form.chosen("wire_series"), report.system)
    wanted = under(demands, _requirements(form, report))
    service = Service(demands, form.optional("temperature"), stock)
    usable = service.usable(form.materials)
    listed = []
    grid = service.grid(usable)
    report.carried = None
    report.data["designs"] = []
    if found := ranking.designs(grid, wanted, form.chosen("prefer")):
        listed = [usable[number] for number in found.springs.material]
        # The list gives each safety itself, and not as a multiple of its margin.
        found = criteria.assess(found.springs, wanted._replace(handbook_margin=1), stock)
        report_designs(form, report, found, wanted, listed)
        if wanted.is_cyclic and (note := fatigue.beyond_the_data(demands)):
            report.notes.append(note)
    else:
        report_remedies(form, report, service, grid, wanted)
    check_heat(report, service, form.materials, listed)


def _rate(form: Form, report: Report) -> Known:
    stroke = form.optional("travel")
    F1 = form.optional("force_1")
    F2 = form.known("force_2")
    if not stroke:
        return form.known("rate")
    if F1 is None:
        raise Missing("force_1", "Enter the force at the start of the stroke. It may be 0.")
    low, high = sorted((F1, F2))
    k = report.derive(v.RATE, loading.rate_over, high, low, stroke)
    if not measures.RATE.holds(k):
        limits = measures.RATE.describe(report.system)
        message = f"With the two forces, this gives a rate of {report.text(k)}, outside {limits}."
        raise InputError("travel", message)
    agreement.require(report, form.optional("rate"), k, "the two forces and the stroke")
    report.notes.append(f"The two forces and the stroke ask for a rate of {report.text(k)}.")
    return k


def _requirements(form: Form, report: Report) -> Requirements:
    # The check would refuse the link to a longer spring.
    unlimited: dict[str, Any] = {"max_outer_diameter": inf, "max_free_length": measures.LENGTH.high}
    given = ((name, form.cleaned_data.get(name)) for name in Requirements._fields)
    stated = {name: value for name, value in given if value is not None}
    stated["rate"] = _rate(form, report)
    wanted = Requirements(**unlimited | stated)
    if wanted.min_inner_diameter >= wanted.max_outer_diameter:
        raise InputError("min_inner_diameter", "This must be less than the largest outer diameter.")
    if wanted.min_index > wanted.max_index:
        raise InputError("min_index", "This cannot be above the highest spring index.")
    return wanted._replace(guided=form.chosen("guide") != "none", may_shorten=True)


def _takes(spring: Spring) -> Query | None:
    """A rate that is still in want of a spring, with the forces on it."""
    if spring.coil or not spring.rate:
        return None
    forces = {name: text for name, text in spring.use.items() if name in ("force_1", "force_2")}
    if not spring.values.get("force_2"):
        forces.pop("force_2", None)
    if spring.values.get("force") and "force" in spring.use:
        forces.setdefault("force_2", spring.use["force"])
    return spring.rate | forces if "force_2" in forces else None


CALCULATOR = Calculator(
    slug="design-search",
    name="Design search",
    question="Which spring meets my requirements?",
    description="Find compression springs that you can order for a rate, a force, the room "
    "available and an operating frequency.",
    form=Form,
    calculate=calculate,
    examples={
        "Return spring": "rate=8&force_2=140&force_1=90&max_outer_diameter=25"
        "&operating_frequency=10",
        "Over a rod": "rate=25&force_2=600&force_1=400&max_outer_diameter=45"
        "&min_inner_diameter=26&max_free_length=80&prefer=short&guide=rod",
        "Hot valve": "rate=30&force_2=500&force_1=250&max_outer_diameter=32&temperature=150"
        "&shot_peened=1&operating_frequency=20",
        "Car spring": "rate=40&force_2=7000&force_1=4500&max_outer_diameter=160&design_life=1e6"
        "&shot_peened=1&set_removed=1",
        "Fails: too little room": "rate=20&force_2=500&max_outer_diameter=14&max_free_length=120",
    },
    takes=_takes,
    compares=False,
    solves=False,
    meanings={
        "search": Meaning("within your requirements", fails="no spring meets your requirements"),
    },
    listing=Listing(
        place=130,
        group=Group.FIND,
        hint="Whole springs that fit",
        icon="M20 4a16 16 0 1 0 .1 0M32 32l11 11M14 11l12 3.6l-12 3.6l12 3.6l-12 3.6l12 3.6",
    ),
)
