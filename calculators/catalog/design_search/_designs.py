"""The springs that were found: their list, their links, and what the best one's check says."""

from collections.abc import Sequence

from calculators import variables as v
from calculators._checks import buckling, fatigue
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators._presets import Preset
from calculators.catalog import compression_spring
from calculators.catalog.design_search._form import ORDERS, Form
from calculators.charts import spring
from calculators.physics import coil
from calculators.physics._search import criteria
from calculators.physics._search.criteria import Assessed, Requirements
from calculators.physics.stock import STOCK
from calculators.report import Cell, Link, Report, Table
from calculators.units.formatting import show_in, typed, with_unit
from calculators.units.quantities import LENGTH, SYSTEMS, Unit

_FOR_THE_CHECK = {
    *("force_1", "force_2", "end_type", "end_condition", "guide", "temperature"),
    *("operating_frequency", "separation", "safety_factor", "design_life", "fatigue_method"),
    *("shot_peened", "set_removed", "rules"),
}
_PINNED = (v.SHEAR_MODULUS, v.YOUNGS_MODULUS, v.DENSITY, v.ALLOWABLE_SHARE, v.TENSILE_STRENGTH)
_PINNED_IN_HEAT = (*_PINNED, v.MAX_TEMPERATURE, v.MODULUS_SLOPE)


def report_designs(
    form: Form, report: Report, found: Assessed, wanted: Requirements, listed: Sequence[Preset]
) -> None:
    """`listed` has the material of each spring."""
    springs = found.springs
    unit = LENGTH.own[report.system]
    rows = []
    links = []
    duty = {
        n: text for n, text in form.address().items() if n in _FOR_THE_CHECK and n in form.fields
    }
    for place, material in enumerate(listed):
        d, D, Na = (float(column[place]) for column in (springs.d, springs.D, springs.Na))
        L0 = v.FREE_LENGTH(found.free_length[place])
        mass = v.SPRING_MASS(found.mass[place])
        k = v.RATE(found.rate[place])
        solid = float(found.offers["max_solid_length"][place])
        query = _check_query(form, report, material, d, D, Na, L0) | duty
        query = form.origins.link(query, set(form.origins.examples).intersection(duty))
        links.append(link := Link(material.name, "compression-spring", query))
        report.data["designs"].append(
            {
                "material": material.slug,
                "wire_diameter": d,
                "mean_diameter": D,
                "active_coils": Na,
                "free_length": L0,
                "solid_length": solid,
                "spring_mass": mass,
                "link": link.href,
            }
        )
        row: dict[str, Cell] = {
            "Material": link,
            "Wire": show_in(d, _sold_in(d, report)),
            "Outer diameter": show_in(D + d, unit),
            "Active coils": f"{Na:g}",
            "Free length": show_in(L0, unit),
            **({"Solid length": v.SOLID_LENGTH(solid)} if form.text("max_solid_length") else {}),
            "Rate": k,
            "Mass": mass,
            "Surge": v.SURGE_FREQUENCY(found.surge[place]),
            "Safety": v.STATIC_SAFETY(found.offers["safety_factor"][place]),
        }
        rows.append(list(row.values()))
        if place == 0:
            size = f"{row['Wire']} wire, {row['Outer diameter']} outside"
            report.headline = (f"{ORDERS[form.chosen('prefer')]}: {material.name}", size)
            report.actions.append(link._replace(text="Check this spring in full"))
            report.give(L0, v.ACTIVE_COILS(Na), k, mass)
            total = Na + coil.END_TYPES[wanted.end_type].inactive_coils
            report.draw(spring.coil, d, D, Na, total, L0)

    report.tables.append(Table("Springs that fit, best first", tuple(row), rows, wide=True))
    count = "One spring meets" if len(rows) == 1 else f"{len(rows)} different springs meet"
    report.check("search", "Requirements", "pass", f"{count} them. Each links to its full check.")
    _fatigue(report, found, wanted, form.hand_over(Demands))
    _cautions(report, links[0])


def _sold_in(d: float, report: Report) -> Unit:
    return LENGTH.own[next(each for each in (report.system, *SYSTEMS) if d in STOCK[each].wires)]


def _check_query(
    form: Form, report: Report, material: Preset, d: float, D: float, Na: float, L0: float
) -> dict[str, str]:
    query = {"units": report.system, "material": material.slug, "measured_at": "outer"}
    query |= report.typed(
        v.WIRE_DIAMETER(d), v.COIL_DIAMETER(D + d), v.ACTIVE_COILS(Na), v.FREE_LENGTH(L0)
    )
    if (unit := _sold_in(d, report)) != LENGTH.own[report.system]:
        query["wire_diameter"] = with_unit(typed(d, unit), unit)
    if form.text("pinned_presets"):
        in_use = _PINNED_IN_HEAT if form.text("temperature") else _PINNED
        wire = Wire(material, {}, in_use, v.WIRE_DIAMETER(d), "preset", False, "preset", {})
        query |= wire.pins()
    return query


def _fatigue(report: Report, found: Assessed, wanted: Requirements, demands: Demands) -> None:
    if wanted.is_static:
        report.notes.append("So few cycles count as a static load.")
    elif wanted.force_1 is None:
        reason = "enter the least force, if the load cycles."
        report.not_checked(*fatigue.CHECK, reason, only_if_cycled=not demands.requires_life)
    elif not criteria.fatigue_checked(found.springs, wanted)[0]:
        reason = "no wire with fatigue data fits, and these have none. Ask the maker."
        report.not_checked(*fatigue.CHECK, reason)
    elif not found.springs.pulsating.all():
        which = (
            "Where a steel has no shares, fatigue" if found.springs.pulsating.any() else "Fatigue"
        )
        report.notes.append(
            f"{which} is judged by Zimmerli’s data, for unlimited life. That ignores the wire’s "
            "grade, so it cannot rank wires, and it is optimistic for stainless steel."
        )


def _cautions(report: Report, best: Link) -> None:
    """What the best spring's own check warns of. The mode solver is too slow for all of them."""
    calculator = compression_spring.CALCULATOR
    full = calculator.run(calculator.form(best.query))
    if full is None:
        return
    for check in full.checks:
        warns = check.made and check.status != "pass" and check.name != "temperature"
        if warns or check.name == "lowest_mode":
            label = f"{check.label} of the best spring"
            report.checks.append(check._replace(label=label))
        if check.name == "lowest_mode":
            report.notes.append(
                "The search keeps clear of surge only. An unguided spring can resonate sideways "
                "below that, so open the check of any other spring that you choose."
            )
    warned = {check.name for check in report.checks if check.made and check.status == "warn"}
    if warned & {"lowest_mode", "buckling"}:
        buckling.offer_guides(report)
    report.offers += [offer for offer in full.offers if "set_removed" in offer.changes]
