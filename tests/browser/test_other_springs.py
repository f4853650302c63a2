"""Pairs, bars and discs, found by their pictures on the home page."""

from playwright.sync_api import expect

from tests.browser.test_motion import enter


def pick(page, server, words):
    page.goto(server.url)
    page.locator(".in-hand").get_by_role("link", name=words).click()


def test_a_belleville_washer_from_a_shops_listing(page, server):
    """EN 16983 lists 6500 N for this disc at three quarters of its travel."""
    pick(page, server, "Belleville")
    page.get_by_role("link", name="Start empty").click()
    enter(page, outer_diameter="40x20.4x2.25")
    page.locator("#inputs").get_by_role("link", name="Outer diameter 40,").click()
    enter(page, free_height="3.15", deflection_2="0.675")
    expect(page.locator(".main dd")).to_have_text("6500 N")


def test_a_coilover_opens_in_the_remembered_units(page, server):
    page.goto(f"{server.url}/surge/")
    page.get_by_label("Imperial").check()
    pick(page, server, "Coilover")
    enter(page, rate="600", second_rate="300")
    expect(page.locator(".main dd")).to_have_text("200.0 lbf/in")


def test_the_second_spring_may_be_given_by_its_rate(page, server):
    pick(page, server, "Dual valve")
    enter(page, second_given="rate")
    expect(page.locator("[name=second_wire_diameter]")).to_be_hidden()
    enter(page, second_rate="10", second_free_length="45", length_2="33")
    expect(page.locator("[data-result=second_force_2]")).to_have_text("120.0 N")


def test_a_sway_bar_typed_over_the_example(page, server):
    """The example's deflection gives way to the visitor's angle."""
    pick(page, server, "Sway bar")
    enter(page, angle="10")
    # By the frame, 21.96 N/mm. Times 250² mm² and 0.17453 rad.
    expect(page.locator("[data-result=moment]")).to_have_text("239.5 N·m")


def test_a_torsion_bar_typed_over_the_example(page, server):
    pick(page, server, "Torsion bar")
    enter(page, angle="10")
    expect(page.locator("[data-result=moment]")).to_have_text("315.1 N·m")
