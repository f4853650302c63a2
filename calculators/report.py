"""What every calculator returns: results, checks, worked steps, charts and tables."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from math import ceil, floor, isfinite, log10
from typing import Any, Concatenate, Literal, NamedTuple, ParamSpec
from urllib.parse import urlencode

from calculators.charts.svg import Chart
from calculators.physics._rules.verdict import Status as Status
from calculators.units import formatting, quantities, reading
from calculators.units.quantities import Quantity, System, Unit
from calculators.variables import Known, Variable

ALL_CHECKS = "checks"
P = ParamSpec("P")
Rounding = Literal["up", "down"]
_COUNTS = (quantities.TURNS, quantities.NUMBER)
_FIGURES = 4


class Offer(NamedTuple):
    """A change to the inputs that one click makes."""

    text: str
    changes: dict[str, str]


class InputError(Exception):
    """Inputs that are each valid, but describe no spring together."""

    def __init__(self, name: str, message: str, offers: Sequence[Offer] = ()) -> None:
        super().__init__(message)
        self.name = name
        self.offers = offers


class Missing(InputError):
    """An input that is still to be given, which is no mistake."""


class Lacking(str):
    """Stands for a part that could not be calculated, and holds the reason as text."""


class Check(NamedTuple):
    name: str
    label: str
    status: Status
    message: str
    made: bool = True
    """False for a check that lacked data. Its status is then `warn`, never `pass`."""
    advice: bool = False
    """A warning on how the spring is made or handled, whatever its duty. It colours no headline."""
    only_if_cycled: bool = False
    """It was not made because no cycle or speed was given. A steady load passes without it."""
    repeats_another: bool = False
    """It has another check's status for the same reason, so the headline does not word it."""

    @property
    def is_a_fault(self) -> bool:
        """Whether it turns the headline amber or red."""
        return self.made and self.status != "pass" and not self.advice


class Meaning(NamedTuple):
    """What a check's status says of the spring, in a few words for the headline."""

    passes: str
    warns: str = ""
    fails: str = ""
    cures: str | None = None
    """The inputs that usually mend it, best first. By default, the first on the page."""
    measures: str = ""
    """The results that show how near it is to passing, best first."""

    def of(self, status: Status) -> str:
        words = {"pass": self.passes, "warn": self.warns, "fail": self.fails}
        return words[status]


Step = tuple[Known, Callable[..., float] | str, tuple[Known, ...]]
"""A result, then its formula and arguments; or a sentence on how it came about, and none."""


def query_string(query: Mapping[str, str]) -> str:
    """Kept for other programs: it is `urllib.parse.urlencode`."""
    return urlencode(query)


def as_inputs(system: System, *values: Known) -> dict[str, str]:
    """Values as the parameters of a link."""
    return {
        value.variable.name: formatting.typed(value, value.variable.quantity.own[system])
        for value in values
    }


def _rounded(value: float, unit: Unit, way: Rounding | None) -> float:
    """An SI value, moved up or down to the figures that a sentence shows in this unit."""
    number = unit.number(value)
    if way is None or not number or not isfinite(number):
        return value
    step = 10.0 ** (floor(log10(abs(number))) - _FIGURES + 1)
    steps = round(number / step, 7)  # the noise of a float must not move a round value
    return unit.si((ceil(steps) if way == "up" else floor(steps)) * step)


class Link(NamedTuple):
    text: str
    calculator: str
    query: dict[str, str]

    @property
    def href(self) -> str:
        return f"/{self.calculator}/?{urlencode(self.query)}"


class ToCopy(str):
    """Text that a click copies. A page shows only the `gist` of it."""

    gist: str = ""

    def shown_as(self, gist: str) -> "ToCopy":
        self.gist = gist
        return self


Cell = str | Known | Link


class Table(NamedTuple):
    title: str
    columns: tuple[str, ...]
    rows: Sequence[Sequence[Cell]]
    wide: bool = False
    """Whether it needs the page's whole width."""


class Sheet(NamedTuple):
    """A first printed page for a maker."""

    title: str
    drawing: Chart
    parts: dict[str, list[tuple[str, str]]]
    """Each heading, with its labels and values."""
    note: str


@dataclass
class Report:
    system: System
    results: list[Known] = field(default_factory=list)
    """The first is the main one, unless there is a `headline`."""
    beside: Known | None = None
    """A result that stands next to the main one."""
    headline: tuple[str, str] | None = None
    """A label and a text, for an answer that is not a number."""
    checks: list[Check] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    """Notes on material values that are not the preset's, which must stand out."""
    steps: list[Step] = field(default_factory=list)
    charts: list[Callable[[], Chart]] = field(default_factory=list)
    """Not drawn until a page needs them."""
    tables: list[Table] = field(default_factory=list)
    actions: list[Link] = field(default_factory=list)
    """What the visitor may want to do next."""
    data: dict[str, Any] = field(default_factory=dict)
    """Further members of the JSON answer."""
    carried: dict[str, str] | None = field(default_factory=dict)
    """Derived inputs for the other calculators; None if there is no spring to carry."""
    offers: list[Offer] = field(default_factory=list)
    sheet: Callable[[], Sheet] | None = None
    """Not made until a page needs it."""
    as_typed: frozenset[float] = frozenset()
    """The values of the inputs, which are shown without the zeros that nobody typed."""
    kind: str = "compression"
    """The kind of spring, which decides the calculators that it is carried to."""
    unanswered: str = ""
    """What the page's own question still needs. Until then, no lesser check turns it green."""
    dead_end: bool = False
    """Whether the answer is only that there is none."""
    meanings: Mapping[str, Meaning] = field(default_factory=dict)
    """Those of the calculator's own checks."""
    goal: str | None = None
    """For one of the solver's trials, the result or check that it is after. Nobody sees a trial."""
    effort: float = 1
    """The work done, where a closed form is 1, or about as long as the empty view takes."""
    parts: "dict[str, Report]" = field(default_factory=dict)
    """Of several springs, each one's own report. The form has `parts` of the same names."""
    texts: Mapping[str, str] = field(default_factory=dict)
    """The inputs as they were typed."""
    cured_by: dict[str, str] = field(default_factory=dict)
    """For a check, the inputs that mend it in this spring. They replace those of its `Meaning`."""
    dangers: list[str] = field(default_factory=list)
    """Those of the `remarks` that warn of harm to people. A search repeats them."""
    is_worded: bool = False
    """Whether the headline only puts the first result into words."""

    def wants(self, *names: str) -> bool:
        """Whether a slow step that gives only these results and checks is of any use."""
        if self.goal == ALL_CHECKS:
            return not any(check.is_a_fault for check in self.checks)
        return self.goal is None or self.goal in names

    def derive(self, variable: Variable, formula: Callable[..., float], *arguments: Known) -> Known:
        """Apply a formula, and record it as a step of the working."""
        result = variable(formula(*arguments))
        self.steps.append((result, formula, arguments))
        return result

    def state(self, result: Known, remark: str) -> Known:
        """Record a step that a rule or a numerical method settles."""
        self.steps.append((result, remark, ()))
        return result

    def give(self, *results: Known | None) -> None:
        for result in results:
            if result is not None:
                self.results.append(result)

    def check(self, name: str, label: str, status: Status, message: str) -> None:
        self.checks.append(Check(name, label, status, message))

    def advise(self, name: str, label: str, message: str) -> None:
        self.checks.append(Check(name, label, "warn", message, advice=True))

    def not_checked(
        self, name: str, label: str, reason: str, only_if_cycled: bool = False, advice: bool = False
    ) -> None:
        check = Check(name, label, "warn", f"Check not made: {reason}", made=False)
        self.checks.append(check._replace(only_if_cycled=only_if_cycled, advice=advice))

    def offer(self, text: str, **changes: str) -> None:
        self.offers.append(Offer(text, changes))

    def draw(
        self, chart: Callable[Concatenate[System, P], Chart], *args: P.args, **kwargs: P.kwargs
    ) -> None:
        self.charts.append(partial(chart, self.system, *args, **kwargs))

    def text(self, value: float, quantity: Quantity | None = None) -> str:
        """A value for a sentence. A `Known` brings its own quantity."""
        if self.goal is not None:
            return "…"
        if quantity is None:
            quantity = value.variable.quantity if isinstance(value, Known) else quantities.NUMBER
        if value in self.as_typed or quantity in _COUNTS:
            unit = formatting.suitable_unit(value, quantity, self.system)
            if formatting.is_round(unit.number(value)):
                return formatting.show_in(value, unit, _FIGURES)
        return formatting.show(value, quantity, self.system)

    def limit(self, value: Known, *inputs: str, rounded: Rounding | None = None) -> str:
        """A value for one of these inputs, in the unit that the visitor typed there.

        Have it `rounded` towards the side that passes, so that typing the figure shown works.
        """
        if self.goal is not None:
            return self.text(value)
        quantity = value.variable.quantity
        for name in inputs:
            if unit := reading.typed_unit(self.texts.get(name, ""), quantity):
                return formatting.show_in(_rounded(value, unit, rounded), unit, _FIGURES)
        if rounded is None or value in self.as_typed:
            return self.text(value)
        unit = formatting.suitable_unit(value, quantity, self.system)
        return self.text(_rounded(value, unit, rounded), quantity)

    def typed(self, *values: Known) -> dict[str, str]:
        """Values as the parameters of a link in this report's unit system."""
        return as_inputs(self.system, *values)
