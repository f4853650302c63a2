"""From a keystroke to the painted answer and picture, over the same for a bare htmx page"""

import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import sync_playwright

from calculators.catalog import CALCULATORS
from calculators.presentation import links
from tests.benchmarks.client import FIVE
from tests.benchmarks.scoring import not_measured, score
from tests.chromium import find_chromium, launch
from tests.servers import serving

MOST_FOR_THE_FIVE = 2.5
MOST_FOR_THE_OTHERS = 4.5
MOST_WHILE_SOLVING = 6
PASSES = 3
KEYS = "1234567"
BETWEEN_KEYS = 0.7
"""In seconds. The evidence of each key has come by then, so the next finds the server free."""
TWO_RATES = "rate=70&free_length=200&solid_length=85&second_rate=25&force_2=5500"
SEARCHES = ("Gate spring", "Lid hinge", "Over a rod")
"""The examples of the searches that the first example does not take."""
QUESTIONS = (
    ("natural-frequency", "vary=attached_mass&equals=20"),
    ("spring-constant", "vary=coil_diameter&until=stress&equals=150"),
    ("surge", "vary=active_coils&equals=400"),
    ("extension-spring", "vary=force_2&until=fatigue"),
    ("torsion-spring", "vary=angle_2&until=static_strength"),
    ("compression-spring", "vary=coil_diameter&until=stress_2&equals=500"),
    ("compression-spring", "vary=coil_diameter&until=checks"),
)
# A task queued from an animation frame runs just after that frame is painted.
STOPWATCH = """() => {
    window.times = [];
    let pressed = null;
    addEventListener("keydown", (event) => (pressed = event.timeStamp));
    const answer = document.getElementById("answer");
    answer.addEventListener("htmx:afterSwap", ({ target }) => {
        const since = pressed;
        if (target !== answer || since === null) return;
        requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - since)));
    });
}"""


class Case(NamedTuple):
    name: str
    address: str
    most: float


def cases():
    for slug in CALCULATORS:
        yield Case(slug, f"/{slug}/", MOST_FOR_THE_FIVE if slug in FIVE else MOST_FOR_THE_OTHERS)
    yield Case("spring-pair, from two rates", f"/spring-pair/?{TWO_RATES}", MOST_FOR_THE_OTHERS)
    for name in SEARCHES:
        query = dict(links.examples("design-search", "metric"))[name]
        yield Case(
            f"design-search, {name.lower()}", f"/design-search/?{query}", MOST_FOR_THE_OTHERS
        )
    for slug, question in QUESTIONS:
        goal = question.rpartition("until=")[2].partition("&")[0] if "until" in question else "main"
        yield Case(f"{slug}, solving for {goal}", f"/{slug}/?{question}", MOST_WHILE_SOLVING)


def with_its_whole_example(page):
    """The first typed value takes the example's loads out. They are part of the work."""
    back = page.locator("[data-example-back]")
    if back.count():
        back.click()


def typing(page, address):
    """Milliseconds for each key."""
    page.goto(address)
    field = page.locator("input[type=text]:visible:not([value=''])").first
    field.fill(f"{float(field.input_value()):.2f}")
    time.sleep(BETWEEN_KEYS)
    with_its_whole_example(page)
    field.press("End")
    page.evaluate(STOPWATCH)
    time.sleep(BETWEEN_KEYS)
    for digit in KEYS:
        page.keyboard.press(digit)
        time.sleep(BETWEEN_KEYS)  # asking at once would take processor time from the page
    assert ("vary=" in address) == bool(page.locator("[data-solved]").count()), address
    return page.evaluate("times")


def run(folder):
    if not find_chromium():
        return not_measured("keystroke", "as Chromium was not found")
    with_a_bare_page = {
        "DJANGO_SETTINGS_MODULE": "tests.benchmarks.bare_settings",
        "PYTHONPATH": str(Path(__file__).parents[2]),
    }
    with serving(folder, **with_a_bare_page) as server, sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": 1366, "height": 768})
        times = {case: [] for case in cases()}
        bare = []
        # In passes, so that a busy minute slows them all alike.
        for _ in range(PASSES):
            for place, case in enumerate(times):
                if place % 5 == 0:
                    bare += typing(page, f"{server.url}/bare/")
                times[case] += typing(page, server.url + case.address)
    score("a bare htmx page", median(bare), "ms")
    for case, taken in times.items():
        ratio = median(taken) / median(bare)
        score(case.name, ratio, "×", at_most=case.most, detail=f"{median(taken):.0f} ms")
