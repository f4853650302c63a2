"""Where an answer leads: other calculators, a permanent link and a download."""

import json
from dataclasses import dataclass
from urllib.parse import urlencode

from calculators.presentation import _machine, _menu, links
from calculators.presentation._parts.visit import Visit
from calculators.report import Link, Report


@dataclass(frozen=True)
class NextSteps:
    spring: str
    """Which of several it is."""
    steps: list[tuple[str, str]]
    """The name and address of each calculator."""

    @property
    def words(self) -> str:
        return f"Continue the {self.spring.lower()} in" if self.spring else "Continue in"


@dataclass(frozen=True)
class LinksPart:
    onward: list[Link]
    """The spring in every calculator that takes it. Of several springs, the first."""
    addresses: dict[str, str]
    """The same, by calculator."""
    carries: bool
    """Whether the menu uses them. It opens on the examples until the visitor has a spring."""
    next_steps: list[NextSteps]
    permanent: str
    csv: str

    @property
    def for_the_menu(self) -> str:
        """As JSON."""
        return json.dumps(self.addresses if self.carries else {})


def links_part(visit: Visit, report: Report) -> LinksPart:
    slug = visit.calculator.slug
    by_spring = links.each_onward(slug, visit.answer.form, report)
    leading = ""
    if machine := visit.frame.parameters.get(_machine.MACHINE):
        by_spring = {name: _machine.rejoined(each, machine) for name, each in by_spring.items()}
        leading = _machine.HOME
    addresses = {
        spring: {link.calculator: link.href for link in onward}
        for spring, onward in by_spring.items()
    }
    first = next(iter(by_spring))
    return LinksPart(
        onward=by_spring[first],
        addresses=addresses[first],
        carries=visit.form.origins.typed,
        next_steps=[
            NextSteps(spring, steps)
            for spring, own in addresses.items()
            if (steps := _menu.next_steps(slug, own, leading))
        ],
        permanent=_permanent(visit),
        csv=csv_address(visit),
    )


def _permanent(visit: Visit) -> str:
    form = visit.answer.form
    query = form.address() | form.pins()
    if baseline := visit.baseline:
        query["baseline"] = urlencode(baseline.form.address() | baseline.form.pins())
    return Link("", visit.calculator.slug, query).href


def csv_address(visit: Visit) -> str:
    if visit.frame.embedded:
        return ""
    # A sweep's series needs the question.
    query = visit.query if visit.answer.series else urlencode(visit.answer.form.address())
    return f"/csv/{visit.calculator.slug}/?{query}"
