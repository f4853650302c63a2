"""The height for the widget's snippet, where no script measures the preview."""

from collections.abc import Mapping
from math import ceil
from typing import Any

from calculators.forms.base import CalculatorForm
from calculators.presentation.inputs import stands_beside

# In pixels, after the rules for `.compact` in widget.css. A browser test holds them.
_FRAME, _ROW, _READING, _FOLD, _OWN_SECTION = 212, 60, 20, 40, 260


def compact_height(
    form: CalculatorForm, fields: Mapping[str, Mapping[str, Any]], folded: bool
) -> int:
    """Enough for the compact layout, which has two columns at any width.

    `folded` is whether an input under “More inputs” is in use.
    """
    cells = readings = extra = 0
    for title, names in form.sections.items():
        shown = [name for name in names.split() if "hidden" not in fields[name]]
        if title in form.section_templates:
            extra += _OWN_SECTION * bool(shown)
            continue
        beside = [name for name in shown if stands_beside(type(form), name)]
        cells += len(shown) - len(beside)
        readings += sum("reading" in fields[name] for name in shown)
    return _FRAME + _ROW * ceil(cells / 2) + _READING * readings + _FOLD * folded + extra
