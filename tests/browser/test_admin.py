"""The admin's forms, as a browser really posts them."""

import sqlite3
from contextlib import closing

from playwright.sync_api import expect


def sign_in(page, server):
    server.python("User.objects.create_superuser('ada', password='a long password')")
    page.goto(f"{server.url}/admin/materials/material/")
    page.fill("#id_username", "ada")
    page.fill("#id_password", "a long password")
    page.click("[type=submit]")


def test_what_was_typed_survives_a_busy_database_and_another_tabs_save(page, own_server):
    sign_in(page, own_server)
    page.get_by_role("link", name="Music wire").click()
    other = page.context.new_page()
    other.goto(page.url)
    other.fill("#id_bands-0-exponent", "0.15")
    other.uncheck("#id_is_steel")
    other.click("[name=_save]")
    expect(other.locator(".success")).to_be_visible()

    page.fill("#id_source", "Our own test,\nin two lines")
    with closing(sqlite3.connect(own_server.folder / "data" / "springsite.sqlite3")) as writer:
        writer.execute("BEGIN IMMEDIATE")
        page.click("[name=_continue]", timeout=60_000)
        expect(page.locator("main")).to_contain_text("Our own test,")
    page.get_by_role("button", name="Send it again").click()

    expect(page.locator(".conflict")).to_contain_text("ada changed Music wire")
    page.click("[name=_continue]")
    expect(page.locator(".success")).to_be_visible()
    expect(page.locator("#id_source")).to_have_value("Our own test,\nin two lines")
    expect(page.locator("#id_bands-0-exponent")).to_have_value("0.15")
    expect(page.locator("#id_is_steel")).not_to_be_checked()
