"""Changes to the inputs that one click makes: links, which a script applies in place."""

import json
from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import urlencode

from calculators.forms.base import CalculatorForm
from calculators.report import Offer
from calculators.units.fields import Unreadable


class Button(NamedTuple):
    text: str
    query: str
    changes: str


def buttons(form: CalculatorForm, offers: Iterable[Offer]) -> list[Button]:
    return [
        Button(text, urlencode(form.origins.after(changes)), json.dumps(changes))
        for text, changes in offers
    ]


def for_input(form: CalculatorForm, name: str) -> list[Button]:
    """What could mend a refused input."""
    if name not in form.errors:
        return []
    error = form.errors[name].as_data()[0]
    fixes = error.fixes if isinstance(error, Unreadable) else ()
    offers = [
        Offer(
            label,
            {name: text} | {each: typed for each, typed in inputs.items() if each in form.fields},
        )
        for label, text, inputs in fixes
        # A listing fills the wire and the coil, and is no use where neither is asked for.
        if text or any(each.endswith("diameter") and each in form.fields for each in inputs)
    ]
    return buttons(form, [*offers, *form.offers.get(name, ())])
