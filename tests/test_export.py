import hashlib
import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import duckdb
import frictionless
import polars as pl
import pytest
import yaml
from samples import ATLANTA, ROOT, blocks, one

import mobiletox

pytestmark = pytest.mark.xdist_group("export")
NAME = f"mobiletox-{mobiletox.__version__}"


@pytest.fixture(scope="module")
def exported(tmp_path_factory, database, built_table):
    def build(path):
        shutil.copy(database, path)
        return built_table("validation_result")

    folder = tmp_path_factory.mktemp("export") / "release"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("mobiletox.database.exporting.build", build)
        return folder, mobiletox.export(folder)


@pytest.fixture
def folder(exported):
    return exported[0]


def manual(page, language):
    return blocks((ROOT / "docs" / page).read_text(encoding="utf-8"), language)


def test_export_is_complete_checksummed_and_valid(exported, database, monkeypatch):
    folder, files = exported
    assert (folder / f"{NAME}.db").read_bytes() == database.read_bytes()
    assert database.stat().st_size < 40e6
    sums = dict(line.split("  ")[::-1] for line in (folder / "SHA256SUMS").read_text().splitlines())
    assert {*sums, "SHA256SUMS"} == set(files["file"])
    assert {"data-dictionary.md", "validation-report.md", "csv/area_toxic.csv"} < set(sums)
    for file, digest in sums.items():
        assert hashlib.sha256((folder / file).read_bytes()).hexdigest() == digest
    assert list(yaml.safe_load((folder / "metadata.yml").read_text())["databases"]) == [NAME]
    assert pl.read_parquet(folder / "parquet/toxic_ratio.parquet").height == 150 * 106
    package = json.loads((folder / "datapackage.json").read_text())
    assert (package["licenses"][0]["name"], package["created"][:2]) == ("MIT", "20")
    monkeypatch.chdir(folder)
    report = frictionless.validate("datapackage.json", limit_rows=2000)
    assert report.valid, report.flatten(["taskNumber", "type", "note"])[:5]


def test_an_export_does_not_replace_an_edited_file(monkeypatch):
    def write_release(draft):
        (draft / "metadata.yml").write_text("ours")
        return {"metadata.yml": "0"}

    monkeypatch.setattr("mobiletox.database.exporting._write_release", write_release)
    Path("metadata.yml").write_text("my own notes")
    with pytest.raises(mobiletox.InputError, match=r"would overwrite metadata\.yml;"):
        mobiletox.export(".")
    assert Path("metadata.yml").read_text() == "my own notes"


def test_the_manuals_join_on_the_releases_ratios_equals_the_command(folder):
    rows = pl.read_csv(ATLANTA[1]).with_columns(season=pl.lit("summer"))
    rows.write_parquet("inventory.parquet")
    with duckdb.connect() as bare:
        bare.execute(f"""
            create view inventory as from 'inventory.parquet';
            create view fleet_ratios as from '{folder}/parquet/fleet_ratio.parquet'
        """)
        joined = manual("scale.md", "sql")[0].rstrip().removesuffix(";")
        totals = bare.execute(
            f"select pollutant, sum(emissions * vmt) from ({joined}) group by all"
        )
        expected = mobiletox.toxics("atlanta-2007", rows, by="fuel").select(
            "pollutant", "emissions"
        )
        assert dict(totals.fetchall()) == pytest.approx(dict(expected.rows()), rel=1e-9)


def test_bare_duckdb_makes_every_table_and_view_and_runs_the_manuals_inventory(folder, monkeypatch):
    row = {"county_code": "01001", "scc": "2202620001", "model_year": 2000, "voc_tons": 40.0}
    pl.DataFrame([row]).write_parquet(inventory := Path("inventory.parquet").resolve())
    monkeypatch.chdir(folder)
    with duckdb.connect() as bare:
        bare.execute(Path("duckdb.sql").read_text(encoding="utf-8"))
        absent = """
            select name from contents
            where name not like '%_fts%' and name not in (select name from sqlite_master)
        """
        assert bare.execute(absent).fetchall() == []
        example = manual("sql.md", "duckdb")[-1].replace("../inventory.parquet", str(inventory))
        totals = pl.DataFrame(bare.sql(example))
        same = {"countyID": 1001, "yearID": 2020, "SCC": row["scc"], "pollutantID": 87}
        by_command = mobiletox.toxics("denver-2007", pl.DataFrame([same | {"emissionQuant": 40}]))
        tons = one(totals, "tons", pollutant="benzene")
        assert tons == pytest.approx(one(by_command, "emissions", pollutant="benzene"))
        assert 0 < tons < 40 * 0.0129  # MOVES's highest ratio for a diesel's benzene.
        bare.execute("update fuel set benzene_vol_pct = 2 where fuel = 'denver-2007'")
        benzene = "fuel = 'denver-2007' and season = 'summer' and calendar_year = 2007"
        computed, published = (
            bare.execute(f"select max(mg_per_mi) from {name} where {benzene}").fetchone()[0]
            for name in ("fleet_toxic", "published_toxic")
        )
        assert computed > 1.1 * published
        with pytest.raises(duckdb.ConstraintException):
            bare.execute("update fuel set rvp_psi = 60")


def test_the_file_for_older_sqlite_has_every_table_and_nothing_that_it_cannot_parse(folder):
    listed = "select name from sqlite_master where type = 'table' order by name"
    with (
        closing(sqlite3.connect(folder / f"{NAME}.db")) as whole,
        closing(sqlite3.connect(folder / f"{NAME}-tables.db")) as alone,
    ):
        assert alone.execute(listed).fetchall() == whole.execute(listed).fetchall()
        kinds = {kind for (kind,) in alone.execute("select type from sqlite_master")}
        assert kinds == {"table", "index"}
        assert alone.execute("select count(*) from area_toxic").fetchone() == (25 * 2 * 61 * 6,)
