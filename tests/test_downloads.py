"""The site's downloads: whole, or failing visibly."""

import hashlib
import io
import shutil
from contextlib import contextmanager

import polars as pl
import pytest
from samples import FUEL, insert
from sites import links_of, site_of

import mobiletox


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
    page = get("/mobiletox/toxic_ratio")
    assert page.status_code == 400
    assert "--time-limit 10" in page.text
    assert "--time-limit" not in get("/mobiletox/no_such_view").text
    assert get(links_of(page.text)["calculator"]).status_code == 200


@pytest.mark.parametrize(
    "path", ["/toxic_ratio.csv", "/highest_benzene.csv", ".csv?sql=select+*+from+fleet_ratio"]
)
def test_a_download_keeps_the_hosts_time_limit(get_on_slow_computer, path):
    response = get_on_slow_computer(f"/mobiletox{path}")
    assert (response.status_code, "passed the time limit" in response.text) == (500, True)


def test_a_visitor_cannot_name_the_actor_of_a_saved_query(database):
    queries = {"mine": {"sql": "select fuel from fuel where fuel = :_actor_id"}}
    get = site_of(database, {"databases": {"mobiletox": {"queries": queries}}})
    assert "denver" not in get("/mobiletox/mine.csv", _actor_id="denver-2007").text


def test_a_download_of_several_pages_has_each_row_once(get, monkeypatch):
    monkeypatch.setattr("mobiletox.site.downloads.PAGE_ROWS", 7000)
    for name in ("toxic_ratio", "stored_toxic_ratio"):
        lines = get(f"/mobiletox/{name}.csv").text.splitlines()
        assert len(lines) == len(set(lines)) == 1 + 150 * 106


def test_rows_past_a_limit_fail_the_download(database, get, monkeypatch):
    without_streams = site_of(database, allow_csv_stream=False)
    assert without_streams("/mobiletox/toxic.csv").text.count("\n") == 1 + 6
    assert without_streams("/mobiletox/toxic_ratio.csv", _size="max").status_code == 500
    monkeypatch.setattr("mobiletox.site.downloads.MAX_QUERY_ROWS", 2000)
    response = get("/mobiletox.csv", sql="select * from stored_toxic_ratio")
    assert (response.status_code, "2,000 rows or more" in response.text) == (500, True)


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


def test_the_download_pages_links_work_under_a_versioned_name_and_its_hash_is_the_files(database):
    get = site_of(shutil.copy(database, "mobiletox-1.0.0.db"))
    page = get("/download").text
    links = links_of(page)
    assert [get(links[name]).status_code for name in ("contents", "fuel", "the tables alone")] == [
        200
    ] * 3
    whole = get(links[f"The database, version {mobiletox.__version__}"]).content
    assert f'"sha256">{hashlib.sha256(whole).hexdigest()}<' in page
    assert "certutil -hashfile mobiletox-1.0.0.db SHA256" in page


@pytest.mark.parametrize(
    ("page", "sql"),
    [
        (
            "area_toxic?area=denver&season=winter&calendar_year__gt=2000&_size=5",
            "area_toxic where area = 'denver' and season = 'winter' and calendar_year > 2000",
        ),
        (
            "published_toxic?calendar_year=2007&_sort_desc=mg_per_mi",
            "published_toxic where calendar_year = 2007",
        ),
        ("toxic_ratio?pollutant=benzene", "toxic_ratio where pollutant = 'benzene'"),
        (
            "stored_toxic_ratio?_where=process+%3D+'diurnal'&_col=ratio",
            "toxic_ratio where process = 'diurnal'",
        ),
        ("contents?_search=fleet&_size=5", "contents_fts where contents_fts match 'fleet'"),
    ],
)
def test_each_csv_link_gives_all_filtered_rows_from_any_page(get, connection, page, sql):
    (expected,) = connection.execute(f"select count(*) from {sql}").fetchone()
    first = links_of(get(f"/mobiletox/{page}").text)
    second = links_of(get(first["Next page"].removeprefix("http://localhost")).text)
    for link in (first["CSV"], second["CSV"], second["all rows as CSV"]):
        response = get(link)
        assert response.headers["content-disposition"].endswith('.csv"')
        assert pl.read_csv(io.StringIO(response.text), infer_schema=False).height == expected, link


def test_a_download_keeps_the_order_labels_and_parameters_of_its_page(get):
    assert get("/mobiletox/toxic.csv?_sort_desc=pollutant").text.split()[1].startswith("mtbe,")
    assert "pollutant,pollutant_label" in get("/mobiletox/epa_off_cycle.csv?_labels=on").text
    assert "denver-1990" in get("/mobiletox/ratios_of_a_fuel.csv?fuel=denver-1990").text


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/mobiletox/none.csv", 404),
        ("/mobiletox/toxic.csv?_sort=none", 500),
        ("/mobiletox.csv?sql=delete+from+fuel", 400),
        ("/mobiletox.csv?sql=select+none", 400),
    ],
)
def test_a_bad_download_says_so(get, path, status):
    assert get(path).status_code == status


def test_a_download_obeys_what_datasette_forbids(database):
    tables = {"toxic": {"allow": {"id": "root"}}}
    get = site_of(database, {"allow_sql": False, "databases": {"mobiletox": {"tables": tables}}})
    paths = ["/toxic.csv", ".csv?sql=select+1", "/season.csv?_where=1", "/season.csv"]
    assert [get(f"/mobiletox{path}").status_code for path in paths] == [403, 403, 403, 200]
