"""What happens to the other inputs when the visitor switches units or material, or types OD or ID.

The page's form sends, as `previous`, the units, material and overrides that it was last shown
with. Comparing the two tells a switch from an ordinary edit, with or without JavaScript.
"""

from collections.abc import Mapping
from urllib.parse import parse_qsl, urlencode
from zlib import crc32

from calculators._presets import CUSTOM
from calculators.forms._origins import EXAMPLE, names_in
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.units.numbers import LONGEST_TEXT
from calculators.units.quantities import System, system_of
from calculators.units.reading import convert, measured_at

PREVIOUS = "previous"
SHOWN = "shown"
"""The example's values as the page showed them. Only a page without its scripts sends it."""
_EXPLORING = "exploring"


def was_exploring(previous: str) -> bool:
    """Whether the page showed an example on which nothing had been typed."""
    return _EXPLORING in dict(parse_qsl(previous))


def _brief(text: str) -> str:
    """A search's pinned presets run to kilobytes, which every request would carry twice."""
    return text if len(text) <= LONGEST_TEXT else f"#{crc32(text.encode()):x}"


def snapshot(form: CalculatorForm) -> str:
    shown = {name: _brief(form.text(name)) for name in filter(form.text, form.overrides)}
    if marked := measured_at(form.text("coil_diameter")):
        shown["marked"] = marked
    if form.origins.examples and not form.origins.typed:
        shown[_EXPLORING] = "1"
    material = {name: form.chosen(name) for name in form.material_choices()}
    return urlencode({"units": form.system, **material, **shown})


def _gist(text: str) -> str:
    """A browser may send other line breaks than it was given."""
    return _brief(" ".join(text.split()))


def examples_shown(form: CalculatorForm) -> str:
    return urlencode({name: _gist(form.text(name)) for name in form.origins.examples})


def after_edits(query: Mapping[str, str], shown: str) -> dict[str, str]:
    """An example's value that has been changed is the visitor's."""
    edited = {name for name, text in parse_qsl(shown) if _gist(query.get(name, "")) != text}
    names = [name for name in names_in(query.get(EXAMPLE, "")) if name not in edited]
    return {**query, EXAMPLE: ",".join(names)}


def converted(
    form: type[CalculatorForm], query: Mapping[str, str], source: System, target: System
) -> dict[str, str]:
    """The same spring in another unit system."""
    if source == target:
        return dict(query)
    return {
        name: convert(text, field.measure.quantity, source, target)
        if isinstance(field := form.base_fields.get(name), Value)
        else text
        for name, text in query.items()
    }


def after_switches(
    form: type[CalculatorForm], query: Mapping[str, str], previous: str
) -> dict[str, str]:
    before, now = dict(parse_qsl(previous)), dict(query)
    for name in form.overrides:
        material, text = form.material_of(name), now.get(name, "").strip()
        switched = now.get(material) not in (before.get(material), CUSTOM, None)
        # An override typed along with the new material is meant for it, and stays.
        if switched and before.get(name) in (text, _brief(text)):
            now[name] = ""
    marked = measured_at(now.get("coil_diameter", ""))
    if marked and marked != before.get("marked"):
        now["measured_at"] = marked
    target = system_of(now.get("units"))
    return converted(form, now, system_of(before.get("units", target)), target)
