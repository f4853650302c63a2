"""Copying, printing, recent calculations and the widget."""

import functools
import re
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

CLIPBOARD = {"permissions": ["clipboard-read", "clipboard-write"]}


def copied(page, name):
    button = page.locator("[data-copy]", has_text=name)
    button.click()
    expect(button).to_have_attribute("data-outcome", "Copied")
    return page.evaluate("navigator.clipboard.readText()")


def test_results_and_link_can_be_copied(new_page, server):
    page = new_page(**CLIPBOARD)
    page.goto(f"{server.url}/surge/")
    text = copied(page, "Copy results")
    for line in ("Wire diameter: 5 mm", "Surge frequency: 283.9 Hz", "Shear modulus 79.3 GPa"):
        assert line in text
    assert "wire_diameter=5&" in copied(page, "Copy link")


def test_an_edit_in_the_admin_changes_the_ordinary_link_and_not_the_permanent_one(
    new_page, own_server
):
    own_server.python("User.objects.create_superuser('engineer', password='a long test phrase')")
    page = new_page(**CLIPBOARD)
    page.goto(f"{own_server.url}/surge/")
    ordinary, permanent = copied(page, "Copy link"), copied(page, "Copy a permanent link")

    page.goto(f"{own_server.url}/admin/materials/material/")
    page.get_by_label("Username").fill("engineer")
    page.get_by_label("Password").fill("a long test phrase")
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("link", name="Spring steel", exact=True).click()
    page.get_by_label("Shear modulus").fill("12e6 psi")
    page.get_by_role("button", name="Save and continue").click()
    expect(page.locator(".success")).to_be_visible()
    page.get_by_role("link", name="History").click()
    expect(page.locator("#change-history")).to_contain_text("79.3 → 82.737")
    for path in ("export", "import"):  # these must not break the content security policy either
        page.goto(f"{own_server.url}/admin/materials/material/{path}/")

    # 283.881 Hz × √(82.737 / 79.3)
    for link, frequency in ((ordinary, "290.0 Hz"), (permanent, "283.9 Hz")):
        page.goto(link)
        expect(page.locator("[data-result=surge_frequency]")).to_have_text(frequency)
    expect(page.locator(".notes")).to_contain_text("today’s Spring steel preset has 82.7371 GPa")


def test_the_printed_sheet_has_inputs_materials_working_date_and_link(page, server):
    page.goto(f"{server.url}/compression-spring/")
    page.emulate_media(media="print", color_scheme="dark")
    for hidden in ("#inputs", ".masthead", ".extras"):
        expect(page.locator(hidden)).to_be_hidden()
    sheet = page.locator("main").inner_text()
    for part in (
        "Free length\n50 mm",
        "ASTM A228",
        "The working",
        f"{server.url}/compression-spring/?",
    ):
        assert part in sheet
    assert re.search(r"\d{4}-\d\d-\d\d", sheet)
    expect(page.locator("body")).to_have_css("color", "rgb(23, 34, 43)")


def test_the_last_ten_settled_calculations_can_be_reopened_and_cleared(page, server):
    page.clock.install()
    page.goto(f"{server.url}/surge/")
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 60"))
    coils, entries = page.locator("[name=active_coils]"), page.locator("#recent li")

    def enter(text, settle):
        coils.fill(text)
        expect(page).to_have_url(re.compile(f"active_coils={text}&"))
        page.clock.run_for(2000 if settle else 100)
        if settle:
            expect(page.locator("[aria-busy=true]")).to_have_count(0)

    for text, settle in (("1", False), ("14", True), ("x", True)):
        enter(text, settle)
    expect(entries).to_have_count(1)
    expect(entries).to_contain_text("141.9 Hz")
    for count in range(20, 31):
        enter(str(count), settle=True)
    page.goto(f"{server.url}/rate-solver/")
    expect(entries).to_have_count(10)
    entries.last.get_by_role("link").click()
    expect(coils).to_have_value("21")
    page.get_by_role("button", name="Clear the list").click()
    page.reload()
    expect(entries).to_have_count(0)


def test_the_theme_follows_the_system_until_it_is_switched(new_page, server):
    page = new_page(color_scheme="dark")
    page.goto(server.url)
    expect(page.locator("body")).to_have_css("background-color", "rgb(16, 21, 26)")
    page.get_by_role("button", name="Theme").click()
    page.goto(f"{server.url}/surge/")
    expect(page.locator("body")).to_have_css("background-color", "rgb(243, 245, 247)")


@pytest.fixture
def other_site(tmp_path):
    handler = functools.partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as host:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        yield f"http://localhost:{host.server_port}/"
        host.shutdown()


NO_STORAGE = """for (const name of ["localStorage", "sessionStorage"])
    Object.defineProperty(window, name, { get() { throw new Error("storage is blocked"); } });"""


def test_the_snippet_works_on_another_origin_without_storage(page, server, other_site, tmp_path):
    page.add_init_script(NO_STORAGE)
    page.goto(f"{server.url}/surge/")
    page.locator("[name=active_coils]").fill("14")
    page.get_by_text("Embed this calculator").click()
    page.get_by_label("Theme", exact=True).select_option("dark")
    page.get_by_label("Layout").select_option(label="Full")
    expect(page.frame_locator("#preview iframe").locator(".main dd")).to_have_text("141.9 Hz")
    (tmp_path / "index.html").write_text(f"<!doctype html>{page.locator('#snippet').input_value()}")

    page.goto(other_site)
    widget, steps = page.frame_locator("iframe"), page.evaluate("history.length")
    expect(widget.locator("html")).to_have_attribute("data-theme", "dark")
    widget.locator("[name=active_coils]").fill("7")
    widget.get_by_label("Imperial").check()
    expect(widget.locator("[data-result=rate]")).to_have_text("187.2 lbf/in")
    expect(widget.locator(".credit a")).to_have_attribute("href", re.compile("imperial.*coils=7"))
    for _ in range(2):
        widget.get_by_text("More inputs", exact=True).click()
        height = widget.locator("body").evaluate("body => body.offsetHeight")
        expect(page.locator("iframe")).to_have_css("height", f"{height + 1}px")
    assert (page.context.cookies(), page.evaluate("history.length")) == ([], steps)


@pytest.mark.parametrize("sandbox", ["allow-scripts", "allow-scripts allow-forms allow-popups"])
def test_the_widget_works_in_a_sandboxed_frame(page, server, other_site, tmp_path, sandbox):
    (tmp_path / "index.html").write_text(
        f'<!doctype html><iframe sandbox="{sandbox}" src="{server.url}/embed/surge/" width="900">'
        f'</iframe><script src="{server.url}/static/js/embed.js"></script>'
    )
    page.goto(other_site)
    widget = page.frame_locator("iframe")
    widget.locator("[name=active_coils]").fill("14")
    expect(widget.locator("[data-result=surge_frequency]")).to_have_text("141.9 Hz")
    widget.get_by_label("Imperial").check()
    expect(widget.locator("[name=wire_diameter]")).to_have_value("0.1968504")
    expect(widget.locator(".credit a")).to_have_attribute("href", re.compile("imperial"))
    height = widget.locator("body").evaluate("body => body.offsetHeight")
    expect(page.locator("iframe")).to_have_css("height", f"{height + 1}px")
