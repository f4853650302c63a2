"""A browser's tab as a visitor reads and works it."""

import json
from pathlib import Path
from typing import NamedTuple

_HERE = Path(__file__).parent
_PATIENCE_MS = 120_000
"""Only a page that hangs takes this long, even on a busy machine."""


class Input(NamedTuple):
    kind: str
    text: str
    unit: str
    options: list[str]
    shown: bool
    from_the_example: bool
    struck_out: bool
    invalid: bool
    placeholder: str
    words: list[str]


class Offer(NamedTuple):
    words: str
    changes: dict[str, str]
    keeps_the_example: bool


class View(NamedTuple):
    """What the page shows at one moment."""

    address: str
    steps_back: int
    inputs: dict[str, Input]
    results: list[str]
    look: str
    links: list[str]
    offers: list[Offer]
    extras: list[str]
    """The example's values that the page says it has taken out."""


def _view(text):
    seen = json.loads(text)
    seen["inputs"] = {name: Input(**each) for name, each in seen["inputs"].items()}
    seen["offers"] = [Offer(**each) for each in seen["offers"]]
    return View(**seen)


class Screen:
    def __init__(self, context):
        self._page = context.new_page()
        self._chromium = context.new_cdp_session(self._page)
        self._page.set_default_timeout(_PATIENCE_MS)
        self._page.add_init_script(path=_HERE / "pace.js")
        self._page.add_init_script(path=_HERE / "screen.js")

    def open(self, address):
        """As in a new tab, with nothing to go back to."""
        self._page.goto(address)
        self._chromium.send("Page.resetNavigationHistory")

    def read(self):
        return _view(self._page.evaluate("screenOf.now()"))

    def read_fresh(self):
        """The page that the server sends for this address. The tab stays as it is."""
        return _view(self._page.evaluate("screenOf.fresh()"))

    def await_answer(self):
        self._page.evaluate("pace.answer()")

    def pause(self):
        """Leave the input, and let the page finish all that it has begun."""
        self._page.evaluate("""async () => {
            await pace.pause();
            document.activeElement.blur();
            await pace.pause();
        }""")

    def paste(self, name, text):
        self._control(name).fill(text)

    def type(self, name, text):
        """Key by key, with an answer to each half-typed text."""
        self._control(name).select_text()
        if not text:
            self._page.keyboard.press("Delete")
        for key in text:
            self._page.keyboard.type(key)
            self.await_answer()

    def choose(self, name, option):
        self._control(name).select_option(option)

    def tick(self, name, ticked):
        self._control(name).set_checked(ticked)

    def switch_units(self, system):
        self._page.locator(f"[name=units][value={system}]").check()

    def click_offer(self, place):
        self._page.evaluate_handle("screenOf.offer", place).as_element().click()

    def go_back(self):
        with self._page.expect_event("load"):
            self._page.evaluate("history.back()")

    def _control(self, name):
        return self._page.locator(f"form [name={name}]")
