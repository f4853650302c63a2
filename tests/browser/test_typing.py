"""Live results, the address, and Back."""

import re

import pytest
from playwright.sync_api import expect

from tests.servers import eventually


def field(page, name):
    return page.locator(f"[name={name}]")


def surge(page):
    return page.locator("[data-result=surge_frequency]")


@pytest.fixture
def page(page, server):
    page.goto(f"{server.url}/surge/")
    return page


def test_typing_updates_the_results_and_the_address_and_leaves_the_input_alone(page):
    wire = field(page, "wire_diameter")
    wire.fill("")
    wire.press_sequentially("2,5 mm", delay=40)
    expect(surge(page)).to_have_text("141.9 Hz")
    expect(page).to_have_url(re.compile(r"wire_diameter=2%2C5\+mm&"))
    expect(page.locator("[data-field=wire_diameter] .reading")).to_have_text("= 2.5 mm")
    expect(page.locator(".working")).to_contain_text("141.9")
    expect(wire).to_be_focused()
    assert wire.evaluate("input => [input.value, input.selectionStart]") == ["2,5 mm", 6]


class SlowServer:
    """Holds each request for an answer until the test lets it through."""

    def __init__(self, page):
        self.page, self.held = page, []
        page.route("**/surge/?*part=answer*", lambda route: self.held.append(route))

    def next(self):
        eventually(lambda: self.page.wait_for_timeout(100) or self.held)
        assert len(self.held) == 1
        return self.held.pop()


def test_one_request_is_in_flight_and_then_the_latest_input_is_sent(page):
    slow = SlowServer(page)
    for text in ("4", "3", "2", "2.5"):
        field(page, "wire_diameter").fill(text)
    first = slow.next()
    assert "wire_diameter=4&" in first.request.url
    first.continue_()
    last = slow.next()
    assert "wire_diameter=2.5&" in last.request.url
    # The answer for 4 mm has come, and is not shown as if it were for 2.5 mm.
    expect(surge(page)).to_have_text("283.9 Hz")
    expect(page.locator("#results")).to_have_class("slow")
    assert "wire_diameter=4" not in page.url
    last.continue_()
    expect(surge(page)).to_have_text("141.9 Hz")
    page.wait_for_timeout(200)
    assert not slow.held


def test_the_latest_input_is_sent_even_if_the_request_before_it_fails(page):
    slow = SlowServer(page)
    for text in ("4", "2.5"):
        field(page, "wire_diameter").fill(text)
    slow.next().abort()
    slow.next().continue_()
    expect(surge(page)).to_have_text("141.9 Hz")
    expect(page.locator(".stale-notice")).to_be_hidden()


def test_a_switch_that_is_taken_back_before_its_answer_rewrites_nothing(page):
    slow = SlowServer(page)
    page.get_by_label("Imperial").check()
    page.get_by_label("Metric").check()
    field(page, "wire_diameter").fill("2.5")
    for _ in range(2):
        slow.next().continue_()
    expect(surge(page)).to_have_text("141.9 Hz")
    expect(field(page, "wire_diameter")).to_have_value("2.5")
    expect(field(page, "coil_diameter")).to_have_value("30")


@pytest.mark.parametrize("busy", [False, True])
def test_what_is_typed_just_after_a_switch_is_in_the_new_units(page, busy):
    slow = SlowServer(page)
    if busy:
        field(page, "wire_diameter").fill("4")
    page.get_by_label("Imperial").check()
    field(page, "wire_diameter").fill("0.1")
    for _ in range(2):
        slow.next().continue_()
    last = slow.next()
    expect(surge(page)).to_have_text("283.9 Hz")
    expect(page.locator("[data-field=wire_diameter] .unit")).to_have_text("in")
    last.continue_()
    expect(surge(page)).to_have_text("144.2 Hz")  # 283.88 Hz × 2.54 / 5
    expect(field(page, "wire_diameter")).to_have_value("0.1")
    expect(field(page, "coil_diameter")).to_have_value("1.181102")


def test_back_forward_and_reload_restore_the_state(page):
    def assert_state(wire, coils, frequency):
        expect(surge(page)).to_have_text(frequency)
        expect(field(page, "wire_diameter")).to_have_value(wire)
        expect(field(page, "active_coils")).to_have_value(coils)

    field(page, "wire_diameter").fill("2.5")
    assert_state("2.5", "7", "141.9 Hz")
    field(page, "active_coils").fill("14")
    assert_state("2.5", "14", "70.97 Hz")
    page.reload()
    assert_state("2.5", "14", "70.97 Hz")
    page.get_by_role("link", name="Method", exact=True).click()
    page.go_back()
    assert_state("2.5", "14", "70.97 Hz")
    page.evaluate("history.back()")
    assert_state("2.5", "7", "141.9 Hz")
    page.evaluate("history.forward()")
    assert_state("2.5", "14", "70.97 Hz")


def test_an_error_appears_at_its_field_and_clears(page):
    coil, error = field(page, "coil_diameter"), page.locator("[data-field=coil_diameter] .error")
    coil.fill("1,250")
    expect(error).to_contain_text("1250 or 1.25")
    expect(coil).to_have_attribute("aria-invalid", "true")
    assert page.locator("[data-result], #results svg, math").count() == 0
    coil.fill("30")
    expect(surge(page)).to_have_text("283.9 Hz")
    expect(error).to_be_empty()
    expect(coil).not_to_have_attribute("aria-invalid", "true")


def test_switching_units_converts_the_values_and_is_remembered(page, server):
    for _ in range(5):
        page.get_by_label("Imperial").check()
        expect(field(page, "wire_diameter")).to_have_value("0.1968504")
        expect(page.locator("[data-field=wire_diameter] .unit")).to_have_text("in")
        expect(page).to_have_url(re.compile("units=imperial"))
        expect(surge(page)).to_have_text("283.9 Hz")
        page.get_by_label("Metric").check()
        expect(field(page, "wire_diameter")).to_have_value("5")
    page.get_by_label("Imperial").check()
    page.get_by_role("link", name="Springsite").click()
    page.get_by_role("link", name="How fast does a mass bounce").click()
    expect(page.get_by_label("Imperial")).to_be_checked()
    page.goto(f"{server.url}/surge/?wire_diameter=5&coil_diameter=30&active_coils=7")
    expect(page.get_by_label("Metric")).to_be_checked()


def test_switching_units_faster_than_the_server_answers_keeps_the_spring(page):
    page.evaluate("""() => {
        const [metric, imperial] = document.getElementsByName("units");
        for (const radio of [imperial, metric, imperial]) radio.click();
    }""")
    expect(field(page, "coil_diameter")).to_have_value("1.181102")
    expect(surge(page)).to_have_text("283.9 Hz")


def test_sliders_and_text_keep_in_step(page):
    slider = page.get_by_label("Active coils slider")
    slider.press("ArrowRight")
    expect(field(page, "active_coils")).to_have_value("7.25")
    expect(surge(page)).to_have_text("274.1 Hz")
    field(page, "active_coils").fill("6½")
    expect(slider).to_have_value("6.5")


def test_choosing_another_material_clears_overrides_and_custom_asks_for_values(page):
    page.get_by_text("More inputs", exact=True).click()
    field(page, "shear_modulus").fill("81")
    expect(page.locator(".notes")).to_contain_text("overridden")
    field(page, "material").select_option("titanium")
    expect(field(page, "shear_modulus")).to_have_value("")
    expect(field(page, "shear_modulus")).to_have_attribute("placeholder", "44")
    page.get_by_text("More inputs", exact=True).click()
    field(page, "material").select_option("custom")
    expect(page.locator("[data-field=density] .error")).to_be_visible()


def test_inputs_that_do_not_apply_are_hidden_and_keep_their_text(page, server):
    page.goto(f"{server.url}/spring-constant/")
    expect(field(page, "thickness")).to_be_hidden()
    field(page, "spring_type").select_option("leaf")
    expect(field(page, "thickness")).to_be_visible()
    expect(field(page, "wire_diameter")).to_be_hidden()
    page.reload()
    field(page, "spring_type").select_option("compression")
    expect(field(page, "wire_diameter")).to_be_visible()
    expect(field(page, "wire_diameter")).to_have_value("4.5")


@pytest.mark.parametrize(
    "failure",
    [
        lambda route: route.abort(),
        lambda route: route.fulfill(status=503),
        lambda route: route.fulfill(status=204),
        lambda route: route.fulfill(content_type="text/html", body="<h1>Sign in</h1>"),
        lambda route: route.fulfill(response=route.fetch(headers={"HX-Request": ""})),
    ],
    ids=["no reply", "503", "empty", "a proxy's page", "our whole page"],
)
def test_results_are_visibly_stale_without_the_server_and_recover(page, failure):
    page.route("**/surge/?*", failure, times=1)
    field(page, "wire_diameter").fill("4")
    expect(page.locator(".stale-notice")).to_be_visible()
    expect(surge(page)).to_have_css("text-decoration-line", "line-through")
    expect(surge(page)).to_have_text("283.9 Hz")
    field(page, "wire_diameter").fill("2.5")
    expect(surge(page)).to_have_text("141.9 Hz")
    expect(page.locator(".stale-notice")).to_be_hidden()


def test_without_javascript_a_button_does_the_same(new_page, server):
    page = new_page(java_script_enabled=False)
    page.goto(f"{server.url}/surge/")
    field(page, "wire_diameter").fill("2.54")
    page.get_by_label("Imperial").check()
    page.get_by_role("button", name="Calculate").click()
    expect(surge(page)).to_have_text("144.2 Hz")
    expect(field(page, "wire_diameter")).to_have_value("0.1")
    expect(page.get_by_role("button", name="Copy link")).to_be_hidden()
    assert "previous" not in page.url
