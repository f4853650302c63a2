"""A new visitor types over the example that a page opens on."""

import re

import pytest
from playwright.sync_api import expect

from tests.helpers import SLUGS


@pytest.fixture
def visit(page, server):
    def type_over(slug, **inputs):
        page.goto(f"{server.url}/{slug}/")
        expect(page.locator("[data-example]")).to_have_count(0)
        enter(page, **inputs)

    return type_over


def field(page, name):
    return page.locator(f"[name={name}]")


def enter(page, **inputs):
    for name, text in inputs.items():
        if field(page, name).evaluate("element => element.matches('select')"):
            field(page, name).select_option(text)
        else:
            field(page, name).fill(text)


def assert_rests_on(page, *names):
    expect(page.locator("[data-example]")).to_have_count(len(names))
    for name in names:
        expect(page.locator(f"[data-field={name}][data-example]")).to_be_visible()
    expect(page.locator(".verdict.neutral")).to_contain_text("rests on the example’s")


def test_a_small_spring_is_not_failed_for_the_examples_loads(page, visit):
    visit("compression-spring", wire_diameter="0.5", coil_diameter="4.5 OD", free_length="18")
    assert_rests_on(page, "active_coils")
    expect(field(page, "force_2")).to_have_value("")
    page.locator("[data-example-clear]").click()
    expect(page.locator(".verdict")).to_contain_text("Not checked: static strength")
    expect(page.locator(".main dt")).to_have_text("Likely spring rate")
    enter(page, active_coils="10")
    # 79 300 × 0.5⁴ / (8 × 4³ × 10)
    expect(page.locator("[data-result=rate]")).to_have_text("0.9680 N/mm")
    assert "example" not in page.url


def test_forces_that_nobody_typed_do_not_disagree(page, visit):
    visit("load-and-rate", rate="50", free_length="300", length_1="200")
    expect(page.locator("[data-result=force_1]")).to_have_text("5000 N")
    expect(page.locator(".problems")).to_have_count(0)
    expect(field(page, "force_1")).to_have_value("")


def test_a_sag_is_not_failed_against_the_examples_speed(page, visit):
    visit("natural-frequency", given="sag", static_deflection="10 cm")
    # √(9.80665 / 0.1) / 2π
    expect(page.locator(".main dd")).to_have_text("1.576 Hz")
    assert_rests_on(page, "attached_mass")
    page.locator("[data-example-back]").click()
    assert_rests_on(page, "attached_mass", "operating_frequency")
    expect(page.locator("[data-check=separation] .badge")).to_have_class("badge fail")
    assert "wire_diameter" not in page.url
    page.locator("[data-example-keep]").click()
    expect(page.locator(".verdict.fail")).to_be_visible()
    # Only what the answer named was kept.
    enter(page, given="coil")
    assert_rests_on(page, "wire_diameter", "coil_diameter", "active_coils")


def test_the_examples_limits_do_not_empty_a_search(page, visit):
    visit("design-search", given="rate", rate="29 lb/1.75 in", force_1="10 lb", force_2="39 lb")
    expect(page.locator("[data-field=force_2] .reading")).to_contain_text("173.48")
    expect(page.locator(".main dd")).to_contain_text("wire")
    expect(field(page, "max_outer_diameter")).to_have_value("")


def test_a_listings_fix_does_not_adopt_the_examples_coils(page, visit):
    visit("spring-constant", wire_diameter="0.6x4x10")
    page.locator("[data-field=wire_diameter] .offers a").first.click()
    assert_rests_on(page, "active_coils")
    expect(page.locator(".verdict")).to_contain_text("active coils")


@pytest.mark.parametrize("slug", SLUGS)
def test_each_page_tells_whose_values_it_has_until_they_are_kept(page, visit, slug):
    visit(slug)
    first = page.locator("#inputs input[type=text]:visible:not([value=''])").first
    first.fill(f"{0.98 * float(first.input_value()):g}")
    expect(page.locator(".verdict.neutral")).to_contain_text("rests on the example’s")
    count = page.locator("[data-example]").count()
    result = page.locator(".answer [data-result], .answer .words").first.text_content()
    page.reload()
    expect(page.locator("[data-example]")).to_have_count(count)
    page.locator("[data-example-keep]").click()
    expect(page.locator("[data-example], [data-example-keep]")).to_have_count(0)
    expect(page.locator(".answer")).to_contain_text(result)


def test_units_back_and_the_next_calculator_keep_the_marks(page, visit):
    visit("surge", wire_diameter="4")
    names = ("coil_diameter", "active_coils")
    assert_rests_on(page, *names)
    page.get_by_label("Imperial").check()
    expect(field(page, "coil_diameter")).to_have_value("1.181102")
    assert_rests_on(page, *names)
    enter(page, active_coils="7")  # the same number, but now the visitor's
    assert_rests_on(page, "coil_diameter")
    page.evaluate("history.back()")
    assert_rests_on(page, *names)
    page.locator(".wide-menu [data-calculator=critical-frequency]").click()
    expect(page).to_have_url(re.compile("critical-frequency"))
    assert_rests_on(page, *names)


def test_a_slider_alone_marks_nothing_and_an_example_from_the_list_is_one_too(page, visit):
    visit("surge")
    page.get_by_role("link", name="Valve", exact=True).click()
    page.get_by_label("Active coils slider").press("ArrowLeft")
    expect(page).to_have_url(re.compile(r"active_coils=5\.75"))
    page.reload()
    expect(page.locator(".verdict.pass")).to_be_visible()
    expect(page.locator("[data-example]")).to_have_count(0)
    expect(field(page, "operating_frequency")).to_have_value("1700 rpm")
    enter(page, wire_diameter="4.1")
    assert_rests_on(page, "coil_diameter", "active_coils")
    expect(field(page, "operating_frequency")).to_have_value("")


def test_half_typed_text_costs_no_value_but_a_finished_one_asks_for_it(page, visit):
    visit("surge")
    field(page, "coil_diameter").fill("")
    field(page, "coil_diameter").press_sequentially("28", delay=300)
    assert_rests_on(page, "wire_diameter", "active_coils")
    enter(page, coil_diameter="2")
    expect(page.locator(".verdict")).to_have_text("Needs wire diameter")
    expect(page.locator(".mixed")).to_contain_text("Left out the example’s wire diameter")
    expect(field(page, "wire_diameter")).to_have_value("")


def test_start_empty_keeps_the_units(page, visit):
    visit("surge")
    page.get_by_label("Imperial").check()
    expect(field(page, "coil_diameter")).to_have_value("1.181102")
    page.locator("[data-start-empty]").click()
    expect(field(page, "coil_diameter")).to_have_value("")
    expect(page.get_by_label("Imperial")).to_be_checked()


def test_without_javascript_the_server_finds_the_edit(new_page, server):
    page = new_page(java_script_enabled=False)
    page.goto(f"{server.url}/surge/")
    enter(page, wire_diameter="4", material="titanium")
    page.get_by_label("Imperial").check()
    page.get_by_role("button", name="Calculate").click()
    assert_rests_on(page, "coil_diameter", "active_coils")
    page.locator("[data-example-clear]").click()
    expect(page.locator(".verdict")).to_have_text("Needs coil diameter, active coils")


@pytest.mark.parametrize("slug", SLUGS)
def test_a_phones_first_screen_has_the_whole_verdict_and_an_input(new_page, server, slug):
    page = new_page(viewport={"width": 375, "height": 667})
    page.goto(f"{server.url}/{slug}/")
    for part in (".answer", "[data-start-empty]", "#inputs input[type=text]:visible"):
        expect(page.locator(part).first).to_be_in_viewport(ratio=1)
    cut_off = """all => all.some((each) =>
        each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight + 2)"""
    assert not page.locator(".verdict, .answer dl, .answer dd").evaluate_all(cut_off)
    assert page.locator(".lead").bounding_box()["y"] > page.locator("#inputs").bounding_box()["y"]


def test_a_tap_selects_an_examples_value_but_not_the_visitors(new_page, server):
    page = new_page(has_touch=True, viewport={"width": 360, "height": 740})
    page.goto(f"{server.url}/surge/")
    for expected in ("3", "33"):
        field(page, "wire_diameter").tap()
        page.keyboard.type("3")
        expect(field(page, "wire_diameter")).to_have_value(expected)
        field(page, "wire_diameter").blur()


def test_half_typed_text_does_not_flash_an_error_as_the_extras_go(page, visit):
    visit("compression-spring", wire_diameter="0")
    expect(page.locator(".if-held")).to_be_visible()
    enter(page, wire_diameter="2.2")
    assert_rests_on(page, "coil_diameter", "active_coils", "free_length")
    expect(field(page, "force_2")).to_have_value("")
