import asyncio
import io
import re
import shutil
import sqlite3
from collections import defaultdict
from contextlib import closing, contextmanager
from html import unescape
from pathlib import Path
from urllib.parse import urlencode

import polars as pl
import pytest
import yaml
from datasette.app import Datasette
from polars.testing import assert_frame_equal
from samples import FUEL, ROOT, frame, insert, unpack, without

import mobiletox
from mobiletox.site.routes import PAGES

METADATA = yaml.safe_load((ROOT / "metadata.yml").read_text(encoding="utf-8"))
DESCRIBED = METADATA["databases"]["mobiletox"]
FORM = without(FUEL, "fuel") | {"name": "mine"}
# The heavy views run 30 million steps a second or more on the machine of docs/scale.md.
STEPS_IN_TIME_LIMIT = 25_000_000
# A new connection plans about 50,000 references to columns a second there.
REFERENCES_IN_TIME_LIMIT = 25_000


def site_of(database, metadata=METADATA, **settings):
    """As `datasette -i mobiletox.db -m metadata.yml` serves it, with time to spare."""
    settings = {"sql_time_limit_ms": 60_000} | settings
    site = Datasette(immutables=[str(database)], metadata=metadata, settings=settings)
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
    pages = {
        name: get(f"/mobiletox/{name}", _nosuggest=1, _nocount=1, _size=1)
        for name in DESCRIBED["tables"]
    }
    assert [name for name, page in pages.items() if page.status_code != 200] == []
    for name in DESCRIBED["queries"]:
        rows = get(f"/mobiletox/{name}.json").json()["rows"]
        assert bool(rows) != name.startswith("calculate_"), name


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


def test_no_view_takes_long_to_plan(connection):
    """SQLite expands a view anew wherever it is named, before the first step."""
    actions = []
    connection.set_authorizer(lambda action, *_: actions.append(action) or sqlite3.SQLITE_OK)

    def references(name):
        actions.clear()
        connection.execute(f"select * from {name} limit 0")
        return actions.count(sqlite3.SQLITE_READ)

    work = {name: references(name) for name in DESCRIBED["tables"]}
    assert 0 < max(work.values()) <= REFERENCES_IN_TIME_LIMIT, max(work, key=work.get)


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
    listed = ["fuel", "first", "technology", "vehicle_class", "profile", "job", "result"]
    for names in (["name", "q"], ["rvp_psi"], listed):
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


def links_of(page):
    found = re.findall(r'href="([^"]+)"[^>]*>([^<]+)<', page)
    return {text: unescape(href) for href, text in reversed(found)}


def test_the_calculator_leads_with_the_commands_mg_per_mi_and_explains_each(get):
    page = get("/calculator", **FORM, year=2015, sulfur_ppm=80).text
    expected = mobiletox.toxics(frame(FUEL | {"sulfur_ppm": 80}), year=2015)
    downloaded = pl.read_csv(io.StringIO(get(links_of(page)["CSV of these"]).text))
    assert_frame_equal(downloaded, expected)
    benzene = expected["mg_per_mi"][0]
    assert page.index(f">{benzene:#.4g}<") < page.index('id="exhaust"')
    explained = get(links_of(page)[f"{benzene:#.4g}"]).text
    assert f"{benzene:#.6g}" in explained
    on_to_ratio = links_of(explained)["Heavy-duty diesel"]
    assert "0.0105" in get(on_to_ratio).text
    assert ">tech_1<" not in page


def test_a_published_fuel_fills_the_form_with_its_year_and_has_its_name_spelled(get):
    page = get("/calculator", fuel="new-york-2003, summer").text
    assert "New York, 2003" in page
    assert re.search(r'name="year"[^>]*value="2003"', page)
    assert "only the ratios" in get("/calculator", **FORM, year=1985).text


def test_compare_splits_the_change_as_the_vccep_appendix_does(get):
    runs = [("atlanta-1990", 1990), ("atlanta-2007", 1990), ("atlanta-2007", 2007)]
    one, two, three = (
        mobiletox.toxics(fuel, year=year, season="summer")["mg_per_mi"][0] for fuel, year in runs
    )
    page = " ".join(get("/compare").text.split())
    assert f"{two - one:+.1f} from the fuel, and {three - two:+.1f} from the fleet" in page
    assert page.index("mg/mi") < page.index("+6.8%")


def test_speciation_sets_the_blends_side_by_side_and_gives_the_commands_file(get):
    page = get("/speciation", process="permeation").text
    assert re.findall(r'<th class="n">(E\d+)</th>', page)[:4] == ["E0", "E10", "E15", "E20"]
    mobiletox.speciate(2005, "summer", mechanism="CB6R5_AE7", output="g.txt")
    assert get(links_of(page)["GSPRO"]).text == Path("g.txt").read_text()
    assert "Methane" in get("/speciation", profile="1001").text


def test_tables_lists_everything_in_the_order_of_the_calculation_and_searches(get):
    names = re.findall(r'<dt><a href="/mobiletox/(\w+)"', get("/tables").text)
    assert set(names) == set(DESCRIBED["tables"])
    assert names.index("complex_change") < names.index("complex_rate") < names.index("mix_ratio")
    found = get("/tables", q="brake wear").text
    assert "nchrp_brake_study" in found
    assert "complex_rate" not in found


def test_a_views_page_keeps_the_menu_and_links_to_what_it_reads_and_its_source(get):
    links = links_of(get("/mobiletox/older_ratio").text)
    assert (links["Calculator"], links["blend_property"]) == ("/calculator", "blend_property")
    assert links["EPA 2002, Table 2.3"] == "../reports#epa"
    assert 'id="epa"' in get("/reports").text


@pytest.fixture
def get_on_slow_computer(database, monkeypatch):
    @contextmanager
    def step_limit(connection, _ms):  # A limit in time would depend on the machine's load.
        connection.set_progress_handler(lambda: True, 200_000)
        try:
            yield
        finally:
            connection.set_progress_handler(None, 0)

    monkeypatch.setattr("datasette.database.sqlite_timelimit", step_limit)
    return site_of(database)


def test_a_page_that_times_out_says_how_to_allow_more_time(get_on_slow_computer):
    get = get_on_slow_computer
    page = get("/mobiletox/fleet_toxic")
    assert page.status_code == 400
    assert "--time-limit 10" in page.text
    assert "--time-limit" not in get("/mobiletox/no_such_view").text
    assert get(links_of(page.text)["calculator"]).status_code == 200


def test_a_download_is_whole_even_where_a_page_of_it_would_time_out(get_on_slow_computer):
    get = get_on_slow_computer
    assert "sql_time_limit_ms" in get("/mobiletox/toxic_ratio.json").text
    text = get("/mobiletox/toxic_ratio.csv", _stream="on").text
    assert text.count("\n") == 1 + 150 * 106


def test_a_filtered_view_and_a_long_query_download_whole(get):
    def rows(path, **query):
        return get(path, **query).text.count("\n") - 1

    assert rows("/mobiletox/toxic_ratio.csv", _stream="on", season="winter") == 75 * 106
    assert rows("/mobiletox.csv", sql="select * from stored_toxic_ratio") == 150 * 106
    assert rows("/mobiletox/toxic_ratio.csv", _size=5) == 5


@pytest.mark.parametrize("name", ["stored_toxic_ratio", "toxic_ratio"])
def test_a_download_that_cannot_be_whole_fails_visibly(database, name):
    response = site_of(database, max_csv_mb=1)(f"/mobiletox/{name}.csv", _stream="on")
    assert response.status_code == 500
    assert response.text.startswith("The download failed")


def test_csv_links_guard_what_a_spreadsheet_would_run(connection):
    insert(connection, "fuel", FUEL | {"fuel": "=1+1"})
    get = site_of("mobiletox.db")
    for path, query in [
        ("/mobiletox/fuel.csv", {"_stream": "on"}),
        ("/mobiletox/fuel_blend.csv", {"_stream": "on"}),
        ("/mobiletox.csv", {"sql": "select fuel, -1 from fuel"}),
    ]:
        text = get(path, **query).text
        assert text.count("'=1+1") == text.count("=1+1") == 1
        assert "'-1" not in text


def test_the_download_pages_links_work_under_a_versioned_name(database):
    get = site_of(shutil.copy(database, "mobiletox-1.0.0.db"))
    links = [link for link in links_of(get("/download").text).values() if "/mobiletox" in link]
    assert len(links) > 4
    assert {get(link).status_code for link in links} == {200}


def test_the_pages_open_on_a_database_of_release_1_0_0():
    with closing(sqlite3.connect(unpack("format-1.db.xz", "mobiletox.db"))) as old, old:
        old.execute(
            "insert into stored_toxic_ratio select * from toxic_ratio"
        )  # Emptied, for size.
    get = site_of("mobiletox.db")
    assert [page for page in PAGES if get(f"/{page}").status_code != 200] == []


def test_the_added_pages_obey_a_databases_allow(database):
    get = site_of(database, {"databases": {"mobiletox": {"allow": {"id": "root"}}}})
    paths = [*PAGES, "mobiletox/toxic_ratio.csv"]
    assert {get(f"/{path}", _stream="on").status_code for path in paths} == {403}
