"""Nothing moves under the visitor's finger, and nothing old passes for new."""

import re

import pytest
from playwright.sync_api import expect

from tests.helpers import SLUGS
from tests.servers import eventually

PHONE = {"viewport": {"width": 360, "height": 740}}
SURGE = "/surge/?wire_diameter=5&coil_diameter=30&active_coils=7"


def field(page, name):
    return page.locator(f"[name={name}]")


def settled(page):
    expect(page.locator("[aria-busy=true]")).to_have_count(0)
    page.evaluate("new Promise(requestAnimationFrame)")


@pytest.mark.parametrize("slug", SLUGS)
def test_on_a_phone_the_box_being_typed_in_never_moves(new_page, server, slug):
    page = new_page(**PHONE)
    page.goto(f"{server.url}/{slug}/")
    box = page.locator("#inputs input[type=text]:visible:not([value=''])").nth(1)
    usual = box.input_value()
    box.click()
    top = box.bounding_box()["y"]
    height = page.locator(".answer").bounding_box()["height"]
    number, space, unit = usual.partition(" ")
    for text in (f"{0.9 * float(number):g}{space}{unit}", "0.03", "x", usual):
        box.fill(text)
        settled(page)
        assert box.bounding_box()["y"] == pytest.approx(top, abs=1), text
        assert page.locator(".answer").bounding_box()["height"] == height, text


def test_on_a_phone_the_reason_and_its_cure_are_one_tap_away_and_stay_in_view(new_page, server):
    page = new_page(**PHONE)
    page.goto(f"{server.url}/compression-spring/")
    page.get_by_role("link", name="Fails: buckling").click()
    page.locator(".verdict").click()
    buckling = page.locator("[data-check=buckling]")
    expect(buckling).to_be_in_viewport(ratio=1)
    buckling.get_by_role("link", name="Free length").click()
    expect(page.locator(".solving")).to_contain_text("Only proposed")
    for part in (buckling, page.locator(".solving"), page.locator("[data-solved]")):
        expect(part).to_be_in_viewport(ratio=1)
    proposed = page.locator("[data-solved]").inner_text()
    expect(page.locator(".lead .picture .tag")).to_have_text(proposed)
    expect(field(page, "free_length")).to_have_value("65")
    expect(page.locator("[data-field=free_length] .solved")).to_be_visible()


@pytest.fixture
def held(page, server):
    """The wire is halved, and the evidence for that has not come."""
    routes = []
    page.route("**/*part=evidence", lambda route: routes.append(route))
    page.goto(server.url + SURGE)
    field(page, "wire_diameter").fill("2.5")
    expect(page.locator(".main dd")).to_have_text("141.9 Hz")
    eventually(lambda: page.wait_for_timeout(50) or routes)
    return routes


def test_old_evidence_looks_old_and_no_link_has_the_old_spring(page, held):
    expect(page.locator(".working")).to_contain_text("283.9")
    expect(page.locator(".working")).to_have_css("opacity", "0.45")
    expect(page.locator(":is(.masthead, #answer) a[href*='wire_diameter=5']")).to_have_count(0)
    held.pop().continue_()
    expect(page.locator(".working")).to_contain_text("141.9")
    expect(page.locator(".working")).to_have_css("opacity", "1")


@pytest.mark.parametrize("link", [".onward a", ".wide-menu [data-calculator=critical-frequency]"])
def test_a_link_to_another_calculator_waits_for_the_new_spring(page, held, link):
    assert "wire_diameter" not in page.locator(link).first.get_attribute("href")
    page.locator(link).first.click()
    held.pop().continue_()
    expect(page).not_to_have_url(re.compile("/surge/"))
    expect(field(page, "wire_diameter")).to_have_value("2.5")


def test_printing_and_copying_wait_for_it(page, held):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("""() => {
        window.print = () => (window.printed = document.querySelector(".working").textContent);
    }""")
    page.get_by_role("button", name="Print").click()
    page.get_by_role("button", name="Copy results").click()
    assert page.evaluate("window.printed") is None
    held.pop().continue_()
    expect(page.locator("#announcer")).to_have_text("Copied")
    assert "Wire diameter: 2.5 mm" in page.evaluate("navigator.clipboard.readText()")
    assert "283.9" not in page.evaluate("window.printed")


def test_evidence_for_an_older_answer_is_dropped(page, held):
    field(page, "wire_diameter").fill("4")
    expect(page.locator(".main dd")).to_have_text("227.1 Hz")
    held.pop().continue_()
    eventually(lambda: page.wait_for_timeout(50) or held)
    expect(page.locator(".working")).to_contain_text("283.9")
    held.pop().continue_()
    expect(page.locator(".working")).to_contain_text("227.1")


def test_the_page_says_so_if_the_evidence_does_not_come(page, held):
    held.pop().abort()
    expect(page.locator(".if-failed")).to_be_visible()


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("slug", SLUGS)
def test_it_prints_on_one_or_two_pages(page, server, slug, paper):
    page.goto(f"{server.url}/{slug}/")
    assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) in (1, 2)
