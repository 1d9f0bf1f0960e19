"""One place for each command, format and pollutant."""

import ast
import csv
import io
import re
from pathlib import Path

import polars as pl
import pytest
from samples import (
    ATLANTA,
    CAR,
    DATA,
    FUEL,
    ROOT,
    TRUCK,
    frame,
    one,
    own_data,
    run_on_own_data,
    write,
)

import mobiletox
from mobiletox.cli.parser import make_parser
from mobiletox.formats import registry
from mobiletox.formats.format import Format
from mobiletox.model.sources import source
from mobiletox.tables.grid import frame_grid

LAYERS = [
    {"site", "spark"},
    {"cli"},
    {"database"},
    {"suite"},
    {"commands"},
    {"pipeline"},
    {"formats"},
    {"tables", "writers"},
    {"model"},
]


def test_imports_point_down():
    depth = {name: number for number, layer in enumerate(LAYERS) for name in layer}
    upward = []
    for path in (ROOT / "mobiletox").rglob("*.py"):
        own = path.relative_to(ROOT / "mobiletox").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom) and not own.startswith("__"):
                stem = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                for used in re.findall(
                    r"mobiletox\.(\w+)", " ".join(stem + n.name for n in node.names)
                ):
                    if used != own and depth.get(used, 99) <= depth.get(own, len(LAYERS)):
                        upward.append((path.name, used))
    assert upward == []
    assert {p.parent.name for p in ROOT.glob("mobiletox/*/__init__.py")} <= set(depth)


def test_no_formula_names_a_toxic():
    # Benzene and MTBE are also properties of a fuel, and stand as such.
    pattern = (
        r"butadiene|aldehyde|(?<!epa_)acrolein(?!_category)|benzene_(ratio|to_|emis)"
        r"|pollutant \S+ '(benzene|mtbe)'"
    )
    files = [*ROOT.glob("sql/**/*.*"), *ROOT.glob("validation/rules/*.sql")]
    files.remove(ROOT / "sql/refueling/refueling_rate.sql")  # That method is about benzene alone.
    code = {path.name: re.sub("--.*", "", path.read_text(encoding="utf-8")) for path in files}
    assert [name for name, text in code.items() if re.search(pattern, text)] == []


def append(path, lines):
    path.write_text(path.read_text() + "".join(f"{line}\n" for line in lines))


def with_naphthalene():
    data = own_data() / "sources"
    append(data / "project/toxic.csv", ["naphthalene,7,Naphthalene"])
    return data


def naphthalene(*arguments):
    ended = run_on_own_data(*arguments)
    assert ended.returncode == 0, ended.stderr
    return pl.read_csv(io.StringIO(ended.stdout)).filter(pollutant="naphthalene")


@pytest.mark.parametrize("by_equation", [False, True])
def test_a_seventh_toxic_needs_only_rows(by_equation):
    data = with_naphthalene()
    if by_equation:
        rows = (
            f"naphthalene,{n},all,0,0.002,0,0,1,0,0,,,"
            for n in source("technology")["technology"][:-1]
        )
        append(data / "epa/epa_exhaust_equation.csv", rows)
    else:
        rows = (f"{name},0.002,naphthalene" for name in source("epa_acrolein")["vehicle_category"])
        append(data / "epa/epa_acrolein.csv", rows)
    append(
        data / "epa/epa_evaporative_equation.csv",
        ["naphthalene,diurnal,1,0.01,0,0,0,100,,aromatics_vol_pct"],
    )
    files = write("f.csv", FUEL), write("h.csv", CAR, TRUCK, CAR | {"process": "diurnal"})
    # 0.002 of 2 g of TOG in exhaust; 0.01 / 100 for each of 27 vol% of aromatics in vapor.
    assert naphthalene("toxics", *files)["emissions"].to_list() == pytest.approx(
        [0.004, 0.004, 0.0054], rel=1e-5
    )
    assert naphthalene("toxics", *files, "--by", "fuel")["emissions"].item() == pytest.approx(
        0.0134, rel=1e-5
    )


def test_a_seventh_toxic_may_follow_the_complex_model():
    data = with_naphthalene()
    for path in data.glob("*/*.csv"):
        if path.stem.startswith(("mobile6_complex", "epa_off_cycle", "epa_exhaust")):
            lines = path.read_text().splitlines()
            append(
                path,
                (
                    n.replace("butadiene", "naphthalene", 1)
                    for n in lines
                    if n.startswith("butadiene,")
                ),
            )
    butadiene = one(mobiletox.toxics(*ATLANTA, by="fuel"), "mg_per_mi", pollutant="butadiene")
    assert naphthalene("toxics", *ATLANTA, "--by", "fuel")["mg_per_mi"].item() == pytest.approx(
        butadiene
    )


def test_a_toxic_without_coefficients_fails_loudly():
    with_naphthalene()
    ended = run_on_own_data("toxics", *ATLANTA)
    assert (ended.returncode, ended.stdout) == (1, "")
    assert "naphthalene has no coefficients for tech_1" in ended.stderr


def test_a_new_format_is_one_entry_that_every_command_knows(monkeypatch, run):
    rows = frame(FUEL | {"row_id": 1})
    new = Format(
        "a lab sheet",
        "fuels",
        lambda o: o.opening == ["LAB"],
        lambda o, _: frame_grid(o.name, rows),
    )
    monkeypatch.setattr(registry, "FORMATS", (new, *registry.FORMATS))
    assert run("ratios", write("lab.txt", "LAB\n")).table.height == 106
    assert one(run("validate", "lab.txt").table, "detail", topic="read as") == "fuels"
    run("rates", "lab.txt").refused_in_one_line("this is a lab sheet, and VEHICLES was expected")


def test_a_file_in_the_wrong_place_is_named(run):
    write("g.txt", "8751 TOG PAR 1 14 1\n")
    run("ratios", "g.txt").refused_in_one_line("this is a GSPRO file, and FUELS was expected")
    run("toxics", *ATLANTA[::-1]).refused_in_one_line("table of hydrocarbons", "swapped")
    run("toxics", *ATLANTA, "--haps", DATA / "DENVER.IN").refused_in_one_line("deck", "--haps")


@pytest.mark.parametrize("heading", ["road -- type", "from fuel", 'x" as (', "join hap", "{{ 1 }}"])
def test_a_heading_is_never_read_as_sql(run, heading, monkeypatch):
    Path(temporary := "odd [1]/key=7").mkdir(parents=True)
    monkeypatch.setattr("tempfile.tempdir", str(Path(temporary).resolve()))
    files = write("f.csv", FUEL), write("h.csv", TRUCK | {heading: "x", "vmt": 1})
    assert next(csv.DictReader(io.StringIO(run("toxics", *files).out)))[heading] == "x"
    assert run("toxics", *files, "--by", heading).table.row(0) == ("x", "benzene", 0.021, 21)


def test_help_groups_the_commands_and_each_has_an_example_that_parses():
    parser = make_parser()
    examples = re.findall(r"\$ mobiletox (.*)", parser.format_help())
    parsed = [parser.parse_args(example.split()).command for example in examples]
    assert parsed == list(parser._subparsers._group_actions[0].choices)
    assert "\nair toxics:\n" in parser.format_help()


@pytest.mark.parametrize(
    ("table", "words"),
    [("catalog", "ammonia"), ("erratum", "tampering"), ("column_description", "weathering")],
)
def test_the_database_can_be_searched(connection, table, words):
    query = f"select count(*) from {table}_fts where {table}_fts match ?"
    assert connection.execute(query, [words]).fetchone()[0] > 0
