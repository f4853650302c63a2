"""A random visit to every example of every calculator, for each seed."""

import os
import shlex
from random import Random

import pytest

from calculators.catalog import CALCULATORS
from calculators.presentation.links import examples
from tests.browser.visits.screen import Screen
from tests.browser.visits.visit import Visit

SEEDS = os.environ.get("SPRINGSITE_VISIT_SEEDS", "1").split()
STEPS = int(os.environ.get("SPRINGSITE_VISIT_STEPS", "6"))
STARTS = [
    pytest.param(slug, place, id=f"{slug}-{place + 1}")
    for slug, calculator in CALCULATORS.items()
    for place in range(len(calculator.examples))
]


@pytest.fixture(scope="module")
def screen(browser):
    """One tab for all, because starting a tab takes as long as several steps."""
    window = {"width": 1366, "height": 768}
    with browser.new_context(viewport=window, reduced_motion="reduce") as context:
        yield Screen(context)


@pytest.mark.parametrize(("slug", "place"), STARTS)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_visit(request, server, screen, script_errors, seed, slug, place):
    chance = Random(f"{seed} {slug} {place}")
    _, query = examples(slug, chance.choice(("metric", "imperial")))[place]
    visit = Visit(screen, script_errors, CALCULATORS[slug].form)
    try:
        faults = visit.make(f"{server.url}/{slug}/?{query}", chance, STEPS)
    finally:
        # pytest shows this with any failure, also one in the middle of a step.
        print("\n".join(f"{number}. {words}" for number, words in enumerate(visit.diary)))
        settings = f"SPRINGSITE_VISIT_SEEDS={seed} SPRINGSITE_VISIT_STEPS={STEPS}"
        print(f"To replay: {settings} pytest -n0 {shlex.quote(request.node.nodeid)}")
    if faults:
        pytest.fail("\n".join(faults), pytrace=False)
