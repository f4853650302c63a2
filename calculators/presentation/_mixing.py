"""What a page says and offers while an example's values are mixed with the visitor's."""

import json
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from urllib.parse import urlencode

from calculators.forms.base import CalculatorForm
from calculators.presentation import inputs
from calculators.presentation._offers import Button
from calculators.presentation._verdicts import in_a_row

_MOST_NAMED = 3
_SO_FAR = {"fail": "So far it fails", "warn": "So far it warns", "pass": "So far it passes"}


def labels(form: CalculatorForm, names: Iterable[str]) -> list[str]:
    return [str(form.base_fields[name].label).lower() for name in names]


def verdict(form: CalculatorForm, status: str) -> tuple[str, str]:
    """It has no colour, since the spring is not yet the visitor's."""
    names = labels(form, form.origins.marked)
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1} more"]
    if status in _SO_FAR:
        return "neutral", f"{_SO_FAR[status]}. That rests on the example’s {in_a_row(names)}"
    return "neutral", f"This still rests on the example’s {in_a_row(names)}"


def in_words(form: CalculatorForm, names: Collection[str]) -> str:
    """Each of these inputs with its value."""
    texts = {name: text for name, _, text in inputs.described(form)}
    pairs = zip(labels(form, names), (texts.get(name) for name in names), strict=True)
    return in_a_row([f"{label} ({text})" if text else label for label, text in pairs])


@dataclass(frozen=True)
class Mixing:
    gave_way: str
    """A sentence on the example's values that did not fit the visitor's."""
    mixed: str = ""
    """Those that are still in use, in words."""
    clear: Button | None = None
    keep: str = ""
    """The query in which they are the visitor's."""
    put_back: Button | None = None
    """Its text names the extras that were taken out."""


def of(form: CalculatorForm, gone: Sequence[str], extras: Mapping[str, str]) -> Mixing:
    marked = form.origins.marked
    if not marked:
        return Mixing(_gave_way(form, gone), put_back=_put_back(form, extras))
    return Mixing(
        gave_way=_gave_way(form, gone),
        mixed=in_words(form, marked),
        clear=_clear(form),
        keep=urlencode(form.origins.link(form.address(), ())),
        put_back=_put_back(form, extras),
    )


def _clear(form: CalculatorForm) -> Button | None:
    """An input with a default stays, or four springs would silently become one."""
    emptied = {name: "" for name in form.origins.marked if form.placeholder(name) is None}
    if not emptied:
        return None
    return Button("", urlencode(form.origins.after(emptied)), json.dumps(emptied))


def _put_back(form: CalculatorForm, extras: Mapping[str, str]) -> Button | None:
    if not extras:
        return None
    query = form.origins.link({**form.address(), **extras}, [*form.origins.examples, *extras])
    return Button(in_a_row(labels(form, extras)), urlencode(query), json.dumps(extras))


def _gave_way(form: CalculatorForm, gone: Sequence[str]) -> str:
    if not gone:
        return ""
    it = "it does" if len(gone) == 1 else "they do"
    others = "your values" if form.origins.typed else "the other values"
    return f"Left out the example’s {in_a_row(labels(form, gone))}, as {it} not fit {others}."
