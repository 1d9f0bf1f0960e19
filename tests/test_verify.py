"""mobiletox verify, on databases and on results."""

import hashlib
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import openpyxl
import polars as pl
import pytest
import yaml
from samples import FUEL, ROOT, TRUCK, insert, replace_in, unpack, write

import mobiletox
from mobiletox.commands.toxics import from_table

SUFFIXES = ["xlsx", "db", "parquet", "csv"]

pytestmark = pytest.mark.usefixtures("quick_build")


def assert_differs(ended, *words):
    assert ended.status == 1, ended.err
    assert [word for word in words if word not in ended.err] == [], ended.err


def test_a_users_own_rows_and_objects_do_not_count(connection, run):
    insert(connection, "fuel", FUEL)
    connection.executescript("""
        update fuel set rvp_psi = 9 where fuel = 'denver-2007';
        delete from fuel where fuel = 'phoenix-1990';
        delete from hydrocarbons;
        insert into ratio_option (haps, diesel, weighted) values ('moves', 'moves', 1);
        alter table fuel add column note;
        create table mine (x); create view my_view as select * from mine;
        create trigger my_trigger after insert on fuel begin select raise(abort, 'no'); end;
    """)
    verdicts = dict(run("verify", "mobiletox.db").table.select("subject", "verdict").rows())
    assert (verdicts["sources and formulas"], verdicts["stored results"]) == ("same", "same")


def test_edited_sources_formulas_and_hashes_are_each_named(connection, run):
    connection.executescript("""
        update epa_off_cycle set normal_emitter_factor = 1 where pollutant = 'benzene';
        drop view effective_rvp; create view effective_rvp as select 1;
        drop view coverage;
        update release set sources_sha256 = 'x';
        delete from shipped_row;
    """)
    names = ["epa_off_cycle: its rows", "effective_rvp: its formula", "coverage: it is missing"]
    assert_differs(run("verify", "mobiletox.db"), *names, "release: its rows")


def test_edited_stored_results_are_each_named(connection, run):
    insert(connection, "fuel", FUEL)
    connection.executescript("""
        update stored_fleet_toxic set mg_per_mi = mg_per_mi * 0.999999 where fuel = 'denver-1990';
        delete from stored_toxic_ratio where fuel = 'denver-1996' and technology = 'tech_1';
        update stored_toxic_total set emissions = 1;
        update published_toxic set mg_per_mi = 1
        where fuel = 'denver-2020' and calendar_year = 2030;
        delete from area_toxic where area = 'denver' and calendar_year = 2030;
        insert into stored_blend_ratio (fuel, season, blend, technology)
        values ('mine', 'summer', 'plain', 'x');
        insert into unchanged_fuel select 'mine', 0, count(*)
        from sqlite_master where name like 'outdated%';
    """)
    names = ["stored_fleet_toxic: 12 rows", "stored_toxic_ratio: 12 rows", "stored_toxic_total"]
    names += ["published_toxic: 12 rows", "area_toxic: 12 rows", "stored_blend_ratio: 1 row"]
    assert_differs(run("verify", "mobiletox.db"), *names)


@pytest.mark.parametrize("built", ["format-1.db.xz", "release-1.1.0.db.xz"])
def test_earlier_releases_are_known(built, run):
    with closing(sqlite3.connect(unpack(built, "old.db"), isolation_level=None)) as old:
        for view in ("toxic_ratio", "model_year_factor"):  # The file of 1.0.0 was cut to ten rows.
            old.execute(f"delete from stored_{view}")
            old.execute(f"insert into stored_{view} select * from {view}")
        insert(old, "fuel", FUEL)
        before = Path("old.db").read_bytes()
        assert "differs" not in run("verify", "old.db").table["verdict"]
        assert Path("old.db").read_bytes() == before
        old.execute("update stored_toxic_ratio set ratio = 0.5 where fuel = 'denver-1990'")
        ended = run("verify", "old.db")
        assert_differs(ended, "stored_toxic_ratio: 212 rows")
        findings = pl.read_csv(ended.out.encode())
        assert findings.filter(verdict="differs")["subject"].to_list() == ["stored_toxic_ratio"]
        old.execute("update epa_acrolein set ratio = 0.5")
        assert_differs(run("verify", "old.db"), "epa_acrolein")
        old.execute("update release set version = '9.0.0'")
        assert_differs(run("verify", "old.db"), "knows no release 9.0.0")


def alter(path):
    if path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path)
        book["result"].cell(2, book["result"].max_column).value = 0.02
        book.save(path)
    elif path.suffix == ".db":
        with closing(sqlite3.connect(path)) as connection, connection:
            connection.execute("update result set emissions = emissions * 1.000001")
    elif path.suffix == ".parquet":
        record = pl.read_parquet_metadata(path)["mobiletox"]
        pl.read_parquet(path.read_bytes()).head(1).write_parquet(
            path, metadata={"mobiletox": record}
        )
    else:
        path.write_text(path.read_text().replace("0.021", "0.020"))


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_result_is_verified_until_it_or_an_input_changes(suffix, run, monkeypatch):
    Path("job/out").mkdir(parents=True)
    monkeypatch.chdir("job")
    odd = {"note": "=1 _x0041_ \x01 ü", "code": "12345678901234567890", "empty": None}
    files = write("f.csv", FUEL), write("h.csv", TRUCK | odd)
    assert run("toxics", *files, "-o", f"out/r.{suffix}", "--about").status == 0
    monkeypatch.chdir("..")
    result = Path(shutil.move("job", "moved"), "out", f"r.{suffix}")
    assert run("verify", result).table["verdict"].to_list() == ["same"] * 3
    kept = Path("moved/f.csv").read_bytes()
    write("moved/f.csv", FUEL | {"rvp_psi": 9})
    assert_differs(run("verify", result), "input f.csv: it has changed")
    Path("moved/f.csv").unlink()
    absent = run("verify", result).warned("input f.csv was not found")
    assert absent.filter(subject="input f.csv")["verdict"].item() == "not checked"
    result.with_name("f.csv").write_bytes(kept)
    alter(result)
    ended = run("verify", result)
    assert_differs(ended, "result: it was changed")
    assert "f.csv" not in ended.err


def test_a_workbook_may_be_saved_again_but_its_record_may_not_be_edited(run):
    mobiletox.toxics("atlanta-2007", year=2007, output="r.xlsx")
    book = openpyxl.load_workbook("r.xlsx")
    about = dict(book["about"].values)
    assert (about["version"], about["date"][:2]) == (mobiletox.__version__, "20")
    book["result"].column_dimensions["A"].width = 40
    book.create_sheet("my chart")
    book.save("r.xlsx")
    assert run("verify", "r.xlsx").status == 0
    book["about"]["B2"] = "9.0.0"
    book.save("r.xlsx")
    assert_differs(run("verify", "r.xlsx"), "it was changed")


@pytest.mark.parametrize("edit", [("denver-1990", "denver-1996"), ("record_sha256", "other")])
def test_an_edit_of_a_csv_files_record_is_found(run, edit):
    mobiletox.ratios("denver-1990", output="r.csv", about=True)
    replace_in(Path("r.csv.about.csv"), *edit)
    assert_differs(run("verify", "r.csv"), "record: it was changed")


def test_an_edit_of_a_comparisons_fuels_is_found(run):
    mobiletox.compare("denver-2007", year=2007, cap="benzene_vol_pct=0.5", output="r.xlsx")
    book = openpyxl.load_workbook("r.xlsx")
    book.save("r.xlsx")
    assert run("verify", "r.xlsx").status == 0
    book["fuels of both cases"]["D2"] = 9.9
    book.save("r.xlsx")
    assert_differs(run("verify", "r.xlsx"), "sheet fuels of both cases: it was changed")
    del book["fuels of both cases"]
    book.save("r.xlsx")
    assert_differs(run("verify", "r.xlsx"), "sheet fuels of both cases")


def test_a_file_without_a_hash_of_its_rows_is_not_verified(run):
    assert_differs(run("verify", write("r.csv", "a,b\n")), "--about")
    assert_differs(run("verify", unpack("format-1-result.db.xz", "o.db")), "run it again")
    run("verify", "absent.db").refused("absent.db")
    run("ratios", "denver-1990", "--about").refused_in_one_line("-o")


def test_a_record_beside_a_csv_file_is_renewed_with_it(run):
    mobiletox.ratios("denver-1990", output="r.csv", about=True)
    mobiletox.ratios("denver-1996", output="r.csv")
    assert "fuels = denver-1996" in Path("r.csv.about.csv").read_text()
    assert run("verify", "r.csv.about.csv").status == 0


def test_an_input_saved_during_a_job_keeps_the_hash_of_what_was_read(run, monkeypatch):
    read, survey = Path(write("f.csv", FUEL)).read_bytes(), from_table.survey

    def save_again(*arguments):
        write("f.csv", FUEL | {"benzene_vol_pct": 2.25})
        return survey(*arguments)

    monkeypatch.setattr(from_table, "survey", save_again)
    ended = run("toxics", "f.csv", write("h.csv", TRUCK), "-o", "r.db")
    assert "f.csv: was saved again while the job ran" in ended.err
    with closing(sqlite3.connect("r.db")) as connection:
        inputs = connection.execute("select value from about where item = 'input'").fetchall()
    assert inputs[0] == (f"f.csv (SHA-256 {hashlib.sha256(read).hexdigest()})",)
    assert_differs(run("verify", "r.db"), "input f.csv")


def test_the_citations_name_this_release(connection):
    cited = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    listed = "select version, release_date, sources_sha256, citation from release"
    version, date, sources, sentence = connection.execute(listed).fetchone()
    assert (cited["version"], cited["date-released"]) == (version, date)
    assert [part for part in (version, date, sources) if part not in sentence] == []
