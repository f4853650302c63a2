"""Changes to the inputs that one click makes: links, which a script applies in place."""

import json
from collections.abc import Iterable, Mapping
from typing import NamedTuple
from urllib.parse import urlencode

from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice, Flag
from calculators.report import Offer
from calculators.units.fields import Unreadable


class Button(NamedTuple):
    text: str
    query: str
    changes: str
    by_hand: str = ""
    """What to do in its place without a script, if following the link would lose an input."""


def _by_hand(form: CalculatorForm, changes: Mapping[str, str]) -> str:
    def step(name: str, text: str) -> str:
        field = form.base_fields[name]
        label = f"“{field.label}”" + " under More inputs" * (name in form.folded.split())
        if not text:
            return f"clear {label}"
        if isinstance(field, Flag):
            return f"tick {label}"
        shown = form.options(name).get(text, text) if isinstance(field, Choice) else text
        return f"set {label} to “{shown}”"

    return " and ".join(step(n, text) for n, text in changes.items() if text != form.text(n))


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
    offers += form.offers.get(name, ())
    links = buttons(form, offers)
    if form.fits_a_link():
        return links
    return [
        link._replace(by_hand=_by_hand(form, offer.changes))
        for link, offer in zip(links, offers, strict=True)
    ]
