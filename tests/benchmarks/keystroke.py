"""From a keystroke to the painted answer and picture in Chromium, the input delay included"""

import time
from statistics import median

from playwright.sync_api import sync_playwright

from calculators.catalog import CALCULATORS
from tests.benchmarks.scoring import not_measured, score
from tests.chromium import find_chromium, launch
from tests.servers import serving

SOLVED = ("modes", "compression-spring", "design-search", "shaped-spring", "surge-response")
"""These may take 120 ms, as they run a solver or a search. The others may take 60."""
TWO_RATES = "rate=70&free_length=200&solid_length=85&second_rate=25&force_2=5500"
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
    let pressed;
    addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true });
    window.painted = new Promise((done) => {
        const stop = () => done(performance.now() - pressed);
        const answered = () => requestAnimationFrame(() => setTimeout(stop));
        document.addEventListener("answered", answered, { once: true });
    });
}"""


def typing(page, address):
    page.goto(address)
    field = page.locator("input[type=text]:visible:not([value=''])").first
    field.fill(f"{float(field.input_value()):.2f}")
    field.press("End")
    time.sleep(0.6)
    times = []
    for digit in "123456789123456789123":
        page.evaluate(STOPWATCH)
        page.keyboard.press(digit)
        time.sleep(0.6)  # asking at once would take processor time from the page
        times.append(page.evaluate("window.painted"))
    return median(times)


def run(folder):
    if not find_chromium():
        return not_measured("keystroke", "as Chromium was not found")
    with serving(folder) as server, sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": 1366, "height": 768})
        for slug in CALCULATORS:
            taken = typing(page, f"{server.url}/{slug}/")
            score(slug, taken, "ms", at_most=120 if slug in SOLVED else 60)
        taken = typing(page, f"{server.url}/spring-pair/?{TWO_RATES}")
        score("spring-pair, from two rates", taken, "ms", at_most=60)
        for slug, question in QUESTIONS:
            taken = typing(page, f"{server.url}/{slug}/?{question}")
            assert page.locator("[data-solved]").count(), question
            score(f"{slug}, solving", taken, "ms", at_most=120, detail=question)
