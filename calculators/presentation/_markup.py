"""Inputs, links and tables as HTML. Template loops over them would take half a page's time."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from html import escape
from typing import Any

from django.utils.safestring import SafeString

from calculators.presentation._offers import Button

Row = Mapping[str, Any]


def href(address: str) -> str:
    """For one that `query_string` has quoted, which leaves only the & to escape."""
    return address.replace("&", "&amp;")


def offers(buttons: Iterable[Button], kept_query: str = "") -> SafeString:
    kept = f"&{kept_query}" if kept_query else ""
    links = [
        f'<a href="?{href(query + kept)}" target="_self" rel="nofollow" '
        f'data-changes="{escape(changes)}">{escape(text)}</a>'
        for text, query, changes in buttons
    ]
    return SafeString("".join(links))


def links(found: Iterable[tuple[str, str]]) -> str:
    return "".join([f'<a href="{href(address)}">{escape(text)}</a>' for text, address in found])


def control(row: Row) -> SafeString:
    """The attributes that every kind of control has."""
    name = row["name"]
    unit = f"unit_{name} " if "text" in row else ""
    invalid = ' aria-invalid="true"' if "error" in row and "missing" not in row else ""
    return SafeString(
        f'id="id_{name}" name="{name}" aria-describedby="{unit}about_{name}"{invalid}'
    )


def _entry(row: Row) -> str:
    if "options" in row:
        options = [
            f'<option value="{escape(value)}"{" selected" * chosen}>{escape(label)}</option>'
            for value, label, chosen in row["options"]
        ]
        return f"<select {control(row)}>{''.join(options)}</select>"
    if "flag" in row:
        return f'<input type="checkbox" value="1" {control(row)}{" checked" * row["ticked"]}>'
    placeholder = f' placeholder="{row["placeholder"]}"' if "placeholder" in row else ""
    slider = ""
    if "slider" in row:
        slider = (
            '<input type="range" class="needs-script" aria-label="{} slider" '
            'min="{}" max="{}" step="{}" value="{}">'
        ).format(escape(row["label"]), *row["slider"])
    return (
        f'<div class="entry"><div class="box"><input type="text" value="{escape(row["text"])}" '
        f'{control(row)}{placeholder} spellcheck="false" autocapitalize="off">'
        '<span class="unit" '
        f'id="unit_{row["name"]}">{row.get("unit", "")}</span></div>{slider}</div>'
    )


def _field(row: Row, kept_query: str) -> str:
    name = row["name"]
    field = (
        f'<div class="field" data-field="{name}"{" hidden" * ("hidden" in row)}>'
        f'<label for="id_{name}">{escape(row["label"])}</label>{_entry(row)}'
        f'<div id="about_{name}"><p class="reading">{escape(row.get("reading", ""))}</p>'
        f'<p class="error">{escape(row.get("error", ""))}</p>'
        f'<p class="chips offers">{offers(row["offers"], kept_query)}</p>'
        f'<p class="help">{escape(row["help"])}</p></div></div>\n'
    )
    return '<div class="cell">' * ("opens" in row) + field + "</div>" * ("closes" in row)


def fields(rows: Iterable[Row], kept_query: str = "") -> SafeString:
    return SafeString(
        f'<div class="fields">{"".join([_field(row, kept_query) for row in rows])}</div>'
    )


def table(shown: Mapping[str, Any]) -> str:
    title = escape(shown["title"])
    heads = "".join([f"<th>{escape(each)}</th>" for each in shown["columns"]])
    kind = ' class="stacks"' * shown["stacks"]
    return (
        f'<div class="table" role="group" aria-label="{title}" tabindex="0"><table{kind}>'
        f"<caption>{title}</caption><thead><tr>{heads}</tr></thead>"
        f"<tbody>{shown['body']}</tbody></table></div>"
    )


@lru_cache(maxsize=256)  # one input changes at a time
def pair(row: tuple[str, str]) -> str:
    return f"<div><dt>{escape(row[0])}</dt><dd>{escape(row[1])}</dd></div>"
