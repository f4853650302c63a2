"""The API's description, made from the forms."""

from functools import cache
from importlib.metadata import version
from typing import Any

from django import forms

from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Choice, Flag, Value, Way
from calculators.forms.material import PresetChoice
from calculators.presentation import _schemas
from calculators.presentation._schemas import Schema
from calculators.units.formatting import typed, with_unit

_QUESTION = {
    "vary": "A numeric input to solve for or to sweep. The answer gains `solved` and `series`.",
    "until": "The goal: a result, a check, or `checks` for all. The main result by default.",
    "equals": "The result’s value, typed like an input. Without it, a result is only swept.",
}


_SAME_WHEN_SENT = {
    *("units", "purpose", "spring_type", "solve_for", "loading", "joined", "hook_type", "friction"),
    *("harmonics", "tolerance_grade", "prefer", "rate_tolerance", "min_index", "max_index"),
    *("discs_parallel", "discs_series"),
}
"""Some clients send every declared default. Other inputs become a requirement once they are
given, or decide how the rest is read, so their default is only described."""


def _reference(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def _reply(description: str, schema: Schema) -> dict[str, Any]:
    return {"description": description, "content": {"application/json": {"schema": schema}}}


def _answer(calculator: Calculator[Any]) -> Schema:
    members = _schemas.FURTHER.get(calculator.slug, {})
    if calculator.solves:
        members = members | _schemas.SOLVING
    return {"allOf": [_reference("Answer"), {"type": "object", "properties": members}]}


def _default(name: str, field: forms.Field) -> str:
    if isinstance(field, Value) and field.default is not None:
        metric = field.measure.quantity.own["metric"]
        return with_unit(typed(field.default, metric), metric)
    decided_by_others = isinstance(field, Way) or name.endswith(("measured_at", "motion"))
    return field.default if isinstance(field, Choice) and not decided_by_others else ""


def _parameter(form: type[CalculatorForm], name: str) -> Schema:
    field = form.base_fields[name]
    words = [f"{field.label}.", str(field.help_text)]
    schema: Schema = {"type": "string"}
    if isinstance(field, Value):
        metric, imperial = (unit.label for unit in field.measure.quantity.own.values())
        if metric:
            words.append(f"A bare number is in {metric}, or with imperial units {imperial}.")
        words.append(f"The range is {field.measure.describe('metric')}.")
    elif isinstance(field, PresetChoice):
        words = ["The slug of a material preset, as /materials/ lists them."]
    elif isinstance(field, Choice):
        schema["enum"] = list(field.options)
    elif isinstance(field, Flag):
        schema["enum"] = [*Flag.YES, *Flag.NO]

    if default := _default(name, field):
        words.append(f"If it is left out, {default} is assumed.")
        if name in _SAME_WHEN_SENT and name not in form._all_conditions():
            schema["default"] = default
    elif isinstance(field, Choice):
        words.append("If it is left out, the other inputs decide.")
    return schema | {"description": " ".join(filter(None, words))}


def _path(calculator: Calculator[Any]) -> dict[str, Any]:
    form = calculator.form
    schemas = {name: _parameter(form, name) for name in form.page_order()}
    if calculator.solves:
        numeric = [name for name in schemas if isinstance(form.base_fields[name], Value)]
        schemas |= {
            name: _schemas.TEXT | {"description": words} for name, words in _QUESTION.items()
        }
        schemas["vary"]["enum"] = numeric
    about = {
        "summary": calculator.question,
        "description": calculator.description,
        "responses": {
            "200": _reply("The results and their checks.", _answer(calculator)),
            "400": _reply("An input is missing, unknown or wrong.", _reference("Errors")),
            "503": _reply("The presets cannot be read just now.", _reference("Errors")),
        },
    }
    parameters = [
        {"name": name, "in": "query", "description": schema["description"], "schema": schema}
        for name, schema in schemas.items()
    ]
    path: dict[str, Any] = {
        "get": about | {"operationId": calculator.slug, "parameters": parameters}
    }
    if calculator.upload:
        fields = {"schema": {"type": "object", "properties": schemas}}
        content = dict.fromkeys(
            ("application/x-www-form-urlencoded", "multipart/form-data"), fields
        )
        path["post"] = about | {
            "operationId": f"{calculator.slug}-post",
            "requestBody": {"content": content},
        }
    return path


@cache
def document() -> dict[str, Any]:
    description = (
        "Spring calculators. Values are text, and may carry a unit, as in “1 1/8 in”. Which inputs "
        "are required depends on those given, and a 400 names the ones that are missing."
    )
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "Springsite",
            "version": version("springsite"),
            "description": description,
        },
        "paths": {f"/api/{slug}/": _path(calculator) for slug, calculator in CALCULATORS.items()},
        "components": {"schemas": {"Answer": _schemas.ANSWER, "Errors": _schemas.ERRORS}},
    }
