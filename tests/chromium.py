"""A real Chromium for the browser tests, or a plain word on why they were skipped."""

import contextlib
import os
import shutil

import pytest
from playwright.sync_api import Error, sync_playwright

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


class ScriptErrors:
    """The uncaught errors and breaches of the policy in every page, popup and frame."""

    def __init__(self, browser):
        self._browser = browser
        self._found = []
        browser.on("context", self._watch)

    def _watch(self, context):
        context.on("weberror", self._on_error)
        context.on("console", self._on_console)

    def _on_error(self, report):
        self._found.append(report.error.stack or report.error.message)

    def _on_console(self, message):
        if "Content Security Policy" in message.text:
            self._found.append(message.text)

    def take(self):
        """Those since the last call. A test that expects one takes it, and so does not fail."""
        for context in self._browser.contexts:
            for page in context.pages:
                # A page's reports arrive before its reply. One that is leaving may not reply.
                with contextlib.suppress(Error):
                    page.evaluate("0")
        found = self._found
        self._found = []
        return found


@pytest.fixture(scope="session")
def _watched_browser():
    if not find_chromium():
        if os.environ.get("SPRINGSITE_REQUIRE_BROWSER"):
            pytest.fail(_MISSING)
        pytest.skip(_MISSING)
    with sync_playwright() as playwright:
        browser = launch(playwright)
        yield browser, ScriptErrors(browser)


@pytest.fixture(scope="session")
def browser(_watched_browser):
    browser, _ = _watched_browser
    return browser


@pytest.fixture(scope="session")
def script_errors(_watched_browser):
    _, errors = _watched_browser
    return errors


@pytest.fixture(autouse=True)
def _no_script_errors(request):
    """Fails any test with a browser if a script had an error, however the page was opened."""
    if "browser" not in request.fixturenames:
        yield
        return
    errors = request.getfixturevalue("script_errors")
    yield
    if found := errors.take():
        pytest.fail("A script had an error:\n" + "\n".join(found), pytrace=False)


@pytest.fixture
def new_page(browser):
    """Opens pages, each in a context of its own, and closes them after the test."""
    contexts = []

    def open_page(**options):
        usual = {"viewport": {"width": 1366, "height": 768}}
        contexts.append(browser.new_context(**usual | options))
        return contexts[-1].new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    return new_page()
