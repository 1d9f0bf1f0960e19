import os
import re
import shutil
import socket
import subprocess

import openpyxl
import pytest
from samples import ATLANTA, COMMAND, without

from mobiletox.model.sources import source
from mobiletox.site.routes import CASE_PAGES, PAGES

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("browser")]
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
        environment = without(os.environ, "LD_PRELOAD")  # Chromium has an allocator of its own.
        page = playwright.chromium.launch(executable_path=program, env=environment).new_page()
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
    page.get_by_text("Temperatures", exact=True).click()
    for label, value in NEW_YORK.items():
        page.get_by_role("textbox", name=re.compile(f"^{re.escape(label)}")).fill(value)
    with page.expect_navigation():
        page.get_by_role("button", name="Calculate").click()
    header, *rows = (text.split("\t") for text in page.locator("#exhaust tr").all_inner_texts())
    codes = dict(source("technology").select("description", "technology").rows())
    shown = {
        (codes[r[0]], toxic): cell for r in rows for toxic, cell in zip(header, r, strict=True)
    }
    for technology, pollutant, printed in source("nchrp_exhaust_fraction").rows():
        assert float(shown[technology, pollutant]) == pytest.approx(printed, abs=0.00015)
    assert page.locator("figure svg path.line.reactive").first.bounding_box()["width"] > 200


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


@pytest.mark.parametrize("width", [390, 1200])
def test_a_filled_in_fuel_keeps_its_year_on_other_pages_and_after_back(page, address, width):
    page.set_viewport_size({"width": width, "height": 760})
    page.goto(f"{address}calculator")
    page.fill("#year", "2020")
    page.select_option("#fuel", "denver-2007, summer")
    press(page, "Fill in")
    page.select_option("#distillation", "temperatures")
    assert not page.is_visible("#e200_pct")
    page.fill("#t50_f", "200")
    page.fill("#t90_f", "330")
    page.focus("#rvp_psi")
    page.keyboard.type("0")
    page.keyboard.press("Tab")
    assert page.get_by_text("The form has changed").is_visible()
    press(page, "Calculate")
    benzene = page.locator("#amounts td").first.inner_text()
    page.locator("#amounts a").first.click()
    page.get_by_text("Back to the calculator").click()
    page.go_back()
    page.go_back()
    held = [page.input_value(name) for name in ("#fuel", "#year", "#t50_f")]
    assert held == ["denver-2007, summer", "2020", "200"]
    assert page.is_visible("#t50_f")
    page.locator(".tabs").get_by_text("Compare").click()
    page.fill("#second_benzene_vol_pct", "0.5")
    press(page, "Calculate")
    assert f"goes from {benzene} to" in page.inner_text(".answer")


def bottom_of(locator):
    box = locator.first.bounding_box()
    return box["y"] + min(box["height"], 40)


def test_each_page_fits_a_laptop_and_a_phone_with_its_answer_on_the_first_screen(page, address):
    logged = []
    page.on("console", lambda message: logged.append(message.text))
    for path in [*(path for path in PAGES if "." not in path), "run?job=compare"]:
        page.goto(address + path)
        for width in (390, 1200):
            page.set_viewport_size({"width": width, "height": 760})
            assert page.evaluate("document.documentElement.scrollWidth") <= width, path
            for chart in page.locator("figure svg").all():
                assert (box := chart.bounding_box())["x"] + box["width"] <= width, path
            if path in CASE_PAGES:
                assert bottom_of(page.get_by_role("button", name="Calculate")) < 760, path
                assert bottom_of(page.locator("#result :is(.answer, table, figure)")) < 760, path
    assert logged == []


@pytest.mark.parametrize("name", ["epa_exhaust_equation", "area_toxic"])
def test_a_tables_first_screen_shows_rows(page, address, name):
    page.goto(f"{address}mobiletox/{name}")
    for width in (390, 1200):
        page.set_viewport_size({"width": width, "height": 760})
        assert bottom_of(page.locator(".rows-and-columns tbody tr")) < 760


def tab_to(page, text):
    for _ in range(60):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.innerText || document.activeElement.id") == text:
            return
    raise AssertionError(f"the keyboard never reached {text}")


def test_the_calculator_works_by_keyboard_and_keeps_its_inputs_in_the_address(page, address):
    page.set_viewport_size({"width": 1200, "height": 800})
    page.goto(f"{address}calculator")
    answer, form = (page.locator(name).first.bounding_box() for name in ("#amounts", ".fields"))
    assert answer["x"] > form["x"] + form["width"]
    assert answer["y"] + answer["height"] < 800
    before = float(page.locator("#amounts td").first.inner_text())
    tab_to(page, "benzene_vol_pct")
    page.keyboard.type("2.5")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert "benzene_vol_pct=2.5" in page.url
    assert float(page.locator("#amounts td").first.inner_text()) > before


def test_files_go_in_and_a_workbook_comes_out_on_a_phone(page, address):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(f"{address}run")
    page.get_by_text("Toxics from hydrocarbons").click()
    with page.expect_download() as template:
        page.get_by_text("fuels.xlsx").click()
    assert template.value.path().read_bytes().startswith(b"PK")
    page.set_input_files("#fuels", ATLANTA[0])
    page.set_input_files("#hydrocarbons", ATLANTA[1])
    page.fill("#by", "county")
    press(page, "Run")
    assert "files are kept" in page.inner_text("#outcome", timeout=120_000)
    page.fill("#by", "")
    tab_to(page, "Run")
    page.keyboard.press("Enter")
    # MOBILE6.2.03 gives 31.148 mg/mi of benzene.
    assert "31.148" in page.locator("#totals").inner_text(timeout=120_000)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    with page.expect_download() as result:
        page.get_by_text("Download xlsx").click()
    result.value.save_as("result.xlsx")
    assert "about" in openpyxl.load_workbook("result.xlsx", read_only=True).sheetnames
