import asyncio
import io
import re
from collections import defaultdict
from html import unescape
from urllib.parse import urlencode

import polars as pl
import pytest
import yaml
from datasette.app import Datasette
from polars.testing import assert_frame_equal
from samples import FUEL, ROOT, frame, insert, without

import mobiletox
from mobiletox.site.routes import PAGES

METADATA = yaml.safe_load((ROOT / "metadata.yml").read_text(encoding="utf-8"))
DESCRIBED = METADATA["databases"]["mobiletox"]
FORM = without(FUEL, "fuel") | {"name": "mine"}
# The heavy views run 30 million steps a second or more on the machine of docs/scale.md.
STEPS_IN_TIME_LIMIT = 25_000_000


def site_of(database, **settings):
    """As `datasette -i mobiletox.db -m metadata.yml` serves it, with time to spare."""
    settings = {"sql_time_limit_ms": 60_000} | settings
    site = Datasette(immutables=[str(database)], metadata=METADATA, settings=settings)
    return lambda path, **query: asyncio.run(
        site.client.get(f"{path}?{urlencode(query)}".rstrip("?"))
    )


@pytest.fixture(scope="module")
def get(database):
    return site_of(database)


@pytest.mark.parametrize("page", PAGES)
def test_each_page_opens_and_loads_nothing_from_outside(get, page):
    response = get(f"/{page}")
    assert response.status_code == 200
    assert not re.search(r'(src|href)="(https?:)?//', response.text)


def test_every_table_view_and_saved_query_opens(get):
    pages = {name: get(f"/mobiletox/{name}", _nosuggest=1) for name in DESCRIBED["tables"]}
    assert [name for name, page in pages.items() if page.status_code != 200] == []
    for name, query in DESCRIBED["queries"].items():
        rows = get(f"/mobiletox/{name}.json").json()["rows"]
        assert bool(rows) == ("params" not in query), name


def test_no_view_or_saved_query_has_more_work_than_fits_the_default_time_limit(connection):
    """Counts SQLite's steps, which a busy machine does not change. benchmarks/ has the times."""
    queries = {name: f"select * from {name} limit 101" for name in DESCRIBED["tables"]}
    queries |= {name: query["sql"] for name, query in DESCRIBED["queries"].items()}
    thousands = []
    connection.set_progress_handler(lambda: thousands.append(1), 1000)

    def steps(sql):
        thousands.clear()
        connection.execute(sql, defaultdict(str)).fetchmany(1001)
        return 1000 * len(thousands)

    work = {name: steps(sql) for name, sql in queries.items()}
    assert 0 < max(work.values()) <= STEPS_IN_TIME_LIMIT, max(work, key=work.get)


def test_the_front_page_shows_the_version_and_the_database_downloads(get, database):
    assert f"version {mobiletox.__version__}" in get("/").text
    assert get("/mobiletox.db").content == database.read_bytes()
    assert get("/mobiletox", sql="delete from fuel").status_code == 400


def test_a_saved_calculation_computes_and_gives_no_number_for_bad_text(get):
    def rows(mpg):
        values = {"fuel_type": "gasoline", "mpg": mpg, "hc_g_per_mi": 0.5, "co_g_per_mi": 5}
        return get("/mobiletox/calculate_co2.json", _shape="array", **values).json()

    assert round(rows("20")[0]["co2_2002_g_per_mi"]) == 434
    assert [rows(text) for text in ("", "abc", "20 mpg", "0", "-1")] == [[]] * 5


def test_the_calculators_links_give_the_commands_numbers(get):
    page = get("/calculator", **FORM).text
    links = {
        text: unescape(href) for href, text in re.findall(r'href="([^"]+)"[^>]*>([^<]+)<', page)
    }
    downloaded = pl.read_csv(io.StringIO(get(links["CSV by technology"]).text))
    assert_frame_equal(downloaded, mobiletox.ratios(frame(FUEL)), check_dtypes=False)
    assert "ratio_to_voc" in get(links["CSV by class and model year"]).text
    benzene = f"{downloaded['ratio'][0]:.5f}"
    assert f">{benzene}<" in get(links["Link to share"]).text
    assert f"{downloaded['ratio'][0]:.6g}" in get(links[benzene]).text


@pytest.mark.parametrize(
    "change",
    [
        {"rvp_psi": ""},
        {"rvp_psi": "abc"},
        {"ethanol_vol_pct": ""},
        {"min_temp_f": "NA"},
        {"benzene_vol_pct": "90"},
        {"olefins_vol_pct": "inf"},
        {"year": "soon"},
        {"season": "spring"},
    ],
)
def test_a_bad_value_gets_a_message_never_a_number(get, change):
    response = get("/calculator", **FORM | change)
    assert response.status_code == 400
    assert 'role="alert"' in response.text
    assert "<table" not in response.text


def test_an_extrapolation_is_marked(get):
    assert "(extrapolated)" not in get("/calculator", **FORM).text
    assert "(extrapolated)" in get("/calculator", **FORM | {"ethanol_vol_pct": 15}).text


@pytest.mark.parametrize("page", [page for page in PAGES if "." not in page])
def test_what_users_type_is_escaped(get, page):
    attack = '"><script>alert(1)</script>'
    for names in (["name", "q"], ["rvp_psi"], ["fuel", "first", "technology", "vehicle_class"]):
        response = get(f"/{page}", **FORM | dict.fromkeys(names, attack))
        assert response.status_code in (200, 400)
        assert "<script>alert" not in response.text


def test_a_users_own_fuel_shows_as_text_on_pages_and_charts(connection):
    insert(connection, "fuel", FUEL | {"fuel": "<img src=x>"})
    get, key = site_of("mobiletox.db"), "<img src=x>, summer"
    for page in ("fuels", "calculator", "compare", "explain", "sensitivity", "ethanol"):
        response = get(f"/{page}", fuel=key, first=key)
        assert response.status_code == 200, page
        assert "&lt;img src=x&gt;" in response.text
        assert "<img" not in response.text


def test_choices_that_have_no_number_get_a_message(get):
    for page in ("explain", "trends", "sensitivity"):
        assert (
            "Vapor holds no acrolein"
            in get(f"/{page}", technology="diurnal", pollutant="acrolein").text
        )
    assert "diesel carbon" in get("/particulates", vehicle_class="HDDV8b").text
    assert get("/sensitivity", property="ethanol_vol_pct").status_code == 200
