import os
import re
import shutil
import socket
import subprocess

import pytest
from samples import COMMAND

from mobiletox.model.sources import source
from mobiletox.site.routes import PAGES

NEW_YORK = {
    "RVP (psi)": "7.0",
    "Aromatics": "23.0",
    "Olefins": "12.8",
    "Benzene": "0.5",
    "E200 (%)": "48.0",
    "E300 (%)": "83.1",
    "MTBE (vol%)": "10.5",
    "Daily minimum": "72",
    "Daily maximum": "92",
}


@pytest.fixture(scope="module")
def address(database):
    with subprocess.Popen(
        [*COMMAND, "serve", database, "--port", "0", "--time-limit", "60"],
        stdout=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            yield re.search(r"http\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def page(address):
    program = next(
        filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
    )
    if program is None and not os.environ.get("MOBILETOX_REQUIRE_BROWSER"):
        pytest.skip("no Chromium on PATH, so the site was not tried in a browser")
    from playwright.sync_api import sync_playwright

    outside = []

    def only_local(route):
        if route.request.url.startswith(address):
            route.continue_()
        else:
            outside.append(route.request.url)
            route.abort()

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program).new_page()
        page.route("**/*", only_local)
        yield page
    assert outside == []


def test_serve_binds_to_this_computer_only_and_names_a_busy_port(address, run, database):
    assert address.startswith("http://127.0.0.1:")
    with socket.create_server(("127.0.0.1", 0)) as busy:
        run("serve", database, "--port", busy.getsockname()[1]).refused("another --port")


def test_the_calculator_gives_table_4_2_for_the_new_york_fuel_and_draws_a_chart(page, address):
    page.goto(address)
    page.get_by_text("Calculate my fuel").click()
    for label, value in NEW_YORK.items():
        page.get_by_role("textbox", name=re.compile(f"^{re.escape(label)}")).fill(value)
    with page.expect_navigation():
        page.get_by_role("button", name="Calculate").click()
    header, *rows = (text.split("\t") for text in page.locator("#exhaust tr").all_inner_texts())
    shown = {(row[0], toxic): cell for row in rows for toxic, cell in zip(header, row, strict=True)}
    for technology, pollutant, printed in source("nchrp_exhaust_fraction").rows():
        assert float(shown[technology, pollutant]) == pytest.approx(printed, abs=0.00015)
    assert page.locator("figure svg path.line.reactive").first.bounding_box()["width"] > 200


@pytest.mark.parametrize("width", [390, 1200])
def test_no_page_is_wider_than_the_window(page, address, width):
    page.set_viewport_size({"width": width, "height": 800})
    for path in (path for path in PAGES if "." not in path):
        page.goto(address + path)
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path
