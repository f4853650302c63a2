"""From a keystroke to the painted answer and picture in Chromium, the input delay included"""

import time
from statistics import median

from playwright.sync_api import sync_playwright

from calculators.catalog import CALCULATORS
from tests.benchmarks.scoring import not_measured, score
from tests.chromium import find_chromium, launch
from tests.servers import serving

SOLVED = ("modes", "compression-spring", "design-search", "shaped-spring", "surge-response")
"""These run a solver or a search. The others are closed forms."""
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


def run(folder):
    if not find_chromium():
        return not_measured("keystroke", "as Chromium was not found")
    with serving(folder) as server, sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": 1366, "height": 768})
        for slug in CALCULATORS:
            page.goto(f"{server.url}/{slug}/")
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
            score(slug, median(times), "ms", at_most=120 if slug in SOLVED else 60)
