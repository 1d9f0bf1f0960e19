"""Rows inserted with plain SQL get the command's answers, and never an example's."""

from contextlib import contextmanager
from itertools import cycle

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from samples import CAR, FUEL, TRUCK, frame, insert, keep_few_fuels, without, write

import mobiletox

COUNTIES = ["01001", "01003", "39049"]
# MOVES-style and MOBILE6-style: mixed processes, exhaust, refueling, diesel and natural gas.
SCCS = ["2201210080", "2201310001", "2201000062", "2202620080", "2201001230", "2203420080"]
RECORD = {"county_code": "01001", "calendar_year": 2020, "scc": "2201210080"}
RECORD |= {"pollutant_code": "VOC", "amount": 100}
BOTH_SEASONS = [FUEL, FUEL | {"season": "winter", "rvp_psi": 13.0}]


def tenths(lowest, highest):
    return st.integers(10 * lowest, 10 * highest).map(lambda number: number / 10)


gasolines = st.fixed_dictionaries(
    {
        "rvp_psi": tenths(7, 14),
        "aromatics_vol_pct": tenths(15, 40),
        "olefins_vol_pct": tenths(3, 15),
        "benzene_vol_pct": tenths(0, 3),
        "e200_pct": tenths(40, 60),
        "e300_pct": tenths(75, 90),
        "ethanol_vol_pct": st.sampled_from([0.0, 10.0]),
        "mtbe_vol_pct": st.sampled_from([0.0, 5.0]),
        "sulfur_ppm": tenths(5, 500),
    }
)
# Each county in each of its spellings, and each pollutant in each of its own.
SPELLINGS = ["01001", "1001", "1001.0", "1003", "001003", "39049", " 39049"]
CODES = ["VOC", "voc", "87", "87.00", "TOG", "86.0", "EXH__VOC", "evp__voc", "71-43-2"]
records = st.fixed_dictionaries(
    {
        "county_code": st.sampled_from(SPELLINGS),
        "calendar_year": st.sampled_from([2011, 2020]),
        "month": st.sampled_from([None, 1, 7]),
        "scc": st.sampled_from(SCCS),
        "rate_table": st.sampled_from([None, "RPD", "RPV"]),
        "pollutant_code": st.sampled_from(CODES),
        "amount": tenths(1, 99),
    }
)
links = st.fixed_dictionaries(
    {
        "season": st.sampled_from(["summer", "winter"]),
        "calendar_year": st.sampled_from([2010, 2030]),
        "road_type": st.sampled_from(["freeway", "arterial"]),
        "speed_mph": tenths(3, 70),
        "vmt": tenths(1, 999),
    }
)
hydrocarbons = st.fixed_dictionaries(
    {
        "season": st.sampled_from(["summer", "winter"]),
        "calendar_year": st.sampled_from([2007, 2020]),
        "vehicle_class": st.sampled_from(["LDGV", "LDGT3", "HDGV2b", "HDDV8b", "MC"]),
        "model_year": st.integers(1975, 2007),
        "process": st.sampled_from(["running_exhaust", "start_exhaust", "diurnal", "crankcase"]),
        "tog": tenths(3, 4),
        "voc": tenths(2, 3),
    }
)


def sums(rows):
    """By all but the last column."""
    totals = {}
    for *key, amount in rows:
        totals[tuple(key)] = totals.get(tuple(key), 0) + amount
    return totals


@contextmanager
def rolled_back(connection):
    """The examples of a test share a connection, so that SQLite plans each query once."""
    connection.execute("begin")
    try:
        yield
    finally:
        connection.execute("rollback")


@settings(max_examples=6)
@given(
    st.lists(gasolines, min_size=3, max_size=3),
    st.lists(st.integers(0, 2), min_size=6, max_size=6),
    st.lists(records, min_size=8, max_size=20),
    st.lists(hydrocarbons, min_size=4, max_size=12),
)
def test_random_rows_get_the_same_results_in_sql_and_by_command(
    connection, blends, chosen, inventory, table
):
    """Counties share some of three gasolines in SQL; for the command each county names its own."""
    served = list(
        zip([(c, s) for c in COUNTIES for s in ("summer", "winter")], chosen, strict=True)
    )
    by_county = frame(*(blends[n] | {"fuel": c, "season": s} for (c, s), n in served))
    # Every spelling is tried, and a link of its own keeps each row from covering another.
    spelled = [
        RECORD | {"county_code": c, "pollutant_code": p} for c, p in zip(cycle(SPELLINGS), CODES)
    ]
    inventory = [row | {"link_id": str(n)} for n, row in enumerate([*spelled, *inventory], 1)]
    table = [row | {"fuel": "0"} for row in [CAR | {"season": "summer"}, *table]]
    named = [
        blend | {"fuel": str(number), "season": season}
        for number, blend in enumerate(blends)
        for season in ("summer", "winter")
    ]
    with rolled_back(connection):
        keep_few_fuels(connection)
        for name, rows in {
            "fuel": named,
            "inventory_record": inventory,
            "hydrocarbons": table,
        }.items():
            for row in rows:
                insert(connection, name, row)
        for (county, season), number in served:
            insert(
                connection, "county_fuel", {"fuel": number, "season": season, "county_code": county}
            )
        in_sql = [
            sums(connection.execute(sql))
            for sql in (
                "select county, calendar_year, pollutant, emissions from inventory_toxic",
                "select season, vehicle_class, pollutant, emissions from hydrocarbon_emission",
                "select pollutant, emissions from toxic_total",
                """select fuel, season, pollutant, mg_per_mi from fleet_toxic
                where length(fuel) = 1 and calendar_year = 2007""",
            )
        ]
    as_nei = frame(*inventory).rename({"pollutant_code": "pollutant code", "amount": "emissions"})
    as_nei = as_nei.rename({"emissions": "total emissions"}).with_columns(
        pl.lit("TON").alias("emissions uom")
    )
    rows = mobiletox.toxics(frame(*named), frame(*table))
    by_command = [
        mobiletox.toxics(by_county, as_nei).select(
            "county", "calendar_year", "pollutant", "emissions"
        ),
        rows.select("season", "vehicle_class", "pollutant", "emissions"),
        rows.select("pollutant", "emissions"),
        mobiletox.toxics(frame(*named), year=2007).select(
            "fuel", "season", "pollutant", "mg_per_mi"
        ),
    ]
    for ours, theirs in zip(in_sql, by_command, strict=True):
        assert ours == pytest.approx(sums(theirs.rows()), rel=1e-9)


@settings(max_examples=3)
@given(
    st.lists(links, min_size=2, max_size=4),
    st.lists(st.integers(100, 900), min_size=25, max_size=25),
)
@pytest.mark.parametrize("years", [[None], [2020], [2010, 2030]])
def test_random_links_take_the_same_ages_and_mix_in_sql_and_by_command(
    connection, years, rows, counts
):
    rows = [row | {"fuel": "denver-2007"} for row in rows]
    ages, mix = [], []
    for place, year in enumerate(years):
        dated = {"calendar_year": year}
        ages += [
            {"age_class": "LDV", "age": a, "share": n + 900 * place * a} | dated
            for a, n in enumerate(counts)
        ]
        mix += [
            {"fleet_class": c, "vmt_share": counts[n + place]} | dated
            for n, c in enumerate(["LDGV", "HDDV"])
        ]
    with rolled_back(connection):
        keep_few_fuels(connection)
        for row in rows:
            insert(connection, "road_link", row)
        for row in ages:
            insert(connection, "fleet_age", row)
        for row in mix:
            name, given = (
                ("fleet_mix", without(row, "calendar_year"))
                if years == [None]
                else ("fleet_year_mix", row)
            )
            insert(connection, name, given)
        in_sql = sums(
            connection.execute("select calendar_year, pollutant, emissions from link_toxic")
        )
    by_command = mobiletox.toxics("denver-2007", frame(*rows), ages=frame(*ages), mix=frame(*mix))
    assert in_sql == pytest.approx(
        sums(by_command.select("calendar_year", "pollutant", "emissions").rows())
    )


def test_a_year_that_the_shares_lack_has_no_result_in_sql(connection):
    for year in (2010, 2030):
        insert(
            connection,
            "fleet_year_mix",
            {"calendar_year": year, "fleet_class": "LDGV", "vmt_share": 1},
        )
    assert connection.execute("select * from fleet_toxic").fetchall() == []
    assert (
        "shares for 2007" in connection.execute("select allowed from local_problem").fetchone()[0]
    )


def test_a_users_fuel_serves_alone_and_the_account_holds_only_their_rows(connection):
    for row in BOTH_SEASONS:
        insert(connection, "fuel", row)
        insert(connection, "county_fuel", {"fuel": "mine", "season": row["season"]})
    insert(connection, "inventory_record", RECORD)
    results = "select emissions, assumed from inventory_toxic where pollutant = 'mtbe'"
    assert connection.execute(results).fetchall() == [
        (pytest.approx(0, abs=1e-4), "model_year, process, tog, season")
    ]
    assert connection.execute("select sum(hydrocarbons) from inventory_account").fetchone() == (
        100,
    )


def test_an_inventory_without_a_fuel_has_no_result_and_stands_in_the_account(connection):
    insert(connection, "inventory_record", RECORD | {"scc": "2202620080"})
    benzene = "select emissions, assumed from inventory_toxic where pollutant = 'benzene'"
    account = "select cause, hydrocarbons from inventory_account"
    assert connection.execute(benzene).fetchall() == []
    assert connection.execute(account).fetchall() == [("no fuel for its place and month", 100)]
    insert(
        connection,
        "county_fuel",
        {"fuel": "denver-2007", "season": "summer", "county_code": "08031"},
    )
    assert connection.execute(benzene).fetchall() == []
    assert connection.execute(account).fetchall() == [("no fuel for its place and month", 100)]


def test_a_misspelt_fuel_gives_no_half_of_a_result(connection):
    insert(connection, "inventory_record", RECORD)
    insert(connection, "county_fuel", {"fuel": "denver-2007", "season": "summer"})
    insert(connection, "county_fuel", {"fuel": "denver2007", "season": "winter"})
    assert connection.execute("select * from inventory_toxic").fetchall() == []
    listed = "select table_name, fuel from unknown_fuel_problem"
    assert connection.execute(listed).fetchall() == [("county_fuel", "denver2007")]


def test_the_atlanta_example_steps_aside_for_an_inserted_row_but_not_for_an_edit(connection):
    total = "select sum(emissions) from toxic_total where pollutant = 'benzene'"
    (example,) = connection.execute(total).fetchone()
    connection.execute("update hydrocarbons set tog = tog * 1.001 where row_id = 1")
    assert connection.execute(total).fetchone() == (pytest.approx(example, rel=1e-3),)
    connection.execute("delete from hydrocarbons where row_id = 1 or row_id > 2000")
    insert(connection, "hydrocarbons", TRUCK | {"fuel": "atlanta-2007", "season": "summer"})
    assert connection.execute(total).fetchone() == (pytest.approx(2 * 0.0105),)
    assert connection.execute("select count(*) from hydrocarbons").fetchone() == (2000,)
    by_command = mobiletox.toxics("atlanta-2007", "mobiletox.db").filter(pollutant="benzene")
    assert by_command["emissions"].to_list() == pytest.approx([2 * 0.0105])


@pytest.mark.parametrize("view", ["inventory_toxic", "inventory_account"])
def test_four_times_the_rows_take_no_more_than_four_times_the_steps(connection, view):
    steps = []
    insert(connection, "county_fuel", {"fuel": "denver-2007", "season": "summer"})
    for first, last in ((0, 300), (300, 1200)):
        connection.execute("begin")
        for number in range(first, last):
            record = RECORD | {"county_code": f"{1001 + number // 2:05}", "scc": SCCS[number % 2]}
            insert(connection, "inventory_record", record)
            insert(connection, "inventory_record", record | {"pollutant_code": "71432"})
        connection.execute("commit")
        steps.append(0)
        connection.set_progress_handler(lambda: steps.__setitem__(-1, steps[-1] + 1), 1000)
        assert len(connection.execute(f"select * from {view}").fetchall()) > 0
        connection.set_progress_handler(None, 0)
    assert steps[1] <= 4 * steps[0]


def test_a_file_of_another_release_or_with_other_constants_is_announced(connection, run):
    assert "constants" not in run("ratios", "mobiletox.db").err
    connection.execute("update epa_acrolein set ratio = 0.5")
    ratios = run("ratios", "mobiletox.db").warned("epa_acrolein differs from the installed")
    assert ratios.filter(pollutant="acrolein")["ratio"].max() < 0.5
    facts = dict(run("validate", "mobiletox.db").table.select("topic", "detail").rows())
    assert "mobiletox verify" in facts["not checked"]
    assert facts["verdict"] == "no problems in the rows that were checked"
    assert "verify" not in run("validate", write("f.csv", FUEL)).out
