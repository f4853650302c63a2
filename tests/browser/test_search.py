"""Finding a spring of each kind, and a replacement, as a visitor does."""

import re

from playwright.sync_api import expect

from tests.browser.test_over_the_example import enter, field
from tests.browser.test_sharing import CLIPBOARD


def test_a_spring_for_a_gap_is_found_and_copied(new_page, server):
    page = new_page(**CLIPBOARD)
    page.goto(server.url)
    page.get_by_role("link", name="Find a spring that fits").click()
    enter(page, force_2="250", force_1="100", length_2="35", length_1="50")
    # 150 N over 15 mm, and the first 100 N take 10 mm.
    expect(page.locator("[data-result=free_length]")).to_have_text("60.00 mm")
    expect(page.locator(".to-copy").first).to_contain_text("× 60 mm")
    expect(page.locator("[data-example]")).to_have_count(0)
    button = page.locator("[data-text*='rate 10'], [data-text*='rate 9.']").first
    button.click()
    expect(button).to_have_attribute("data-outcome", "Copied")
    assert re.match(
        r"Compression spring; [\d.]+ × [\d.]+ × 60 mm",
        page.evaluate("navigator.clipboard.readText()"),
    )


def test_the_example_follows_the_kind_of_spring(page, server):
    page.goto(f"{server.url}/design-search/")
    enter(page, spring_type="extension")
    expect(page.locator("[data-result=initial_tension]")).to_be_visible()
    expect(field(page, "length_2")).to_have_value("50")
    enter(page, spring_type="torsion")
    expect(page.locator("[data-result=leg_angle]")).to_be_visible()
    expect(field(page, "length_2")).to_be_hidden()
    enter(page, spring_type="compression")
    expect(page.locator("[data-result=active_coils]")).to_be_visible()
    expect(field(page, "length_2")).to_have_value("40")


def test_an_inch_spring_gets_a_metric_replacement(page, server):
    spring = "wire_diameter=0.063&coil_diameter=0.6 OD&body_coils=30&initial_tension=2"
    page.goto(f"{server.url}/extension-spring/?units=imperial&{spring}&force_1=4&force_2=8")
    page.get_by_role("link", name="Find a replacement").click()
    expect(page.locator(".main dd")).to_contain_text("in wire")
    page.get_by_label("Metric").check()
    expect(page.locator(".main dd")).to_contain_text("mm wire")
    page.get_by_role("link", name="Check this spring in full").click()
    expect(page.locator(".verdict.pass")).to_be_visible()
