"""What was released keeps working, and what users stored with it opens whole."""

import inspect
import json
import lzma
import math
import re
import sqlite3
from collections import defaultdict
from contextlib import closing, suppress

import pytest
import yaml
from releases import USERS_ROWS, checksums, copy_inputs, interface, job_result, saved_queries
from samples import DATA, FUEL, insert, unpack

import mobiletox

RELEASED = yaml.safe_load((DATA / "release-1.2.0.yml").read_text(encoding="utf-8"))
RESULTS = json.loads(lzma.decompress((DATA / "release-1.2.0-results.json.xz").read_bytes()))
# The results that differ from 1.2.0's, as the changelog says.
CORRECTED = {"as shipped": {"coverage"}, "with a user's rows": {"coverage", "inventory_overlap"}}
REMOVED = {"project_default_fuel"}
# This file has a repeated source, and a total that is more than its modes.
NOW_REFUSED = " ff10.csv"
# Each of these has diesels that MOVES made. With --diesel mobile6 it gives the recorded rows.
FROM_MOVES = re.compile(
    r"^(toxics|compare) (?!.*--diesel).*(movesoutput|ff10-sound|nei|rateperdistance)"
)


def in_order(released, current):
    return [name for name in current if name in released] == released


def test_released_functions_take_their_arguments_as_before():
    assert set(RELEASED["exports"]) <= set(mobiletox.__all__)
    for name, lines in RELEASED["functions"].items():
        current = inspect.signature(getattr(mobiletox, name)).parameters
        arguments = [line.split(" ", 2) for line in lines]
        for position, (argument, kind, default) in enumerate(arguments):
            if kind == "POSITIONAL_OR_KEYWORD":
                assert (list(current)[position], current[argument].kind.name) == (argument, kind)
            assert default in ("required", repr(current[argument].default)), name
        added = [each for key, each in current.items() if key not in [row[0] for row in arguments]]
        assert [p for p in added if p.default is p.empty and p.kind is not p.VAR_KEYWORD] == []


def test_the_options_routes_tables_views_and_queries_of_the_manual_remain(connection):
    current = interface(connection)
    assert set(RELEASED["routes"]) <= set(current["routes"])
    for name, flags in RELEASED["flags"].items():
        assert set(flags) <= set(current["flags"][name]), name
    for name in RELEASED["columns"].keys() - REMOVED:
        assert in_order(RELEASED["columns"][name], current["columns"][name]), name
    for name, query in RELEASED["queries"].items():
        assert current["queries"][name]["parameters"] == query["parameters"], name
        assert in_order(query["columns"], current["queries"][name]["columns"]), name


def is_same(cell, recorded):
    """Sums may differ in their last digits. A code with a leading zero is text."""
    if cell == recorded or re.match(r"0\d", recorded):
        return cell == recorded
    with suppress(ValueError):
        return math.isclose(float(cell), float(recorded), rel_tol=1e-9, abs_tol=1e-15)
    return False


def by_species(rows):
    sums = defaultdict(float)
    for _, species, divisor, mass, _ in rows[1:]:
        sums[species, "mass"] += float(mass)
        sums[species, "moles"] += float(mass) / float(divisor or 1)
    return sums


@pytest.mark.parametrize("job", RESULTS["jobs"])
def test_a_job_gives_the_rows_that_it_gave(job):
    copy_inputs()
    result = job_result(f"{job} --diesel mobile6" if FROM_MOVES.search(job) else job)
    recorded = RESULTS["jobs"][job]
    if NOW_REFUSED in job:
        assert result["status"] == 2
        return
    assert result["status"] == recorded["status"]
    if job.startswith("speciate") and "--mechanism" in job and "--by" in job:
        # 1.2.0 split a species' total into a row for each divisor.
        ours, theirs = (by_species(each["rows"]) for each in (result, recorded))
        assert len(ours) == 2 * (len(result["rows"]) - 1)
        assert ours == pytest.approx(theirs, rel=1e-9)
        return
    assert result["row_count"] == recorded["row_count"]
    for row, recorded_row in zip(result["rows"], recorded["rows"], strict=True):
        assert len(row) >= len(recorded_row)  # New columns go at the end.
        assert all(map(is_same, row, recorded_row)), (row, recorded_row)


@pytest.mark.parametrize("state", CORRECTED)
def test_views_and_saved_queries_give_the_rows_that_they_gave(state, connection):
    if state == "with a user's rows":
        connection.executescript(USERS_ROWS)
        insert(connection, "ratio_option", {"diesel": "mobile6"})
    queries, changed = saved_queries(), {}
    for name, recorded in RESULTS[state].items():
        sql = queries[name]["sql"] if name in queries else f"select * from {name}"
        current = checksums(connection, sql, list(recorded))
        if columns := [c for c in recorded if current[c] != pytest.approx(recorded[c], rel=1e-9)]:
            changed[name] = columns
    assert changed.keys() == CORRECTED[state], changed


@pytest.mark.usefixtures("small_build")
@pytest.mark.parametrize("built", ["format-1.db.xz", "release-1.1.0.db.xz"])
def test_a_released_database_is_upgraded_with_all_that_its_user_added(built, small_release):
    with closing(sqlite3.connect(unpack(built, "mobiletox.db"))) as old:
        insert(old, "fuel", FUEL)
        insert(old, "vehicle", {"vehicle_class": "MC", "model_year": 1999, "sulfur_ppm": 30})
        old.executescript("""
            update fuel set rvp_psi = 9 where fuel = 'denver-1990' and season = 'summer';
            delete from fuel where fuel = 'phoenix-1990';
            create table lab (fuel text, sampled text); insert into lab values ('mine', 'May');
            create view lab_ratio as select * from lab join toxic_ratio using (fuel);
        """)
    assert mobiletox.ratios("mobiletox.db").height == 149 * 106
    mobiletox.build()
    with closing(sqlite3.connect("mobiletox.db")) as new:
        assert new.execute("""
            select
                (select version from release), (select count(*) from fuel),
                (select rvp_psi from fuel where fuel = 'denver-1990' and season = 'summer'),
                (select count(*) from lab_ratio where sampled = 'May'),
                (select count(*) from stored_toxic_ratio where fuel = 'mine'),
                (select count(*) from vehicle_component where label is null)
        """).fetchone() == (mobiletox.__version__, 149, 9, 106, 106, 1)
        assert new.execute("pragma integrity_check").fetchone() == ("ok",)
    changed = set(mobiletox.diff(small_release, "mobiletox.db")["table_name"])
    assert {name for name in changed if not name.startswith("stored_")} == {
        "fuel",
        "vehicle",
        "lab",
        "lab_ratio",
    }


@pytest.mark.usefixtures("small_build")
def test_a_database_of_1_2_0_is_verified_and_upgraded_with_every_row_of_its_user(run):
    def rows():
        with closing(sqlite3.connect("mobiletox.db")) as opened:
            return {name: opened.execute(f"select * from {name}").fetchall() for name in filled}

    filled = {*re.findall(r"insert into (\w+)", USERS_ROWS), "lab_ratio"}
    unpack("release-1.2.0.db.xz", "mobiletox.db")
    before = rows()
    assert all(before.values())
    assert "differs" not in run("verify", "mobiletox.db").table["verdict"]
    assert "your view my_toxics is kept, but no longer runs" in run("build").err
    assert rows() == before
