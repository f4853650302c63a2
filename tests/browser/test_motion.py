"""Three questions about motion, answered from the home page."""

from playwright.sync_api import expect


def start(page, server, calculator):
    page.goto(server.url)
    page.locator("main").get_by_role("link", name=calculator).first.click()
    page.get_by_role("link", name="Start empty").click()


def enter(page, **inputs):
    for name, text in inputs.items():
        control = page.locator(f"[name={name}]")
        if control.evaluate("(control) => control.matches('details:not([open]) *')"):
            page.get_by_text("More inputs", exact=True).click()
        if control.evaluate("(control) => control.tagName") == "SELECT":
            control.focus()
            control.select_option(text)
        else:
            control.fill(text)


def test_an_unbalanced_fan(page, server):
    """Far above resonance, the amplitude is nearly u/M: 4 µm, times 1/(1 − 1/r²)."""
    start(page, server, "Natural frequency")
    enter(
        page,
        given="rate",
        rate="k=12 N/mm",
        springs="four",
        attached_mass="50 kg",
        operating_frequency="1450 rpm",
        purpose="isolate",
        shaken_by="unbalance",
        unbalance="20 g·cm",
    )
    expect(page.locator("[data-result=amplitude]")).to_have_text("4.174 µm")
    expect(page.locator(".lead h2")).to_have_text("Amplitude over speed")


def test_a_bicycles_shock(page, server):
    start(page, server, "Rate solver")
    enter(
        page, given="load", force="55 kg", wheel_travel="160", spring_travel="57", sag_share="30 %"
    )
    expect(page.locator(".main dd")).to_have_text("88.54 N/mm")


def test_a_dropped_weight(page, server):
    start(page, server, "Launch and drop")
    enter(page, event="drop", rate="33 N/cm", attached_mass="2.5", drop_height="3.21 m")
    expect(page.locator(".main dd")).to_have_text("225.9 mm")
    expect(page.locator(".lead h2")).to_have_text("Deflection against time")
