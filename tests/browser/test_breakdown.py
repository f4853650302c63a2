"""After a script's failure the page says that it is out of date, and changes nothing more."""

import re

import pytest
from playwright.sync_api import expect

NOTICE = "Out of date: this page has stopped working. Reload it, and check your inputs."
# A switch of units then stops after the wire, which comes before the coil.
FAIL_AT_THE_COIL = """() => {
    const coil = document.querySelector("[name=coil_diameter]");
    const { get } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
    Object.defineProperty(coil, "value", { get, set() { throw new Error("planted"); } });
}"""
COUNT_REQUESTS = """() => {
    window.sent = 0;
    document.addEventListener("htmx:beforeSend", () => window.sent++);
}"""


def field(page, name):
    return page.locator(f"[name={name}]")


def assert_out_of_date(page):
    expect(page.locator(".stale-notice")).to_have_text(NOTICE, use_inner_text=True)
    expect(page.locator(".stale-notice")).to_be_visible()
    expect(page.locator("#announcer")).to_have_text(NOTICE)
    expect(page.locator(".main dd")).to_have_css("text-decoration-line", "line-through")


def assert_planted(script_errors):
    (error,) = script_errors.take()
    assert "planted" in error


@pytest.mark.parametrize("prefix", ["", "/embed"])
def test_a_switch_that_fails_half_way_converts_nothing_again(page, server, script_errors, prefix):
    page.goto(f"{server.url}{prefix}/surge/")
    page.evaluate(FAIL_AT_THE_COIL)
    page.get_by_label("Imperial").check()
    assert_out_of_date(page)
    assert_planted(script_errors)

    page.evaluate(COUNT_REQUESTS)
    field(page, "wire_diameter").fill("0.125")
    field(page, "wire_diameter").press("Enter")
    field(page, "active_coils").fill("8")
    assert page.evaluate("sent") == 0
    expect(field(page, "wire_diameter")).to_have_value("0.125")
    assert_out_of_date(page)

    page.reload()
    expect(page.locator(".stale-notice")).to_be_hidden()
    expect(field(page, "coil_diameter")).to_have_value("1.181102")  # 30 / 25.4


def test_an_answer_that_comes_after_a_rejected_promise_is_dropped(page, server, script_errors):
    page.goto(f"{server.url}/surge/")
    page.evaluate("""() => new Promise((done) => {
        document.addEventListener("htmx:xhr:loadend", () => done());
        addEventListener("unhandledrejection", () => send(), { once: true });
        let send;
        const original = XMLHttpRequest.prototype.send;
        XMLHttpRequest.prototype.send = function () {
            send = () => original.call(this);
            Promise.reject(new Error("planted"));
        };
        document.querySelector("[name=units][value=imperial]").click();
    })""")
    assert_out_of_date(page)
    assert_planted(script_errors)
    expect(field(page, "wire_diameter")).to_have_value("5")


def test_an_offer_is_a_plain_link_on_a_page_that_has_stopped(page, server, script_errors):
    page.goto(f"{server.url}/surge/?wire_diameter=5&coil_diameter=1,250&active_coils=7")
    page.evaluate("setTimeout(() => { throw new Error('planted'); })")
    assert_out_of_date(page)
    assert_planted(script_errors)
    page.locator("[data-field=coil_diameter]").get_by_role("link", name="1250").click()
    expect(page).to_have_url(re.compile("coil_diameter=1250"))
    expect(page.locator(".stale-notice")).to_be_hidden()


def test_a_script_that_does_not_arrive_stops_the_page(page, server):
    page.route("**/js/fields*.js", lambda route: route.abort())
    page.goto(f"{server.url}/surge/")
    assert_out_of_date(page)


def test_a_sandboxed_widget_says_so_too(page, server, script_errors):
    page.route(
        "**/host",
        lambda route: route.fulfill(
            content_type="text/html",
            body='<iframe sandbox="allow-scripts" src="/embed/surge/" width="900"></iframe>',
        ),
    )
    page.goto(f"{server.url}/host")
    widget = page.frames[1]
    widget.evaluate(FAIL_AT_THE_COIL)
    widget.get_by_label("Imperial").check()
    assert_out_of_date(widget)
    assert_planted(script_errors)


@pytest.mark.parametrize(
    "error",
    [
        {"message": "ResizeObserver loop completed with undelivered notifications."},
        {"message": "TypeError", "filename": "chrome-extension://abc/content.js"},
    ],
    ids=["a late resize", "an extension"],
)
def test_an_error_that_is_not_ours_stops_nothing(page, server, error):
    page.goto(f"{server.url}/surge/")
    page.evaluate("(error) => dispatchEvent(new ErrorEvent('error', error))", error)
    field(page, "wire_diameter").fill("2.5")
    expect(page.locator(".main dd")).to_have_text("141.9 Hz")
    expect(page.locator(".stale-notice")).to_be_hidden()


def test_a_server_that_does_not_answer_has_words_of_its_own(page, server):
    page.goto(f"{server.url}/surge/")
    page.route("**/surge/?*", lambda route: route.abort())
    field(page, "wire_diameter").fill("2.5")
    words = re.compile("^Out of date: the server did not answer[^:]*$")
    expect(page.locator(".stale-notice")).to_have_text(words, use_inner_text=True)
