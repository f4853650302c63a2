"""When nothing fits: the cause in words, and each change that would help."""

from itertools import groupby, pairwise
from math import inf
from typing import NamedTuple

from calculators._inputs.duty import Demands
from calculators._presets import ALL, Preset
from calculators.catalog.design_search._form import Form
from calculators.catalog.design_search._service import Service, names, under
from calculators.forms.fields import Value
from calculators.physics._search import obstacles
from calculators.physics._search.criteria import Requirements
from calculators.physics._search.grid import Grid
from calculators.report import Link, Offer, Report
from calculators.units.formatting import show_in
from calculators.units.quantities import LENGTH

_GUIDES = {"rod": "on a rod", "bore": "in a bore"}
_FAR_OFF = (
    "The rate and the working force are in the way: no spring of the usual wire sizes comes near "
    "both. Check their units, or share the load among several springs."
)


class _Way(NamedTuple):
    """A change that is not a number."""

    words: str
    changes: dict[str, str]


def report_remedies(
    form: Form, report: Report, service: Service, grid: Grid, wanted: Requirements
) -> None:
    report.headline = ("Best spring", "None fits")
    report.dead_end = True
    culprits, wordings = _other_values(form, report, grid, wanted)
    treatments = _treatments(grid, wanted, service.demands)
    presets = _other_preset(form, service, wanted)
    ways = [*presets, *treatments]
    report.offers += [Offer(f"Try it {way.words}", way.changes) for way in ways]
    report.data["alternatives"] = [way.changes for way in ways]

    buckles = bool(treatments) and "guide" in treatments[0].changes
    if lacking := _material_at_fault(form, report, service, wanted):
        cause = lacking
    elif buckles:
        cause = "In the way: buckling."
    elif culprits:
        cause = f"In the way: {culprits}."
    else:
        cause = "In the way: the wire’s strength." if ways else _FAR_OFF
    words = [way.words for way in ways]
    values = [f"with {wording}" for wording in wordings]
    fits = words + values if lacking or buckles else values + words
    message = f"{cause} A spring would fit {', or '.join(fits)}." if fits else cause
    report.check("search", "Requirements", "fail", message)


def _other_values(
    form: Form, report: Report, grid: Grid, wanted: Requirements
) -> tuple[str, list[str]]:
    """Offers each change of numbers. Gives the inputs of the smallest, and all in words."""
    fields = {name: field for name, field in form.fields.items() if isinstance(field, Value)}
    labels = {name: f"the {str(field.label).lower()}" for name, field in fields.items()}
    units = {name: field.unit.size for name, field in fields.items()}
    changes = [
        change
        for change in obstacles.ways_out(grid, wanted, units)
        if all(fields[name].measure.holds(value) for name, value in change.items())
    ]
    report.data["remedies"] = changes
    wordings = []
    for change in changes:
        words = " and ".join(
            f"{labels[name]} at {show_in(value, fields[name].unit)}"
            for name, value in change.items()
        )
        typed = report.typed(*(fields[name].variable(value) for name, value in change.items()))
        report.actions.append(Link(f"Try {words}", "design-search", form.origins.after(typed)))
        wordings.append(words)
    return " and ".join(labels[name] for change in changes[:1] for name in change), wordings


def _treatments(grid: Grid, wanted: Requirements, demands: Demands) -> list[_Way]:
    """A guide, set removal or the catalogue's rule; a guide and another only if none does alone."""
    guides = [_Way(words, {"guide": guide}) for guide, words in _GUIDES.items()]
    harder = []
    if not wanted.set_removed:
        unset = _Way("with the set removed", {"set_removed": "1"})
        harder.append((unset, wanted._replace(set_removed=True)))
    if not wanted.by_catalogue:
        rated = _Way("by the catalogue’s rule", {"rules": "catalogue"})
        harder.append((rated, under(demands._replace(rules="catalogue"), wanted)))
    ways = [way for way, trial in harder if obstacles.any_fit(grid, trial)]
    if wanted.guided:
        return ways
    if obstacles.any_fit(grid, wanted._replace(guided=True)):
        return guides + ways
    return ways or [
        _Way(f"{guide.words} {way.words}", guide.changes | way.changes)
        for way, trial in harder
        if obstacles.any_fit(grid, trial._replace(guided=True))
        for guide in guides
    ]


def _other_preset(form: Form, service: Service, wanted: Requirements) -> list[_Way]:
    """One of today's in which a spring fits: with temperature data, and of one family, if any."""
    pinned = bool(form.text("pinned_presets"))
    if form.chosen("material") == ALL and not pinned:
        return []
    families = {preset.wire_family for preset in form.materials}

    def unlikeness(preset: Preset) -> tuple[bool, bool]:
        return service.heat_unchecked(preset), preset.wire_family not in families

    others = service.usable(preset for preset in form.on_offer if preset not in form.materials)
    for _, group in groupby(sorted(others, key=unlikeness), unlikeness):
        presets = list(group)
        if found := obstacles.any_fit(service.grid(presets), wanted):
            preset = presets[found.springs.material[found.mass.argmin()]]
            changes = {"material": preset.slug} | ({"pinned_presets": ""} if pinned else {})
            name = f"today’s {preset.name}" if pinned else preset.name
            return [_Way(f"in {name}", changes)]
    return []


def _material_at_fault(form: Form, report: Report, service: Service, wanted: Requirements) -> str:
    """The cause, if it is the material's limit in heat, or the sizes that its data leaves out."""
    if service.temperature and not service.usable(form.materials):
        at = report.text(service.temperature)
        return f"In the way: the temperature. {at} is above the limit of {names(form.materials)}."
    preset, *others = form.materials
    if others or not obstacles.any_fit(service.grid([_beyond_its_data(preset)]), wanted):
        return ""
    thinnest, thickest = (
        show_in(end, LENGTH.own[report.system], 4)
        for end in (min(preset.bands).min_diameter, max(b.max_diameter for b in preset.bands))
    )
    gaps = any(a.max_diameter < b.min_diameter for a, b in pairwise(sorted(preset.bands)))
    wire = "some wire" if gaps else "wire"
    return (
        f"In the way: missing data. {preset.name} has strength data only for "
        f"{wire} of {thinnest} to {thickest}, and this needs another size."
    )


def _beyond_its_data(preset: Preset) -> Preset:
    """With its bands stretched over every size. That can name a cause, but never a design."""
    bands = sorted(preset.bands)
    ends = pairwise([0, *(band.min_diameter for band in bands[1:]), inf])
    stretched = (
        band._replace(min_diameter=low, max_diameter=high)
        for band, (low, high) in zip(bands, ends, strict=True)
    )
    return preset._replace(bands=tuple(stretched))
