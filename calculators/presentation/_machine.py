"""A machine that waits for its mounts, while the visitor looks for a coil on other pages.

The page's parameter `machine` holds its inputs, as an encoded query string. Their calculators do
not read it. The page passes it on, and offers each of its springs as the machine's mount.
"""

from collections.abc import Mapping
from typing import Any, cast
from urllib.parse import parse_qsl, urlencode

from calculators._inputs import carried
from calculators.catalog.calculator import Calculator
from calculators.catalog.machine_mounts import CALCULATOR as MOUNTS
from calculators.forms._origins import EXAMPLE, TYPED, names_in
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Way
from calculators.forms.switching import converted
from calculators.presentation import _verdicts
from calculators.report import Cell, Link, Meaning, Report, Status, Table
from calculators.units.quantities import system_of

MACHINE = "machine"
HOME = MOUNTS.slug
_CHECK = "compression-spring"
_HOLDERS = ("design-search", _CHECK)
"""The pages that keep the parameter."""
_LONGEST = 2000

_WAY = MOUNTS.form.base_fields["given"]
assert isinstance(_WAY, Way)
INPUTS = frozenset(MOUNTS.form.base_fields) - _WAY.owned - {"given"}
_COIL = (carried.COIL | carried.STRENGTH | set(MOUNTS.form.overrides)) & _WAY.owned
_VERDICTS = {"pass": "Passes", "warn": "Caution", "fail": "Fails"}
_AS_A_MOUNT = Meaning(
    "suits your machine",
    "the best spring needs care as a mount",
    "the best spring does not suit your machine",
)
_WAITING = (
    "Your machine has come along. “On your machine” gives each spring’s verdict as its mount, "
    "and leads back to it. A wide, short coil is firm sideways: keep the free length within twice "
    "the diameter."
)


def is_kept(calculator: Calculator[Any], parameters: Mapping[str, str]) -> bool:
    return calculator.slug in _HOLDERS and len(parameters.get(MACHINE, "")) <= _LONGEST


def parameter(source: str, target: str, form: CalculatorForm) -> dict[str, str]:
    """For a link between these two calculators."""
    if source != HOME or target not in _HOLDERS:
        return {}
    query = {name: text for name, text in form.address().items() if name in INPUTS}
    return {MACHINE: urlencode(form.origins.link(query, form.origins.examples))}


def leaves_its_mounts(target: str, query: Mapping[str, str]) -> bool:
    """A machine arrives without its springs if the mounts' page cannot take their number."""
    return target == HOME and not query.keys() & {"rate", "wire_diameter"}


def under(machine: str, spring: Mapping[str, str]) -> dict[str, str]:
    """The inputs of the machine on this spring, in the spring's units."""
    own = dict(parse_qsl(machine))
    system = system_of(spring.get("units"))
    inputs = {name: text for name, text in own.items() if name in INPUTS}
    query = converted(MOUNTS.form, inputs, system_of(own.get("units")), system)
    query |= {name: text for name, text in spring.items() if name in _COIL and text}
    query["units"] = system
    marked = names_in(f"{own.get(EXAMPLE, '')},{spring.get(EXAMPLE, '')}")
    examples = [name for name in dict.fromkeys(marked) if name in query or name == TYPED]
    return query | {EXAMPLE: ",".join(examples)} if examples else query


def rejoined(onward: list[Link], machine: str) -> list[Link]:
    """Of a page's links to other calculators, the one to the mounts gets its machine back."""
    return [
        link._replace(query=under(machine, link.query)) if link.calculator == HOME else link
        for link in onward
    ]


def lead_back(report: Report, machine: str) -> None:
    """Give each spring that a report links to a second link, to the machine on that spring."""
    best = next((link for link in report.actions if link.calculator == _CHECK), None)
    report.actions = [_keeping(link, machine) for link in report.actions]
    report.tables = [_with_verdicts(table, machine) for table in report.tables]
    if best:
        query = under(machine, best.query)
        report.actions.insert(0, Link("Put it under your machine", HOME, query))
        report.notes.insert(0, _WAITING)
        _judge(report, query)


def _judge(report: Report, query: dict[str, str]) -> None:
    """The page must not be green for a spring on which the machine would not do."""
    status, words = _verdict(query)
    if status in _VERDICTS:
        report.check(MACHINE, "The best spring as a mount", cast(Status, status), f"{words}.")
        report.meanings = {**report.meanings, MACHINE: _AS_A_MOUNT}


def _verdict(query: dict[str, str]) -> tuple[str, str]:
    report = MOUNTS.run(MOUNTS.form(query))
    return _verdicts.of(report) if report else _verdicts.NO_VERDICT


def _keeping(link: Link, machine: str) -> Link:
    if link.calculator not in _HOLDERS:
        return link
    return link._replace(query=link.query | {MACHINE: machine})


def _with_verdicts(table: Table, machine: str) -> Table:
    rows: list[list[Cell]] = [
        [_keeping(spring, machine), _as_a_mount(spring, machine), *cells]
        for spring, *cells in table.rows
        if isinstance(spring, Link) and spring.calculator == _CHECK
    ]
    if not rows:
        return table
    first, *others = table.columns
    return table._replace(columns=(first, "On your machine", *others), rows=rows)


def _as_a_mount(spring: Link, machine: str) -> Link:
    query = under(machine, spring.query)
    status, _ = _verdict(query)
    words = f"{_VERDICTS[status]} as a mount" if status in _VERDICTS else "Try as a mount"
    return Link(words, HOME, query)
