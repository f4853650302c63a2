"""A fan gets its mounts: from the home page to a listed spring, and back."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.test_motion import enter

METRIC = {"attached_mass": "180", "machine_length": "900", "machine_width": "550"}
METRIC |= {"machine_height": "640", "span_length": "800", "span_width": "520"}
IMPERIAL = {"attached_mass": "400", "machine_length": "36", "machine_width": "22"}
IMPERIAL |= {"machine_height": "25", "span_length": "32", "span_width": "20.5"}


def value(page, name):
    return page.locator(f"[data-result={name}]")


@pytest.mark.parametrize(
    ("units", "fan", "load"), [("Metric", METRIC, "441.3 N"), ("Imperial", IMPERIAL, "100.0 lbf")]
)
def test_a_fan_is_mounted_on_a_listed_spring(page, server, units, fan, load):
    page.goto(server.url)
    page.get_by_role("link", name="Put a fan, pump or compressor on mounts").click()
    page.get_by_text(units, exact=True).click()
    expect(page.locator("[data-field=attached_mass] .unit")).to_have_text(
        {"Metric": "kg", "Imperial": "lb"}[units]
    )
    enter(page, **fan, operating_frequency="1180 rpm")
    expect(page.locator(".main dt")).to_have_text(f"Buy 4, each for {load}")
    expect(page.locator(".verdict.pass")).to_be_visible()

    page.locator(".onward").get_by_role("link", name="Design search").click()
    enter(page, prefer="short")
    expect(page.locator(".main dt")).to_contain_text("Shortest")
    enter(page, prefer="light")
    expect(page.locator(".main dt")).to_contain_text("Lightest")
    expect(page.locator(".lagging")).to_have_count(0)
    page.get_by_role("link", name="Passes as a mount").first.click()

    expect(page.locator(".main dt")).to_have_text("Isolation")
    expect(page.locator(".verdict.pass")).to_contain_text("stands firmly")
    expect(page.locator("[name=given]")).to_have_value("coil")
    for name, text in fan.items():
        expect(page.locator(f"[name={name}]")).to_have_value(text)
    expect(value(page, "largest_load")).to_have_text(load)
    assert value(page, "side_rate").inner_text() != value(page, "rate").inner_text()


def test_the_chosen_mode_moves_and_stays_chosen(page, server):
    page.goto(f"{server.url}/machine-mounts/")
    on_show = page.locator(".machine-modes svg:visible")
    expect(on_show).to_have_accessible_name(re.compile("it rocks side to side"))
    page.locator(".machine-modes").get_by_text("Twists").click()
    expect(on_show).to_have_accessible_name(re.compile("it twists"))
    on_show.scroll_into_view_if_needed()
    first_point = "line => line.animatedPoints[0].x"
    start = on_show.locator(".moved").evaluate(first_point)
    page.wait_for_function(
        f"([line, start]) => ({first_point})(line) !== start",
        arg=[on_show.locator(".moved").element_handle(), start],
    )

    before = on_show.get_attribute("aria-label")
    enter(page, operating_frequency="2900 rpm")
    expect(on_show).not_to_have_attribute("aria-label", before)
    expect(on_show).to_have_accessible_name(re.compile("it twists"))


def test_nothing_moves_for_a_visitor_who_prefers_that(new_page, server):
    page = new_page(reduced_motion="reduce")
    page.goto(f"{server.url}/machine-mounts/")
    expect(page.locator(".machine-modes svg:visible")).to_have_count(1)
    expect(page.locator("animate")).to_have_count(0)
