"""The calculators for scripts and notebooks. docs/python.md describes them."""

from typing import Literal

from calculators.report import Check
from springsite._library import materials
from springsite._library.answer import Answer, Step
from springsite._library.call import Call
from springsite._library.charts import Chart, Curve
from springsite._library.inputs import InputError, as_texts

__all__ = ["Answer", "Chart", "Check", "Curve", "InputError", "Step", "calculate"]

# A pickle then names the place from which they are imported, which never moves.
for _offered in (Answer, Chart, Curve, InputError, Step):
    _offered.__module__ = "springsite"


def calculate(
    calculator: str, /, *, presets: Literal["shipped", "site"] | None = None, **inputs: object
) -> Answer:
    """Run a calculator, such as "surge" or "compression-spring".

    The inputs have the names that they have in a link. Each is text as on the page, a pint
    quantity, or a number in the page's unit for `units`. None leaves one out. `vary`, `until` and
    `equals` solve for an input.

    The material presets are the site's own within the site, and else those that ship.

    Raises InputError for bad, missing or unknown inputs. A failed check raises nothing.
    """
    return Answer(Call(calculator, as_texts(calculator, inputs), materials.chosen(presets)))
