"""Inputs that are out of sight, or out of the calculation, when the visitor switches."""

import re

from playwright.sync_api import expect
from pytest import approx

from tests.helpers import INCH, POUND_FORCE


def field(page, name):
    return page.locator(f"[name={name}]")


def test_an_examples_hidden_values_follow_a_switch_of_units(page, server):
    page.goto(f"{server.url}/natural-frequency/")
    expect(field(page, "wire_diameter")).to_have_value("2")
    field(page, "given").select_option("rate")
    expect(field(page, "wire_diameter")).to_be_hidden()
    page.get_by_label("Imperial").check()
    expect(page).to_have_url(re.compile("units=imperial"))
    field(page, "given").select_option("coil")
    expect(field(page, "wire_diameter")).to_be_visible()
    expect(field(page, "wire_diameter")).to_have_value("0.07874016")  # 2 / 25.4


def test_an_examples_value_that_is_struck_out_follows_a_switch_of_units(page, server):
    spring = "rate=0.6&attached_mass=0.015&deflection=50"
    page.goto(f"{server.url}/launch-and-drop/?{spring}&example=rate,attached_mass,deflection")
    field(page, "given").select_option("several")
    expect(page.locator("[data-field=rate][data-gone]")).to_be_visible()
    page.get_by_label("Imperial").check()
    expect(page).to_have_url(re.compile("units=imperial"))
    assert float(field(page, "rate").input_value()) == approx(600 * INCH / POUND_FORCE)


def test_a_menu_that_only_links_use_shows_only_while_it_is_set(page, server):
    coil = "wire_diameter=5&coil_diameter=30&active_coils=7"
    page.goto(f"{server.url}/surge/?{coil}&steel=yes")
    field(page, "wire_diameter").fill("2.5")
    expect(page).to_have_url(re.compile(r"wire_diameter=2\.5"))
    expect(field(page, "steel")).to_be_visible()
    expect(field(page, "wire_family")).to_be_hidden()


def test_an_emptied_form_names_the_other_way_as_a_fresh_one_does(page, server):
    page.goto(f"{server.url}/surge-response/?wire_diameter=4")
    field(page, "wire_diameter").fill("")
    error = page.locator("[data-field=wire_diameter] .error")
    expect(error).to_have_text("Enter the wire diameter. Or give the rate from a data sheet.")
