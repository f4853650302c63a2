"""What must hold after each step. Each promise yields the ways in which it is broken."""

import re
from difflib import unified_diff

from tests.browser.visits.sizes import same_value

_LEFT_OUT = re.compile(r"Left out the example’s .*? not fit [a-z ]+\.\s*")
"""News of the last step. The address no longer has those values, so a fresh load has no news."""
_MEASURED_AT = {"OD": "outer", "ID": "inner"}


def inputs_are_kept(before, step, after, form, own):
    """`own` names the inputs that hold the visitor's values."""
    switched_units = before.inputs["units"].text != after.inputs["units"].text
    said_left_out = any(map(_LEFT_OUT.search, after.results))
    changes = step.sets_first | step.sets
    for name, old in before.inputs.items():
        old = old._replace(text=step.sets_first.get(name, old.text))
        new = after.inputs[name]
        if name in step.sets:
            kept = new.text == (step.sets[name] or _empty(new))
        elif switched_units:
            kept = same_value(old.text, old.unit, new.text, new.unit)
        else:
            kept = new.text == old.text
        left_out = said_left_out or name in after.extras
        gave_way = left_out and name not in own and new.text == _empty(new)
        swapped = name not in own and _suits_the_kind(name, new, changes, before)
        if not (kept or gave_way or swapped or _follows_a_switch(name, new, changes, form)):
            meant = step.sets.get(name, old.text)
            yield f"{name} was {meant!r} ({old.unit}), and is {new.text!r} ({new.unit})"


def _empty(control):
    """A menu without an empty option has its first."""
    if control.options and "" not in control.options:
        return control.options[0]
    return ""


def _follows_a_switch(name, new, changes, form):
    """Another material drops the overrides of the last, and a typed OD or ID sets its menu."""
    if name in form.overrides and form.material_of(name) in changes:
        return new.text == _empty(new)
    if name.endswith("measured_at"):
        diameter = changes.get(name.replace("measured_at", "coil_diameter"), "")
        return new.text == _MEASURED_AT.get(diameter[-2:])
    return False


def _suits_the_kind(name, new, changes, before):
    """The search's example has its two lengths the other way round for an extension spring."""
    other = {"length_1": "length_2", "length_2": "length_1"}.get(name)
    return "spring_type" in changes and other and new.text == before.inputs[other].text


def same_page(view, other, when):
    if view.look != other.look:
        yield f"the results look {view.look!r}, but {other.look!r} {when}"
    for name in view.inputs:
        mine = _as_it_counts(view.inputs[name])
        theirs = _as_it_counts(other.inputs[name])
        if not (mine.shown or theirs.shown):
            continue
        for part, here, there in zip(mine._fields, mine, theirs, strict=True):
            if here != there:
                yield f"{name} has {part} {here!r}, but {there!r} {when}"
    yield from _differences("results", _without_news(view), _without_news(other), when)
    yield from _differences("links", view.links, other.links, when)


def _as_it_counts(control):
    """An example's value that is struck out says that the input counts as empty."""
    if control.struck_out:
        return control._replace(text=_empty(control), struck_out=False)
    return control


def _without_news(view):
    texts = (_LEFT_OUT.sub("", text) for text in view.results)
    return list(filter(None, texts))


def _differences(part, here, there, when):
    lines = list(unified_diff(here, there, f"the {part} here", when, n=0, lineterm=""))
    if lines:
        yield "\n".join(line[:600] for line in lines[:12])
