"""Toxics from MOVES output, MOVES rates and NEI files, and the manual's walk-through."""

import csv
import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest
from samples import FUEL, OLD_DIESEL, ROOT, frame, insert, one, without, write

import mobiletox
from mobiletox.model.sources import recorded

PAGE = (ROOT / "docs" / "inventories.md").read_text(encoding="utf-8")
# By MOBILE6.2, benzene is 0.0105 of a heavy diesel's TOG, which to model year 2006 is its VOC.
BY_MOBILE6 = ["--diesel", "mobile6"]
RIG = {
    "MOVESRunID": 1,
    "yearID": 2020,
    "monthID": 7,
    "dayID": None,
    "countyID": 1001,
    "pollutantID": 87,
    "processID": 1,
    "sourceTypeID": 62,
    "regClassID": 47,
    "fuelTypeID": 2,
    "modelYearID": 2000,
    "roadTypeID": 4,
    "SCC": None,
    "sectorID": None,
    "emissionQuant": 100,
}
CAR = RIG | {"sourceTypeID": 21, "regClassID": 20, "fuelTypeID": 1}
PUMP = CAR | {"processID": 18}
# Benzene in FUEL's vapor, with 3.488 wt% oxygen, 7.8 psi and 1 vol% benzene (EPA 2002, Table 2.6).
REFUELING = (1.3972 - 0.02955 * 3.488 - 0.081507 * 7.8) / 100
HOT = (1.4448 - 0.03420 * 3.488 - 0.080274 * 7.8) / 100
COOL = (1.3758 - 0.02895 * 3.488 - 0.080274 * 7.8) / 100


@pytest.fixture
def toxics(run):
    def toxics(*rows, options=(), fuels=(FUEL,)):
        return run("toxics", write("f.csv", *fuels), write("m.csv", *rows), *options)

    return toxics


def benzene(rows, column="emissions"):
    return rows.filter(pollutant="benzene")[column].to_list()


def test_moves_output_keeps_its_grain_and_shows_its_own_benzene(toxics):
    ended = toxics(RIG, RIG | {"pollutantID": 20, "emissionQuant": 0.8}, RIG | {"pollutantID": 3})
    assert ended.out.splitlines()[:2] == [
        "county,calendar_year,month,run_id,source_type_id,reg_class_id,fuel_type_id,model_year,"
        "road_type_id,process_id,pollutant,emissions,assumed,reported_emissions,unit,extrapolated",
        "01001,2020,7,1,62,47,2,2000,4,1,benzene,0.7835438,tog,0.8,,0",
    ]
    assert ended.warned("1 row of other pollutants (3)")["reported_emissions"].count() == 1


def test_cars_in_moves_output_give_the_toxics_recorded_from_mobile6():
    cars = recorded("recorded_hydrocarbons").filter(vehicle_class="LDGV", process="running_exhaust")
    case = {name: cars[name][0] for name in ("fuel", "calendar_year")}
    rows = [
        CAR
        | {"yearID": row["calendar_year"], "monthID": None, "modelYearID": row["model_year"]}
        | {"pollutantID": code, "emissionQuant": row[name]}
        for row in cars.filter(**case).to_dicts()
        for name, code in (("tog", 86), ("voc", 87))
    ]
    fuel = recorded("recorded_fuels").filter(fuel=case["fuel"])
    ours = mobiletox.toxics(fuel, write("m.csv", *rows))
    paired = (
        recorded("recorded_toxics")
        .filter(**case, vehicle_class="LDGV", process="running_exhaust")
        .join(ours, ["model_year", "pollutant"])
    )
    assert paired.height == 3 * len(rows) > 0
    assert paired["emissions_right"].to_list() == pytest.approx(
        paired["emissions"].to_list(), rel=2e-5, abs=1e-9
    )


@pytest.mark.parametrize(
    ("separator", "null", "spell"),
    [("\t", "\\N", str.lower), (",", "NULL", str), (";", "NA", str.upper), ("xlsx", 0, str)],
)
def test_moves_output_is_read_however_it_was_exported(run, separator, null, spell):
    row = RIG | {"roadTypeID": None}
    lines = [list(map(spell, row)), [null if cell is None else cell for cell in row.values()]]
    if separator == "xlsx":
        book, name = openpyxl.Workbook(), "m.xlsx"
        for line in lines:
            book.active.append(line)
        book.save(name)
    else:
        name = write("m.txt", "".join(separator.join(map(str, line)) + "\r\n" for line in lines))
    rows = run("toxics", write("f.csv", FUEL), name).table
    assert benzene(rows) == pytest.approx([100 * OLD_DIESEL])
    assert {"day_id", "road_type_id", "scc"} & set(rows.columns) == set()


def test_codes_that_an_export_wrote_with_a_point_are_read(toxics):
    row = {name: None if cell is None else f"{cell}.0" for name, cell in RIG.items()}
    assert benzene(toxics(row | {"SCC": "2202620401.0"}).table) == pytest.approx([100 * OLD_DIESEL])


def test_each_default_is_applied_and_named(toxics):
    by_scc = dict.fromkeys(["processID", "sourceTypeID", "regClassID", "fuelTypeID", "roadTypeID"])
    cases = [
        (RIG | {"modelYearID": 2008}, 1.05 / 0.46288, "tog"),
        (RIG | {"modelYearID": 2015}, 1.05 / 0.56835, "tog"),
        (RIG | {"pollutantID": 86}, 1.05, "voc"),
        (RIG | {"processID": 0}, 1.05, "process, tog"),
        (RIG | by_scc | {"SCC": "2202620401"}, 1.05, "tog"),
        (RIG | {"sourceTypeID": 32, "regClassID": 40}, 1.05, "tog"),
        # MOVES5's diesel passenger trucks of 1990 are 73.758% light duty, with 2% benzene.
        (
            RIG | {"sourceTypeID": 31, "regClassID": None, "modelYearID": 1990},
            0.73758 * 2 + 0.26242 * 1.05,
            "vehicle_class, tog",
        ),
        (CAR | {"processID": 12}, 100 * HOT, "tog"),
        (CAR | {"processID": 12, "roadTypeID": None}, 100 * COOL, "road, tog"),
        (PUMP | {"modelYearID": None}, 100 * REFUELING, "model_year, tog"),
    ]
    ended = toxics(
        *(row | {"countyID": 1001 + n} for n, (row, _, _) in enumerate(cases)), options=BY_MOBILE6
    )
    rows = ended.warned("10% on model_year, 10% on vehicle_class, 10% on process, 10% on road")
    assert benzene(rows) == pytest.approx([case[1] for case in cases], rel=1e-5)
    assert benzene(rows, "assumed") == [case[2] for case in cases]


def test_voc_per_tog_replaces_the_default(toxics):
    assert benzene(toxics(RIG, options=["--voc-per-tog", 0.5, *BY_MOBILE6]).table) == pytest.approx(
        [2.1]
    )


def test_the_exhaust_share_splits_mixed_gasoline_rows_only(toxics):
    rows = (
        CAR,
        CAR | {"countyID": 1003, "processID": None, "roadTypeID": None},
        RIG | {"processID": None},
    )
    # The default parts of a car's VOC: hot soak and running loss, then diurnal and resting loss.
    vapor = 100 * ((0.15498 + 0.17851) * HOT + (0.01372 + 0.1128) * COOL) / 0.46001
    assert benzene(toxics(*rows, options=["--exhaust-share", 0]).table)[1:] == pytest.approx(
        [vapor, 100 * OLD_DIESEL], rel=1e-5
    )
    exhaust = benzene(toxics(*rows, options=["--exhaust-share", 1]).table)[1]
    ended = toxics(*rows)
    usual = benzene(ended.table)
    assert usual[1] == pytest.approx(0.54 * exhaust + 0.46 * vapor, rel=1e-4)
    rise = 0.1 * (exhaust - vapor) / sum(usual)
    ended.warned("splits 33.3%", f"raise benzene by {rise:.1%}", "--exhaust-share")


def test_the_account_adds_up_in_the_warning_and_the_about_sheet(toxics):
    left_out = {
        "natural gas": RIG | {"fuelTypeID": 3, "emissionQuant": 1},
        "E85": CAR | {"fuelTypeID": 5, "emissionQuant": 2},
        "nonroad": CAR | {"sectorID": 4, "emissionQuant": 4},
        "crankcase": CAR | {"processID": 15, "emissionQuant": 8},
        "diesel vapor": RIG | {"processID": 19, "emissionQuant": 16},
        "vehicles that MOBILE6 has no class for": CAR | {"regClassID": 49, "emissionQuant": 32},
    }
    ended = toxics(RIG, PUMP, *left_out.values(), options=["-o", "out.xlsx"])
    about = dict(openpyxl.load_workbook("out.xlsx")["about"].values)
    parts = {item: float(value) for item, value in about.items() if item.startswith("VOC ")}
    assert parts == {"VOC read": 263, "VOC used": 200} | {
        f"VOC left out, {cause}": row["emissionQuant"] for cause, row in left_out.items()
    }
    assert parts.pop("VOC read") == sum(parts.values())
    said = ["read 263, used 200", *(f"{c} {row['emissionQuant']}" for c, row in left_out.items())]
    assert [words for words in said if words not in ended.err] == []


def test_all_voc_counted_as_used_gives_benzene(toxics):
    rows = [
        RIG
        | {"sourceTypeID": source, "regClassID": None, "fuelTypeID": fuel, "processID": process}
        | {"emissionQuant": 1}
        for source in (11, 21, 31, 32, 41, 42, 43, 51, 52, 53, 54, 61, 62)
        for fuel in (1, 2)
        for process in (None, 1, 2, 11, 12, 13, 15, 18, 19, 90, 91)
    ]
    ended = toxics(*rows)
    used, rest = re.search(r"read 286, used (\d+), left out: (.*)", ended.err).groups()
    assert int(used) + sum(int(part.split()[-1]) for part in rest.split(", ")) == 286
    assert sum(amount > 0 for amount in benzene(ended.table)) == int(used)


def test_totals_go_by_the_files_columns_or_by_class_and_process(toxics):
    rows = RIG, RIG | {"modelYearID": 2001}, PUMP, PUMP | {"countyID": 1003}
    totals = toxics(*rows, options=["--by", "county"]).table
    assert benzene(totals) == pytest.approx(
        [200 * OLD_DIESEL + 100 * REFUELING, 100 * REFUELING], rel=1e-5
    )
    totals = toxics(*rows, options=["--by", "fuelTypeID,vehicle_class,process"]).table
    assert totals.filter(pollutant="benzene")[:, :3].rows() == [
        (1, "LDGV", "refueling"),
        (2, "HDDV8b", "running_exhaust"),
    ]
    assert benzene(totals) == pytest.approx([200 * REFUELING, 200 * OLD_DIESEL], rel=1e-5)


def test_voc_above_tog_is_refused(toxics):
    toxics(CAR, CAR | {"pollutantID": 86, "emissionQuant": 10}).refused("no more VOC than TOG")


def test_each_county_takes_the_fuel_of_its_region_and_month(run):
    formulation = {"fuelSubtypeID": 12, "RVP": 7.8, "ETOHVolume": 10, "aromaticContent": 27}
    formulation |= {"olefinContent": 9, "e200": 48, "e300": 83}
    fuels = [{"fuelFormulationID": n, "benzeneContent": n / 100} | formulation for n in (100, 200)]
    write("f.csv", *fuels)
    write(
        "s.csv",
        "fuelRegionID,fuelYearID,monthGroupID,fuelFormulationID,marketShare\n"
        "100000000,2020,7,100,1\n200000000,2020,7,200,1\n200000000,2020,8,100,1\n",
    )
    write(
        "r.csv",
        "regionID,countyID,regionCodeID,fuelYearID\n100000000,1001,1,2020\n"
        "200000000,1001,2,2020\n200000000,1001,1,2019\n200000000,1003,1,2020\n",
    )
    other = PUMP | {"countyID": 1003}
    write("m.csv", PUMP, other, other | {"monthID": 8}, other | {"monthID": None, "processID": 19})
    arguments = "toxics", "f.csv", "m.csv", "--supply", "s.csv", "--regions", "r.csv"
    rows = run(*arguments).warned("split evenly")
    assert benzene(rows) == pytest.approx([n * REFUELING for n in (100, 200, 100, 150)], rel=1e-5)
    assert benzene(rows, "assumed") == ["tog", "tog", "tog", "tog, season"]
    write("m.csv", PUMP, PUMP | {"countyID": 1005})
    run(*arguments).refused_in_one_line("row 3", "01005", "2020, month 7")


def test_a_fuel_named_as_a_county_serves_it(toxics):
    fuels = FUEL | {"fuel": "1001"}, FUEL | {"fuel": "01003", "benzene_vol_pct": 2}
    rows = toxics(PUMP, PUMP | {"countyID": 1003}, fuels=fuels).table
    assert benzene(rows) == pytest.approx([100 * REFUELING, 200 * REFUELING], rel=1e-5)


def test_a_month_without_a_fuel_is_refused_or_with_season_counted(toxics):
    rows = RIG, RIG | {"monthID": 1, "emissionQuant": 7}
    toxics(*rows).refused_in_one_line("row 3", "winter", "--season")
    kept = toxics(*rows, options=["--season", "summer"]).warned("read 107, used 100", "month 7")
    assert benzene(kept) == pytest.approx([100 * OLD_DIESEL])


def test_a_whole_year_on_a_summer_fuel_is_marked(toxics):
    assert benzene(toxics(PUMP | {"monthID": None}).table, "assumed") == ["tog, season"]


@pytest.mark.parametrize(
    ("row", "options", "words"),
    [
        (RIG | {"fuelTypeID": None}, [], ["fuelTypeID", "by fuel type"]),
        (RIG | {"fuelTypeID": 77}, [], ["fuelTypeID", "found", "77"]),
        (RIG | {"sourceTypeID": None, "regClassID": None}, [], ["source type or regulatory"]),
        (RIG | {"SCC": "2.20262E+09"}, [], ["SCC", "rounded"]),
        (RIG | {"pollutantID": 1}, [], ["neither VOC nor TOG", "87"]),
        (without(RIG, "emissionQuant") | {"activityTypeID": 1, "activity": 9}, [], ["export VOC"]),
        (RIG, ["--year", 2019], ["2020", "--year"]),
        (RIG, ["--exhaust-share", 54], ["0 to 1"]),
        (RIG, ["--g-per-mi"], ["--g-per-mi"]),
    ],
)
def test_what_cannot_be_used_gets_one_line(toxics, row, options, words):
    toxics(row, options=options).refused_in_one_line(*words)


def rate(table, **columns):
    return without(RIG, "countyID", "emissionQuant") | columns | {table: 2}


@pytest.mark.parametrize(
    ("row", "column", "county"),
    [
        (rate("ratePerDistance", avgSpeedBinID=1), "avgSpeedBinID", None),
        (rate("ratePerStart", zoneID=10010, hourID=1), "hourID", 1001),
        (rate("ratePerHour", hourID=1), "hourID", None),
        (rate("ratePerVehicle", temperatureProfileID=1), "temperatureProfileID", None),
    ],
)
def test_rates_are_converted_row_by_row(toxics, row, column, county):
    rows = toxics(row, row | {column: 2}).warned("rows of VOC: read 2, used 2")
    assert benzene(rows) == pytest.approx([2 * OLD_DIESEL] * 2)
    assert benzene(rows, "county") == [county, county]


def test_rates_are_never_summed(toxics):
    row = rate("ratePerDistance")
    toxics(row, options=["--by", "county"]).refused_in_one_line("rates")
    toxics(row, row).refused_in_one_line("each rate once", "rows 2 and 3")


def test_nei_toxics_in_pounds_are_shown_in_the_tons_of_the_voc(toxics):
    text = (
        "fips code,scc,pollutant code,total emissions,emissions uom\n"
        "01001,2201000062,71432,4,LB\n01001,2201000062,VOC,.5,TON\n01003,2201000062,VOC,500,LB\n"
    )
    toxics(text).refused_in_one_line("--year")
    rows = toxics(text, options=["--year", 2017]).warned("VOC in ton: read 0.75")
    assert benzene(rows) == pytest.approx([0.5 * REFUELING, 0.25 * REFUELING], rel=1e-5)
    assert benzene(rows, "reported_emissions") == pytest.approx([0.002, None])


def test_the_nei_of_2008_has_mobile6_classes_and_modes(toxics):
    text = (
        "state_and_county_fips_code,scc,emissions_type_code,pollutant_cd,total_emissions,uom\n"
        '"01001","2230074110","X","VOC",100,"TON"\n"01001","2230001110","X","VOC",100,"TON"\n'
        '"01001","2230001110","E","VOC",3,"TON"\n'
    )
    rows = toxics(text, options=["--year", 2005]).warned("diesel vapor 3")
    assert benzene(rows) == pytest.approx([1.05, 2])


@pytest.mark.parametrize(
    ("content", "layout"),
    [
        (RIG, "MOVES output"),
        (rate("ratePerDistance"), "MOVES rates per distance"),
        ("#FORMAT=FF10_ONROAD\n#YEAR 2020\nUS,01001,,,,2202620080,,VOC,1\n", "SMOKE FF10"),
        ("#ORL\n#YEAR 2002\n01001 2230074110 VOC 1\n", "SMOKE ORL"),
        ("scc,pollutant_cd,total_emissions,uom\n2202620080,VOC,1,TON\n", "NEI county file"),
    ],
)
def test_validate_says_how_an_inventory_was_understood(run, content, layout):
    facts = run("validate", write("in.csv", content)).table
    assert one(facts, "detail", topic="layout") == layout
    assert "left out: none" in one(facts, "detail", topic="account")
    assert one(facts, "detail", topic="verdict") == "no problems"


def test_a_frame_serves_as_moves_output():
    rows = mobiletox.toxics(frame(FUEL), frame(without(RIG, "dayID", "SCC", "sectorID")))
    assert one(rows, "county", pollutant="benzene") == "01001"
    assert benzene(rows) == pytest.approx([100 * OLD_DIESEL])


def test_the_views_work_on_records_inserted_in_plain_sqlite(connection):
    insert(connection, "county_fuel", {"fuel": "denver-2007", "season": "summer"})
    record = {"county_code": "01001", "calendar_year": 2020, "pollutant_code": "VOC", "amount": 100}
    insert(connection, "inventory_record", record | {"scc": "2202620401", "model_year": 2000})
    insert(connection, "inventory_record", record | {"scc": "2201210401"})
    insert(connection, "inventory_record", record | {"scc": "2203420401", "amount": 7})
    diesel = (
        "select emissions from inventory_toxic where pollutant = 'benzene' and scc like '2202%'"
    )
    assert connection.execute(diesel).fetchall() == [(pytest.approx(100 * OLD_DIESEL),)]
    account = "select cause, sum(hydrocarbons) from inventory_account group by 1 order by 1"
    assert connection.execute(account).fetchall() == [(None, 200), ("natural gas", 7)]
    cars = "select model_year, weight from model_year_weight where source_type_id = 21"
    weights = dict(connection.execute(f"{cars} and fuel_type_id = 1"))
    assert sorted(weights) == list(range(1980, 2021))
    assert sum(weights.values()) == pytest.approx(1)
    # Each is the age's share of travel times the model year's relative VOC per mile.
    assert weights[1980] / weights[2020] == pytest.approx(0.004102 * 73.671 / (0.045992 * 0.39426))


def test_the_manuals_queries_run(connection):
    for block in re.findall(r"```sql\n(.*?)```", PAGE, re.DOTALL):
        for statement in filter(str.strip, block.split(";")):
            cursor = connection.execute(statement)
            assert cursor.rowcount > 0 or cursor.fetchall(), statement


def test_the_walk_through_gives_what_the_manual_shows(run):
    shutil.copytree(ROOT / "examples", "examples")
    section = PAGE.split("## Walk-through")[1].split("\n## ")[0]
    for line in re.findall(r"^mobiletox (.*)", section, re.MULTILINE):
        ended = run(*shlex.split(line))
        assert ended.status == 0, ended.err
        assert (
            "read 86900, used 86000, left out: E85 100, crankcase 200, natural gas 600" in ended.err
        )
    e15 = run(*shlex.split(line.partition(" --layout")[0]), "--by", "county").table
    text = Path("toxics_ff10.csv").read_text(encoding="utf-8")
    lines = csv.DictReader(line for line in text.splitlines() if not line.startswith("#"))
    tons = {line["scc"]: float(line["ann_value"]) for line in lines if line["poll"] == "71432"}
    assert sum(tons.values()) * 907.18474 == pytest.approx(benzene(e15)[0])
    # E15 has 5.232 wt% oxygen and 0.6 vol% benzene. January's RVP counts as 8.7, and July's is 8.5.
    vapor = [(1.3972 - 0.02955 * 5.232 - 0.081507 * rvp) * 0.6 / 100 for rvp in (8.7, 8.5)]
    kilograms = 1500 * vapor[0] + 2500 * vapor[1]
    assert tons["2201210118"] == pytest.approx(kilograms / 907.18474, rel=1e-5)
