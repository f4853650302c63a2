"""The springs that were found: their list, their links, and what to ask a seller for."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from calculators import variables as v
from calculators._inputs.wire import Wire
from calculators._presets import Preset
from calculators.catalog.design_search import _cautions
from calculators.catalog.design_search._form import ORDERS, Form
from calculators.catalog.design_search._kinds import KINDS, Kind
from calculators.catalog.design_search._listing import Described, Found, as_sellers_list, sold_in
from calculators.physics._search.arrays import Designs, judged
from calculators.physics._search.compression import Compression
from calculators.physics._search.leeway import FIGURES, Leeway, leeway
from calculators.physics._search.shelf import Shelf
from calculators.report import Cell, Link, Report, Table, ToCopy
from calculators.units.formatting import show_in, significant, typed, with_unit
from calculators.units.quantities import LENGTH, Unit

_FOR_THE_CHECK = {
    *("force_1", "length_1", "force_2", "length_2", "moment_1", "moment_2", "angle_2"),
    *("end_type", "end_condition", "guide", "hook_type", "temperature"),
    *("arbor_diameter", "leg_1", "leg_2", "friction"),
    *("operating_frequency", "separation", "safety_factor", "design_life", "fatigue_method"),
    *("shot_peened", "set_removed", "rules"),
}
_PLACES = {"length_1": "force_1", "length_2": "force_2", "angle_2": "moment_2"}
"""A check takes a point by its place or by its load. The place is what the spring will meet."""
_PINNED = (v.SHEAR_MODULUS, v.YOUNGS_MODULUS, v.DENSITY, v.ALLOWABLE_SHARE, v.TENSILE_STRENGTH)
_PINNED_IN_HEAT = (*_PINNED, v.MAX_TEMPERATURE, v.MODULUS_SLOPE)


class _Entry(NamedTuple):
    material: Preset
    spring: Found
    described: Described
    link: Link
    order: ToCopy


def report_designs(
    form: Form, report: Report, shelf: Shelf, designs: Designs, listed: Sequence[Preset]
) -> None:
    """`listed` has the material of each spring."""
    kind = KINDS[form.chosen("spring_type")]
    duty = _duty(form)
    entries = [
        _entry(form, report, kind, duty, material, spring)
        for material, spring in zip(listed, _each(shelf, designs), strict=True)
    ]
    best = entries[0]
    rate_unit = best.described.rate.variable.quantity.own[report.system]
    found = leeway(shelf, designs, rate_unit.size, LENGTH.own[report.system].size)
    leeways = [Leeway._make(row) for row in np.transpose(found).tolist()]
    report.data["designs"] = list(map(_data, entries, leeways))

    rows = [_row(report, kind, entry) for entry in entries]
    size = f"{rows[0]['Wire']} wire, {rows[0]['Outer diameter']} outside"
    report.headline = (f"{ORDERS[form.chosen('prefer')]}: {best.material.name}", size)
    report.actions.append(best.link._replace(text="Check this spring in full"))
    report.give(*best.described.results, v.SPRING_MASS(best.spring.mass))
    report.charts.append(best.described.picture)
    report.tables.append(_table("Springs that fit, best first", rows))
    pairs = zip(entries, leeways, strict=True)
    report.tables.append(_table("To ask a seller", [_to_ask(report, rate_unit, *p) for p in pairs]))

    count = "One spring meets" if len(rows) == 1 else f"{len(rows)} different springs meet"
    report.check("search", "Requirements", "pass", f"{count} them. Each links to its full check.")
    if kind.note:
        report.notes.append(kind.note)
    report.notes.append(
        "The table “To ask a seller” says how far a stock part of the same wire and diameter may "
        "differ and still do: in its rate or in its length, but not in both at once."
    )
    _cautions.fatigue(form, report, shelf, designs, kind)
    _cautions.of_the_best(report, kind, best.link)


def _each(shelf: Shelf, designs: Designs) -> list[Found]:
    found, build, wanted = designs
    if isinstance(wanted, Compression):
        # The list gives each safety itself, and not as a multiple of its margin.
        found = judged(shelf, found.springs, wanted._replace(handbook_margin=1), build)
    springs = found.springs
    tension = np.broadcast_to(build.tension, len(springs.d))
    columns = (springs.d, springs.D, springs.Na, found.free_length, found.rate, found.mass)
    rows = np.transpose([*columns, found.surge, tension]).tolist()
    offers = np.transpose(list(found.offers.values())).tolist()
    return [
        Found._make([*row, dict(zip(found.offers, own, strict=True))])
        for row, own in zip(rows, offers, strict=True)
    ]


def _duty(form: Form) -> dict[str, str]:
    given = {name: text for name, text in form.address().items() if name in form.fields}
    by_place = {load for place, load in _PLACES.items() if place in given}
    return {name: text for name, text in given.items() if name in _FOR_THE_CHECK - by_place}


def _entry(
    form: Form, report: Report, kind: Kind, duty: dict[str, str], material: Preset, spring: Found
) -> _Entry:
    described = kind.describe(form, spring)
    d = v.WIRE_DIAMETER(spring.d)
    query = {"units": report.system, "material": material.slug, "measured_at": "outer"}
    query |= report.typed(d, v.COIL_DIAMETER(spring.D + d), *described.inputs)
    if (unit := sold_in(d, report.system)) != LENGTH.own[report.system]:
        query["wire_diameter"] = with_unit(typed(d, unit), unit)
    in_use = _PINNED_IN_HEAT if form.text("temperature") else _PINNED
    wire = Wire(material, {}, in_use, d, "preset", False, "preset", {})
    if form.text("pinned_presets"):
        inputs = kind.calculator.form.base_fields
        query |= {name: text for name, text in wire.pins().items() if name in inputs}
    query = form.origins.link(query | duty, set(form.origins.examples).intersection(duty))

    size = as_sellers_list(spring, report.system)
    words = [
        f"{form.chosen('spring_type').capitalize()} spring",
        f"{size} (wire × outer diameter × {kind.length})",
        described.coils,
        *described.further,
        f"rate {report.text(described.rate)}",
        wire.name,
    ]
    if form.optional("shot_peened"):
        words.append("shot-peened")
    order = ToCopy("; ".join(words)).shown_as(f"{size}, {described.coils}")
    link = Link(material.name, kind.calculator.slug, query)
    return _Entry(material, spring, described, link, order)


def _data(entry: _Entry, stock: Leeway) -> dict[str, object]:
    return {
        "material": entry.material.slug,
        "wire_diameter": entry.spring.d,
        "mean_diameter": entry.spring.D,
        **entry.described.data,
        entry.described.rate.variable.name: entry.spring.rate,
        "spring_mass": entry.spring.mass,
        "link": entry.link.href,
        "order": str(entry.order),
        "leeway": stock._asdict(),
    }


def _row(report: Report, kind: Kind, entry: _Entry) -> dict[str, Cell]:
    spring = entry.spring
    return {
        "Material": entry.link,
        "Wire": show_in(spring.d, sold_in(spring.d, report.system)),
        "Outer diameter": show_in(spring.D + spring.d, LENGTH.own[report.system]),
        **entry.described.cells,
        "Rate": entry.described.rate,
        "Mass": v.SPRING_MASS(spring.mass),
        kind.resonance: v.SURGE_FREQUENCY(spring.surge),
        "Safety": v.STATIC_SAFETY(spring.offers["safety_factor"]),
    }


def _to_ask(report: Report, rate_unit: Unit, entry: _Entry, stock: Leeway) -> dict[str, Cell]:
    return {
        "Material": entry.material.name,
        "Wire × outer diameter × length": entry.order,
        "Its rate may be": _range(stock.lowest_rate, stock.highest_rate, rate_unit),
        "Or its length": _range(stock.shortest, stock.longest, LENGTH.own[report.system]),
    }


def _range(low: float, high: float, unit: Unit) -> str:
    first, last = (significant(unit.number(end), FIGURES, trim=True) for end in (low, high))
    return with_unit(f"only {last}" if first == last else f"{first} to {last}", unit)


def _table(title: str, rows: list[dict[str, Cell]]) -> Table:
    return Table(title, tuple(rows[0]), [list(row.values()) for row in rows], wide=True)
