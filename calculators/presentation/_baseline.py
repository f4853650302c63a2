"""A spring that the visitor has kept, to compare the present one with."""

from math import isclose
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from calculators.catalog.calculator import Calculator
from calculators.charts import _comparison
from calculators.charts.svg import Chart
from calculators.forms._origins import EXAMPLE
from calculators.forms.base import CalculatorForm
from calculators.forms.switching import converted
from calculators.physics.arithmetic import SLACK
from calculators.presentation import _mixing, inputs
from calculators.presentation._verdicts import in_a_row
from calculators.report import Report
from calculators.units.formatting import significant
from calculators.variables import Known

_LONGEST = 6000
"""More than any link of ours holds. A posted table could otherwise double the slowest request."""


class Baseline(NamedTuple):
    form: CalculatorForm
    report: Report

    def _before(self, value: Known) -> Known | None:
        name = value.variable.name
        return next((each for each in self.report.results if each.variable.name == name), None)

    def change(self, value: Known) -> str:
        """How a result differs from the baseline's."""
        before = self._before(value)
        if before is None:
            return "new"
        if _same(value, before):
            return "same"
        if before <= 0:
            return f"was {self.report.text(before)}"
        percent = 100 * (value / before - 1)
        figures = 2 if abs(percent) < 10 else 3
        return f"{'+' if percent > 0 else '−'}{significant(abs(percent), figures, trim=True)} %"

    def main(self) -> str:
        """What the baseline had in place of an answer in words, or of a result that it lacks."""
        if self.report.headline:
            return f"was “{self.report.headline[1]}”"
        before = self.report.results[0]
        return f"was {before.variable.label.lower()} {self.report.text(before)}"

    def since(self, value: Known) -> str:
        """The change of a result in large type, with the value that it had."""
        before = self._before(value)
        if before is None:
            return self.main()
        if _same(value, before):
            return "as the baseline"
        if before <= 0:
            return self.change(value)
        return f"{self.change(value)} from {self.report.text(before)}"

    def differences(self, form: CalculatorForm) -> str:
        now, then = (
            dict([*_described(each), ("Material", each.material_name()), *_overrides(each)])
            for each in (form, self.form)
        )
        changed = [
            f"{label.lower()} {then.get(label) or 'not given'}"
            for label in then | now
            if then.get(label) != now.get(label)
        ]
        words = "This spring is the baseline. Change an input to compare."
        if changed:
            words = f"The baseline has {', '.join(changed)}."
        if form.origins.typed and (examples := self.form.origins.examples):
            words += f" It rests on the example’s {in_a_row(_mixing.labels(form, examples))}."
        return words

    def beneath(self, chart: Chart) -> list[Chart]:
        """The main chart with the baseline in it, or a drawing and then the baseline's."""
        earlier = next(
            (c for draw in self.report.charts if (c := draw()).title == chart.title), None
        )
        if earlier is None:
            return [chart]
        if len(chart.plots) == len(earlier.plots) == 1:
            return [_comparison.both(chart, chart.plots[0], earlier.plots[0])]
        return [chart, earlier._replace(title=f"{earlier.title}: the baseline")]


def _same(value: float, before: float) -> bool:
    """A switch of units moves each input a little, and a rate takes the wire's fourth power."""
    return isclose(value, before, rel_tol=5 * SLACK)


def _described(form: CalculatorForm) -> list[tuple[str, str]]:
    return [(label, text) for _, label, text in inputs.described(form)]


def _overrides(form: CalculatorForm) -> list[tuple[str, str]]:
    typed = (name for name in form.overrides if name in form.fields and name != "pinned")
    return [(str(form.fields[name].label), form.address().get(name, "")) for name in typed]


def find(calculator: Calculator[Any], text: str, present: CalculatorForm) -> Baseline | None:
    """The baseline in a link's parameter, in the present units. None if it gives no result."""
    if len(text) > _LONGEST:
        return None
    names = {*calculator.form.base_fields, EXAMPLE}
    query = {name: value for name, value in parse_qsl(text) if name in names}
    own = calculator.form(query).system
    form = calculator.form(
        converted(calculator.form, query, own, present.system) | {"units": present.system}
    )
    report = calculator.run(form)
    return Baseline(form, report) if report else None
