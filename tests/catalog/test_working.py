"""The working must give the result when a reviewer follows its bare numbers."""

import math
import re
from xml.etree import ElementTree

import pytest

from tests.helpers import EXAMPLES, fragment, page, split, state

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
COUNTED = {"wire_diameter": 3, "coil_diameter": 24, "active_coils": 8, "free_length": 60}


def evaluate(node):
    """A pocket calculator for MathML, which knows nothing of units."""
    if node.tag == "mn":
        return float(node.text.replace(" × 10", "e").translate(RAISED))
    if node.tag == "mi":
        assert node.text == "π"
        return math.pi
    if node.tag in ("mfrac", "msup", "mroot"):
        a, b = map(evaluate, node)
        return a / b if node.tag == "mfrac" else a**b if node.tag == "msup" else a ** (1 / b)
    terms = [] if next(c.text for c in node if c.text != "=") == "−" else [1.0]
    for child in node:
        if child.text in ("+", "−"):
            terms.append(1.0 if child.text == "+" else -1.0)
        elif child.tag not in ("mo", "mtext"):
            terms[-1] *= evaluate(child)
    return math.sqrt(sum(terms)) if node.tag == "msqrt" else sum(terms)


@pytest.mark.parametrize("units", ["metric", "imperial"])
@pytest.mark.parametrize(("slug", "query"), [e for e in EXAMPLES if e.values[0] != "design-search"])
def test_the_numbers_of_each_step_give_its_result(slug, query, units):
    previous = state(fragment(slug, **query))["previous"]
    markup = fragment(slug, **query | {"units": units}, previous=previous)
    steps = [ElementTree.fromstring(step) for step in re.findall(r"<div><math.*?</div>", markup)]
    worked = [step.findall("math") for step in steps if step.find("span") is None]
    assert len(worked) >= 2
    for _, numbers, result, *_ in worked:
        assert evaluate(numbers) == pytest.approx(evaluate(result), rel=6e-4)
    assert split(f"?{state(markup)['query']}")[1]["units"] == units


def test_a_step_shows_the_formula_then_the_numbers_then_the_result():
    step = re.search(r"<li><b>Spring rate</b>(.*?)</li>", page("surge"))[1]
    words = re.sub(r"<[^>]+>|\s", "", step)
    assert words == "k=Gd48D3Na=79300MPa×(5mm)48×(30mm)3×7=32.78N/mm"


def test_a_count_in_the_working_has_no_trailing_zeros():
    step = re.search(r"<li><b>Total coils</b>(.*?)</li>", page("compression-spring", **COUNTED))[1]
    assert re.sub(r"<[^>]+>|\s", "", step).endswith("=8+2=10")
