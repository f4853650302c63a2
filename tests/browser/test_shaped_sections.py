"""The table of sections grows as it is filled."""

import pytest
from playwright.sync_api import expect

START = "/shaped-spring/?wire_diameter=2&coil_diameter=20&shear_modulus=80&turns_1=4&pitch_1=3"


@pytest.mark.parametrize("scripted", [True, False])
def test_a_row_appears_when_the_one_before_is_filled(new_page, server, scripted):
    page = new_page(java_script_enabled=scripted, viewport={"width": 360, "height": 800})
    page.goto(server.url + START)
    expect(page.locator("[name=turns_3]")).to_be_hidden()
    page.get_by_label("Turns 2").fill("4")
    page.get_by_label("Pitch 2", exact=True).fill("6")
    if not scripted:
        page.get_by_role("button", name="Calculate").click()
    expect(page.locator("[data-result=rate]")).to_have_text("2.500 N/mm")
    expect(page.locator("[name=turns_3]")).to_be_visible()
    expect(page.locator("[name=turns_4]")).to_be_hidden()


def test_a_cone_becomes_a_section_with_one_click(new_page, server):
    page = new_page()
    page.goto(f"{server.url}/shaped-spring/")
    page.get_by_role("link", name="Edit it as sections").click()
    expect(page.locator("[name=end_diameter_1]")).to_be_visible()
    expect(page.locator("[name=top_diameter]")).to_be_hidden()
    expect(page.locator("[data-result=free_length]")).to_have_text("52.00 mm")
