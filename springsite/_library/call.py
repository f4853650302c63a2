"""One call, which goes the way of a request to the JSON API."""

from typing import NamedTuple

from django.utils.datastructures import MultiValueDict

from calculators import _presets
from calculators._presets import Preset
from calculators._solving.answer import Answer
from calculators.catalog import CALCULATORS
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice
from calculators.presentation import query
from calculators.report import Report
from springsite._library.inputs import InputError, nearest


class Call(NamedTuple):
    """All that an answer depends on."""

    slug: str
    texts: dict[str, str]
    presets: tuple[Preset, ...]

    @property
    def _parameters(self) -> MultiValueDict[str, str]:
        return MultiValueDict({name: [text] for name, text in self.texts.items()})

    def form(self) -> CalculatorForm:
        return query.api_form(CALCULATORS[self.slug], self._parameters)

    def run(self) -> tuple[Answer, Report]:
        calculator = CALCULATORS[self.slug]
        parameters = self._parameters
        with _presets.using(self.presets):
            found = query.answer(calculator, self.form(), parameters)
            errors = query.refusals(calculator, found, parameters)
            if errors or not found.report:
                raise InputError(_with_nearest_options(found.asked, errors))
        return found, found.report


def _with_nearest_options(
    form: CalculatorForm, errors: dict[str, list[str]]
) -> dict[str, list[str]]:
    """A page has menus, but a script can misspell a choice."""
    for name, messages in errors.items():
        if isinstance(form.fields.get(name), Choice) and form.text(name) not in form.options(name):
            messages += filter(None, [nearest(form.text(name), form.options(name))])
    return errors
