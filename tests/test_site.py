import re
import sqlite3
from collections import defaultdict
from contextlib import closing
from html import unescape
from pathlib import Path
from urllib.parse import urljoin

import pytest
from releases import USERS_ROWS
from samples import FUEL, frame, insert, keep_few_fuels, one, unpack
from sites import FORM, METADATA, links_of, site_of

import mobiletox
from mobiletox.site.routes import PAGES

DESCRIBED = METADATA["databases"]["mobiletox"]
# The heavy views run 30 million steps a second or more on the machine of docs/scale.md.
STEPS_IN_TIME_LIMIT = 25_000_000
# A new connection plans about 50,000 references to columns a second there.
REFERENCES_IN_TIME_LIMIT = 25_000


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
    """Counts what a busy machine does not change: SQLite's steps, and the references to columns
    in the plan, as it expands a view anew wherever it is named. benchmarks/ has the times."""
    queries = {name: f"select * from {name} limit 101" for name in DESCRIBED["tables"]}
    queries |= {name: query["sql"] for name, query in DESCRIBED["queries"].items()}
    thousands, actions, steps, references = [], [], {}, {}
    connection.set_progress_handler(lambda: thousands.append(1), 1000)
    connection.set_authorizer(lambda action, *_: actions.append(action) or sqlite3.SQLITE_OK)
    for name, sql in queries.items():
        thousands.clear()
        actions.clear()
        connection.execute(sql, defaultdict(str)).fetchmany(1001)
        steps[name] = 1000 * len(thousands)
        if name in DESCRIBED["tables"]:
            references[name] = actions.count(sqlite3.SQLITE_READ)
    for work, limit in ((steps, STEPS_IN_TIME_LIMIT), (references, REFERENCES_IN_TIME_LIMIT)):
        assert 0 < max(work.values()) <= limit, max(work, key=work.get)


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


@pytest.mark.parametrize("page", [page for page in PAGES if "." not in page])
def test_what_users_type_is_escaped(get, page):
    attack = '"><script>alert(1)</script>'
    listed = ["fuel", "technology", "vehicle_class", "profile", "job", "result"]
    for names in (["name", "q"], ["rvp_psi"], listed):
        response = get(f"/{page}", **FORM | dict.fromkeys(names, attack))
        assert response.status_code in (200, 400)
        assert "<script>alert" not in response.text


def test_a_users_own_fuel_shows_as_text_on_pages_and_charts(connection):
    insert(connection, "fuel", FUEL | {"fuel": "<img src=x>"})
    get, key = site_of("mobiletox.db"), "<img src=x>, summer"
    for page in ("fuels", "calculator", "compare", "explain", "sensitivity", "ethanol"):
        response = get(f"/{page}", fuel=key)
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


def test_speciation_sets_the_blends_side_by_side_and_gives_the_commands_file(get):
    page = get("/speciation", process="permeation").text
    assert re.findall(r'<th class="n">(E\d+)</th>', page)[:4] == ["E0", "E10", "E15", "E20"]
    mobiletox.speciate(2005, "summer", mechanism="CB6R5_AE7", output="g.txt")
    assert get(links_of(page)["GSPRO"]).text == Path("g.txt").read_text()
    assert "Methane" in get("/speciation", profile="1001").text


def test_tables_lists_everything_in_the_order_of_the_calculation_and_searches(get):
    names = re.findall(r'<dt><a href="/mobiletox/(\w+)"', get("/tables").text)
    assert set(names) == set(DESCRIBED["tables"])
    assert names[:2] == ["contents", "published_toxic"]
    assert names.index("complex_change") < names.index("complex_rate") < names.index("mix_ratio")
    found = get("/tables", q="brake wear").text
    assert "nchrp_brake_study" in found
    assert "complex_rate" not in found


def test_a_views_page_keeps_the_menu_and_links_to_what_it_reads_and_its_source(get):
    links = links_of(get("/mobiletox/older_ratio").text)
    assert (links["Calculator"], links["blend_property"]) == (
        "/calculator",
        "/mobiletox/blend_property",
    )
    assert links["EPA 2002, Table 2.3"] == "/mobiletox/../reports#epa"
    assert 'id="epa"' in get("/reports").text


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


def test_particulates_have_pm25_and_no_line_across_years_without_data(get):
    page = get("/particulates", vehicle_class="HDDV8b", size="2.5").text
    truck = {"vehicle_class": "HDDV8b", "model_year": 2010, "sulfur_ppm": 15}
    carbon = one(mobiletox.rates(frame(truck), size=2.5), "g_per_mi", pollutant="elemental_carbon")
    assert f">{carbon:#.4g}<" in page
    # The report prints a rate for 1996 alone, which has two kinds of carbon.
    assert len(re.findall(r'<circle[^>]* r="3"', page)) == 2


@pytest.mark.parametrize(
    "name", ["contents", "published_ratio", "published_toxic", "area_toxic", "area_toxic_part"]
)
def test_a_table_to_start_from_has_facets_and_is_on_the_front_page(get, name):
    assert get(f"/mobiletox/{name}.json").json()["facet_results"]
    page = get("/").text
    assert page.index(f'"/mobiletox/{name}"') < page.index("Calculate my fuel")


def test_every_link_on_every_kind_of_page_leads_somewhere(get):
    starts = [
        "/",
        "/download",
        "/errata",
        "/particulates",
        "/run?job=adjust",
        "/mobiletox/toxic?_size=2",
        "/mobiletox/epa_exhaust_equation/benzene,hd_diesel,all",
        "/mobiletox/epa_acrolein?_next=LDGT",
        "/mobiletox/coverage?status=absent",
        "/mobiletox/benzene_by_year",
        "/mobiletox?sql=select+1",
    ]
    found = set()
    for start in starts:
        page = get(start)
        assert page.status_code == 200, start
        links = (
            urljoin(start, unescape(href)) for href in re.findall(r'href="([^"]+)"', page.text)
        )
        found |= {link.partition("#")[0].removeprefix("http://localhost") for link in links}
    # Other tests open the pages that compute, and download the long tables.
    slow = re.compile(r"http|data:|/(published|area|stored)_\w+\.csv|/mobiletox.*\.db|/mobiletox$")
    own = {link for link in found if not slow.search(link) and link.strip("/") not in PAGES}
    assert len(own) > 80
    assert [link for link in own if get(link).status_code not in (200, 302)] == []


def test_every_number_in_every_view_can_be_filtered_by_a_value_bound_as_text(connection):
    """A copy of a view keeps the types that SQLite applies to a filter's value."""
    keep_few_fuels(connection)
    connection.executescript(USERS_ROWS)
    untyped = []
    for (view,) in connection.execute("select name from contents where kind = 'view'").fetchall():
        connection.execute(f"create temp table copy as select * from {view} limit 200")
        declared = (
            "select column_name from column_description where table_name = ? and type <> 'text'"
        )
        numbers = {name for (name,) in connection.execute(declared, [view])}
        for _, name, kind, *_ in connection.execute("pragma table_info(copy)").fetchall():
            held = f"select count(*) from copy where typeof({name}) in ('integer', 'real')"
            is_number = name in numbers or connection.execute(held).fetchone()[0]
            if is_number and kind not in ("INT", "REAL", "NUM"):
                untyped.append(f"{view}.{name}")
        connection.execute("drop table copy")
    assert untyped == []


def test_a_numeric_filter_and_a_facets_link_give_their_rows(get):
    def rows(view, **filters):
        return get(f"/mobiletox/{view}.csv", **filters).text.count("\n") - 1

    assert rows("toxic_ratio", ratio__gt="0.05") == 720
    assert rows("toxic_ratio", ratio__lt="0.05") == 15_900 - 720
    assert rows("toxic_ratio", extrapolated="0") + rows("toxic_ratio", extrapolated="1") == 15_900
    assert rows("fleet_toxic", calendar_year="2007", mg_per_mi__gt="0.0") == rows("fleet_toxic")
