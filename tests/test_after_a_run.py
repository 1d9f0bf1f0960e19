"""speciate --apply on the inputs of toxics, and adjust by county."""

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from samples import CAR, FUEL, TRUCK, frame, write
from test_inventory_faults import CAR as MOVES
from test_inventory_faults import E10, FORMULATION, SUPPLY

import mobiletox

E15 = {"scenario": "e15", "season": "summer", "compounds": True}


def shares(vehicle_class, process):
    """A mix's compounds, which the suite holds to the CRC report's tables."""
    mix = mobiletox.speciate(**E15).filter(vehicle_class=vehicle_class, process=process)
    return {name: share / 100 for name, share in mix.select("compound", "weight_pct").rows()}


def compounds(rows, **where):
    return dict(rows.filter(True, **where).select("compound", "emissions").rows())


def times(amount, parts):
    return pytest.approx({name: amount * share for name, share in parts.items()})


def test_a_table_takes_the_crc_class_and_process_of_each_row():
    table = frame(
        CAR | {"vehicle_class": "LDGT2"},
        CAR | {"vehicle_class": "LDGT3", "process": "resting_loss", "tog": None},
        TRUCK,
    )
    with pytest.warns(mobiletox.MobiletoxWarning, match="2 of the TOG of 5.5 has no profile"):
        rows = mobiletox.speciate(**E15, apply=table)
    assert compounds(rows, vehicle_class="LDGT2") == times(2, shares("LDGT1", "exhaust"))
    assert compounds(rows, vehicle_class="LDGT3") == times(1.5, shares("LDGT2", "permeation"))
    assert compounds(rows, vehicle_class="HDDV8b") == {None: 2}


def test_totals_of_rates_are_grams_and_a_missing_tog_is_refused():
    table = frame(CAR | {"vmt": 10}, CAR | {"vmt": 30, "model_year": 2001, "tog": None})
    with pytest.raises(mobiletox.InputError, match=r"row 2, column tog.*--voc-per-tog"):
        mobiletox.speciate(**E15, apply=table)
    totals = mobiletox.speciate(**E15, apply=table, by="fuel", voc_per_tog=0.75)
    assert compounds(totals) == times(10 * 2 + 30 * 1.5 / 0.75, shares("LDGV", "exhaust"))


def test_an_inventory_keeps_all_its_mass_by_row_and_in_totals(run):
    rows = [MOVES | {"processID": number} for number in (1, 13, 19, 15)]
    rows += [MOVES | {"fuelTypeID": 3}, MOVES | {"monthID": 1}]
    inventory = write("m.csv", *rows)
    by_row = mobiletox.speciate(**E15, apply=inventory, voc_per_tog=0.8)
    gasoline = by_row.filter(fuel_type_id=1)
    assert compounds(gasoline, process_id=1) == times(125, shares("LDGV", "exhaust"))
    assert compounds(gasoline, process_id=13) == times(100, shares("LDGV", "liquid_leak"))
    assert compounds(gasoline, process_id=19) == times(100, shares("LDGV", "refueling_spillage"))
    options = "--scenario e15 --season summer --mechanism CB6R5_AE7 --voc-per-tog 0.8 --by county"
    totals = run("speciate", *options.split(), "--apply", inventory, "--mass-unit", "kg").warned(
        "read 600, used 500", "200 of the TOG of 525 has no profile"
    )
    assert totals.columns == ["county", "species", "divisor", "emissions", "unit"]
    assert totals.filter(pl.col("species").is_null())["emissions"].item() == 200
    assert totals["emissions"].sum() == pytest.approx(525)


def test_the_2005_case_takes_each_countys_ethanol():
    fuels = frame(FUEL | {"fuel": "01001", "ethanol_vol_pct": 0.0}, FUEL | {"fuel": "01003"})
    inventory = frame(*(MOVES | {"countyID": c, "processID": 12} for c in (1001, 1003)))
    options = E15 | {"scenario": "2005", "apply": inventory}
    rows = mobiletox.speciate(**options, fuels=fuels, by="county")
    pure = mobiletox.speciate("2005", "summer", compounds=True)
    for county, market in (("01001", "e0"), ("01003", "e10")):
        mix = pure.filter(fuel=market, vehicle_class="LDGV", process="evaporative")
        expected = dict(mix.select("compound", "weight_pct").rows())
        assert compounds(rows, county=county) == pytest.approx(expected)
    with pytest.raises(mobiletox.InputError, match="needs FUELS"):
        mobiletox.speciate(**options)


def test_one_profile_serves_every_class():
    rows = mobiletox.speciate(profile=8757, compounds=True, apply=frame(TRUCK), by="fuel")
    profile = mobiletox.speciate(profile=8757, compounds=True)
    assert compounds(rows) == times(0.02, dict(profile.select("compound", "weight_pct").rows()))


def test_options_of_a_run_need_one(run):
    options = "speciate --scenario e15 --season summer --compounds".split()  # noqa: SIM905
    run(*options, "--by", "county").refused_in_one_line("--by needs --apply")
    run(*options, "--apply", write("h.csv", CAR), "--period", "day").refused("--period needs")
    run(*options, "denver-1990", "--apply", "h.csv").refused("2005")


def test_adjust_writes_a_regions_factors_for_each_of_its_counties(run):
    formulations = write("form.csv", FORMULATION, E10)
    supply = [SUPPLY, SUPPLY | {"fuelRegionID": 800, "fuelFormulationID": 2}]
    links = [(700, 1001), (700, 1003), (800, 39049), (900, 6037)]
    regions = write("r.csv", *({"regionID": r, "countyID": c} for r, c in links))
    options = {"year": 2020, "scenario": "e15", "supply": write("s.csv", *supply)}
    by_region = mobiletox.adjust(formulations, **options)
    by_county = mobiletox.adjust(formulations, **options, regions=regions)
    assert set(by_county["fuel"]) == {"01001", "01003", "39049"}
    for county, fuel in (("01003", "700-2020-7"), ("39049", "800-2020-7")):
        ours, theirs = by_county.filter(fuel=county), by_region.filter(fuel=fuel)
        assert_frame_equal(ours.drop("fuel"), theirs.drop("fuel"), rel_tol=1e-12)
    command = ["adjust", formulations, "--year", 2020, "--layout", "crc", "--regions", regions]
    assert run(*command, "--supply", "s.csv").out.startswith("01001,LDGV,2001,")
    ended = run(*command, "--supply", write("s.csv", SUPPLY, SUPPLY | {"monthGroupID": 8}))
    assert ended.out.startswith("01001-2020-7,")
    assert "county-year-month" in ended.err
    run(*command, "--supply", write("s.csv", SUPPLY | {"fuelRegionID": 5})).refused("no county")
