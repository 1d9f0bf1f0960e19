"""A fuel and a year alone give mg/mi, by command and in the database."""

import polars as pl
import pytest
import yaml
from samples import FUEL, ROOT, TRUCK, frame, insert, one, without, write

import mobiletox
from mobiletox.model.engine import Engine

CASES = ROOT / "validation" / "cases" / "data"
FUELS = pl.read_csv(CASES / "recorded_fleet_fuels.csv")
RECORDED = pl.read_csv(CASES / "recorded_fleet_toxics.csv")
# The published summer fuel on this day is the recorded case atlanta_2007_in_2007.
DAY = ["--season", "summer", "--min-temp", 72, "--max-temp", 92]
SUMMER = ["atlanta-2007", "--year", 2007, *DAY]
# All heavy diesels in July 2007: 0.4992 g/mi of TOG (mobile6_fleet_rate), of which 0.0105 is
# benzene (EPA 2002, Table 2.3).
DIESEL_BENZENE = 1000 * 0.4992 * 0.0105
HAP = {
    "pollutant": "toluene",
    "emission_type": "exhaust",
    "vehicle_class": "HDDV8b",
    "first_model_year": 1951,
    "last_model_year": 2050,
    "basis": "tog",
    "value": 100,
}


def recorded_fuel(name):
    return without(FUELS.row(by_predicate=pl.col("fuel") == name, named=True), "calendar_year")


def reference(name):
    """The six toxics of a recorded case, by the separate implementation."""
    rows = RECORDED.filter(fuel=name).select("pollutant", "reference_mg_per_mi").rows()
    return pytest.approx(dict(rows), rel=1e-5)


def totals(rows, column="mg_per_mi"):
    return dict(rows.group_by("pollutant").agg(pl.col(column).sum()).rows())


@pytest.fixture(scope="module")
def fleet():
    return mobiletox.hydrocarbons("atlanta-2007", 2007, season="summer", min_temp=72, max_temp=92)


def test_a_published_fuel_gives_both_seasons_and_says_once_what_it_is(run):
    ended = run("toxics", "atlanta-2007", "--year", 2007)
    rows = ended.warned("72 to 92 F in summer", "30 to 50 F in winter", "no inspection program")
    assert rows.columns == [
        *["fuel", "season", "calendar_year"],
        *["pollutant", "mg_per_mi", "extrapolated"],
    ]
    assert rows["season"].to_list() == ["summer"] * 6 + ["winter"] * 6
    assert ended.err.count("projected in 2003") == ended.err.count("for filing") == 1
    benzene = one(rows, "mg_per_mi", season="summer", pollutant="benzene")
    assert benzene == pytest.approx(31.1929, rel=0.03)  # MOBILE6.2's own hydrocarbons.


def test_several_fuels_and_years_meet_the_recorded_cases():
    names = {"atlanta_1990_in_1990": 1990, "fleet_03": 2005, "fleet_11": 2030, "fleet_04": 2046}
    fuels = frame(*map(recorded_fuel, names))
    rows = mobiletox.toxics(fuels, year="1990,2005,2030,2045-2046")
    assert rows.height == 4 * 5 * 6
    for name, year in names.items():
        assert totals(rows.filter(fuel=name, calendar_year=year)) == reference(name)


def test_the_2007_fuel_stands_for_2020_and_the_fleet_of_2033_for_2050(run):
    rows = run("toxics", "atlanta-2020", "--year", "2007,2033,2050", *DAY).table
    assert totals(rows.filter(calendar_year=2007)) == reference("atlanta_2007_in_2007")
    late = [totals(rows.filter(calendar_year=year)) for year in (2033, 2050)]
    assert late[0] == pytest.approx(late[1])


def test_classes_and_processes_add_up_and_no_stand_in_is_named(run):
    rows = run("toxics", *SUMMER, "--by", "fleet_class,process").table
    assert totals(rows, "fleet_mg_per_mi") == reference("atlanta_2007_in_2007")
    classes = {"LDGV", "LDGT12", "LDGT34", "HDGV", "LDDV", "LDDT", "HDDV", "MC"}
    assert set(rows["fleet_class"]) == classes
    diesel = one(rows, "mg_per_mi", fleet_class="HDDV", pollutant="benzene")
    assert diesel == pytest.approx(DIESEL_BENZENE)


def test_sulfur_counts_from_30_to_600_ppm_and_its_default_is_named(run):
    levels = (10, 30, 33, 300, 600, 900, None)
    fuels = write("f.csv", *(FUEL | {"fuel": f"s{ppm}", "sulfur_ppm": ppm} for ppm in levels))
    rows = run("toxics", fuels, "--year", 2007).warned("33 ppm in 2007", "held at 600")
    at = {ppm: one(rows, "mg_per_mi", fuel=f"s{ppm}", pollutant="benzene") for ppm in levels}
    assert at[30] < at[33] < at[300] < at[600]
    assert [at[10], at[None], at[900]] == pytest.approx([at[30], at[33], at[600]])
    assert set(rows.filter(extrapolated=1)["fuel"]) == {"s900"}


def test_a_day_that_the_program_does_not_take_is_marked(run):
    day = ["--season", "winter", "--min-temp", -20, "--max-temp", 0]
    rows = run("toxics", "atlanta-2007", "--year", 2007, *day).warned("0 to 120 F")
    assert set(rows["extrapolated"]) == {1}


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ([], ["HYDROCARBONS", "--year"]),
        (["--year", 1989], ["--year", "1990 to 2050"]),
        (["--year", "2040-2051"], ["2040-2051", "1990 to 2050"]),
        (["--year", 2007, "--by", "vehicle_class"], ["pools", "fleet_class"]),
        (["--year", 2007, "--min-temp", 60], ["--max-temp"]),
        (["--year", 2007, "--min-temp", 60, "--max-temp", 80], ["--season"]),
    ],
)
def test_a_bad_request_is_refused(run, options, words):
    run("toxics", "atlanta-2007", *options).refused(*words)


def test_a_year_beside_hydrocarbons_of_another_is_refused(run):
    ended = run("toxics", write("f.csv", FUEL), write("h.csv", TRUCK), "--year", 2008)
    ended.refused("holds 2007", "--year is 2008")


def test_a_stand_ins_hap_entry_serves_its_pool(run):
    haps = write("haps.csv", HAP, HAP | {"vehicle_class": "HDDV3", "value": 7})
    rows = run("toxics", *SUMMER, "--haps", haps, "--by", "fleet_class").warned("HDDV3 are not")
    assert one(rows, "mg_per_mi", pollutant="toluene") == pytest.approx(100 * 0.4992)


def test_a_hap_that_needs_pm_is_refused(run):
    haps = write("haps.csv", HAP | {"basis": "pm"})
    run("toxics", *SUMMER, "--haps", haps).refused("column pm", "mobiletox hydrocarbons")


def test_a_hap_entry_that_changes_within_pooled_model_years_is_warned_of(run):
    """All heavy diesels are one row of model year 2007, so the older entry is never used."""
    entries = (HAP | {"last_model_year": 2006}, HAP | {"first_model_year": 2007, "value": 0})
    ended = run("toxics", *SUMMER, "--haps", write("haps.csv", *entries))
    ended.warned("toluene", "HDDV8b", "model years")


def test_the_fleet_in_a_workbook_gives_the_same_toxics(run):
    written = run("hydrocarbons", *SUMMER, "-o", "fleet.xlsx")
    assert "report by fleet_class" in written.err
    rows = run("toxics", "atlanta-2007", "fleet.xlsx", *DAY, "--by", "season").table
    assert totals(rows) == reference("atlanta_2007_in_2007")


def test_edited_miles_reweigh_the_fleet_and_a_class_may_have_none(run, fleet):
    fleet.with_columns(vmt=pl.col("vmt") * (pl.col("fleet_class") == "HDDV")).write_csv("h.csv")
    rows = run("toxics", "atlanta-2007", "h.csv", "--by", "season").table
    assert one(rows, "mg_per_mi", pollutant="benzene") == pytest.approx(DIESEL_BENZENE)
    rows = run("toxics", "atlanta-2007", "h.csv", "--by", "fleet_class").table
    idle = rows.filter(fleet_class="MC", pollutant="benzene")
    assert idle.select("emissions", "mg_per_mi").row(0) == (0, None)


def test_the_fleet_fed_back_never_passes_a_stand_in_for_the_real_class(run, fleet):
    fleet.write_csv("h.csv")
    run("toxics", "atlanta-2007", "h.csv", "--by", "vehicle_class").warned("stands in")


def test_explain_traces_mg_per_mi_to_classes_and_to_technologies(run):
    steps = run("explain", *SUMMER).table
    for step in ("Class and process", "Technology"):
        parts = steps.filter(step=step)
        assert parts["value"].sum() == pytest.approx(31.337799, rel=1e-5)
        assert (parts["coefficient"] * parts["input"]).sum() == pytest.approx(31.337799, rel=1e-5)
    assert one(steps, "value", quantity="mg per fleet mile") == pytest.approx(31.337799, rel=1e-5)


def test_explain_follows_one_class_on_to_its_ratio(run):
    steps = run("explain", *SUMMER, "--fleet-class", "HDDV", "--technology", "hd_diesel").table
    assert one(steps, "value", quantity="mg per mile of HDDV") == pytest.approx(DIESEL_BENZENE)
    assert one(steps, "value", quantity="ratio to TOG") == pytest.approx(0.0105)


def test_explain_follows_a_vapor_process_on_to_its_ratio(run):
    steps = run("explain", *SUMMER, "--technology", "gasoline", "--process", "hot_soak").table
    assert steps.filter(quantity="ratio to TOG").height == 1


def test_other_commands_load_none_of_the_fleets_rates(monkeypatch):
    loaded, load = set(), Engine.load

    def noting(engine, name, rows):
        loaded.add(name)
        load(engine, name, rows)

    monkeypatch.setattr(Engine, "load", noting)
    mobiletox.toxics(frame(FUEL), frame(TRUCK))
    mobiletox.normalize_refueling()
    assert "fuel" in loaded
    of_fleet = {name for name in loaded if name.startswith(("mobile6_fleet", "mobile6_refuel"))}
    # These three small ones weight the model years of a pooled row.
    assert of_fleet <= {"mobile6_fleet_age", "mobile6_fleet_class", "mobile6_fleet_model_year"}


def test_a_fuel_inserted_with_plain_sqlite_gets_mg_per_mi(connection):
    insert(connection, "fuel", recorded_fuel("atlanta_example"))
    sql = "select pollutant, mg_per_mi from fleet_toxic where fuel = 'atlanta_example'"
    assert dict(connection.execute(sql)) == reference("atlanta_example")


def test_the_saved_query_takes_a_fuel_and_a_year(connection):
    metadata = yaml.safe_load((ROOT / "metadata.yml").read_text(encoding="utf-8"))
    sql = metadata["databases"]["mobiletox"]["queries"]["toxics_of_a_fuel_and_year"]["sql"]
    insert(connection, "fuel", recorded_fuel("fleet_08"))
    rows = connection.execute(sql, {"fuel": "fleet_08", "year": "2021"})
    assert {row[3]: row[4] for row in rows} == reference("fleet_08")
    assert connection.execute(sql, {"fuel": "fleet_08", "year": "1989"}).fetchall() == []


def test_the_published_fuels_are_stored_for_their_own_years(connection, database):
    counted = "select calendar_year, count(mg_per_mi) from stored_fleet_toxic group by 1"
    assert dict(connection.execute(counted)) == dict.fromkeys((1990, 1996, 2007), 25 * 2 * 6)
    atlanta = connection.execute("""
        select calendar_year, mg_per_mi from stored_fleet_toxic
        where fuel in ('atlanta-1990', 'atlanta-2007') and season = 'summer'
            and pollutant = 'benzene'
    """)
    assert dict(atlanta) == pytest.approx({1990: 126.668, 2007: 31.1929}, rel=0.03)
    assert database.stat().st_size < 40e6
