"""Questions that people bring, each typed into an empty page."""

import pytest
from playwright.sync_api import expect


@pytest.fixture
def ask(page, server):
    def fill_in(path, **inputs):
        page.goto(server.url + path)
        expect(page.locator(".verdict.neutral")).to_contain_text("Needs")
        for name, text in inputs.items():
            control = page.locator(f"[name={name}]")
            if control.evaluate("element => element.matches('details:not([open]) *')"):
                page.get_by_text("More inputs", exact=True).click()
            if control.evaluate("element => element.matches('select')"):
                control.select_option(label=text)
            else:
                control.fill(text)

    return fill_in


def result(page, name):
    return page.locator(f"[data-result={name}]")


def test_a_fan_on_four_mounts(page, ask):
    ask(
        "/natural-frequency/?wire_diameter=",
        given="Its rate",
        rate="190 N/mm",
        attached_mass="570 kg",
        springs="4",
        operating_frequency="1750 rpm",
    )
    # √(760 000 / 570) / 2π, and at 5.019 times that, 1 − √(1.0403 / 585.1)
    expect(result(page, "natural_frequency")).to_have_text("5.812 Hz")
    expect(page.locator("[name=wire_diameter]")).to_be_hidden()
    page.get_by_role("link", name="Judge it as a vibration mount").click()
    expect(page.locator(".verdict")).to_have_text("Passes: isolates the vibration")
    expect(result(page, "isolation")).to_have_text("95.78 %")


def test_a_cars_ride_frequency(page, ask):
    ask(
        "/natural-frequency/?wire_diameter=",
        given="Its rate",
        rate="450#",
        attached_mass="800 lb",
        motion_ratio="0.7",
    )
    # 3.1273 √(450 × 0.49 / 800)
    expect(result(page, "natural_frequency")).to_have_text("1.642 Hz")


def test_a_valve_springs_open_load(page, ask):
    ask(
        "/load-and-rate/?units=imperial&given=heights",
        rate="300 lb",
        force_1="100 lbs",
        length_1='1.75"',
        length_2="1 1/4",
    )
    expect(page.locator(".main dd")).to_have_text("250.0 lbf")


def test_a_listing_is_one_click_from_three_inputs_and_od_moves_its_menu(page, ask):
    ask(
        "/spring-constant/?wire_diameter=",
        counted="Count all",
        total_coils="8",
        wire_diameter="0.6x4x10",
    )
    page.locator("[data-field=wire_diameter] .offers a").first.click()
    expect(page.locator("[name=free_length]")).to_have_value("10 mm")
    expect(page.locator("#inputs .offers a")).to_have_count(0)
    # 79 300 × 0.6⁴ / (8 × 3.4³ × 6)
    expect(result(page, "rate")).to_have_text("5.448 N/mm")
    page.locator("[name=coil_diameter]").fill("2.8 ID")
    expect(page.locator("[name=measured_at]")).to_have_value("inner")
    expect(result(page, "rate")).to_have_text("5.448 N/mm")
