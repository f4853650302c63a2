"""Sizing a wire, curing a check and sweeping a rate, with and without JavaScript."""

import pytest
from playwright.sync_api import expect

COIL = "wire_diameter=3&coil_diameter=40&active_coils=8&force=500"


@pytest.fixture(params=[True, False], ids=["scripts", "no scripts"])
def visit(request, browser, server):
    """Opens a page, and gives it with the way to send its form."""
    context = browser.new_context(java_script_enabled=request.param)
    page = context.new_page()

    def send():
        if not request.param:
            page.get_by_role("button", name="Calculate").click()

    def opened(address):
        page.goto(f"{server.url}{address}")
        return page, send

    yield opened
    context.close()


def test_sizing_a_wire(visit):
    page, send = visit(f"/spring-constant/?{COIL}")
    expect(page.get_by_label("Find the")).to_be_hidden()
    page.get_by_text("Solve for an input").click()
    page.get_by_label("Find the").select_option(label="Wire diameter")
    page.get_by_label("at which", exact=True).select_option(label="Shear stress")
    page.locator("[name=equals]").fill("600")
    send()
    expect(page.locator("[data-solved]")).to_have_text("4.63 mm")
    expect(page.locator("#unit_equals")).to_have_text("MPa")

    page.get_by_label("Imperial").check()
    send()
    expect(page.locator("[data-solved]")).to_have_text("0.1823 in")
    expect(page.locator("[name=equals]")).to_have_value("600 MPa")
    page.get_by_role("link", name="Use the usual 0.192 in").click()
    expect(page.locator("[name=wire_diameter]")).to_have_value("0.192")
    expect(page.locator("[data-solved]")).to_have_count(0)
    expect(page.locator("[name=vary]")).to_have_value("")


def test_curing_a_check(visit):
    page, _ = visit("/compression-spring/")
    page.get_by_role("link", name="Fails: buckling").click()
    buckling = page.locator("[data-check=buckling]")
    buckling.get_by_role("link", name="Coil diameter").click()
    expect(buckling.locator(".badge")).to_have_class("badge pass")
    expect(page.get_by_label("at which", exact=True)).to_have_value("buckling")
    expect(page.locator("[name=equals]")).to_be_hidden()
    found = page.locator("[data-solved]").inner_text()
    page.get_by_role("link", name=f"Use {found}").click()
    expect(page.locator("[data-solved]")).to_have_count(0)
    expect(page.locator("[name=coil_diameter]")).to_have_value(found.split()[0])
    expect(buckling.locator(".badge")).to_have_class("badge pass")


def test_sweeping_a_rate(visit):
    page, send = visit(f"/spring-constant/?{COIL}")
    page.get_by_text("Solve for an input").click()
    page.get_by_label("Find the").select_option(label="Active coils")
    send()
    expect(page.locator(".lead h2")).to_have_text("Spring rate against active coils")
    with page.expect_download() as download:
        page.locator(".lead a[download]").click()
    lines = download.value.path().read_text("utf-8-sig").splitlines()
    assert lines[0] == 'Active coils,"Spring rate, N/mm",Checks'
    assert [line.split(",")[0] for line in (lines[1], lines[-1])] == ["4", "16"]


def test_the_menus_follow_the_inputs(page, server):
    page.goto(f"{server.url}/spring-constant/")
    expect(page.locator("[name=vary] option[value=thickness]")).to_have_count(0)
    page.locator("[name=spring_type]").select_option("leaf")
    expect(page.locator("[name=vary] option[value=thickness]")).to_have_count(1)
    expect(page.locator("[name=until] option[value=wahl_factor]")).to_have_count(0)


def test_stopping_clears_a_goal_that_the_spring_no_longer_has(page, server):
    page.goto(f"{server.url}/spring-constant/?{COIL}&vary=active_coils&until=pitch&equals=5")
    expect(page.locator("[name=until] option").first).to_have_attribute("value", "pitch")
    page.get_by_role("link", name="Stop solving").click()
    expect(page.locator(".main dt")).to_have_text("Spring rate")
    expect(page.locator("[name=until]")).to_have_value("")
    assert "until" not in page.url
