"""The first screen, retyping, the baseline, the menu and the compact widget."""

import re

import pytest
from playwright.sync_api import expect

from tests.helpers import SLUGS

FIVE = ("natural-frequency", "spring-constant", "critical-frequency", "surge", "rate-solver")
LETTERING = """[...document.querySelectorAll(".picture > svg text")].map((text) =>
    parseFloat(getComputedStyle(text).fontSize)
    * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b))"""
LABELS_ON_CURVES = """
[...document.querySelectorAll(".picture > svg:has(.grid) .tag:not(.harmonic)")].filter((label) => {
    const box = label.getBBox();
    return [...label.ownerSVGElement.querySelectorAll(".curve, .danger")].some((curve) => {
        for (let s = 0; s < curve.getTotalLength(); s += 1) {
            const { x, y } = curve.getPointAtLength(s);
            if (x > box.x && x < box.x + box.width
                && y > box.y + 2 && y < box.y + box.height - 2) return true;
        }
    });
}).map((label) => label.textContent)"""


@pytest.mark.parametrize("slug", SLUGS)
def test_the_answer_and_a_whole_picture_are_in_view_from_the_first_input_to_the_last(
    page, server, slug
):
    page.goto(f"{server.url}/{slug}/")
    for control in (
        page.locator("fieldset input:visible").first,
        page.locator("#inputs summary:visible, fieldset:visible").last,
    ):
        control.scroll_into_view_if_needed()
        expect(page.locator(".main dd")).to_be_in_viewport(ratio=1)
        expect(page.locator(".lead .picture > svg")).to_be_in_viewport(ratio=0.99)
    assert page.evaluate(LABELS_ON_CURVES) == []
    for width in (1366, 900, 360):
        page.set_viewport_size({"width": width, "height": 768})
        assert {round(size) for size in page.evaluate(LETTERING)} == {11}


def test_retyping_a_value_neither_flashes_red_nor_lets_old_results_pass(page, server):
    page.goto(f"{server.url}/surge/")
    wire, main = page.locator("[name=wire_diameter]"), page.locator(".main dd")
    height = page.locator("#answer").bounding_box()["height"]
    wire.fill("")
    expect(page.locator(".if-held")).to_be_visible()
    expect(main).to_have_css("text-decoration-line", "line-through")
    page.wait_for_timeout(1200)
    assert page.locator("#answer").bounding_box()["height"] == height
    expect(page.locator("[aria-invalid], .error:not(:empty)")).to_have_count(0)
    wire.fill("2.5")
    expect(main).to_have_text("141.9 Hz")
    expect(page.locator(".if-held")).to_be_hidden()
    wire.fill("")
    expect(page.locator(".if-held")).to_be_visible()
    wire.blur()
    expect(page.locator(".verdict")).to_have_text("Needs wire diameter")


@pytest.mark.parametrize("scripted", [True, False])
def test_a_baseline_is_kept_through_edits_and_dropped(new_page, server, scripted):
    page = new_page(java_script_enabled=scripted)
    page.goto(f"{server.url}/surge/")
    page.get_by_role("link", name="Keep as a baseline").click()
    expect(page.locator(".answer .change")).to_contain_text("as the baseline")
    page.locator("[name=active_coils]").fill("14")
    page.locator("[name=active_coils]").press("Enter")
    expect(page.locator(".answer .change")).to_contain_text("−50 %")
    page.reload()
    expect(page.locator(".lead path.before")).to_have_count(1)
    page.get_by_role("link", name="Drop the baseline").click()
    expect(page.locator(".change")).to_have_count(0)
    expect(page.locator(".main dd")).to_have_text("141.9 Hz")


def test_the_menu_takes_the_spring_along_and_the_working_stays_open(page, server):
    page.goto(f"{server.url}/compression-spring/")
    page.locator("[data-topic=Fatigue] summary").click()
    page.locator("[name=active_coils]").fill("6.5")
    expect(page).to_have_url(re.compile("active_coils=6.5"))
    expect(page.locator("[data-topic][open]")).to_have_attribute("data-topic", "Fatigue")
    page.get_by_text("All calculators").click()
    page.locator(".all-menu [data-calculator=surge]").click()
    expect(page.locator("[name=active_coils]")).to_have_value("6.5")


@pytest.mark.parametrize("slug", SLUGS)
def test_the_snippets_height_holds_the_compact_widget(new_page, server, slug):
    page = new_page(java_script_enabled=False)
    page.goto(f"{server.url}/{slug}/")
    snippet = page.locator("#snippet").input_value()
    source, height = re.search(r'src="([^"]*)".*?height="(\d+)"', snippet).groups()
    widget = new_page(viewport={"width": 420, "height": 300})
    widget.goto(source.replace("&amp;", "&"))
    real = widget.evaluate("document.body.offsetHeight")
    assert 0 <= int(height) - real <= 60
    assert slug not in FIVE or int(height) <= 640


def test_the_preview_measures_the_height_of_either_layout(page, server):
    page.goto(f"{server.url}/surge/")
    page.get_by_text("Embed this calculator").click()
    for layout in ("Full", "Compact"):
        page.get_by_label("Layout").select_option(label=layout)
        page.locator("#preview iframe").scroll_into_view_if_needed()
        body = page.frame_locator("#preview iframe").locator(
            "body.compact" if layout == "Compact" else "body:not(.compact)"
        )
        expect(body.locator(".main dd")).to_be_visible()
        page.wait_for_timeout(500)
        real = body.evaluate("body => body.offsetHeight")
        expect(page.locator("#snippet")).to_have_value(re.compile(f'height="{real + 1}"'))


@pytest.mark.parametrize("slug", ["compression-spring", "surge", "modes"])
def test_the_inputs_never_slide_under_the_wide_cards(new_page, server, slug):
    page = new_page(viewport={"width": 1366, "height": 768})
    page.goto(f"{server.url}/{slug}/")
    page.locator(".working").scroll_into_view_if_needed()
    inputs = page.locator("#inputs").bounding_box()
    below = page.locator("#evidence > :visible").first.bounding_box()
    assert inputs["y"] + inputs["height"] <= below["y"]
