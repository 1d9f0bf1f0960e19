import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from samples import FUEL, ROOT, frame, insert, keep_few_fuels, write

import mobiletox
from mobiletox.database.metadata import metadata, metadata_text
from mobiletox.database.shipped import digest
from mobiletox.model.sqlite import ensure_exp


def rebuilt(sql):
    mobiletox.build()
    with closing(sqlite3.connect("mobiletox.db")) as connection:
        return connection.execute(sql).fetchall()


def test_release_keys_and_published_fuels(connection):
    version, format_version, sources, _ = connection.execute("select * from release").fetchone()[:4]
    assert (version, format_version, len(sources)) == (mobiletox.__version__, 1, 64)
    assert connection.execute("pragma user_version").fetchone() == (1,)
    assert connection.execute("pragma foreign_key_check").fetchall() == []
    counts = "select (select count(*) from fuel), (select count(*) from toxic_ratio)"
    assert connection.execute(counts).fetchone() == (150, 150 * 106)


def test_a_fuel_inserted_with_plain_sqlite_has_the_commands_ratios(connection):
    own = FUEL | {"mtbe_vol_pct": 4.0, "min_temp_f": 70, "max_temp_f": 95, "rvp_waiver": 1}
    insert(connection, "fuel", own)
    query = "select process, technology, pollutant, ratio from toxic_ratio where fuel = 'mine'"
    computed = mobiletox.ratios(frame(own)).select("process", "technology", "pollutant", "ratio")
    in_database = {row[:3]: row[3] for row in connection.execute(query)}
    assert in_database == pytest.approx({row[:3]: row[3] for row in computed.rows()}, rel=1e-12)
    for view in ("fleet_ratio", "ethanol_factor", "profile_weight"):
        assert connection.execute(f"select 1 from {view} where fuel = 'mine' limit 1").fetchone()


@pytest.mark.parametrize(
    "change",
    [
        {"rvp_psi": "abc"},
        {"rvp_psi": None},
        {"benzene_vol_pct": 40},
        {"season": "Summer"},
        {"e200_pct": None},
        {"fuel": "atlanta-2007"},
    ],
)
def test_constraints_refuse_an_impossible_fuel(connection, change):
    with pytest.raises(sqlite3.IntegrityError):
        insert(connection, "fuel", FUEL | change)


@pytest.mark.usefixtures("small_build")
def test_rebuilding_keeps_all_that_a_user_added_or_changed(connection):
    keep_few_fuels(connection)
    connection.execute("alter table fuel add column note text")
    insert(connection, "fuel", FUEL | {"note": "lab 4"})
    connection.executescript("""
        update fuel set rvp_psi = 9 where fuel = 'denver-1990' and season = 'summer';
        delete from fuel where fuel = 'denver-1996';
        create table mine (x); insert into mine values (7);
        create view my_view as select x from mine;
    """)
    connection.close()
    query = """
        select
            (select note from fuel where fuel = 'mine'),
            (select rvp_psi from fuel where fuel = 'denver-1990' and season = 'summer'),
            (select count(*) from fuel), (select x from my_view),
            (select count(*) from stored_toxic_ratio where fuel = 'mine')
    """
    with pytest.warns(mobiletox.MobiletoxWarning, match="kept what you added: 2 rows of fuel"):
        assert rebuilt(query) == [("lab 4", 9, 5, 7, 106)]
    assert rebuilt(query) == [("lab 4", 9, 5, 7, 106)]


@pytest.mark.usefixtures("quick_build")
def test_rebuilding_refuses_to_undo_an_edit_of_a_source_table(connection, run):
    connection.execute("update epa_appendix_fuel set rvp_psi = 9")
    run("build").refused("epa_appendix_fuel was edited")


@pytest.mark.usefixtures("quick_build")
def test_rebuilding_refuses_to_undo_an_edit_of_a_view(connection, run):
    connection.executescript("drop view coverage; create view coverage as select 1 as mine")
    run("build").refused("coverage was edited")


@pytest.mark.usefixtures("quick_build")
def test_a_users_table_is_not_lost_to_a_later_release_that_takes_its_name(connection, run):
    connection.execute("delete from shipped_row where digest = ?", [digest({"name": "coverage"})])
    connection.executescript("drop view coverage; create table Coverage (x)")
    run("build").refused("needs the name of your Coverage")


def test_build_never_replaces_a_file_of_another_kind(run):
    run("build", "-o", write("fuels.csv", "precious")).refused("did not build")
    assert Path("fuels.csv").read_text() == "precious"


def test_another_database_is_never_replaced(run):
    with closing(sqlite3.connect("mobiletox.db")) as other:
        other.execute("create table precious (x)")
    run("build").refused("did not build")
    run("ratios", "atlanta-2007", "-o", "mobiletox.db").refused("more than a result")


@pytest.mark.usefixtures("small_build")
def test_build_loads_compositions_from_a_gspro_file():
    write("g.txt", "8751 TOG PAR 1 14 1\n")
    mobiletox.build(gspro="g.txt")
    with closing(sqlite3.connect("mobiletox.db", isolation_level=None)) as built:
        keep_few_fuels(built)
    query = "select distinct species, divisor from mixed_profile where vehicle_class = 'MC'"
    assert rebuilt(query) == [("PAR", pytest.approx(14))]


def test_headline_results_need_no_exp(connection):
    def refuse(action, _, name, *rest):
        return sqlite3.SQLITE_DENY if (action, name) == (sqlite3.SQLITE_FUNCTION, "exp") else 0

    connection.set_authorizer(refuse)
    with pytest.raises(sqlite3.OperationalError):
        connection.execute("select * from toxic_ratio")
    query = """
        select ratio from stored_toxic_ratio
        where technology = 'hd_diesel' and pollutant = 'benzene'
    """
    assert connection.execute(query).fetchone() == (pytest.approx(0.0105),)


def test_a_missing_exp_is_supplied_and_announced():
    class WithoutMath(sqlite3.Connection):
        def execute(self, sql):
            raise sqlite3.OperationalError("no such function: exp")

    with closing(sqlite3.connect(":memory:", factory=WithoutMath)) as connection:
        with pytest.warns(mobiletox.MobiletoxWarning, match="lacks exp"):
            ensure_exp(connection)
        assert connection.cursor().execute("select exp(0), exp(null)").fetchone() == (1, None)


def test_every_table_view_and_column_is_described(connection):
    described = metadata()["databases"]["mobiletox"]["tables"]
    listed = connection.execute(
        "select name from sqlite_master where type in ('table', 'view') and name not glob '*_fts*'"
    )
    for (name,) in listed.fetchall():
        columns = [row[1] for row in connection.execute(f"pragma table_info({name})")]
        assert "one row" in described[name]["description"].lower(), name
        assert described[name]["source"], name
        assert [key for key, text in described[name]["columns"].items() if text] == columns, name


def test_metadata_yml_is_current():
    """If this fails, run: python -m mobiletox.database.metadata"""
    assert (ROOT / "metadata.yml").read_text(encoding="utf-8") == metadata_text()


def test_diff_lists_changed_added_and_removed(connection, database, small_release):
    connection.executescript("""
        update epa_acrolein set ratio = 0.5 where vehicle_category = 'LDGV';
        delete from fuel where fuel = 'denver-1990' and season = 'winter';
    """)
    insert(connection, "fuel", FUEL)
    changes = mobiletox.diff(database, "mobiletox.db")
    assert changes.row(0) == (
        "epa_acrolein",
        "vehicle_category=LDGV",
        "ratio",
        "changed",
        "0.0006",
        "0.5",
    )
    assert changes[1:].select("row_key", "change").rows() == [
        ("fuel=denver-1990, season=winter", "removed"),
        ("fuel=mine, season=summer", "added"),
    ]
    assert mobiletox.diff(small_release, small_release).is_empty()


def test_diff_refuses_what_is_no_database(run, database):
    run("diff", database, write("x.db", "text")).refused("x.db", "not a SQLite database")


def test_the_fleet_views_cover_the_published_fuels_of_each_year(connection):
    connection.execute("insert into fleet_year (calendar_year) values (1985), (2000)")
    query = "select calendar_year, fuel from fuel_year where fuel like 'denver%' group by 1, 2"
    expected = [(1985, "denver-1990"), (2000, "denver-1996"), (2007, "denver-2007")]
    assert connection.execute(query).fetchall() == expected
    assert mobiletox.ratios("denver-1990", fleet=True, year=2020)["model_year"].max() == 2020
