"""Why there is no answer, input by input."""

from dataclasses import dataclass

from calculators.presentation import _offers, _question
from calculators.presentation._offers import Button
from calculators.presentation._parts.visit import Visit


@dataclass(frozen=True)
class Problem:
    name: str
    label: str
    message: str
    offers: list[Button]


def problems_part(visit: Visit) -> list[Problem]:
    if fault := visit.answer.fault:
        return [Problem(fault.name, _question.LABELS[fault.name], str(fault), [])]
    form = visit.form
    return [
        Problem(
            name=name,
            label=str(form.base_fields[name].label),
            message=field["error"],
            offers=_offers.for_input(form, name),
        )
        for name, field in visit.fields.items()
        if "error" in field
    ]
