"""When nothing fits: the cause in words, and each change that would help."""

from itertools import groupby, pairwise
from math import inf, isclose
from typing import NamedTuple

from calculators import variables as v
from calculators._inputs.duty import Demands
from calculators._presets import ALL, Preset
from calculators.catalog.design_search._form import Form
from calculators.catalog.design_search._searches import any_fit, is_of_any_length, ways_out
from calculators.catalog.design_search._service import Service, names, under
from calculators.catalog.extension_spring._hooks import in_a_sentence
from calculators.forms.fields import Value
from calculators.physics._search.axial import Axial
from calculators.physics._search.compression import Compression
from calculators.physics._search.extension import Extension
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.torsion import Torsion
from calculators.physics._search.wanted import Change, Wanted
from calculators.physics.fatigue import LIVES, STATIC_LIFE
from calculators.report import Link, Offer, Report
from calculators.units.formatting import show_in
from calculators.units.quantities import LENGTH

_GUIDES = {"rod": "on a rod", "bore": "in a bore"}
_SHORT_HOOKS = "half-loop"
_FAR_OFF = (
    "The rate and {load} are in the way: no spring of the usual wire sizes comes near "
    "both. Check their units, or share the load among several springs."
)


class _Way(NamedTuple):
    """A change that is not a number."""

    words: str
    changes: dict[str, str]


def report_remedies(
    form: Form, report: Report, service: Service, shelf: Shelf, wanted: Wanted
) -> None:
    report.headline = ("Best spring", "None fits")
    report.dead_end = True
    culprits, wordings = _other_values(form, report, shelf, wanted)
    treatments = []
    if isinstance(wanted, Compression):
        treatments = _treatments(shelf, wanted, service.demands)
    elif isinstance(wanted, Extension):
        treatments = _shorter_hooks(shelf, wanted)
    elif isinstance(wanted, Torsion):
        treatments = _any_leg_angle(shelf, wanted)
    presets = _other_preset(form, service, wanted)
    ways = [*presets, *treatments, *_shorter_life(form, service, shelf, wanted)]
    report.offers += [Offer(f"Try it {way.words}", way.changes) for way in ways]
    report.data["alternatives"] = [way.changes for way in ways]

    buckles = bool(treatments) and "guide" in treatments[0].changes
    if lacking := _material_at_fault(form, report, service, wanted):
        cause = lacking
    elif buckles:
        cause = "In the way: buckling."
    elif culprits:
        cause = f"In the way: {culprits}."
    elif treatments and not isinstance(wanted, Compression):
        cause = "In the way: the ends."
    elif ways:
        cause = "In the way: the wire’s strength."
    else:
        cause = _FAR_OFF.format(load=f"the {str(form.fields[wanted.LOADS[1]].label).lower()}")
    words = [way.words for way in ways]
    values = [f"with {wording}" for wording in wordings]
    fits = words + values if lacking or buckles else values + words
    message = f"{cause} A spring would fit {', or '.join(fits)}." if fits else cause
    report.check("search", "Requirements", "fail", message)


def _other_values(
    form: Form, report: Report, shelf: Shelf, wanted: Wanted
) -> tuple[str, list[str]]:
    """Offers each change of numbers. Gives the inputs of the smallest, and all in words."""
    fields = {name: field for name, field in form.fields.items() if isinstance(field, Value)}
    labels = {name: f"the {str(field.label).lower()}" for name, field in fields.items()}
    found = (_with_what_follows(form, wanted, c) for c in ways_out(shelf, wanted, form.unit_sizes))
    changes = [
        change
        for change in found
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


def _with_what_follows(form: Form, wanted: Wanted, change: Change) -> Change:
    """A rate that was typed beside what gives it must go on agreeing with that."""
    if not wanted.loads_set_the_rate:
        return change
    changed = wanted._replace(**change)
    if isclose(changed.nominal_rate, wanted.nominal_rate):
        return change
    following = {"rate": changed.nominal_rate, "angular_rate": changed.nominal_rate}
    if isinstance(changed, Axial) and changed.stroke:
        following["travel"] = changed.stroke
    stale = {
        name: value
        for name, value in following.items()
        if (typed := form.optional(name)) and not isclose(typed, value)
    }
    return stale | change


def _shorter_life(form: Form, service: Service, shelf: Shelf, wanted: Wanted) -> list[_Way]:
    """Two points ask for the usual life, which the visitor may not need."""
    if "design_life" not in form.fields or form.text("design_life") or is_of_any_length(wanted):
        return []
    if not (wanted.is_cyclic and any_fit(shelf, wanted._replace(is_static=True))):
        return []
    demands = service.demands._replace(design_life=v.DESIGN_LIFE(LIVES[0]))
    brief = service._replace(demands=demands).shelf(service.usable(form.materials))
    life = LIVES[0] if any_fit(brief, wanted) else STATIC_LIFE
    cycles = f"{life:,.0f}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    return [_Way(f"for {cycles} cycles", {"design_life": f"{life:.0f}"})]


def _shorter_hooks(shelf: Shelf, wanted: Extension) -> list[_Way]:
    if wanted.hook_type in (_SHORT_HOOKS, "none"):
        return []
    if not any_fit(shelf, wanted._replace(hook_type=_SHORT_HOOKS)):
        return []
    return [_Way(f"with {in_a_sentence(_SHORT_HOOKS)}", {"hook_type": _SHORT_HOOKS})]


def _any_leg_angle(shelf: Shelf, wanted: Torsion) -> list[_Way]:
    if wanted.leg_angle is None or not any_fit(shelf, wanted._replace(leg_angle=None)):
        return []
    return [_Way("with the legs at any angle", {"leg_angle": ""})]


def _treatments(shelf: Shelf, wanted: Compression, demands: Demands) -> list[_Way]:
    """A guide, set removal or the catalogue's rule; a guide and another only if none does alone."""
    guides = [_Way(words, {"guide": guide}) for guide, words in _GUIDES.items()]
    harder = []
    if not wanted.set_removed:
        unset = _Way("with the set removed", {"set_removed": "1"})
        harder.append((unset, wanted._replace(set_removed=True)))
    if not wanted.by_catalogue:
        rated = _Way("by the catalogue’s rule", {"rules": "catalogue"})
        harder.append((rated, under(demands._replace(rules="catalogue"), wanted)))
    ways = [way for way, trial in harder if any_fit(shelf, trial)]
    if wanted.guided:
        return ways
    if any_fit(shelf, wanted._replace(guided=True)):
        return guides + ways
    return ways or [
        _Way(f"{guide.words} {way.words}", guide.changes | way.changes)
        for way, trial in harder
        if any_fit(shelf, trial._replace(guided=True))
        for guide in guides
    ]


def _other_preset(form: Form, service: Service, wanted: Wanted) -> list[_Way]:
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
        if found := any_fit(service.shelf(presets), wanted):
            preset = presets[found.springs.material[found.mass.argmin()]]
            changes = {"material": preset.slug} | ({"pinned_presets": ""} if pinned else {})
            name = f"today’s {preset.name}" if pinned else preset.name
            return [_Way(f"in {name}", changes)]
    return []


def _material_at_fault(form: Form, report: Report, service: Service, wanted: Wanted) -> str:
    """The cause, if it is the material's limit in heat, or the sizes that its data leaves out."""
    if service.temperature and not service.usable(form.materials):
        at = report.text(service.temperature)
        return f"In the way: the temperature. {at} is above the limit of {names(form.materials)}."
    preset, *others = form.materials
    if others or not any_fit(service.shelf([_beyond_its_data(preset)]), wanted):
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
