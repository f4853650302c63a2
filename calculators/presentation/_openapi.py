"""The API's description, made from the forms."""

from functools import cache
from importlib.metadata import version
from typing import Any

from django import forms

from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator
from calculators.forms.fields import Choice, Flag, Value, Way
from calculators.forms.material import PresetChoice
from calculators.units.formatting import exact, with_unit

_TEXT = {"type": "string"}
_QUESTION = {
    "vary": "A numeric input to solve for or to sweep. The answer gains `solved` and `series`.",
    "until": "The goal: a result, a check, or `checks` for all. The main result by default.",
    "equals": "The result’s value, typed like an input. Without it, a result is only swept.",
}


def _record(*required: str, **members: Any) -> dict[str, Any]:
    return {"type": "object", "required": list(required or members), "properties": members}


def _list(of: Any) -> dict[str, Any]:
    return {"type": "array", "items": of}


def _map(of: Any) -> dict[str, Any]:
    return {"type": "object", "additionalProperties": of}


_SCHEMAS = {
    "Answer": _record(
        calculator=_TEXT,
        results=_map(_record(value={"type": "number"}, unit=_TEXT)),
        checks=_list(
            _record(
                name=_TEXT,
                status={"enum": ["pass", "warn", "fail"]},
                message=_TEXT,
                made={"type": "boolean", "description": "False for a check that lacked data."},
            )
        ),
        notes=_list(_TEXT),
    )
    | {"description": "Values are unrounded and in SI. Some calculators add further members."},
    "Errors": _record(errors=_map(_list(_TEXT))) | {"description": "The reasons, by parameter."},
}


def _reply(description: str, schema: str) -> dict[str, Any]:
    content = {"application/json": {"schema": {"$ref": f"#/components/schemas/{schema}"}}}
    return {"description": description, "content": content}


def _schema(name: str, field: forms.Field) -> dict[str, Any]:
    words = f"{field.label}. {field.help_text}".strip()
    schema: dict[str, Any] = {"type": "string"}
    if isinstance(field, Value):
        metric, imperial = field.measure.quantity.own.values()
        if metric.label:
            words += (
                f" A bare number is in {metric.label}, or with imperial units {imperial.label}."
            )
        words += f" The range is {field.measure.describe('metric')}."
        if field.default is not None:
            schema["default"] = with_unit(exact(field.default, metric), metric)
    elif isinstance(field, PresetChoice):
        words = "The slug of a material preset, as /materials/ lists them."
        schema["default"] = field.default
    elif isinstance(field, Choice):
        schema["enum"] = list(field.options)
        if isinstance(field, Way) or name == "measured_at":
            words += " If it is left out, the other inputs decide."
        else:
            schema["default"] = field.default
    elif isinstance(field, Flag):
        schema["enum"] = [*Flag.YES, *Flag.NO]
    return schema | {"description": words}


def _path(calculator: Calculator[Any]) -> dict[str, Any]:
    form = calculator.form
    schemas = {name: _schema(name, form.base_fields[name]) for name in form.page_order()}
    if calculator.solves:
        numeric = [name for name in schemas if isinstance(form.base_fields[name], Value)]
        schemas |= {name: _TEXT | {"description": words} for name, words in _QUESTION.items()}
        schemas["vary"]["enum"] = numeric
    about = {
        "summary": calculator.question,
        "description": calculator.description,
        "responses": {
            "200": _reply("The results and their checks.", "Answer"),
            "400": _reply("An input is missing, unknown or wrong.", "Errors"),
            "503": _reply("The presets cannot be read just now.", "Errors"),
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
        "components": {"schemas": _SCHEMAS},
    }
