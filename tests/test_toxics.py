import re
from pathlib import Path

import duckdb
import polars as pl
import pytest
from polars.testing import assert_frame_equal
from samples import ATLANTA, CAR, DATA, FUEL, ROOT, TRUCK, frame, one, without, write

import mobiletox
from mobiletox.model.sources import recorded
from mobiletox.tables import typed

HAP = {
    "pollutant": "toluene",
    "emission_type": "exhaust",
    "vehicle_class": "LDGV",
    "first_model_year": 1951,
    "last_model_year": 2050,
    "basis": "tog",
    "value": 100.0,
}


@pytest.fixture
def toxics(run):
    def toxics(*rows, options=(), fuels=(FUEL,)):
        return run("toxics", write("f.csv", *fuels), write("h.csv", *rows), *options)

    return toxics


def test_atlanta_prints_the_recorded_fleet_benzene(run):
    totals = run("toxics", *ATLANTA, "--by", "fuel").table
    assert totals.columns == ["fuel", "pollutant", "emissions", "mg_per_mi"]
    assert round(one(totals, "mg_per_mi", pollutant="benzene"), 3) == 31.148


def test_the_command_gives_the_recorded_toxics():
    ours = mobiletox.toxics(recorded("recorded_fuels"), recorded("recorded_hydrocarbons"))
    expected = recorded("recorded_toxics")
    paired = expected.join(ours, expected.columns[:-1], how="left")
    assert paired["emissions_right"].to_list() == pytest.approx(
        paired["emissions"].to_list(), rel=2e-5, abs=1e-9
    )


def test_other_columns_pass_through_in_order_with_their_zeros(toxics):
    lines = toxics({"county": "01001"} | TRUCK | {"Road Type": "007"}).out.splitlines()
    assert lines[:2] == [
        "county,fuel,calendar_year,vehicle_class,model_year,process,Road Type,pollutant,emissions",
        "01001,mine,2007,HDDV8b,2000,running_exhaust,007,benzene,0.021",
    ]


def test_rows_without_toxics_are_counted_aloud(toxics):
    ended = toxics(TRUCK, CAR | {"process": "crankcase"}, TRUCK | {"process": "diurnal"})
    assert ended.table.height == 6
    assert "1 crankcase row" in ended.err
    assert "1 row of diesel evaporation" in ended.err


def test_exhaust_beside_its_parts_is_a_subtotal_only_for_one_vehicle_and_place(toxics):
    def total(*rows):
        return one(toxics(*rows, options=["--by", "fuel"]).table, "emissions", pollutant="benzene")

    whole, start = TRUCK | {"process": "exhaust"}, TRUCK | {"process": "start_exhaust"}
    assert total(TRUCK, start, whole | {"tog": 4, "voc": 3}) == pytest.approx(4 * 0.0105)
    assert total(TRUCK | {"town": "a"}, whole | {"town": "b"}) == pytest.approx(4 * 0.0105)
    toxics(TRUCK, whole | {"tog": 4, "voc": 3}, options=["--by", "fuel"]).refused(
        "row 3", "is more"
    )
    assert toxics(CAR, whole).err == ""


def test_three_way_exhaust_needs_both_bases_or_the_option(toxics):
    toxics(without(CAR, "voc")).refused("row 2", "voc", "--voc-per-tog")
    toxics(without(CAR, "tog")).refused("row 2", "tog", "--voc-per-tog")
    for missing in ("tog", "voc"):
        derived = toxics(without(CAR, missing), options=["--voc-per-tog", 0.75])
        assert_frame_equal(derived.table, toxics(CAR).table)
    assert (
        toxics(without(TRUCK, "voc"), without(CAR, "tog") | {"process": "diurnal"}).table.height
        == 8
    )
    for bad in (0, 1.5, "nan"):
        toxics(CAR, options=["--voc-per-tog", bad]).refused("--voc-per-tog")


def test_miles_count_once_a_vehicle_and_include_vehicles_that_emit_none(toxics):
    rows = [
        TRUCK | {"vmt": 100, "county": "a"},
        TRUCK | {"vmt": 100, "county": "a", "process": "start_exhaust"},
        TRUCK | {"vmt": 50, "county": "b"},
        TRUCK | {"vmt": 50, "county": "b", "process": "start_exhaust"},
        CAR | {"vmt": 850, "county": "a", "process": "crankcase"},
    ]
    whole = toxics(*rows, options=["--by", "fuel"]).table
    assert one(whole, "emissions", pollutant="benzene") == pytest.approx(0.021 * 300)
    assert one(whole, "mg_per_mi", pollutant="benzene") == pytest.approx(1000 * 6.3 / 1000)
    parts = toxics(*rows, options=["--by", "county,process"]).table
    start = one(parts, "mg_per_mi", county="a", process="start_exhaust", pollutant="benzene")
    assert start == pytest.approx(1000 * 2.1 / 950)


def test_totals_of_an_inventory_keep_rows_with_an_empty_label(toxics):
    totals = toxics(TRUCK | {"road": "x"}, TRUCK, TRUCK, options=["--by", "ROAD"]).table
    assert totals.filter(pollutant="benzene").rows() == [
        ("x", "benzene", 0.021),
        (None, "benzene", 0.042),
    ]


def test_totals_refuse_missing_or_conflicting_miles_and_unknown_columns(toxics):
    by = ["--by", "fuel"]
    toxics(TRUCK | {"vmt": 1}, CAR, options=by).refused("row 3", "vmt")
    toxics(CAR | {"vmt": 1}, CAR | {"vmt": 5, "process": "diurnal"}, options=by).refused(
        "same miles"
    )
    toxics(CAR, options=["--by", "county"]).refused("'county'", "vehicle_class")


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"fuel": "other"}, ["fuel", "'other'", "'mine'"]),
        ({"vehicle_class": "BUS"}, ["vehicle_class", "'BUS'", "LDGV"]),
        ({"process": "idle"}, ["process", "'idle'", "hot_soak"]),
        ({"tog": -1}, ["tog", "-1"]),
        ({"voc": "1e999"}, ["voc", "inf"]),
        ({"voc": "1e308"}, ["voc", "too large"]),
        ({"tog": None, "voc": None}, ["tog"]),
        ({"model_year": 1999.5}, ["model_year", "whole number"]),
        ({"model_year": 99}, ["model_year", "1900"]),
        ({"season": "winter"}, ["season", "only season"]),
    ],
)
def test_a_bad_row_is_refused(toxics, change, words):
    toxics(CAR, CAR | change).refused("h.csv, row 3", *words)


def test_a_fuel_with_both_seasons_needs_one(toxics):
    fuels = (FUEL, FUEL | {"season": "winter"})
    toxics(CAR, fuels=fuels).refused("row 2", "--season")
    by_option = toxics(CAR, fuels=fuels, options=["--season", "winter"]).table
    by_column = toxics(CAR | {"season": "winter"}, fuels=fuels).table
    assert_frame_equal(by_option, by_column.drop("season"))
    assert by_option["emissions"][0] != toxics(CAR).table["emissions"][0]


def test_hap_ratios_and_rates():
    haps = frame(
        HAP,
        HAP | {"emission_type": "evaporative", "basis": "voc", "value": 40.0},
        HAP | {"pollutant": "pah", "basis": "pm", "value": 2.0},
        HAP | {"pollutant": "nickel", "basis": "rate", "value": 3.0, "deterioration": 0.5},
    )
    car = CAR | {"pm": 0.5, "odometer_mi": 40000, "vmt": 1}
    rows = frame(car, car | {"process": "start_exhaust"}, car | {"process": "refueling"})
    result = mobiletox.toxics(frame(FUEL), rows, haps=haps)
    emitted = {name: part["emissions"].to_list() for (name,), part in result.group_by("pollutant")}
    assert emitted["toluene"] == pytest.approx([0.2, 0.2, 0.06])
    assert emitted["pah"] == pytest.approx([0.001, 0.001])
    assert emitted["nickel"] == pytest.approx([0.005])


def test_a_hap_rate_is_refused_unless_the_input_is_known_to_be_g_per_mi(toxics):
    options = ["--haps", DATA / "HAPS.CSV"]
    toxics(CAR, options=options).refused("Nickel", "--g-per-mi")
    ended = toxics(CAR, TRUCK, options=[*options, "--g-per-mi"])
    assert one(ended.table, "emissions", pollutant="Nickel") == pytest.approx(0.0036 / 1000)
    assert one(
        ended.table, "emissions", pollutant="Toluene", vehicle_class="LDGV"
    ) == pytest.approx(0.208)
    assert "Nickel has no HAP entry for HDDV8b" in ended.err


@pytest.mark.parametrize(
    ("haps", "word"),
    [
        ([HAP, HAP | {"first_model_year": 2000}], "overlap"),
        ([HAP | {"last_model_year": 1980}, HAP | {"first_model_year": 1990}], "missing"),
        ([HAP | {"last_model_year": 1990}], "missing"),
        ([HAP | {"emission_type": "EVAP", "vehicle_class": "LDDV"}], "diesels"),
        ([HAP | {"emission_type": "EVAP", "basis": "RATIOPM"}], "neither PM"),
        ([HAP | {"basis": "pm"}], "column pm"),
        ([HAP | {"basis": "BEF", "deterioration": 1}], "odometer_mi"),
        ([HAP | {"pollutant": "Benzene"}], "six toxics"),
    ],
)
def test_bad_haps_are_refused(toxics, haps, word):
    toxics(CAR | {"vmt": 1}, options=["--haps", write("haps.csv", *haps)]).refused(word)


def test_a_parquet_folder_streams_in_batches_and_names_the_bad_file(monkeypatch):
    monkeypatch.setattr(typed, "BATCH_ROWS", 700)
    fleet = pl.read_csv(ATLANTA[1])
    for county in ("01001", "01003"):
        Path(f"parts/county={county}").mkdir(parents=True)
        fleet.write_parquet(f"parts/county={county}/data.parquet")
    write("parts/_SUCCESS", "")
    written = mobiletox.toxics(ATLANTA[0], "parts", by="county", output="out.parquet")
    totals = pl.read_parquet("out.parquet").filter(pollutant="benzene")
    assert written.item() == 12
    assert totals.select("county", pl.col("mg_per_mi").round(3)).rows() == [
        ("01001", 31.148),
        ("01003", 31.148),
    ]
    fleet.with_columns(fleet["tog"].scatter(999, -1)).write_parquet(
        "parts/county=01003/data.parquet"
    )
    with pytest.raises(mobiletox.InputError, match=r"01003.data\.parquet, row 1000, column tog"):
        mobiletox.toxics(ATLANTA[0], "parts")


def test_the_documented_warehouse_join_equals_toxics():
    page = (ROOT / "docs" / "scale.md").read_text(encoding="utf-8")
    mobiletox.ratios(ATLANTA[0], fleet=True, year=2007, output="fleet.parquet")
    with duckdb.connect() as warehouse:
        warehouse.read_parquet("fleet.parquet").create_view("fleet_ratios")
        warehouse.read_csv(str(ATLANTA[1])).project("*, 'summer' as season").create_view(
            "inventory"
        )
        joined = pl.DataFrame(warehouse.sql(re.search(r"```sql\n(.*?)```", page, re.DOTALL)[1]))
    expected = mobiletox.toxics(*ATLANTA)
    assert_frame_equal(
        joined.select(expected.columns), expected, check_row_order=False, rel_tol=1e-12
    )


def test_typed_columns_pass_through_to_every_format():
    rows = frame(TRUCK).with_columns(
        day=pl.date(2007, 7, 1), code=pl.lit(2**63, pl.UInt64), blank=None
    )
    kept = ["day", "code", "blank"]
    assert mobiletox.toxics(frame(FUEL), rows).select(kept).row(0) == rows.select(kept).row(0)
    for output in ("o.csv", "o.xlsx", "o.db"):
        assert mobiletox.toxics(frame(FUEL), rows, output=output).item() == 6


def test_a_column_that_only_labels_processes_or_roads_does_not_multiply_miles(toxics):
    rows = [
        TRUCK | {"scc": "a", "vmt": 60},
        TRUCK | {"scc": "b", "vmt": 40},
        TRUCK | {"scc": "c", "vmt": 100, "process": "start_exhaust"},
    ]
    ended = toxics(*rows, options=["--by", "fuel"])
    assert one(ended.table, "mg_per_mi", pollutant="benzene") == pytest.approx(2 * 21)
    assert ended.err == ""
    uneven = toxics(rows[0], rows[2], options=["--by", "fuel"])
    assert one(uneven.table, "mg_per_mi", pollutant="benzene") is None
    assert "no process that covers all their miles" in uneven.err
