"""Changes to the inputs that one click makes: links, which a script applies in place."""

import json
from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import urlencode

from calculators.forms.base import CalculatorForm
from calculators.report import Offer


class Button(NamedTuple):
    text: str
    query: str
    changes: str


def buttons(form: CalculatorForm, offers: Iterable[Offer]) -> list[Button]:
    return [
        Button(text, urlencode(form.address() | changes), json.dumps(changes))
        for text, changes in offers
    ]


def for_input(form: CalculatorForm, name: str) -> list[Button]:
    """What could mend a refused input."""
    return buttons(form, form.offers.get(name, ()))
