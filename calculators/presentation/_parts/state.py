"""What the page's scripts are told with each answer."""

import json
from typing import Any

from calculators.forms.switching import snapshot
from calculators.presentation import _question
from calculators.presentation._extras import ASIDE
from calculators.presentation._parts.form import empty_query
from calculators.presentation._parts.links import LinksPart
from calculators.presentation._parts.visit import Visit


def previous(visit: Visit) -> str:
    """What the next request is compared with, to tell a switch from an edit."""
    if visit.asking:
        return snapshot(visit.form) + _question.remembered(visit.asking)
    return snapshot(visit.form)


def as_json(visit: Visit, links: LinksPart | None, whole: bool = True) -> str:
    """`whole` is False if the evidence and the links are still to be fetched."""
    state: dict[str, Any] = {
        "query": visit.query,
        "address": "&".join(filter(None, [visit.query, visit.frame.query])),
        "previous": previous(visit),
        "fields": visit.fields,
        "gone": visit.gone,
        "refused": visit.report is None,
        "rewritten": visit.rewritten,
        "emptied": visit.emptied,
        "aside": visit.frame.parameters.get(ASIDE, ""),
        "empty": empty_query(visit.form),
        "whole": whole,
    }
    if visit.asking:
        state["fields"] = visit.fields | visit.asking["fields"]
        state["options"] = visit.asking["options"]
    if links:
        state["onward"] = links.addresses
        state["carries"] = links.carries
    return json.dumps(state, separators=(",", ":"))
