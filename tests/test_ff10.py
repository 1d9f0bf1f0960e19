"""SMOKE's FF10 and ORL files in, and FF10 out."""

import csv
from pathlib import Path

import pytest
from samples import FUEL, OLD_DIESEL, write

HEADER = "#FORMAT=FF10_ONROAD\n#COUNTRY US\n#YEAR 2005\n"
FUELS = FUEL, FUEL | {"season": "winter", "benzene_vol_pct": 2}
RIGS, CARS, PUMPS = "2202620080", "2201210080", "2201000062"
# Benzene in FUEL's vapor, with 3.488 wt% oxygen, 7.8 psi and 1 vol% benzene (EPA 2002, Table 2.6).
REFUELING = (1.3972 - 0.02955 * 3.488 - 0.081507 * 7.8) / 100
RESTING = (1.3758 - 0.02895 * 3.488 - 0.080274 * 7.8) / 100
MOVES = {
    "MOVESRunID": 1,
    "yearID": 2005,
    "countyID": 1001,
    "pollutantID": 87,
    "processID": 1,
    "sourceTypeID": 62,
    "fuelTypeID": 2,
    "modelYearID": 2000,
    "emissionQuant": 2000,
}
IN_POUNDS = ["--layout", "ff10", "--mass-unit", "lb", "--period", "year"]


def line(scc, poll, year, months=(), county="01001", tribe=""):
    fields = ["US", county, tribe, "", "", scc, "", poll, year, *[""] * 11, *months]
    return ",".join(map(str, fields)) + "," * (45 - len(fields)) + "\n"


@pytest.fixture
def toxics(run):
    def toxics(*rows, options=()):
        return run("toxics", write("f.csv", *FUELS), write("in.csv", *rows), *options)

    return toxics


def benzene(rows, column="emissions"):
    return rows.filter(pollutant="benzene")[column].to_list()


def records(ended):
    assert ended.status == 0, ended.err
    return list(csv.reader(ended.out.splitlines()[5:]))


def test_months_go_before_the_year_and_each_takes_its_seasons_fuel(toxics):
    monthly = line(PUMPS, "VOC", 30.2, [10, "", 0, 0, 0, 0, 20])
    annual = line(PUMPS, "VOC", 100, [0] * 12, county="01003")
    rows = toxics(HEADER + monthly + annual).warned("read 130, used 130", "76.9% on season")
    assert benzene(rows, "month") == [*range(1, 13), None]
    # The winter fuel has twice the benzene, and the year is half of each season.
    parts = [2 * 10, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0, 0, 1.5 * 100]
    assert benzene(rows) == pytest.approx([part * REFUELING for part in parts], rel=1e-5)


def test_quotes_short_lines_and_commented_names_are_read(toxics):
    text = (
        "#FORMAT FF10_ONROAD\r\n#YEAR 2005\r\n#country_cd,region_cd\r\n"
        f'"US","1001",,,,"{RIGS}","RPD","VOC_INV",100\r\n'
        f'"US","1001",,,,"{RIGS}","RPD","BENZENE",0.9\r\n'
    )
    ended = toxics(text)
    assert ended.out.splitlines()[1].startswith(f"01001,2005,{RIGS},RPD,benzene,")
    assert benzene(ended.table) == pytest.approx([100 * OLD_DIESEL])
    assert benzene(ended.table, "reported_emissions") == [0.9]


def test_a_total_gives_way_to_its_modes_and_a_second_code_to_the_first(toxics):
    amounts = {"EPM__VOC": 60, "RFL__VOC": 40, "VOC": 100.4}
    text = HEADER + "".join(line(CARS, poll, tons) for poll, tons in amounts.items())
    text += line(RIGS, "VOC", 100) + line(RIGS, "VOC_INV", 90)
    rows = toxics(text).warned("read 390.4, used 200", "their modes 100.4", "same VOC 90")
    assert benzene(rows, "mode") == ["EPM", "RFL", None]
    assert benzene(rows) == pytest.approx(
        [90 * RESTING, 60 * REFUELING, 100 * OLD_DIESEL], rel=1e-5
    )


def test_an_annual_total_gives_way_to_monthly_modes(toxics):
    text = HEADER + line(RIGS, "EXH__VOC", 120, [10] * 12) + line(RIGS, "VOC", 120)
    assert sum(benzene(toxics(text).table)) == pytest.approx(120 * OLD_DIESEL)


def test_annual_tog_beside_monthly_voc_is_not_counted_twice(toxics):
    text = HEADER + line(RIGS, "VOC", 120, [10] * 12) + line(RIGS, "TOG", 120)
    assert sum(benzene(toxics(text).table)) == pytest.approx(120 * OLD_DIESEL)


def test_the_files_own_benzene_is_not_lost_unsaid_with_a_total(toxics):
    amounts = {"EXH__VOC": 100, "VOC": 100, "71432": 3}
    text = HEADER + "".join(line(RIGS, poll, tons) for poll, tons in amounts.items())
    ended = toxics(text, options=["--by", "county"])
    assert benzene(ended.warned("own toxics for 1 source"), "reported_emissions") == [None]


def test_an_aggregate_source_type_is_split_evenly(toxics):
    codes = "2202300080", "2202310080", "2202320080"
    text = "".join(line(scc, "VOC", 100, county=f"0100{n}") for n, scc in enumerate(codes, 1))
    rows = toxics(HEADER + text, options=["--diesel", "mobile6"]).table
    both, passenger, commercial = benzene(rows)
    assert passenger != pytest.approx(commercial)
    assert both == pytest.approx((passenger + commercial) / 2)


def test_activity_and_two_years_are_refused(toxics):
    toxics("#FORMAT=FF10_ACTIVITY\n#YEAR 2005\n").refused_in_one_line("activity", "export VOC")
    text = HEADER + line(RIGS, "VOC", 1)
    toxics(text + text.replace("2005", "2006")).refused_in_one_line("2005", "2006")


def test_orl_keeps_tons_a_day_apart_from_tons_a_year(toxics):
    text = (
        "#ORL\n#YEAR 2005\n1001 2230074110 'VOC' 100 0.3 ! the year counts\n"
        '"01001","2230001110","EXH__VOC",200,,"04"\n1001 223007411X VOC -9 2\n'
    )
    rows = toxics(text, options=["--by", "county"]).table
    assert dict(zip(benzene(rows, "period"), benzene(rows), strict=True)) == pytest.approx(
        {None: 100 * 0.0105 + 200 * 0.02, "average day": 2 * 0.0105}
    )
    toxics(text, options=["--layout", "ff10"]).refused_in_one_line("typical days")


def test_ff10_is_written_in_short_tons_by_county_scc_and_cas_number(toxics):
    ended = toxics(
        MOVES, MOVES | {"modelYearID": 2001}, options=[*IN_POUNDS, "--diesel", "mobile6"]
    )
    assert ended.out.splitlines()[:3] == HEADER.splitlines()
    rows = records(ended)
    assert {len(row) for row in rows} == {45}
    assert max(len(field) for row in rows for field in row) <= 25
    assert {(row[0], row[1], row[5]) for row in rows} == {("US", "01001", "2202620001")}
    assert len(rows) == 6
    # Two tons of VOC, and a heavy diesel's fractions from EPA 2002.
    fractions = {"71432": 0.0105, "106990": 0.0061, "50000": 0.0782, "75070": 0.0288}
    fractions |= {"107028": 0.0035, "1634044": 0}
    assert {row[7]: float(row[8]) / 2 for row in rows} == pytest.approx(fractions)


def test_modes_and_months_are_written_and_read_back(toxics):
    text = HEADER + line(RIGS, "EXH__VOC", "", range(1, 13))
    ended = toxics(text, options=["--layout", "ff10"])
    (row,) = [row for row in records(ended) if row[7] == "EXH__71432"]
    months = [OLD_DIESEL * month for month in range(1, 13)]
    assert [float(field) for field in [row[8], *row[20:32]]] == pytest.approx(
        [78 * OLD_DIESEL, *months]
    )
    assert benzene(toxics(text + ended.out).table, "reported_emissions") == pytest.approx(months)


def test_part_of_a_year_is_warned_of(toxics):
    ended = toxics(MOVES | {"monthID": 7}, options=[*IN_POUNDS[:-1], "month"])
    (row,) = [row for row in records(ended) if row[7] == "71432"]
    assert (float(row[8]), float(row[26])) == pytest.approx((OLD_DIESEL, OLD_DIESEL))
    assert "only the months" in ended.err


def test_a_whole_year_is_not_called_part_of_one(toxics):
    ended = toxics(MOVES, options=[*IN_POUNDS, "--season", "summer"])
    assert [float(row[8]) for row in records(ended) if row[7] == "71432"] == pytest.approx(
        [OLD_DIESEL]
    )
    assert "only the months" not in ended.err


@pytest.mark.parametrize(
    ("rows", "options", "words"),
    [
        ([MOVES], IN_POUNDS[:2], ["movesrun", "--mass-unit", "--period"]),
        ([MOVES | {"monthID": 7}], IN_POUNDS, ["with a month", "--period"]),
        ([MOVES | {"dayID": 5}], IN_POUNDS, ["typical days"]),
        ([MOVES, MOVES | {"yearID": 2006}], IN_POUNDS, ["several years"]),
        ([MOVES | {"countyID": 0}], IN_POUNDS, ["without a county"]),
        ([MOVES], [*IN_POUNDS, "--by", "county"], ["--by"]),
        ([HEADER + line(RIGS, "VOC", 1)], IN_POUNDS, ["--mass-unit", "is in ton"]),
    ],
)
def test_ff10_is_refused_where_it_would_mislead(toxics, rows, options, words):
    toxics(*rows, options=[*options, "-o", "out.csv"]).refused_in_one_line(*words)
    assert not Path("out.csv").exists()


def test_a_field_that_only_late_lines_fill_keeps_their_sources_apart(
    toxics, read_in_blocks, monkeypatch
):
    monkeypatch.setattr("mobiletox.formats.records._BATCH_ROWS", 5)
    read_in_blocks(300)
    early = [line(RIGS, "VOC", 100, county=f"01{number:03}") for number in range(1, 21)]
    late = [line(RIGS, "VOC", 200, county="02001", tribe=tribe) for tribe in ("a", "b")]
    rows = toxics("".join([HEADER, *early, *late])).table
    assert benzene(rows, "tribe") == [*[None] * 20, "a", "b"]
    assert benzene(rows) == pytest.approx([*[100 * OLD_DIESEL] * 20, *[200 * OLD_DIESEL] * 2])
