"""A lift table with and without JavaScript, and the moving spring."""

import re

import pytest
from playwright.sync_api import expect

from tests.lift_tables import lobe, written

ADDRESS = "/surge-response/?rate=26&measured_frequency=435&preload=250&speed=2000&motion=table"
FORCE = "[data-result=static_force_max]"


def table(peak):
    return written(*lobe(0.25, peak), "{:g}\t{:.4f}", "Winkel °\tHub")


@pytest.mark.parametrize(("prefix", "scripted"), [("", True), ("", False), ("/embed", True)])
def test_a_table_is_pasted_or_chosen_and_then_edited(new_page, server, prefix, scripted):
    page = new_page(java_script_enabled=scripted)
    page.goto(server.url + prefix + ADDRESS)

    def shows(force):
        if not scripted:
            page.locator("[name=speed]").press("Enter")
        expect(page.locator(FORCE)).to_have_text(force)

    rows = page.locator("[name=lift_table]")
    rows.fill(table(10))
    shows("510.0 N")
    file = {"name": "cam.txt", "mimeType": "text/plain", "buffer": table(8).encode("utf-16")}
    page.get_by_label("Or a text or CSV file").set_input_files(file)
    shows("458.0 N")
    expect(rows).to_have_value(table(8))
    rows.fill(table(5))
    shows("380.0 N")
    if scripted:
        assert len(page.url) < 4000
        page.reload()
        shows("380.0 N")


@pytest.mark.parametrize("scripted", [True, False])
def test_mending_a_long_table_keeps_its_rows(new_page, server, scripted):
    page = new_page(java_script_enabled=scripted)
    page.goto(server.url + ADDRESS + "&table_unit=mm")
    angles, lifts = lobe(0.25)
    radii = written(angles, lifts + 15)
    page.locator("[name=lift_table]").fill(radii)
    page.locator("[name=speed]").press("Enter")
    offers = page.locator("[data-mends]")
    if scripted:
        offers.get_by_role("link", name="Take off 15 mm").click()
    else:
        expect(offers.get_by_role("link")).to_have_count(0)
        label, text = re.findall("“(.*?)”", offers.inner_text())[:2]
        expect(offers).to_contain_text("under More inputs")
        page.locator("summary", has_text="More inputs").click()
        page.get_by_label(label, exact=True).fill(text)
        page.locator("[name=speed]").press("Enter")
    expect(page.locator(FORCE)).to_have_text("510.0 N")  # 250 N, and 10 mm at 26 N/mm
    expect(page.locator("[name=lift_table]")).to_have_value(radii)


def test_a_huge_file_is_refused_and_nothing_else_changes(page, server):
    page.goto(server.url + ADDRESS)
    file = {"name": "cam.csv", "mimeType": "text/csv", "buffer": b"1,2\n" * 800_000}
    page.get_by_label("Or a text or CSV file").set_input_files(file)
    expect(page.locator("#about_lift_table")).to_contain_text("200 kB")
    assert "rate=26" in page.url


@pytest.mark.parametrize(("preference", "moves"), [("no-preference", True), ("reduce", False)])
def test_the_wave_runs_unless_reduced_motion_is_preferred(new_page, server, preference, moves):
    page = new_page(reduced_motion=preference)
    page.goto(f"{server.url}/surge-response/")
    page.locator("[name=speed]").fill("6100")
    expect(page.locator(".charts")).to_contain_text("6100 rpm")
    page.locator(".wave").scroll_into_view_if_needed()
    wire = page.locator(".wave .near")
    start = wire.get_attribute("d")
    expect(page.locator(".wave button")).to_have_count(int(moves))
    if moves:
        expect(wire).not_to_have_attribute("d", start)
    else:
        page.wait_for_timeout(400)
        expect(wire).to_have_attribute("d", start)
