"""Questions about a fitted spring, each asked from the home page by typing over an example."""

import pytest
from playwright.sync_api import expect

SAG = "Set the sag of a fork"


@pytest.fixture
def start(page, server):
    def from_home(task, example="", units=""):
        page.goto(server.url)
        page.get_by_role("link", name=task).click()
        if units:
            page.get_by_text(units, exact=True).click()
            expect(page.locator("#unit_rate")).to_have_text("lbf/in")
        if example:
            page.get_by_role("link", name=example).click()
            page.wait_for_load_state()

    return from_home


def type_in(page, **texts):
    for name, text in texts.items():
        page.locator(f"[name={name}]").fill(text)


def headline(page):
    return page.locator(".answer .main")


def result(page, name):
    return page.locator(f"[data-result={name}]")


def test_what_a_shim_does_to_a_valves_loads_and_its_room(page, start):
    start("shim a valve spring", "Shim under a valve spring")
    type_in(page, force_1="140", length_1="1.85", force_2="380", travel="0.6")
    type_in(page, solid_length="1.12", shim="0.06")
    # 240 lbf over 0.6 in is 400 lbf/in, so the shim adds 24 lbf.
    expect(result(page, "new_force_1")).to_have_text("164.0 lbf")
    expect(result(page, "new_force_2")).to_have_text("404.0 lbf")
    expect(result(page, "new_room")).to_have_text("0.07000 in")
    expect(page.locator(".verdict.pass")).to_be_visible()

    page.get_by_role("link", name="Find the shim for a seat load").click()
    page.locator("[name=equals]").fill("150 lb")
    expect(page.locator("[data-solved=shim]")).to_contain_text("0.025")


def test_how_much_preload_gives_two_inches_of_sag(page, start):
    start(SAG, "Coilover", "Imperial")
    type_in(page, rate="125", motion_ratio="1", wheel_travel="6", force="500", target_sag="2")
    expect(headline(page)).to_contain_text("Add 2 in of preload")  # 500/125 − 2
    expect(page.locator(".verdict.pass")).to_be_visible()


def test_whether_a_fork_needs_a_spacer_or_new_springs(page, start):
    start(SAG)
    type_in(page, rate="7", wheel_travel="130", sag="50", unladen_sag="30")
    type_in(page, target_sag="38", target_unladen_sag="26")
    expect(headline(page)).to_contain_text("No spacer will do")
    expect(headline(page)).to_contain_text("You need a rate of 11.7 N/mm")  # 7 × 20/12
    type_in(page, unladen_sag="38")
    expect(headline(page)).to_contain_text("Add 12 mm of spacer")


def test_how_much_to_cut_to_lower_a_car_by_an_inch(page, start):
    start(SAG, "Cut spring", "Imperial")
    type_in(page, rate="300", motion_ratio="0.6", active_coils="6", loaded_pitch="0.8")
    type_in(page, lower_by="1")
    expect(headline(page)).to_contain_text("Cut off 0.75 of a coil")  # 1 × 0.6/0.8
    expect(result(page, "new_rate")).to_have_text("342.9 lbf/in")  # 300 × 6/5.25
    expect(page.get_by_text("may come loose at full droop")).to_be_visible()
