"""Pandera judges every input and every result, on each run."""

import subprocess
from pathlib import Path

import pandera.polars as pa
import polars as pl
import pytest
from pandera.config import config_context
from pandera.errors import SchemaError
from samples import (
    ATLANTA,
    COMMAND,
    FUEL,
    TRUCK,
    frame,
    own_data,
    replace_in,
    run_on_own_data,
    write,
)

import mobiletox
from mobiletox.model import checking
from mobiletox.pipeline.job import start_job

template = mobiletox.template
RUNS = {
    "ratios": ("fuel", lambda: mobiletox.ratios("chicago-1996")),
    "fleet_ratios": ("fuel", lambda: mobiletox.ratios(frame(FUEL), fleet=True, year=1995)),
    "toxics": ("hydrocarbons", lambda: mobiletox.toxics(*ATLANTA)),
    "explain": ("fuel", lambda: mobiletox.explain("new-york-2003")),
    "adjust": ("fuel", lambda: mobiletox.adjust("denver-2007", 2020, "e20")),
    "applied": (
        "moves_inventory",
        lambda: mobiletox.adjust(template("fuels"), 2020, apply=template("inventory")),
    ),
    "speciate": ("fuel", lambda: mobiletox.speciate(2005, "winter", fuels="denver-1996")),
    "rates": ("vehicle", lambda: mobiletox.rates(template("vehicles"))),
    "idle": ("vehicle", lambda: mobiletox.rates(template("vehicles"), idle=True)),
    "normalize_refueling": ("refueling_study", mobiletox.normalize_refueling),
    "validate_file": ("fuel", lambda: mobiletox.validate(frame(FUEL))),
}


@pytest.fixture
def judged(monkeypatch):
    names, validate = [], pa.DataFrameSchema.validate

    def watched(schema, *arguments, **options):
        names.append(schema.name)
        return validate(schema, *arguments, **options)

    monkeypatch.setattr(pa.DataFrameSchema, "validate", watched)
    return names


@pytest.mark.parametrize("name", RUNS)
def test_pandera_sees_the_input_and_the_result_which_passes_uncast(name, judged):
    given, compute = RUNS[name]
    result = compute()
    assert given in judged
    assert judged[-1] == f"{name}_result"
    assert mobiletox.schema(name).validate(result).height > 0


def test_pandera_sees_a_diff(judged, database):
    mobiletox.diff(database, database)
    assert judged == ["diff_result"]


@pytest.mark.parametrize(
    "kind", ["fuels", "hydrocarbons", "haps", "vehicles", "studies", "inventory"]
)
def test_an_inputs_schema_takes_a_file_as_polars_reads_it(kind):
    template(kind, output="t.csv")
    assert mobiletox.schema(kind).validate(pl.read_csv("t.csv")).height > 0


@pytest.mark.parametrize(
    "change", [{"rvp_psi": 99}, {"benzene_vol_pct": 50}, {"season": "fall"}, {"rvp_waiver": 0.5}]
)
def test_an_inputs_schema_refuses_a_bad_row(change):
    with pytest.raises(SchemaError):
        mobiletox.schema("fuels").validate(frame(FUEL | change))
    with pytest.raises(mobiletox.InputError, match="fuels"):
        mobiletox.schema("fuel oil")


GOOD = {
    "fuel": "'a'", "season": "'summer'", "process": "'exhaust'", "technology": "'tech_' || n",
    "pollutant": "'benzene'", "basis": "'voc'",
    "ratio": "0.5::double", "off_cycle_factor": "1::double",
    "extrapolated": "0",
}  # fmt: skip


@pytest.mark.parametrize("pandera_rows", [1_000_000, 0], ids=["pandera", "engine"])
@pytest.mark.parametrize(
    "change",
    [
        {},
        {"ratio": "n / 2"},
        {"ratio": "-1e-9"},
        {"ratio": "null::double"},
        {"ratio": "'nan'::double"},
        {"off_cycle_factor": "'inf'::double"},
        {"ratio": "'0.5'"},
        {"extrapolated": "0::double"},
        {"pollutant": "'tar'"},
        {"fuel": "null::text"},
        {"technology": "'tech_1'"},
        {"basis": None},
    ],
    ids=str,
)
def test_pandera_and_the_engine_judge_a_result_alike(change, pandera_rows, monkeypatch):
    monkeypatch.setattr(checking, "PANDERA_ROWS", pandera_rows)
    columns = ", ".join(f"{sql} as {name}" for name, sql in (GOOD | change).items() if sql)

    def deliver():
        with start_job("test", {}, output="out.csv") as job:
            return job.deliver(
                f"select {columns} from range(1, 4) as t (n)", "ratios_result", size=3
            )

    if change:
        with pytest.raises(mobiletox.ValidationError, match="breaks its contract"):
            deliver()
        assert list(Path().iterdir()) == []
    else:
        assert deliver().item() == 3


def test_a_result_that_breaks_its_contract_exits_with_1_and_writes_nothing():
    replace_in(own_data() / "sql/path/macros.jinja", "{{ amount }} * {{ ratio }}", "-{{ amount }}")
    for output in ([], ["-o", "out.xlsx"]):
        ended = run_on_own_data("toxics", *ATLANTA, *output)
        assert (ended.returncode, ended.stdout, "Traceback" in ended.stderr) == (1, "", False)
    assert [path.name for path in Path().iterdir()] == ["data"]


@pytest.mark.parametrize(
    "setting", [{"validation_enabled": False}, {"validation_depth": "SCHEMA_ONLY"}, {}]
)
def test_no_setting_of_pandera_turns_a_check_off(setting):
    bad = frame(TRUCK | {"vmt": -5.0})
    with config_context(**setting):
        with pytest.raises(mobiletox.InputError, match="column vmt: found -5"):
            mobiletox.toxics(frame(FUEL), bad)
        for rows in (bad, bad.lazy()):
            with pytest.raises(SchemaError):
                mobiletox.schema("hydrocarbons").validate(rows)


@pytest.mark.parametrize(("name", "value"), [("ENABLED", "False"), ("DEPTH", "SCHEMA_ONLY")])
def test_panderas_variables_turn_no_check_off(name, value, monkeypatch):
    monkeypatch.setenv(f"PANDERA_VALIDATION_{name}", value)
    command = [*COMMAND, "validate", write("h.csv", TRUCK | {"vmt": -5})]
    assert subprocess.run(command, capture_output=True).returncode == 2
