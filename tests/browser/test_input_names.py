"""An input may share its name with a property of the form, as `length` does."""

import re

import pytest
from playwright.sync_api import expect

from tests.helpers import SLUGS

BAR = "/bar-spring/?bar_diameter=25.4&length=1016&arm_length=254"
LEAF = "/spring-constant/?spring_type=leaf&length=508&width=50.8&thickness=6.35"


def field(page, name):
    return page.locator(f"[name={name}]")


@pytest.mark.parametrize(
    ("address", "name", "inches"), [(BAR, "bar_diameter", "40"), (LEAF, "thickness", "20")]
)
def test_what_is_typed_after_a_switch_of_units_stays(page, server, address, name, inches):
    page.goto(server.url + address)
    page.get_by_label("Imperial").check()
    expect(field(page, "length")).to_have_value(inches)

    field(page, name).fill("1.125")
    expect(page).to_have_url(re.compile(rf"{name}=1\.125(&|$)"))
    field(page, "length").fill("30")
    expect(page).to_have_url(re.compile(r"\blength=30(&|$)"))
    expect(field(page, name)).to_have_value("1.125")

    page.get_by_label("Metric").check()
    expect(field(page, name)).to_have_value("28.575")
    expect(field(page, "length")).to_have_value("762")


@pytest.mark.parametrize(
    ("address", "name", "asks"),
    [(BAR, "bar_diameter", "enter the length"), (LEAF, "thickness", "Needs .*length")],
)
def test_an_examples_length_can_be_cleared(page, server, address, name, asks):
    page.goto(f"{server.url}{address}&example=length,{name}")
    field(page, name).fill("7")
    page.locator("[data-example-clear]").click()
    expect(page.locator(".verdict")).to_contain_text(re.compile(asks))
    expect(field(page, "length")).to_have_value("")
    expect(field(page, name)).to_have_value("7")


@pytest.mark.parametrize("address", [BAR, LEAF])
def test_an_offer_mends_the_length(page, server, address):
    page.goto(server.url + address)
    field(page, "length").fill("1,250")
    page.locator("[data-field=length]").get_by_role("link", name="1250").click()
    expect(field(page, "length")).to_have_value(re.compile("^1250( mm)?$"))
    expect(page).to_have_url(re.compile(r"\blength=1250"))


def test_no_other_input_hides_a_property_that_a_script_may_need(page, server):
    """A form gives its input `action` or `style` in place of its own, to htmx as well.

    htmx also wraps the form's data, whose methods win over an input called `get` or `keys`.
    It reads `length` from neither.
    """
    taken = """(form) => [...form.querySelectorAll("*")]
        .flatMap((each) => [each.getAttribute("name"), each.id])
        .filter((name) => name in HTMLFormElement.prototype || name in FormData.prototype)"""
    found = set()
    for slug in SLUGS:
        page.goto(f"{server.url}/{slug}/")
        found.update(page.locator("#inputs").evaluate(taken))
    assert found == {"length"}
