"""Every input takes one path, so HAPs and any new source of ratios reach them all."""

import io
import json
import re

import polars as pl
import pytest
from samples import (
    CAR,
    FUEL,
    ROOT,
    TRUCK,
    blocks,
    frame,
    insert,
    one,
    own_data,
    python_on_own_data,
    replace_in,
    run_on_own_data,
    write,
)

import mobiletox
from mobiletox.database.metadata import metadata
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sql_text import NOT_CODE
from mobiletox.model.views import spelled_for, views

TOLUENE = {
    "pollutant": "toluene",
    "emission_type": "exhaust",
    "vehicle_class": "HDDV8b",
    "first_model_year": 1951,
    "last_model_year": 2050,
    "basis": "voc",
    "value": 30,
}
CODED = TOLUENE | {"CAS": "108-88-3"}
# Heavy diesels' running exhaust. To model year 2006 their TOG is their VOC.
MOVES = {
    "yearID": 2020,
    "countyID": 1001,
    "pollutantID": 87,
    "processID": 1,
    "sourceTypeID": 62,
    "regClassID": 47,
    "fuelTypeID": 2,
    "modelYearID": 2000,
    "emissionQuant": 100,
}
FF10 = "#FORMAT=FF10_ONROAD\n#YEAR 2020\nUS,01001,,,,2230074000,,VOC,100\n"
INVENTORIES = {
    "moves.csv": MOVES,
    "ff10.csv": FF10,
    "orl.txt": "#ORL\n#YEAR 2020\n01001 2230074000 VOC 100\n",
    "nei.csv": "fips code,scc,pollutant code,total emissions,emissions uom\n"
    "01001,2230074000,VOC,100,TON\n",
}


@pytest.fixture
def toxics(run):
    def toxics(name, rows, haps, *options):
        files = write("f.csv", FUEL), write(name, *rows), "--haps", write("haps.csv", *haps)
        return run("toxics", *files, "--year", 2020, *options)

    return toxics


@pytest.mark.parametrize("by", [[], ["--by", "county"], ["--by", "vehicle_class,process"]])
@pytest.mark.parametrize("name", INVENTORIES)
def test_haps_follow_the_toxics_of_every_inventory(toxics, name, by):
    rows = toxics(name, [INVENTORIES[name]], [TOLUENE], *by).table
    assert rows["pollutant"][:7].to_list()[::6] == ["benzene", "toluene"]
    assert rows.filter(pollutant="toluene")["emissions"].sum() == pytest.approx(100 * 0.030)


def test_a_coded_hap_goes_into_ff10_and_one_without_a_code_is_named(toxics):
    haps = [CODED, TOLUENE | {"pollutant": "styrene"}]
    ended = toxics("ff10.csv", [FF10], haps, "--layout", "ff10")
    records = [line.split(",") for line in ended.out.splitlines() if line.startswith("US")]
    assert {fields[7]: float(fields[8]) for fields in records}["108883"] == pytest.approx(3)
    assert len(records) == 6 + 1
    assert "leaves out styrene" in ended.err


def test_a_coded_hap_stands_beside_the_inventorys_own_figure(toxics):
    rows = [FF10 + "US,01001,,,,2230074000,,108883,2.5\n"]
    for by in ([], ["--by", "county"]):
        result = toxics("ff10.csv", rows, [CODED], *by).table
        assert one(result, "reported_emissions", pollutant="toluene") == 2.5


@pytest.mark.parametrize(
    ("haps", "words"),
    [
        ([CODED | {"CAS": "71-43-2"}], ["row 2", "71432 also stands for benzene"]),
        ([CODED, CODED | {"pollutant": "xylene"}], ["108883 also stands for"]),
        ([CODED, CODED | {"vehicle_class": "MC", "CAS": "1"}], ["row 3", "one code for toluene"]),
        ([CODED | {"CAS": "1,2"}], ["a CAS number"]),
        ([TOLUENE | {"basis": "rate"}], ["toluene", "neither miles nor PM"]),
        ([TOLUENE | {"basis": "pm"}], ["toluene", "neither miles nor PM"]),
        ([TOLUENE | {"first_model_year": 2001}], ["row 2", "found 2000", "2001 to 2050"]),
    ],
)
def test_haps_that_do_not_fit_an_inventory_are_refused(toxics, haps, words):
    toxics("moves.csv", [MOVES], haps).refused(*words)


def test_a_class_without_an_entry_is_named(toxics):
    car = MOVES | {"sourceTypeID": 21, "regClassID": 20, "fuelTypeID": 1}
    toxics("moves.csv", [MOVES, car], [TOLUENE]).warned("toluene has no HAP entry for LDGV")


def test_totals_may_go_by_a_column_that_a_hap_multiplies():
    rows = frame(TRUCK | {"pm": 0.5, "vmt": 10}, TRUCK | {"pm": 2.0, "vmt": 1, "model_year": 1999})
    haps = frame(TOLUENE | {"basis": "pm"})
    totals = mobiletox.toxics(frame(FUEL), rows, haps=haps, by="pm,vmt").filter(pollutant="toluene")
    assert totals["emissions"].to_list() == pytest.approx([0.5 * 10 * 0.030, 2 * 1 * 0.030])


def test_the_databases_views_give_the_commands_haps(connection):
    haps = [TOLUENE, TOLUENE | {"vehicle_class": "LDGV", "emission_type": "evaporative"}]
    connection.executescript("delete from hydrocarbons; delete from inventory_record")
    insert(connection, "county_fuel", {"fuel": "mine", "season": "summer"})
    for table, rows in {
        "fuel": [FUEL],
        "hap": haps,
        "hydrocarbons": [TRUCK | {"season": "summer"}],
    }.items():
        for row in rows:
            insert(connection, table, row)
    record = {"county_code": "01001", "calendar_year": 2020, "scc": "2230074000"}
    insert(connection, "inventory_record", record | {"pollutant_code": "VOC", "amount": 100})
    commands = {
        "emissions from inventory_toxic": {"hydrocarbons": write("ff10.csv", FF10)},
        "emissions from hydrocarbon_emission": {"hydrocarbons": frame(TRUCK)},
        "mg_per_mi from fleet_toxic where fuel = 'mine'": {"year": 2007},
    }
    for selected, options in commands.items():
        result = mobiletox.toxics(frame(FUEL), haps=frame(*haps), **options)
        expected = dict(result.select("pollutant", selected.split()[0]).rows())
        assert "toluene" in expected
        assert dict(connection.execute(f"select pollutant, {selected}")) == pytest.approx(expected)


def test_a_year_that_only_hydrocarbons_bring_has_the_whole_default_fleet(connection):
    insert(connection, "fuel", FUEL)
    insert(connection, "hydrocarbons", CAR | {"season": "summer", "calendar_year": 2015})
    in_2015 = "select pollutant, mg_per_mi from fleet_toxic where calendar_year = 2015"
    expected = dict(
        mobiletox.toxics(frame(FUEL), year=2015).select("pollutant", "mg_per_mi").rows()
    )
    assert dict(connection.execute(in_2015)) == pytest.approx(expected)


def on_own_data(pollutant):
    """That pollutant from a table, an inventory and the default fleet."""
    fuels = write("f.csv", FUEL)
    inputs = [[write("h.csv", TRUCK)], [write("m.csv", MOVES)], ["--year", 2007]]
    for arguments in inputs:
        ended = run_on_own_data("toxics", fuels, *arguments)
        assert ended.returncode == 0, ended.stderr
        row = pl.read_csv(io.StringIO(ended.stdout)).filter(pollutant=pollutant).row(0, named=True)
        yield row.get("emissions") or row["mg_per_mi"]


def test_equation_2_stands_once_for_all_inputs():
    replace_in(
        own_data() / "sql/path/macros.jinja", "{{ amount }} * {{ ratio }}", "2 * {{ amount }}"
    )
    assert sum("sum(amount * ratio to it)" in p.read_text() for p in ROOT.glob("sql/**/*.*")) == 1
    usual = [2 * 0.0105, 100 * 0.0105, mobiletox.toxics(frame(FUEL), year=2007)["mg_per_mi"][0]]
    for changed, before in zip(on_own_data("benzene"), usual, strict=True):
        assert changed != pytest.approx(before, rel=0.01)


def add_the_manuals_source():
    """Returns the file of its ratios."""
    page = (ROOT / "docs" / "developing.md").read_text(encoding="utf-8")
    page, data = page[page.index("## Add a source of ratios") :], own_data()
    (data / "sources/project/project_example_ratio.csv").write_text(blocks(page, "csv")[0])
    (data / "validation/schemas/example.yml").write_text(blocks(page, "yaml")[0])
    (data / "sql/ratio_sources/example_ratio.sql").write_text(blocks(page, "sql")[0])
    return data / "sources/project/project_example_ratio.csv"


def test_the_manuals_source_of_ratios_reaches_every_input():
    add_the_manuals_source()
    table, inventory, fleet = on_own_data("example")
    assert [table, inventory] == pytest.approx([1.5 * 0.002, 100 * 0.002])
    rates = mobiletox.hydrocarbons(frame(FUEL), 2007).filter(
        pl.col("fleet_class").str.contains("DD")
    )
    grams = (rates["voc"] * rates["vmt"] * 0.002).sum()
    assert fleet == pytest.approx(grams / 1000, rel=1e-4)  # The fleet has a million miles.


ON_EVERY_BASIS = """
import json, mobiletox, polars as pl
from mobiletox.model.sqlite import SqliteEngine

def found(rows):
    return dict(rows.group_by("pollutant").agg(pl.col("emissions").sum()).rows())

results = [found(mobiletox.toxics("f.csv", "h.csv", by=by)) for by in (None, "fuel")]
with SqliteEngine() as engine:
    engine.load("fuel", pl.read_csv("f.csv"))
    engine.load("hydrocarbons", pl.read_csv("h.csv"))
    engine.load("pooled_vehicle", pl.read_csv("h.csv"))
    for view in ("hydrocarbon_emission", "toxic_total"):
        results.append(found(engine.frame(f"select pollutant, emissions from {view}")))
print(json.dumps(results))
"""


def test_sources_on_pm_and_per_mile_agree_by_row_in_totals_in_sqlite_and_in_a_pool(connection):
    ratios = add_the_manuals_source()
    more = [
        "example,pm,1900,2100,0.5",
        "per_mile,miles,1900,2100,0.25",
        "old_per_mile,miles,1900,1999,1",
        "old_on_voc,voc,1900,1999,1",
    ]
    ratios.write_text(ratios.read_text() + "".join(f"diesel,{row}\n" for row in more))
    pooled = {"season": "summer", "calendar_year": 2007, "model_year": 2000, "pm": 10, "vmt": 1}
    write("f.csv", FUEL), write("h.csv", TRUCK | pooled | {"oldest_model_year": 1999})
    # Of the pool's two ages, the older one's share of the miles, and of the VOC.
    of_miles, of_voc = connection.execute("""
        select
            sum(default_share * (age = 8)) / sum(default_share),
            sum(voc * (age = 8)) / sum(voc)
        from (
            select age, default_share,
                default_share * aged.running_exhaust * built.running_exhaust as voc
            from mobile6_fleet_age as aged
            join mobile6_fleet_model_year as built using (vehicle_class, age_class)
            where vehicle_class = 'HDDV8b' and season = 'summer' and age in (7, 8)
                and 2007 - age between first_model_year and last_model_year
        )
    """).fetchone()
    expected = {
        "example": 1.5 * 0.002 + 10 * 0.5,
        "per_mile": 0.25,
        "old_per_mile": of_miles,
        "old_on_voc": 1.5 * of_voc,
    }
    ended = python_on_own_data(ON_EVERY_BASIS)
    assert ended.returncode == 0, ended.stderr
    for result in json.loads(ended.stdout):
        assert {name: result[name] for name in expected} == pytest.approx(expected)
    in_tons = run_on_own_data("toxics", "f.csv", write("t.csv", TRUCK | {"pm": 10}))
    assert "per_mile" in in_tons.stderr and "fits only hydrocarbons in g/mi" in in_tons.stderr


def test_the_database_holds_each_view_as_commands_run_it(connection):
    stored = dict(connection.execute("select name, sql from sqlite_master where type = 'view'"))
    assert stored.keys() == views().keys()
    for name, view in views().items():
        # The file may wrap it in a select that gives its numbers a type.
        steps = re.sub("--.*", "", spelled_for("sqlite", view.sql)).split()
        assert " ".join(steps) in " ".join(re.sub("--.*", "", stored[name]).split()), name
        code = re.sub(NOT_CODE, "", view.sql)
        assert not re.search(r"\bhash\(|materialized", code), name


def test_stored_sql_has_short_lines_and_keeps_its_comments(connection):
    stored = dict(connection.execute("select name, sql from sqlite_master where sql is not null"))
    saved = metadata()["databases"]["mobiletox"]["queries"]
    stored |= {name: query["sql"] for name, query in saved.items()}
    assert [name for name, sql in stored.items() if max(map(len, sql.splitlines())) > 200] == []
    for name in ("inventory_mix_ratio", "live_crosscheck_ratio", "toxics_of_a_fuel_and_year"):
        assert "-- ratio = sum(technology's weight * its on-road ratio)" in stored[name]


def test_a_stored_view_is_computed_anew_when_its_input_changes():
    with DuckEngine(1) as engine:
        for rvp in (7.0, 9.0):
            engine.load("fuel", frame(FUEL | {"rvp_psi": rvp}))
            assert engine.value("select rvp_psi from effective_rvp") == rvp
            assert (engine.present["effective_rvp"], engine.present["fuel"]) == ("table", "table")
        engine.prepare("from blend_property")
        assert engine.present["blend_property"] == "view"
