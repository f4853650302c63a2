"""A real Chromium for the browser tests, or a plain word on why they were skipped."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
_MISSING = (
    "browser tests need Chromium: install it (Debian: apt-get install chromium), "
    "or set SPRINGSITE_CHROMIUM to its path"
)


def find_chromium():
    named = os.environ.get("SPRINGSITE_CHROMIUM")
    return next(filter(None, map(shutil.which, [named] if named else _NAMES)), None)


def launch(playwright):
    return playwright.chromium.launch(executable_path=find_chromium(), args=["--disable-quic"])


def pytest_collection_modifyitems(items):
    """Mark the browser tests, and run them last.

    Playwright keeps an event loop running, beside which Django refuses to use its database.
    """
    for item in items:
        if "browser" in getattr(item, "fixturenames", ()):
            item.add_marker(pytest.mark.browser)
    items.sort(key=lambda item: item.get_closest_marker("browser") is not None)


def pytest_terminal_summary(terminalreporter):
    skipped = [r for r in terminalreporter.stats.get("skipped", []) if "browser" in r.keywords]
    if skipped:
        terminalreporter.write_line(f"Skipped {len(skipped)} tests: {_MISSING}.", yellow=True)


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        if os.environ.get("SPRINGSITE_REQUIRE_BROWSER"):
            pytest.fail(_MISSING)
        pytest.skip(_MISSING)
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def new_page(browser):
    """Opens pages, and fails the test if one of them had a script error or broke the policy."""
    contexts, problems = [], []

    def on_console(message):
        if "Content Security Policy" in message.text:
            problems.append(message.text)

    def open_page(**options):
        contexts.append(
            browser.new_context(**{"viewport": {"width": 1366, "height": 768}} | options)
        )
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on("console", on_console)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not problems


@pytest.fixture
def page(new_page):
    return new_page()
