import zipfile
from pathlib import Path

import openpyxl
import polars as pl
import pytest
import xlwt
from polars.testing import assert_frame_equal
from samples import CAR, FUEL, TRUCK, frame, without, write

import mobiletox
from mobiletox.formats.registry import open_source
from mobiletox.log import Log
from mobiletox.model.contracts import tables
from mobiletox.tables.reading import Reading

NAME = "Cañon 01"
TABLES = {
    "fuel": [FUEL | {"fuel": NAME}, FUEL | {"fuel": "01001", "rvp_psi": 9.125}],
    "hydrocarbons": [CAR | {"fuel": NAME, "season": "summer", "tog": 1.625, "voc": 0.5}] * 2,
}


def cells(table):
    return [list(TABLES[table][0]), *(list(row.values()) for row in TABLES[table])]


def text(rows, separator=",", end="\n", mark="."):
    def cell(value):
        return str(value).replace(".", mark) if isinstance(value, float) else str(value)

    return "".join(separator.join(map(cell, row)) + end for row in rows)


def xlsx(rows, name="saved", formats=None):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("data")
    for row in rows:
        sheet.append(row)
    for cell, number_format in (formats or {}).items():
        sheet[cell].number_format = number_format
    book.save(name)
    return Path(name).read_bytes()


def xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("data")
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            sheet.write(row, column, value)
    book.save("saved")
    return Path("saved").read_bytes()


def parquet(rows):
    pl.DataFrame(rows[1:], rows[0], orient="row").write_parquet("saved")
    return Path("saved").read_bytes()


def titled(rows):
    return [["Survey, 2007", *[""] * 8], [], *rows[:2], [], rows[0], *rows[2:], [], ["Source: lab"]]


VARIANTS = {
    "utf-8 mark": lambda rows: text(rows).encode("utf-8-sig"),
    "utf-16": lambda rows: text(rows, "\t", "\r\n").encode("utf-16"),
    "utf-16 big-endian, no mark": lambda rows: text(rows).encode("utf-16-be"),
    "cp1252": lambda rows: text(rows).encode("cp1252"),
    "bars": lambda rows: text(rows, "|").encode(),
    "decimal comma": lambda rows: text(rows, ";", mark=",").encode(),
    "quoted decimal comma": lambda rows: ('"' + text(rows, '","', '"\n"', ",")[:-1]).encode(),
    "sep line": lambda rows: ("sep=;\n" + text(rows, ";")).encode(),
    "old Mac line ends": lambda rows: text(rows, end="\r").encode(),
    "no last line end": lambda rows: text(rows).rstrip().encode(),
    "title, blanks and notes": lambda rows: text(titled(rows)).encode(),
    "spaces": lambda rows: text(rows, " , ").encode(),
    "trailing separators": lambda rows: text(rows, end=",,\n").encode(),
    "column order": lambda rows: text(row[::-1] for row in rows).encode(),
    "letter case": lambda rows: (
        text([[name.upper().replace("_", " ") for name in rows[0]], *rows[1:]])
        .replace("summer", "Summer")
        .replace("LDGV", "ldgv")
        .replace("running_exhaust", "Running Exhaust")
        .encode()
    ),
    "xlsx": lambda rows: xlsx(titled(rows)),
    "xls": lambda rows: xls(titled(rows)),
    "parquet": parquet,
}


def read(source, table="fuel", log=None):
    log = log or Log()
    reading = Reading(
        open_source(source, "fuels", log).grid(tables()[table]), tables()[table], log, "keep"
    )
    rows = reading.frame()
    reading.finish()
    return rows


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize("table", TABLES)
def test_an_ordinary_variant_gives_the_clean_result(table, variant):
    Path("any.name").write_bytes(VARIANTS[variant](cells(table)))
    expected = frame(*TABLES[table])
    assert_frame_equal(read("any.name", table).select(expected.columns), expected)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("name", ["€5", "Doña Ana", "µg ±2"])
def test_one_letter_beyond_ascii_is_read_as_it_was_written(name, encoding):
    rows = [list(FUEL), list((FUEL | {"fuel": name}).values())]
    Path("f.csv").write_bytes(text(rows).encode(encoding))
    assert read("f.csv")["fuel"].to_list() == [name]


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("last", "encoding"), [("Canon", "utf-8"), (NAME, "utf-8"), (NAME, "cp1252")]
)
def test_the_last_of_many_blocks_decides_the_encoding(read_in_blocks, last, encoding, end):
    read_in_blocks(300)
    names = [*(f"f{number}" for number in range(50)), last]
    rows = [list(FUEL), *(list((FUEL | {"fuel": name}).values()) for name in names)]
    Path("f.csv").write_bytes(text(rows, end=end).encode(encoding))
    log = Log()
    assert read("f.csv", log=log)["fuel"].to_list() == names
    assert [detail for _, topic, detail in log.facts if topic == "encoding"] == [encoding]


@pytest.mark.parametrize(
    "header",
    [
        'Area,Season,"RVP, psi",Aromatics %,Olefins %,Benzene %,E200 %,E300 %,EtOH %',
        "fuel,season,RVP,aromaticContent,olefinContent,benzeneContent,e200,e300,ETOHVolume",
        "Name,season,RVP (psi),Aromatics (vol%),olefins,benzene_vol,e200,e300,etoh_pct",
    ],
)
def test_headings_as_the_reports_and_moves_spell_them(header):
    rows = read(write("f.csv", f"{header}\nmine,summer,7.8,27%,9,1,48 %,83,10%\n"))
    assert rows.select(list(FUEL)).to_dicts() == [FUEL]


def test_areas_that_repeat_across_years_are_named_with_the_year():
    rows = [without(FUEL, "fuel") | {"Area": "Waco", "Year": year} for year in (1990, 1996)]
    assert set(mobiletox.ratios(write("f.csv", *rows))["fuel"]) == {"Waco-1990", "Waco-1996"}


@pytest.mark.parametrize(
    "heading", ["ethanl_vol_pct", "Ethanol wt%", "etanol", "pct_etoh", "tame_gal"]
)
def test_a_near_miss_heading_is_never_ignored(run, heading):
    write("f.csv", without(FUEL, "ethanol_vol_pct") | {heading: 10})
    run("ratios", "f.csv").refused(heading, "looks like")


def test_an_unknown_column_and_skipped_notes_are_reported(run):
    write("f.csv", FUEL | {"sampled by": "lab"})
    Path("f.csv").write_text(Path("f.csv").read_text() + "Values are means\n")
    ended = run("ratios", "f.csv")
    assert "not used: 'sampled by'" in ended.err
    assert "skipped 1 note (row 3: 'Values are means')" in ended.err


@pytest.mark.parametrize(
    ("separator", "tog", "vmt", "expected"),
    [
        (",", "0.5", '"1,234"', 1234),
        (",", "0.5", '"1,234,567.5"', 1234567.5),
        (";", "0,5", "1,234", 1.234),
        (";", "0,5", "1.234,5", 1234.5),
        (";", "0,5", "1 234,5", 1234.5),
        (";", "0,5", "1.234", None),
        (";", "2", "1,234", None),
        (",", "2", "NA", "empty"),
    ],
)
def test_thousands_and_decimal_marks(separator, tog, vmt, expected):
    row = without(CAR, "voc") | {"season": "summer", "tog": tog, "vmt": vmt}
    write("h.csv", text([row, row.values()], separator))
    if expected is None:
        with pytest.raises(mobiletox.InputError, match=r"row 2, column vmt.*thousands separator"):
            read("h.csv", "hydrocarbons")
    else:
        assert read("h.csv", "hydrocarbons")["vmt"].item() == (
            None if expected == "empty" else expected
        )


@pytest.mark.parametrize(
    ("last_line", "words"),
    [
        ("b,summer,7,8,27,9,1,48,83,10", ["row 4", "9 cells", "has 10"]),
        ("b,summer,7.8,27,1,48,83,10", ["row 4", "9 cells", "has 8"]),
        ("b,summer,,,,,,,", ["row 4", "rvp_psi", "empty"]),
        ('b,summer,7.8,27,9,1,48,83,"10\nc,summer', ["row 4", "quotes close"]),
        ("b,summer,7.8%,27,9,1,48,83,10", ["row 4", "'7.8%'"]),
    ],
)
def test_a_damaged_row_is_named(run, last_line, words):
    run("ratios", write("f.csv", text(cells("fuel")) + last_line)).refused(*words)


def test_a_long_file_keeps_every_row_and_its_row_numbers():
    row = TRUCK | {"season": "summer", "note": '"two\nlines"'}
    plain = text([(row | {"note": "x"}).values()])
    body = text([row, row.values()]) + plain * 60_000
    assert read(write("h.csv", body), "hydrocarbons")["row_id"].to_list() == [2, *range(4, 60_004)]
    with pytest.raises(mobiletox.InputError, match="row 60004, column tog"):
        read(write("h.csv", body + plain.replace("2.0", "-2")), "hydrocarbons")


def test_workbook_cells_mean_what_they_show():
    rows = [list(FUEL), list((FUEL | {"fuel": 1001, "ethanol_vol_pct": 0.1}).values())]
    xlsx(rows, "f.xlsx", {"A2": "00000", "I2": "0%"})
    assert read("f.xlsx").select("fuel", "ethanol_vol_pct").row(0) == ("01001", 10)


@pytest.mark.parametrize(("cell", "word"), [("#DIV/0!", "#DIV/0!"), ("=5+5", "never calculated")])
def test_a_broken_workbook_cell_is_not_read_as_none(run, cell, word):
    xlsx([list(FUEL), list((FUEL | {"ethanol_vol_pct": cell}).values())], "f.xlsx")
    run("ratios", "f.xlsx").refused(word)


def test_two_fitting_sheets_need_a_choice(run):
    xlsx(cells("fuel"), "f.xlsx")
    book = openpyxl.load_workbook("f.xlsx")
    book.copy_worksheet(book["data"])["A2"] = "copied"
    book.save("f.xlsx")
    run("ratios", "f.xlsx").refused("f.xlsx#data", "f.xlsx#data Copy")
    assert "copied" in run("ratios", "f.xlsx#data Copy").table["fuel"]


def test_limits_and_wrong_kinds_of_file_refuse_by_name(run):
    run("ratios", write("f.csv", "x" * 3_000_000)).refused("1,000,000 characters")
    run("ratios", write("f.csv", "fuel," * 2000 + "\n")).refused("limit is 1,000")
    with zipfile.ZipFile("f.xlsx", "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("xl/worksheets/sheet1.xml", b" " * 50_000_000)
    run("ratios", "f.xlsx").refused("unpacks to 50 MB")
    for start, word in [
        (b"PAR1", "Parquet"),
        (b"PK\3\4", "workbook"),
        (b"\x1f\x8b", "gzip"),
        (b"\x89PNG\0", "binary"),
    ]:
        Path("f.csv").write_bytes(start + b"damaged" * 9)
        run("ratios", "f.csv").refused("f.csv", word)


def test_the_fuels_of_a_database_are_an_input(database):
    assert mobiletox.ratios(database).height == 150 * 106
