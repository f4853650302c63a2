"""Accessibility, small screens and weight."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.helpers import SLUGS

PAGES = [
    *("/", "/materials/", "/method/", "/no-such-page/", "/embed/surge/"),
    "/embed/natural-frequency/?layout=compact",
    "/load-and-rate/?rate=20&force_1=9&length_1=30&baseline=rate%3D25%26force_1%3D9%26length_1%3D30",
    *(f"/{slug}/" for slug in SLUGS),
    "/surge/?wire_diameter=4&coil_diameter=30&active_coils=7&example=coil_diameter,active_coils",
    "/surge/?wire_diameter=x&material=custom&units=furlongs",
    "/spring-constant/?spring_type=leaf&length=900&width=50&thickness=8&force=900&youngs_modulus=200",
    "/design-search/?rate=20&force_2=500&max_outer_diameter=14",
]
SCROLLING_SIDEWAYS = """[...document.querySelectorAll("html, .table, .card")]
    .filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.className)"""


@pytest.mark.parametrize(("theme", "width"), [("light", 1366), ("dark", 360)])
@pytest.mark.parametrize("path", PAGES)
def test_axe_finds_nothing_and_nothing_scrolls_sideways(new_page, server, path, theme, width):
    page = new_page(color_scheme=theme, viewport={"width": width, "height": 768})
    page.goto(server.url + path)
    page.evaluate(
        "document.querySelectorAll('main details:not(#embed)').forEach(d => d.open = true)"
    )
    found = Axe().run(page)
    assert not found.violations_count, found.generate_report()
    page.set_viewport_size({"width": 360, "height": 740})
    page.wait_for_timeout(200)
    assert page.evaluate(SCROLLING_SIDEWAYS) == []


def test_everything_is_reached_and_worked_by_keyboard(page, server):
    page.goto(f"{server.url}/surge/")
    for _ in range(80):
        page.keyboard.press("Tab")
        page.evaluate("document.activeElement.dataset.reached = ''")
    controls = ":is(a, button:enabled, input:not([type=radio]), select, summary):visible"
    expect(page.locator(f"{controls}:not([data-reached])")).to_have_count(0)
    page.get_by_label("Metric").press("ArrowRight")
    expect(page.locator("[data-result=rate]")).to_have_text("187.2 lbf/in")
    page.locator("[name=active_coils]").press("Enter")
    expect(page.locator("#announcer")).to_contain_text("283.9 Hz")


def test_on_a_phone_the_answer_stays_in_view_while_typing(new_page, server):
    page = new_page(viewport={"width": 360, "height": 400})
    page.goto(f"{server.url}/natural-frequency/")
    page.locator("[name=operating_frequency]").fill("50")
    expect(page.locator(".verdict")).to_contain_text("So far it fails")
    expect(page.locator(".answer")).to_be_in_viewport(ratio=1)
    expect(page.locator("[name=operating_frequency]")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(("preference", "animations"), [("no-preference", 8), ("reduce", 0)])
def test_mode_shapes_move_unless_reduced_motion_is_preferred(
    new_page, server, preference, animations
):
    page = new_page(reduced_motion=preference)
    page.goto(f"{server.url}/modes/")
    page.locator("[name=preload]").fill("7.624")
    expect(page.locator(".shapes")).to_contain_text("81.")
    expect(page.locator(".shapes animate")).to_have_count(animations)
    if animations:
        page.locator(".shapes").scroll_into_view_if_needed()
        line = page.locator(".moved").first
        start = line.evaluate("line => line.animatedPoints[120].x")
        page.wait_for_timeout(400)
        assert line.evaluate("line => line.animatedPoints[120].x") != start


@pytest.mark.parametrize("slug", SLUGS)
def test_a_first_visit_transfers_at_most_150_kb_all_from_this_host(page, server, slug):
    requests = []
    page.on("requestfinished", lambda request: requests.append(request))
    page.goto(f"{server.url}/{slug}/", wait_until="networkidle")
    assert all(request.url.startswith(server.url) for request in requests)
    sizes = [request.sizes() for request in requests]
    assert 30_000 < sum(s["responseBodySize"] + s["responseHeadersSize"] for s in sizes) <= 150_000
