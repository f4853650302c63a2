"""Compression springs that meet a set of requirements."""

from calculators import variables as v
from calculators._given.spring import Query, Spring
from calculators.catalog.calculator import Calculator
from calculators.charts import spring
from calculators.forms import groups
from calculators.forms.fields import Choice, Slider, Value
from calculators.forms.material import pinned_inputs
from calculators.forms.material_set import MaterialSetInputs
from calculators.physics import coil, criteria, obstacles, ranking, strength
from calculators.physics.criteria import Assessed, Requirements
from calculators.physics.grid import Grid
from calculators.physics.stock import STOCK
from calculators.report import Cell, InputError, Link, Report, Table
from calculators.units import measures
from calculators.units.formatting import show_in

_ORDERS = {"light": "Lightest", "short": "Shortest", "fast": "Highest surge frequency"}
_FOR_THE_CHECK = (
    "force_1 force_2 end_type end_condition operating_frequency separation safety_factor "
    "shot_peened"
)
_COLUMNS = (
    "Material",
    "Wire",
    "Outer diameter",
    "Active coils",
    "Free length",
    "Rate",
    "Mass",
    "Surge",
    "Safety",
)


class Form(MaterialSetInputs, groups.DutyInputs):
    rate = Value(
        v.RATE,
        measures.RATE,
        "The rate that you want.",
        sliders={"metric": Slider(0.5, 200, 0.5), "imperial": Slider(2, 1000, 2)},
    )
    force_2 = Value(
        v.FORCES[1], measures.WORKING_FORCE, "The largest in work.", label="Working force"
    )
    force_1 = Value(
        v.FORCES[0],
        measures.FORCE,
        "Give it to require fatigue life.",
        optional=True,
        label="Least force",
    )
    max_outer_diameter = Value(
        v.MAX_OUTER,
        measures.DIAMETER,
        "Your hole, less its clearance. Holds at solid too.",
        sliders={"metric": Slider(2, 200, 0.5), "imperial": Slider(0.1, 8, 0.02)},
    )
    min_inner_diameter = Value(
        v.MIN_INNER, measures.DIAMETER, "Your rod, plus its clearance.", optional=True
    )
    max_free_length = Value(v.MAX_FREE_LENGTH, measures.LENGTH, "With no load.", optional=True)
    prefer = Choice("Best is", _ORDERS, "The order of the list.")
    rate_tolerance = Value(
        v.RATE_TOLERANCE, measures.TOLERANCE, "Either way. 0.03 is 3 %.", default=0.03
    )
    end_type = groups.end_type()
    end_condition = groups.end_condition()
    safety_factor = groups.safety_factor(1.2, "Required of static strength and fatigue.")
    shot_peened = groups.shot_peened()
    min_index = Value(
        v.MIN_INDEX, measures.INDEX, "Down to 3 can be made.", default=coil.EASY_INDEX[0]
    )
    max_index = Value(
        v.MAX_INDEX, measures.INDEX, "Up to 15 can be made.", default=coil.EASY_INDEX[1]
    )

    sections = {
        "Duty": "rate force_2 force_1 operating_frequency",
        "Room and choice": "max_outer_diameter min_inner_diameter max_free_length material prefer",
    }
    folded = (
        "rate_tolerance safety_factor end_type end_condition separation shot_peened "
        "min_index max_index"
    )


def calculate(form: Form, report: Report) -> None:
    given = {name: form.cleaned_data[name] for name in Requirements._fields}
    wanted = Requirements(**{name: value for name, value in given.items() if value is not None})
    if wanted.min_inner_diameter >= wanted.max_outer_diameter:
        raise InputError("min_inner_diameter", "This must be less than the largest outer diameter.")
    if wanted.min_index > wanted.max_index:
        raise InputError("min_index", "This cannot be above the highest spring index.")

    grid = Grid(form.materials, STOCK[report.system])
    report.carried, report.data["designs"] = None, []
    if found := ranking.designs(grid, wanted, form.chosen("prefer")):
        _report_designs(form, report, found, wanted)
    else:
        _report_obstacles(form, report, grid, wanted)


def _report_designs(form: Form, report: Report, found: Assessed, wanted: Requirements) -> None:
    springs, rows = found.springs, []
    for place in range(len(springs.d)):
        material = form.materials[int(springs.material[place])]
        d, D, Na = (float(column[place]) for column in (springs.d, springs.D, springs.Na))
        L0, mass = v.FREE_LENGTH(found.free_length[place]), v.SPRING_MASS(found.mass[place])
        link = Link(material.name, "compression-spring", _check_query(form, report, found, place))
        report.data["designs"].append(
            {
                "material": material.slug,
                "wire_diameter": d,
                "mean_diameter": D,
                "active_coils": Na,
                "free_length": L0,
                "spring_mass": mass,
                "link": link.href,
            }
        )
        unit = L0.variable.quantity.own[report.system]
        row: list[Cell] = [
            link,
            show_in(d, unit),
            show_in(D + d, unit),
            f"{Na:g}",
            show_in(L0, unit),
        ]
        row += [v.RATE(found.rate[place]), mass, v.SURGE_FREQUENCY(found.surge[place])]
        rows.append([*row, v.STATIC_SAFETY(found.offers["safety_factor"][place])])
        if place == 0:
            order = _ORDERS[form.chosen("prefer")]
            report.headline = (f"{order}: {material.name}", f"{row[1]} wire, {row[2]} outside")
            report.actions.append(link._replace(text="Check this spring in full"))
            report.give(L0, v.ACTIVE_COILS(Na), v.RATE(found.rate[place]), mass)
            total = Na + coil.END_TYPES[wanted.end_type].inactive_coils
            report.draw(spring.coil, d, D, Na, total, L0)

    report.tables.append(Table("Springs that fit, best first", _COLUMNS, rows, wide=True))
    count = "One spring meets" if len(rows) == 1 else f"{len(rows)} different springs meet"
    report.check("search", "Requirements", "pass", f"{count} them. Each links to its full check.")
    if wanted.force_1 is None:
        report.not_checked("fatigue", "Fatigue", "enter the least force, if the load cycles.")
    elif not criteria.fatigue_checked(springs, wanted)[0]:
        limit = report.text(v.WIRE_DIAMETER(strength.FATIGUE_WIRE_LIMIT))
        reason = f"the data covers steel wire under {limit}, and none fits. Ask the maker."
        report.not_checked("fatigue", "Fatigue", reason)


def _check_query(form: Form, report: Report, found: Assessed, place: int) -> dict[str, str]:
    springs = found.springs
    material = form.materials[int(springs.material[place])]
    query = {"units": report.system, "material": material.slug, "measured_at": "outer"}
    query |= report.typed(
        v.WIRE_DIAMETER(springs.d[place]),
        v.COIL_DIAMETER(springs.D[place] + springs.d[place]),
        v.ACTIVE_COILS(springs.Na[place]),
        v.FREE_LENGTH(found.free_length[place]),
    )
    query |= {name: form.text(name) for name in _FOR_THE_CHECK.split() if form.text(name)}
    if form.text("pinned_presets"):
        values = (
            v.SHEAR_MODULUS(material.shear_modulus),
            v.YOUNGS_MODULUS(material.youngs_modulus),
            v.DENSITY(material.density),
            v.ALLOWABLE_SHARE(material.allowable_share),
            v.TENSILE_STRENGTH(springs.Sut[place]),
        )
        query |= pinned_inputs(values, material.is_steel)
    return query


def _report_obstacles(form: Form, report: Report, grid: Grid, wanted: Requirements) -> None:
    fields = {name: field for name, field in form.fields.items() if isinstance(field, Value)}
    units = {name: field.unit.size for name, field in fields.items()}
    changes = [
        change
        for change in obstacles.ways_out(grid, wanted, units)
        if all(fields[name].measure.holds(value) for name, value in change.items())
    ]
    report.headline = ("Best spring", "None fits")
    report.data["remedies"] = changes
    if not changes:
        message = (
            "The rate and the working force are in the way: no spring of the usual wire sizes "
            "comes near both. Check their units, or share the load among several springs."
        )
        report.check("search", "Requirements", "fail", message)
        return

    wordings = []
    for change in changes:
        words = " and ".join(
            f"the {str(fields[name].label).lower()} at {show_in(value, fields[name].unit)}"
            for name, value in change.items()
        )
        typed = report.typed(*(fields[name].variable(value) for name, value in change.items()))
        report.actions.append(Link(f"Try {words}", "design-search", form.address() | typed))
        wordings.append(words)
    culprits = " and ".join(f"the {str(fields[name].label).lower()}" for name in changes[0])
    message = f"In the way: {culprits}. A spring would fit with {', or with '.join(wordings)}."
    report.check("search", "Requirements", "fail", message)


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
        "Return spring": "rate=8&force_2=140&force_1=50&max_outer_diameter=25"
        "&operating_frequency=10",
        "Over a rod": "rate=25&force_2=600&max_outer_diameter=45&min_inner_diameter=26"
        "&max_free_length=80&prefer=short",
        "Too little room": "rate=20&force_2=500&max_outer_diameter=14&max_free_length=120",
    },
    takes=_takes,
)
