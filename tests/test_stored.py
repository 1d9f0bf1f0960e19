"""The tables to start from, and the stored rows that views read while they hold."""

import sqlite3
from contextlib import closing

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from samples import FUEL, frame, insert, keep_few_fuels, one, unpack

import mobiletox
from mobiletox.model.sqlite import cursor_frame

pytestmark = pytest.mark.usefixtures("quick_build")
START = {"contents", "published_ratio", "published_toxic", "area_toxic", "area_toxic_part"}
STORED_VIEWS = ["blend_ratio", "fleet_toxic", "fleet_toxic_part", "crosscheck_ratio"]
# The EPA appendix's row for Chicago in the summer of 1996, whose sulfur is 492 ppm.
CHICAGO = FUEL | {"rvp_psi": 7.9, "aromatics_vol_pct": 26.0, "olefins_vol_pct": 9.7}
CHICAGO |= {"benzene_vol_pct": 0.96, "e200_pct": 50.2, "e300_pct": 80.8, "ethanol_vol_pct": 9.0}


def rows(connection, sql):
    return cursor_frame(connection.execute(sql))


def assert_same(ours, theirs):
    assert_frame_equal(ours, theirs.select(ours.columns), check_row_order=False, rel_tol=1e-9)


def steps(connection, sql):
    thousands = []
    connection.set_progress_handler(lambda: thousands.append(1), 1000)
    assert connection.execute(sql).fetchall()
    connection.set_progress_handler(None, 0)
    return 1000 * len(thousands)


@pytest.mark.parametrize("name", ["atlanta-1996", "atlanta-2020", "new-york-2003"])
def test_published_tables_equal_the_commands(connection, name):
    ratios = rows(connection, f"select * from published_ratio where fuel = '{name}'")
    assert_same(ratios, mobiletox.ratios(name))
    toxics = rows(connection, f"select * from published_toxic where fuel = '{name}'")
    assert_same(toxics, mobiletox.toxics(name, year="1990-2050"))


@pytest.mark.parametrize(("year", "sulfur_ppm"), [(2000, 492.0), (2005, 92.0)])
def test_an_areas_year_has_its_latest_fuel_with_capped_sulfur(connection, year, sulfur_ppm):
    where = f"where area = 'chicago' and season = 'summer' and calendar_year = {year}"
    fuel = frame(CHICAGO | {"fuel": "chicago-1996", "sulfur_ppm": sulfur_ppm})
    for table, by in (("area_toxic", None), ("area_toxic_part", "fleet_class,process")):
        ours = rows(connection, f"select * from {table} {where}")
        assert set(ours["sulfur_ppm"]) == {sulfur_ppm}
        assert_same(ours.drop("area", "sulfur_ppm"), mobiletox.toxics(fuel, year=year, by=by))


def test_contents_lists_everything_and_a_search_finds_the_tables_to_start_from(connection):
    listed = "select name, type from sqlite_master where type in ('table', 'view')"
    assert set(connection.execute("select name, kind from contents")) == set(
        connection.execute(listed)
    )
    roles = dict(connection.execute("select name, role from contents"))
    assert {name for name, role in roles.items() if role == "start"} == START
    named = ["epa_acrolein", "mobile6_fleet_rate", "fuel", "fleet_toxic", "erratum", "complex_rate"]
    expected = ["printed", "constant", "input", "result", "evidence", "step"]
    assert [roles[name] for name in named] == expected
    found = connection.execute("select name from contents_fts where contents_fts match 'benzene'")
    assert {name for (name,) in found} >= START - {"contents"}


@pytest.mark.parametrize(
    "question",
    [
        "published_ratio where fuel = 'denver-1996'",
        "published_toxic where fuel = 'denver-1996'",
        "area_toxic where fuel = 'denver-1996'",
        "area_toxic where area = 'denver'",
        "area_toxic_part where area = 'denver' and calendar_year = 2020",
    ],
)
def test_a_question_to_the_tables_to_start_from_reads_only_its_rows(connection, question):
    assert steps(connection, f"select * from {question}") < 50_000


@pytest.mark.parametrize(
    "edit",
    [
        "update fuel set benzene_vol_pct = 2 where fuel = 'denver-2007' and season = 'winter'",
        "update fuel set fuel = 'mine' where fuel = 'denver-2007'",
        "delete from fuel where fuel = 'denver-2007' and season = 'summer'",
        """insert or replace into fuel (
            fuel, season, rvp_psi, aromatics_vol_pct, olefins_vol_pct, benzene_vol_pct,
            e200_pct, e300_pct
        ) values ('denver-2007', 'summer', 7, 20, 5, 0.5, 50, 85)""",
        "update fleet_year set calendar_year = 2010",
        "insert into extra_fuel_year values ('denver-2007', 'summer', 2020)",
        "update mobile6_complex_coefficient set coefficient = coefficient * 0.9",
        "update mobile6_fleet_rate set running_voc = running_voc / 2",
        "insert into crosscheck_class values ('MC')",
        """insert into hap (
            pollutant, emission_type, vehicle_class, first_model_year, last_model_year, basis, value
        ) values ('toluene', 'exhaust', 'LDGV', 1951, 2050, 'voc', 100)""",
        """create table kept as select * from fuel; drop table fuel;
        create table fuel as select * from kept; update fuel set rvp_psi = 9""",
    ],
)
def test_no_view_is_stale_after_an_edit(connection, edit):
    keep_few_fuels(connection)

    def results():
        return [rows(connection, f"select * from {view}") for view in STORED_VIEWS]

    before = results()
    connection.executescript(edit)
    after = results()
    connection.execute("delete from unchanged_fuel")
    for shown, computed in zip(after, results(), strict=True):
        assert_same(shown, computed)
    assert any(not one.equals(other) for one, other in zip(before, after, strict=True))


@pytest.mark.usefixtures("small_build")
def test_after_a_build_a_users_fuels_are_read_as_published_ones_are(connection):
    connection.execute("begin")
    for number in range(90):
        insert(connection, "fuel", FUEL | {"fuel": f"mine {number}"})
    connection.execute("commit")
    question = "select * from fleet_toxic where fuel = 'mine 89'"
    computed, work = rows(connection, question), steps(connection, question)
    mobiletox.build()
    assert steps(connection, question) < work / 20
    assert_same(rows(connection, question), computed)
    # The last fuels are past the 150 names whose parts are stored, and are computed.
    parts = """
        select fuel, sum(fleet_mg_per_mi) from fleet_toxic_part
        where pollutant = 'benzene' group by fuel
    """
    totals, expected = (
        dict(connection.execute(parts)),
        one(computed, "mg_per_mi", pollutant="benzene"),
    )
    assert [totals["mine 0"], totals["mine 89"]] == pytest.approx([expected, expected])


def test_an_edit_needs_no_exp(connection):
    def refuse(action, _, name, *rest):
        return sqlite3.SQLITE_DENY if (action, name) == (sqlite3.SQLITE_FUNCTION, "exp") else 0

    connection.set_authorizer(refuse)
    insert(connection, "fuel", FUEL)
    assert rows(connection, "select * from published_toxic limit 5").height == 5


def test_an_upgrade_removes_only_the_untouched_examples():
    with closing(sqlite3.connect(unpack("release-1.1.0.db.xz", "mobiletox.db"))) as old, old:
        keep_few_fuels(old)
        old.execute("update inventory_record set amount = 7 where row_id = 3")
        insert(old, "county_fuel", {"fuel": "denver-2007", "season": "summer"})
    with pytest.warns(
        mobiletox.MobiletoxWarning, match="example rows of inventory_record, county_fuel"
    ):
        mobiletox.build()
    with closing(sqlite3.connect("mobiletox.db")) as new:
        assert new.execute("select row_id, amount from inventory_record").fetchall() == [(3, 7)]
        assert rows(new, "select fuel from county_fuel").equals(
            pl.DataFrame({"fuel": ["denver-2007"]})
        )
    assert "differs" not in mobiletox.verify("mobiletox.db")["verdict"]
