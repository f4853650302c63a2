"""Compression, extension and torsion springs that meet a set of requirements."""

from calculators._checks import fatigue
from calculators._inputs.duty import Demands
from calculators._inputs.spring import Query, Spring
from calculators.catalog.calculator import Calculator, Group, Listing
from calculators.catalog.design_search import _searches
from calculators.catalog.design_search._designs import report_designs
from calculators.catalog.design_search._form import Form as Form
from calculators.catalog.design_search._remedies import report_remedies
from calculators.catalog.design_search._requirements import requirements
from calculators.catalog.design_search._service import Service, check_heat
from calculators.physics._search.wires import stock_of
from calculators.report import Meaning, Report


def calculate(form: Form, report: Report) -> None:
    demands = form.hand_over(Demands)
    stock = stock_of(form.chosen("wire_series"), report.system)
    wanted = requirements(form, report, demands, stock)
    service = Service(demands, form.optional("temperature"), stock)
    usable = service.usable(form.materials)
    listed = []
    shelf = service.shelf(usable)
    report.carried = None
    report.data["designs"] = []
    if designs := _searches.designs(shelf, wanted, form.chosen("prefer"), form.unit_sizes):
        listed = [usable[number] for number in designs.found.springs.material]
        report_designs(form, report, shelf, designs, listed)
        if wanted.is_cyclic and (note := fatigue.beyond_the_data(demands)):
            report.notes.append(note)
    else:
        report_remedies(form, report, service, shelf, wanted)
    check_heat(report, service, form.materials, listed)


def _takes(spring: Spring) -> Query | None:
    """A rate that is still in want of a spring, with the forces on it and their lengths."""
    if spring.coil or not spring.rate:
        return None
    use = spring.use
    points = {name: text for name, text in use.items() if name in ("force_1", "force_2")}
    if not spring.values.get("force_2"):
        points.pop("force_2", None)
    for force, length in (("force_1", "length_1"), ("force_2", "length_2")):
        if force in points and length in use:
            points[length] = use[length]
    if spring.values.get("force") and "force" in use:
        points.setdefault("force_2", use["force"])
    return spring.rate | points if "force_2" in points else None


CALCULATOR = Calculator(
    slug="design-search",
    name="Design search",
    question="Which spring meets my requirements?",
    description="Find compression, extension and torsion springs that you can order, from your "
    "loads, the lengths or angle at which you need them, and the room.",
    form=Form,
    calculate=calculate,
    examples={
        "Return spring": "force_1=20&length_1=50&force_2=40&length_2=40&max_outer_diameter=25"
        "&operating_frequency=10&moment_2=500&angle_2=90",
        "Gate spring": "spring_type=extension&force_1=60&length_1=200&force_2=150&length_2=260"
        "&max_outer_diameter=30&design_life=1e5",
        "Lid hinge": "spring_type=torsion&moment_2=900&angle_2=120&moment_1=200&arbor_diameter=10"
        "&max_outer_diameter=25&leg_1=30&leg_2=30&design_life=1e5",
        "Over a rod": "rate=25&force_2=600&force_1=400&max_outer_diameter=45"
        "&min_inner_diameter=26&max_free_length=80&prefer=short&guide=rod",
        "Hot valve": "rate=30&force_2=500&force_1=250&max_outer_diameter=32&temperature=150"
        "&shot_peened=1&operating_frequency=20",
        "Car spring": "rate=40&force_2=7000&force_1=4500&max_outer_diameter=160&design_life=1e6"
        "&shot_peened=1&set_removed=1",
        "Fails: too little room": "rate=20&force_2=500&max_outer_diameter=14&max_free_length=120",
    },
    takes=_takes,
    kinds=("compression", "extension"),
    compares=False,
    solves=False,
    meanings={
        "search": Meaning("within your requirements", fails="no spring meets your requirements"),
    },
    listing=Listing(
        place=130,
        group=Group.FIND,
        hint="Whole springs that fit",
        task="Find a spring that fits my loads and room",
        icon="M20 4a16 16 0 1 0 .1 0M32 32l11 11M14 11l12 3.6l-12 3.6l12 3.6l-12 3.6l12 3.6",
    ),
)
