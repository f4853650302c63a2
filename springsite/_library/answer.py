"""What `calculate` returns."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple
from urllib.parse import urlencode

from calculators import _presets
from calculators.catalog import CALCULATORS
from calculators.presentation import working
from calculators.report import Cell, Check, Link, Report
from calculators.units import reading, with_pint
from calculators.units.with_pint import PintQuantity
from calculators.variables import Known
from springsite._library import display, storing
from springsite._library.call import Call
from springsite._library.charts import Chart, Curve, standing_alone
from springsite._library.findings import Findings
from springsite._library.inputs import nearest


class Step(NamedTuple):
    """One step of the working."""

    label: str
    symbol: str
    value: PintQuantity
    arguments: dict[str, PintQuantity]
    """What went into its formula, by symbol."""
    remark: str
    """How it came about, if it has no formula."""
    mathml: str


class Answer(Mapping[str, PintQuantity]):
    """The results by name, with the main one first, in the page's units.

    It holds only numbers and words. Charts, the working and the link are made when they are first
    asked for, by running the same call again.
    """

    def __init__(self, call: Call) -> None:
        self._hold(call, Findings.of(*call.run()))

    def _hold(self, call: Call, findings: Findings) -> None:
        self._call = call
        self._findings = findings
        self._system = findings.system
        self._results = {value.variable.name: value for value in findings.results}
        self.calculator: str = call.slug
        self.checks: dict[str, Check] = {check.name: check for check in findings.checks}
        """Each has a `status`, a `message`, and `made`, which is False if it lacked data."""
        self.status: str = findings.status
        """`pass`, `warn` or `fail`; `neutral` if no check found a fault, but one was not made."""
        self.verdict: str = findings.verdict
        """The page's headline over the checks."""
        self.notes: list[str] = findings.notes
        self.data: dict[str, Any] = findings.data
        """What only this calculator's JSON has, such as `modes` or `designs`. It is in SI."""

    def _quantity(self, value: Known) -> PintQuantity:
        kind = value.variable.quantity
        unit = kind.own[self._system]
        return with_pint.made(unit.number(value), unit, kind)

    def _result(self, name: str) -> Known:
        if name not in self._results:
            hint = nearest(str(name), self) or f"It has: {', '.join(self)}."
            raise KeyError(f"This answer has no result {name}. {hint}")
        return self._results[name]

    def __getitem__(self, name: str) -> PintQuantity:
        return self._quantity(self._result(name))

    def __contains__(self, name: object) -> bool:
        return name in self._results

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def value(self, name: str, unit: str = "") -> float:
        """A result, or the input that was solved for, in any unit that the page reads.

        It converts as the page does, so 1 Hz is 60 rpm. Without a unit, it is in the page's own.
        Raises ValueError for a unit of another kind.
        """
        solved = [each for each in self._findings.solutions if each.variable.name == name]
        value = solved[0] if solved else self._result(name)
        return float(reading.unit_named(unit, value.variable.quantity, self._system).number(value))

    @property
    def solutions(self) -> list[PintQuantity]:
        """The values found for the input `vary`. The answer is for the first."""
        return [self._quantity(value) for value in self._findings.solutions]

    @property
    def solved(self) -> PintQuantity | None:
        return next(iter(self.solutions), None)

    @property
    def tables(self) -> dict[str, list[dict[str, PintQuantity | str]]]:
        """By title. Each row has its cells by column, and a link as its path."""

        def value(cell: Cell) -> PintQuantity | str:
            if isinstance(cell, Known):
                return self._quantity(cell)
            return cell.href if isinstance(cell, Link) else str(cell)

        return {
            table.title: [
                dict(zip(table.columns, map(value, row), strict=True)) for row in table.rows
            ]
            for table in self._findings.tables
        }

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """By title."""
        drawn = (standing_alone(draw()) for draw in self._call.run()[1].charts)
        return {chart.title: chart for chart in drawn}

    @property
    def curves(self) -> dict[str, dict[str, Curve]]:
        """The points of each chart that has axes, by its title and then by the line's name."""
        return {title: chart.curves for title, chart in self.charts.items() if chart.curves}

    @cached_property
    def working(self) -> list[Step]:
        return [
            Step(
                result.variable.label,
                result.variable.symbol,
                self._quantity(result),
                {each.variable.symbol: self._quantity(each) for each in arguments},
                formula if isinstance(formula, str) else "",
                working.math((result, formula, arguments), self._system),
            )
            for result, formula, arguments in self._call.run()[1].steps
        ]

    def link(self, site: str = "http://127.0.0.1:8000", permanent: bool = False) -> str:
        """The address of its page. A permanent one pins the material values."""
        found = self._call.run()[0]
        with _presets.using(self._call.presets):
            if permanent:
                query = found.form.address() | found.form.pins()
            else:
                query = found.asked.address() | found.question.address()
        return f"{site.rstrip('/')}/{self.calculator}/?{urlencode(query)}"

    def row(self) -> dict[str, float | str]:
        """Plain numbers and words for a data frame or a CSV file. A column's name has its unit."""
        row: dict[str, float | str] = {}
        for value in (*self._findings.solutions[:1], *self._results.values()):
            unit = value.variable.quantity.own[self._system]
            name = value.variable.name
            row[f"{name} [{unit.label}]" if unit.label else name] = unit.number(value)
        checks = {f"{name}_check": display.status(each) for name, each in self.checks.items()}
        return row | checks | {"status": self.status, "verdict": self.verdict}

    def _summary(self) -> display.Summary:
        findings = self._findings
        text = Report(self._system, as_typed=findings.as_typed).text
        values = [(f"{x.variable.label}, solved for", "", text(x)) for x in findings.solutions[:1]]
        if findings.headline:
            label, words = findings.headline
            values.append((label, "", words))
        values += [(x.variable.label, name, text(x)) for name, x in self._results.items()]
        name = CALCULATORS[self.calculator].name
        return display.Summary(name, self.verdict, values, [*self.checks.values()], self.notes)

    def __repr__(self) -> str:
        return display.as_text(self._summary())

    def _repr_html_(self) -> str:
        steps = [(step.label, step.mathml, step.remark) for step in self.working]
        return display.as_html(self._summary(), [*self.charts.values()], steps)

    def __getstate__(self) -> dict[str, Any]:
        return storing.as_state(self._call, self._findings)

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._hold(*storing.from_state(state))
