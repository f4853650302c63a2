"""Links that carry a spring elsewhere."""

from functools import cache
from operator import itemgetter
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode

from calculators import variables as v
from calculators._inputs import carried
from calculators._inputs.spring import FORCES, Spring
from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator
from calculators.forms._origins import EXAMPLE
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.forms.material import MaterialInputs
from calculators.physics.arithmetic import at_least
from calculators.presentation import _arrival, _differences, _machine, _round_inches
from calculators.report import Link, Report
from calculators.units import measures
from calculators.units.quantities import System
from calculators.units.reading import read
from calculators.variables import Known

_PLAIN = {"springs": 1, "motion_ratio": 1, "spring_angle": 0}
"""The values that make no arrangement."""


def onward(slug: str, form: CalculatorForm, report: Report) -> list[Link]:
    """The same spring in each other calculator that takes it. Of several springs, the first."""
    return next(iter(each_onward(slug, form, report).values()))


def each_onward(slug: str, form: CalculatorForm, report: Report) -> dict[str, list[Link]]:
    """The links of each spring by its name, which is empty if there is only one."""
    springs = {name: (form.parts[name], own) for name, own in report.parts.items()}
    mixed = bool(form.origins.examples)
    return {
        name: _onward(slug, *spring, mixed)
        for name, spring in (springs or {"": (form, report)}).items()
    }


def _onward(slug: str, form: CalculatorForm, report: Report, mixed: bool) -> list[Link]:
    if report.carried is None:
        return []
    spring = _spring(form, report, report.carried)
    arranged = {
        name
        for name in carried.ARRANGEMENT.intersection(spring.values)
        if spring.values[name] != _PLAIN.get(name)
    }
    alone = spring.alone() if arranged else spring
    given = [name for name in _arrival.given(form) if name in arranged or name not in _PLAIN]
    differences = _differences.possible(report)
    # A mass may have been turned into its weight, or into the force of its blow.
    mass_is_the_load = "force" not in given and bool(report.carried.keys() & {"force", "force_2"})
    bounces = "purpose" in form.base_fields
    links = []
    for taker in _takers(report.kind, slug):
        other = taker.calculator
        taken = _taken(taker, spring if arranged <= taker.inputs else alone, bounces)
        if taken:
            arrived = set(taken)
            if mass_is_the_load and arrived & {"force", "force_2", "preload"}:
                arrived.add("attached_mass")
            machine = _machine.parameter(slug, other.slug, form)
            if machine:
                arrived |= _machine.INPUTS
            sent = [*given, "rate"] if _machine.leaves_its_mounts(other.slug, taken) else given
            behind = _arrival.parameter(slug, other.slug, sent, differences, arrived)
            taken = _with_origins(form, other, taken) if mixed else taken
            links.append(Link(other.name, other.slug, taken | machine | behind))
    return links


def _taken(taker: "_Taker", spring: Spring, bounces: bool) -> dict[str, str]:
    """The inputs with which it arrives, or none. `bounces` is whether it was judged with a mass."""
    use = dict(spring.use)
    takes_a_mount = "target_isolation" in taker.inputs
    if bounces != takes_a_mount:
        use.pop("separation", None)  # one is from the mass's bounce, and the other from surge
    spring = spring._replace(use=use)
    if use.get("purpose") == "isolate" and not takes_a_mount:
        spring = _at_rest(spring)
    query = taker.calculator.takes(spring)
    if not query:
        return {}
    if "wire_diameter" not in taker.inputs:
        # A page that asks for no coil can hold the requirements for one that is still to be found.
        query = _only(spring.use, carried.USE_ALONE) | query
    taken = {"units": spring.system, **_only(query, taker.inputs)}
    if taker.end_conditions and taken.get("end_condition") not in taker.end_conditions:
        taken.pop("end_condition", None)
    return taken


def _at_rest(spring: Spring) -> Spring:
    """A machine hardly moves its mounts. Elsewhere, its speed would be that of a full stroke."""
    speed = "operating_frequency"
    return spring._replace(
        use={name: text for name, text in spring.use.items() if name != speed},
        values={name: value for name, value in spring.values.items() if name != speed},
    )


def _with_origins(
    form: CalculatorForm, target: Calculator[Any], query: dict[str, str]
) -> dict[str, str]:
    """An example's values stay an example's, and so does whatever may be worked out from them."""
    examples = form.origins.examples
    own = {form.text(name) for name in form.fields if name not in examples}
    derived = [
        name
        for name, text in query.items()
        if isinstance(target.form.base_fields[name], Value) and text not in own
    ]
    names = [name for name in query if name in examples or name in derived]
    return form.origins.link(query, names, to=target.form)


class _Taker(NamedTuple):
    calculator: Calculator[Any]
    inputs: frozenset[str]
    end_conditions: frozenset[str]


@cache
def _takers(kind: str, besides: str) -> list[_Taker]:
    return [
        _Taker(
            other,
            frozenset(other.form.base_fields),
            frozenset(getattr(other.form.base_fields.get("end_condition"), "options", ())),
        )
        for other in CALCULATORS.values()
        if other.slug != besides and kind in other.kinds
    ]


def _only(query: dict[str, str], names: frozenset[str]) -> dict[str, str]:
    if names.issuperset(query):
        return query
    return {name: text for name, text in query.items() if name in names}


def _spring(form: CalculatorForm, report: Report, derived: dict[str, str]) -> Spring:
    known = (
        *form.cleaned_data.values(),
        *map(itemgetter(0), reversed(report.steps)),
        *report.results,
    )
    values = {value.variable.name: value for value in known if isinstance(value, Known)}
    inputs = {name: text for name, text in form.address().items() if text and name in form.fields}
    if "spring_index" in inputs and "coil_diameter" not in inputs:
        inputs |= report.typed(v.COIL_DIAMETER(values["mean_diameter"])) | {"measured_at": "mean"}
    inputs |= derived
    # Elsewhere, `pinned` would hold back the values that this calculator had no cause to pin.
    coil = {
        n: text
        for n, text in inputs.items()
        if n in carried.COIL or (n in form.overrides and n != "pinned")
    }
    use = _only(inputs, carried.USE) | _only(derived, carried.WORKED_OUT)
    use = {name: text for name, text in use.items() if text}
    for force in FORCES:
        if text := derived.get(force.name):
            values[force.name] = force(read(text, measures.FORCE, form.system))
    # An unloaded spring has a natural frequency, but elsewhere a mass of 0 is no mass.
    if values.get("attached_mass") == 0.0:
        use.pop("attached_mass", None)
    if report.kind == "extension":
        coil.pop("free_length", None)  # inside the hooks, which no other calculator means by it
        use["spring_type"] = "extension"
    rate = values.get("rate")
    spring = Spring(
        coil if "wire_diameter" in coil else {},
        report.typed(rate) if rate and measures.RATE.holds(rate) else {},
        use,
        values,
        form.wire if isinstance(form, MaterialInputs) else None,
        form.system,
    )
    # Solid at rest, it suits only the modes page, or one that was given a shorter solid length.
    if "free_length" in spring.coil and at_least(spring.solid_length, values["free_length"]):
        del spring.coil["free_length"]
    return spring


def example_query(calculator: Calculator[Any], query: str, system: System) -> dict[str, str]:
    """An example in a unit system. One that names its own system keeps it."""
    example = dict(parse_qsl(query))
    if "units" in example:
        return example
    if system == "imperial":
        example = _round_inches.rounded(calculator.form, example)
    return {"units": system} | example


@cache
def examples(slug: str, system: System) -> list[tuple[str, str]]:
    """The name and query string of each example."""
    calculator = CALCULATORS[slug]
    found = []
    for title, text in calculator.examples.items():
        form = calculator.form(example_query(calculator, text, system))
        query = {name: text for name, text in form.query.items() if name in form.fields}
        names = ",".join(filter(form.origins.holds_a_value, query))
        found.append((title, urlencode(query | {EXAMPLE: names})))
    return found


@cache
def first_example(slug: str, system: System) -> dict[str, str]:
    return dict(parse_qsl(examples(slug, system)[0][1]))


def spare_values(calculator: Calculator[Any], form: CalculatorForm) -> dict[str, str]:
    """The first example's values for the inputs that do not apply, in case the visitor switches."""
    if not form.origins.examples:
        return {}
    first = example_query(calculator, next(iter(calculator.examples.values())), form.system)
    return {
        name: text
        for name, text in first.items()
        if isinstance(form.base_fields[name], Value)
        and not (name in form.fields or form.text(name))
    }
