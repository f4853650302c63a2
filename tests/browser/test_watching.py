"""A script's error fails a browser test, however that test opened its page."""

import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

TESTS = """
import pytest

THROWS = "<script>throw new Error('planted')</script>"


def test_nothing_wrong(page):
    page.set_content("<script>1</script>")


def test_the_usual_page(page):
    page.set_content(THROWS)


def test_a_rejected_promise(page):
    page.set_content("<script>Promise.reject(new Error('planted'))</script>")


def test_a_page_of_the_browser(browser):
    browser.new_page().set_content(THROWS)


def test_a_context_that_is_closed_at_once(browser):
    with browser.new_context() as context:
        context.new_page().set_content(THROWS)


def test_a_second_page(page):
    page.context.new_page().set_content(THROWS)


def test_a_popup(page):
    with page.expect_popup() as opened:
        page.evaluate("void open()")
    opened.value.set_content(THROWS)


@pytest.mark.parametrize("sandbox", ["", "sandbox=allow-scripts"])
def test_a_frame(page, sandbox):
    page.set_content(f'<iframe {sandbox} srcdoc="{THROWS}"></iframe>')


def test_nothing_wrong_after_the_others(page):
    page.set_content("<script>1</script>")
"""


def test_each_way_of_opening_a_page_is_watched(browser, tmp_path):
    (tmp_path / "test_planted.py").write_text(TESTS)
    (tmp_path / "pytest.ini").write_text("[pytest]\nmarkers = browser")
    report = tmp_path / "report.xml"
    command = [sys.executable, "-m", "pytest", "-p", "tests.chromium", "-p", "no:django"]
    subprocess.run([*command, f"--junitxml={report}", tmp_path], cwd=Path(__file__).parents[2])

    cases = list(ElementTree.parse(report).iter("testcase"))
    assert len(cases) == 10
    for case in cases:
        complaints = "".join(case.itertext())
        if "nothing_wrong" in case.get("name"):
            assert not complaints
        else:
            assert "A script had an error:\nError: planted" in complaints, case.get("name")
