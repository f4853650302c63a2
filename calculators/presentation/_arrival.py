"""What a link tells the next calculator of the inputs that could not go along.

Its parameter holds only names: the calculator that was left, then inputs and differences.
The page shows our own words for those that it knows, and drops the rest.
"""

from collections.abc import Collection, Mapping

from calculators._inputs import carried
from calculators.catalog import CALCULATORS
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Flag, Way
from calculators.presentation._differences import DIFFERENCES, names_in
from calculators.presentation._verdicts import in_a_row
from calculators.report import Report

LEFT_BEHIND = "left_behind"


def given(form: CalculatorForm) -> list[str]:
    """The inputs that say something of the spring's use, in the page's order."""
    address = form.address()
    silent = carried.IN_THE_SPRING | carried.ONLY_THE_QUESTION | set(form.overrides)
    names = (name for name in form.page_order() if address.get(name) and name in form.fields)
    return [name for name in names if name not in silent and _says_something(form, name)]


def _says_something(form: CalculatorForm, name: str) -> bool:
    field = form.fields[name]
    if isinstance(field, Flag):
        return form.ticked(name)
    return not isinstance(field, Way)


def parameter(
    source: str, target: str, inputs: list[str], possible: list[str], query: Collection[str]
) -> dict[str, str]:
    """`inputs` were given on the source, and these differences are `possible` for its spring."""
    stayed = [name for name in inputs if not _arrives(name, query)]
    differences = [key for key in possible if DIFFERENCES[key].lies_between(source, target)]
    if not stayed and not differences:
        return {}
    return {LEFT_BEHIND: " ".join([source, *stayed, *differences])}


def _arrives(name: str, query: Collection[str]) -> bool:
    return name in query or any(other in query for other in carried.STAND_INS.get(name, ()))


def line(slug: str, parameters: Mapping[str, object], report: Report | None) -> str:
    """What the calculator `slug` says on arrival."""
    left, *words = str(parameters.get(LEFT_BEHIND, "")).split(" ")
    source = CALCULATORS.get(left)
    if source is None:
        return ""
    fields = source.form.base_fields
    labels = [f"“{fields[word].label}”" for word in words if word in fields]
    sentences = []
    if labels:
        stayed = in_a_row(list(dict.fromkeys(labels)))
        sentences.append(f"Not carried over from {source.name}: {stayed}.")
    shown = names_in(report) if report else frozenset()
    sentences += [
        each.sentence
        for key, each in DIFFERENCES.items()
        if key in words and each.lies_between(left, slug) and each.shows_in(shown)
    ]
    return " ".join(sentences)
