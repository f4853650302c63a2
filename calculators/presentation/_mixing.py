"""What a page says and offers while an example's values are mixed with the visitor's."""

import json
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from urllib.parse import urlencode

from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice
from calculators.presentation import _offers, inputs
from calculators.presentation._verdicts import in_a_row

_MOST_NAMED = 4


def labels(form: CalculatorForm, names: Iterable[str]) -> list[str]:
    return [str(form.base_fields[name].label).lower() for name in names]


def verdict(form: CalculatorForm) -> tuple[str, str]:
    names = labels(form, form.origins.marked)
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1} more"]
    return "neutral", f"No verdict yet: this rests on the example’s {in_a_row(names)}"


def in_words(form: CalculatorForm, names: Collection[str]) -> str:
    """Each of these inputs with its value."""
    texts = {name: text for name, _, text in inputs.described(form)}
    if "material" in names:
        texts["material"] = form.options("material").get(form.chosen("material"), "")
    pairs = zip(labels(form, names), (texts.get(name) for name in names), strict=True)
    return in_a_row([f"{label} ({text})" if text else label for label, text in pairs])


@dataclass(frozen=True)
class Mixing:
    gave_way: str
    """A sentence on the example's values that were left out."""
    mixed: str = ""
    """Those that are still in use, in words."""
    clear: _offers.Button | None = None
    keep: str = ""
    """The query in which they are the visitor's."""


def of(form: CalculatorForm, gone: Sequence[str]) -> Mixing:
    marked = form.origins.marked
    if not marked:
        return Mixing(_gave_way(form, gone))
    emptied = {name: _empty(form, name) for name in marked}
    return Mixing(
        gave_way=_gave_way(form, gone),
        mixed=in_words(form, marked),
        clear=_offers.Button("", urlencode(form.origins.after(emptied)), json.dumps(emptied)),
        keep=urlencode(form.origins.link(form.address(), ())),
    )


def _empty(form: CalculatorForm, name: str) -> str:
    field = form.base_fields[name]
    return field.default if isinstance(field, Choice) else ""


def _gave_way(form: CalculatorForm, gone: Sequence[str]) -> str:
    if not gone:
        return ""
    it = "it does" if len(gone) == 1 else "they do"
    others = "your values" if form.origins.typed else "the other values"
    return f"Left out the example’s {in_a_row(labels(form, gone))}, as {it} not fit {others}."
