"""Each input as the page shows it."""

from collections.abc import Mapping
from typing import Any

from django import forms

from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice, Flag, Lines, Value, Way
from calculators.presentation import _offers
from calculators.units.formatting import show_in, significant
from calculators.units.reading import is_plain

_States = Mapping[str, Mapping[str, Any]]


def state(form: CalculatorForm, name: str) -> dict[str, Any]:
    """What can change about an input from one answer to the next. Empty members are left out."""
    field, applies, errors = form.base_fields[name], name in form.fields, form.errors
    # A menu always sends something, so it counts only once it is off its default.
    shown = applies and (_is_usual(form, name) or _is_set(form, name))
    found: dict[str, Any] = {"hidden": not shown}
    found["example"] = applies and form.origins.typed and name in form.origins.examples
    if isinstance(field, Value):
        found |= _value_state(form, name, field)
    if name in errors:
        found |= {"error": " ".join(map(str, errors[name])), "missing": form.is_missing(name)}
    return {member: value for member, value in found.items() if value}


def _is_usual(form: CalculatorForm, name: str) -> bool:
    """Whether it has its place on the page even while it is empty."""
    out_of_place = (
        form.chosen(choice) in values
        for names, choices in form.out_of_place.items()
        if name in names.split()
        for choice, values in choices.items()
    )
    return name in form.listed() and not any(out_of_place)


def _value_state(form: CalculatorForm, name: str, field: Value) -> dict[str, Any]:
    unit, value = field.measure.quantity.own[form.system], form.optional(name)
    found: dict[str, Any] = {"unit": unit.label}
    if value is not None and form.text(name) and not is_plain(form.text(name)):
        found["reading"] = f"= {show_in(value, unit, 7)}"
    if name in form.fields and (default := form.placeholder(name)) is not None:
        found["placeholder"] = significant(unit.number(default), trim=True)
    if field.sliders:
        low, high, step = field.sliders[form.system]
        number = low if value is None else value / unit.size
        found["slider"] = tuple(f"{n:g}" for n in (low, max(high, number), step, number))
    return found


def _row(form: CalculatorForm, name: str, states: _States) -> dict[str, Any]:
    field, text = form.base_fields[name], form.query.get(name, "")
    row = {
        "name": name,
        "label": field.label,
        "help": field.help_text,
        **(states[name] if name in states else state(form, name)),
    }
    if "error" in row and "missing" not in row:
        row["invalid"] = True
    if isinstance(field, Choice):
        chosen = form.chosen(name)
        # A value that is no option stays too, or the menu would silently show another.
        options = {**form.options(name)}
        options.setdefault(chosen, chosen)
        row["options"] = [(value, label, value == chosen) for value, label in options.items()]
    elif isinstance(field, Flag):
        row |= {"flag": True, "ticked": form.ticked(name)}
    elif isinstance(field, Lines):
        row["lines"] = text
    else:
        # A text box drops line breaks, which would join two numbers into one.
        row.setdefault("text", "; ".join(text.strip("\r\n").splitlines()))
    return row


def stands_beside(form: type[CalculatorForm], name: str) -> frozenset[str]:
    """The inputs beside whose label this choice stands, if it has no place of its own."""
    field = form.base_fields[name]
    if name == "measured_at":
        return frozenset({"coil_diameter"})
    return field.owned if isinstance(field, Way) and field.beside else frozenset()


def _rows(form: CalculatorForm, names: list[str], states: _States) -> list[dict[str, Any]]:
    """A choice that stands beside a label shares one cell of the grid with its inputs."""
    if "measured_at" in names and "coil_diameter" in names:
        names = [name for name in names if name != "measured_at"]
        names.insert(names.index("coil_diameter"), "measured_at")
    rows = [_row(form, name, states) for name in names]
    for row in rows:
        if inputs := stands_beside(type(form), row["name"]):
            row["opens"] = True
            cell = [each for each in rows if each is row or each["name"] in inputs]
            cell[-1]["closes"] = True
        row["offers"] = _offers.for_input(form, row["name"])
    return rows


def layout(
    form: CalculatorForm, states: _States | None = None, spare: Mapping[str, str] | None = None
) -> dict[str, Any]:
    """The rows of the whole form, for its template. `states` spares working those out again.

    `spare` has texts for hidden inputs that the form itself does not hold.
    """
    states = {**(states or {})}
    for name, text in (spare or {}).items():
        states[name] = {**states.get(name, state(form, name)), "text": text}
    sections = {title: names.split() for title, names in form.sections.items()}
    others = [name for name in form.base_fields if name not in form.listed()]
    folded = [*form.folded.split(), *others]
    return {
        "units": _row(form, "units", states),
        "sections": [
            (
                title,
                _rows(form, names, states),
                form.section_templates.get(title, "calculators/fields.html"),
            )
            for title, names in sections.items()
        ],
        "folded": _rows(form, folded, states),
        "unfold": any(name in form.errors or _is_set(form, name) for name in folded),
    }


def _is_set(form: CalculatorForm, name: str) -> bool:
    field = form.fields.get(name)
    if isinstance(field, Choice):
        return form.chosen(name) != field.default
    return field is not None and bool(form.text(name))


def summary(form: CalculatorForm) -> list[tuple[str, str]]:
    """The label and value of every input that bears on the result, for paper and the clipboard."""
    marked = form.origins.marked
    return [
        (label + " (example)" * (name in marked), text) for name, label, text in described(form)
    ]


def described(form: CalculatorForm) -> list[tuple[str, str, str]]:
    """The same, each after its name."""
    return [
        (name, label, text)
        for name, label in _describable(type(form))
        if (value := form.cleaned_data.get(name)) is not None
        and (text := _as_text(form.fields[name], value))
    ]


def _describable(form: type[CalculatorForm]) -> list[tuple[str, str]]:
    listed = " ".join([*form.sections.values(), form.folded]).split()
    return [
        (name, str(field.label))
        for name in listed
        if (field := form.base_fields.get(name))
        and name not in (*form.material_choices(), *form.overrides)
        and not isinstance(field, Way | Lines)
    ]


def _as_text(field: forms.Field, value: Any) -> str:
    if isinstance(field, Value):
        return show_in(value, field.unit, 7)
    if isinstance(field, Choice):
        return field.options[value]
    return "Yes" if value else "No"
