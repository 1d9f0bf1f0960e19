"""compare, and the options --haps moves, --diesel moves and --weighted."""

import zipfile

import polars as pl
import pytest
from samples import FUEL, ROOT, insert, one, write

COUNTY = ROOT / "examples" / "moves-county"
E10 = FUEL | {"ethanol_vol_pct": 10}
FLEET = ["atlanta-2020", "--season", "summer", "--year", 2015]
ROW = {"fuel": FUEL["fuel"], "calendar_year": 2020, "process": "exhaust", "tog": 2, "voc": 1.5}
MOVES = ["--haps", "moves", "--diesel", "moves", "--weighted"]


def vehicles(*kinds):
    return [ROW | {"vehicle_class": name, "model_year": year} for name, year in kinds]


def test_a_cap_gives_what_two_runs_of_toxics_give(run):
    fuels = write("base.csv", E10), write("capped.csv", E10 | {"benzene_vol_pct": 0.3})
    base, capped = (run("toxics", each, "--year", 2020).table["mg_per_mi"] for each in fuels)
    result = run("compare", "base.csv", "--year", 2020, "--cap", "benzene_vol_pct=0.3").table
    columns = "season calendar_year pollutant base scenario change change_pct unit"
    assert result.columns == columns.split()
    assert result["base"].to_list() == pytest.approx(base.to_list())
    assert result["scenario"].to_list() == pytest.approx(capped.to_list())
    assert result["change_pct"][0] == pytest.approx(100 * (capped[0] / base[0] - 1))


def test_only_newer_light_vehicles_take_e15(run):
    write("e10.csv", E10), write("e15.csv", E10 | {"ethanol_vol_pct": 15})
    table = write("table.csv", *vehicles(("LDGV", 2000), ("LDGV", 2001), ("HDGV2b", 2010)))
    asked = ["compare", "e10.csv", table, "--by", "model_year", "--set", "ethanol_vol_pct=15"]
    result = run(*asked).warned("keep the base's", "same hydrocarbons", "whole market")
    on_e15 = run("toxics", "e15.csv", table).warned("only cars and light trucks")
    benzene = result.filter(pollutant="benzene")
    assert (benzene["change"] != 0).to_list() == [False, True, False]
    expected = one(on_e15, "emissions", pollutant="benzene", model_year=2001)
    assert benzene["scenario"][1] == pytest.approx(expected)
    assert (
        run(*asked, "--all-vehicles").table.filter(pollutant="acetaldehyde")["change"] != 0
    ).all()


def test_the_two_parts_of_an_inventory_make_the_whole(run):
    files = [COUNTY / "fuelformulation.csv", COUNTY / "movesoutput.csv", "--mass-unit", "kg"]
    e15 = COUNTY / "fuelsupply-e15.csv"
    options = ["--regions", COUNTY / "regioncounty.csv", "--supply", e15, "--to-supply", e15]
    result = run("compare", *files, *options).warned("keep the base's")
    assert result["scenario"].to_list() == pytest.approx(result["base"].to_list())
    assert set(result["unit"]) == {"kg"}


def test_a_link_of_one_case_has_its_other_side_empty(run):
    link = {"link": "a", "vmt": 100, "road_type": "freeway", "speed_mph": 50}
    write("base.csv", link), write("build.csv", link | {"vmt": 150}, link | {"link": "b"})
    asked = ["base.csv", "--to-hydrocarbons", "build.csv", "--by", "link", "-o", "memo.xlsx"]
    ended = run("compare", FLEET[0], *asked, *FLEET[1:])
    assert "1 only in the scenario" in ended.err
    result = pl.read_excel("memo.xlsx", engine="openpyxl").filter(pollutant="benzene")
    assert result["change_pct"].to_list() == [pytest.approx(50), None]
    assert result["base"][1] is None
    with zipfile.ZipFile("memo.xlsx") as book:
        assert "xl/charts/chart1.xml" in book.namelist()
        assert "fuels of both cases" in book.read("xl/workbook.xml").decode()
    assert run("verify", "memo.xlsx").status == 0


def test_another_year_and_fuel_pair_with_each_base_year(run):
    asked = ["--year", "2010,2020", "--to-year", 2030, "--to-fuels", write("e10.csv", E10)]
    result = run("compare", *FLEET[:3], *asked).table.filter(pollutant="benzene")
    later = one(run("toxics", "e10.csv", "--year", 2030).table, "mg_per_mi", pollutant="benzene")
    assert result["calendar_year"].to_list() == [2010, 2020]
    assert result["scenario"].to_list() == pytest.approx([later, later])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ([], "say how the scenario differs"),
        (["--set", "benzene"], "a column, = and a number"),
        (["--set", "benzene_vol_pct=50"], "the scenario's fuel"),
        (["--to-year", "2020-2030"], "one year"),
    ],
)
def test_a_scenario_that_cannot_be_is_refused(options, words, run):
    run("compare", *FLEET, *options).refused(words)


def test_the_fleet_its_table_and_the_download_agree_on_moves_ratios(run, connection):
    direct = run("toxics", *FLEET, *MOVES).warned("outside 5 to 11", "benzene_equivalent")
    assert direct.height == 6 + 8 + 2
    assert run("hydrocarbons", *FLEET, "-o", "fleet.csv").status == 0
    fed_back = run("toxics", FLEET[0], "fleet.csv", "--by", "fuel", *MOVES).table
    assert fed_back["mg_per_mi"].to_list() == pytest.approx(direct["mg_per_mi"].to_list())
    case = {"fuel": "atlanta-2007", "season": "summer", "calendar_year": 2015}
    insert(connection, "extra_fuel_year", case)
    insert(connection, "ratio_option", {"haps": "moves", "diesel": "moves", "weighted": 1})
    in_sql = connection.execute("""
        select pollutant, mg_per_mi from fleet_toxic
        where fuel = 'atlanta-2007' and season = 'summer' and calendar_year = 2015
    """)
    assert dict(in_sql) == pytest.approx(dict(direct.select("pollutant", "mg_per_mi").rows()))


def test_new_diesels_are_warned_of_only_where_they_matter(run):
    fuel = write("e10.csv", E10)
    old, new = (vehicles(("LDGV", 2010), ("HDDV8b", year)) for year in (2006, 2007))
    assert "--diesel" not in run("toxics", fuel, write("old.csv", *old)).err
    run("toxics", fuel, write("new.csv", *new)).warned("--diesel moves")
    ended = run("toxics", fuel, "new.csv", "--diesel", "moves")
    assert "--diesel" not in ended.err
    benzene = one(ended.table, "emissions", pollutant="benzene", vehicle_class="HDDV8b")
    assert benzene == pytest.approx(1.5 * 0.0129)


def test_the_warning_of_new_diesels_names_the_year_that_its_share_is_of(run):
    car, truck = vehicles(("LDGV", 2010), ("HDDV8b", 2010))
    rows = [car | {"calendar_year": 2020}, truck | {"calendar_year": 2025}]
    run("toxics", write("e10.csv", E10), write("rows.csv", *rows)).warned("100% of", " in 2025, by")


def test_moves_haps_go_into_ff10_and_beside_a_users_file(run):
    fuel, inventory = write("e10.csv", E10), COUNTY / "movesoutput.csv"
    options = ["--layout", "ff10", "--mass-unit", "kg", "--period", "month", "--season", "summer"]
    assert ",108883," in run("toxics", fuel, inventory, *options, "--haps", "moves").out.replace(
        '"', ""
    )
    own = ["--haps", ROOT / "examples" / "templates" / "haps.csv", "--haps", "moves"]
    assert {"example_hap", "toluene"} < set(run("toxics", *FLEET, *own).table["pollutant"])


def test_e15_changes_nothing_where_no_vehicle_may_use_it(run):
    truck = {"yearID": 2020, "monthID": 7, "countyID": 1001, "pollutantID": 87, "processID": 1}
    truck |= {"sourceTypeID": 62, "fuelTypeID": 2, "emissionQuant": 10}
    files = write("e10.csv", E10), write("trucks.csv", truck)
    result = run("compare", *files, "--mass-unit", "kg", "--set", "ethanol_vol_pct=15").table
    assert set(result["change"]) == {0}
    assert set(result["unit"]) == {"kg"}


def test_older_vehicles_keep_the_base_fuel_where_the_rows_name_only_the_new_one(run):
    write("e10.csv", E10), write("e15.csv", E10 | {"fuel": "e15", "ethanol_vol_pct": 15})
    rows = vehicles(("LDGV", 2000), ("LDGV", 2001))
    write("base.csv", *rows), write("later.csv", *(row | {"fuel": "e15"} for row in rows))
    asked = ["base.csv", "--to-fuels", "e15.csv", "--to-hydrocarbons", "later.csv"]
    result = run("compare", "e10.csv", *asked, "--by", "model_year").table
    assert (result.filter(pollutant="benzene")["change"] != 0).to_list() == [False, True]
    write("two.csv", E10, E10 | {"fuel": "other"})
    run("compare", "two.csv", *asked).refused("none named 'e15'", "--all-vehicles")


def test_a_users_column_may_have_the_name_of_an_inventorys_figure(run):
    rows = [row | {"assumed": word} for row in vehicles(("LDGV", 2010)) for word in ("yes", "no")]
    files = write("e10.csv", E10), write("table.csv", *rows)
    result = run("compare", *files, "--by", "assumed", "--cap", "benzene_vol_pct=0.3").table
    assert result.filter(pollutant="benzene")["assumed"].to_list() == ["no", "yes"]


def test_two_oxygenates_divide_the_market_as_in_a_file(run):
    both = FUEL | {"ethanol_vol_pct": 5, "mtbe_vol_pct": 4}
    asked = ["--year", 2015, "--set", "ethanol_vol_pct=5", "--set", "mtbe_vol_pct=4"]
    result = run("compare", write("e10.csv", E10), *asked).warned("as means over the whole market")
    expected = run("toxics", write("both.csv", both), "--year", 2015).table["mg_per_mi"]
    assert result["scenario"].to_list() == pytest.approx(expected.to_list())


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (["--set", "mtbe_vol_pct=0"], ["no figure changes"]),
        (["--cap", "mtbe_vol_pct=0"], ["no figure changes"]),
        (["--set", "sulfur_ppm=10"], ["no figure changes", "under 30 ppm counts as 30"]),
    ],
)
def test_an_edit_that_does_not_do_what_it_seems_to_is_explained(edit, words, run):
    fuel = write("e10.csv", E10 | {"sulfur_ppm": 30})
    result = run("compare", fuel, "--year", 2015, *edit).warned(*words)
    assert (result["change"] == 0).all()


def test_files_of_other_months_counties_or_years_are_pointed_out(run):
    row = {"yearID": 2020, "monthID": 7, "countyID": 1001, "pollutantID": 87, "processID": 1}
    row |= {"sourceTypeID": 62, "fuelTypeID": 2, "emissionQuant": 10}
    files = write("e10.csv", E10), write("base.csv", row, row | {"monthID": 8})
    other = write("other.csv", row | {"countyID": 13121})
    ended = run("compare", *files, "--to-hydrocarbons", other)
    ended.warned("their months", "base has: 8.", "their counties", "scenario has: 13121")
    assert "their years" not in ended.err
    old, new = (vehicles(("LDGV", 2010))[0] | {"calendar_year": year} for year in (2020, 2030))
    asked = ["compare", "e10.csv", write("old.csv", old)]
    run(*asked, "--to-hydrocarbons", write("new.csv", new)).warned("their years")
    run(*asked, "--to-year", 2030).refused("old.csv", "--to-year cannot change")


def test_a_change_from_a_trace_does_not_flatten_the_chart(run):
    asked = ["--year", 2015, "--set", "mtbe_vol_pct=11", "-o", "memo.xlsx"]
    assert run("compare", write("e0.csv", FUEL), *asked).status == 0
    with zipfile.ZipFile("memo.xlsx") as book:
        assert '<c:max val="100"/>' in book.read("xl/charts/chart1.xml").decode()
