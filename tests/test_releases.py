"""What was released keeps working, and what users stored with it opens whole."""

import inspect
import json
import lzma
import math
import re
import sqlite3
import tomllib
from collections import defaultdict
from contextlib import closing, suppress
from functools import cache
from pkgutil import resolve_name

import pytest
import yaml
from releases import JOBS, USERS_ROWS, checksums, copy_inputs, interface, job_result, saved_queries
from samples import DATA, FUEL, ROOT, insert, unpack

import mobiletox
from mobiletox import errors
from mobiletox.cli.parser import make_parser
from mobiletox.model import spare
from mobiletox.model.sqlite import cursor_frame
from mobiletox.site.routes import PAGES

VERSIONS = ["1.0.0", "1.1.0"]
RESULTS = json.loads(lzma.decompress((DATA / "release-1.1.0-results.json.xz").read_bytes()))
# For the rows in each state of the database, the results that were wrong in 1.1.0, and why.
EXAMPLE = "The shipped example is gone, as it counted in users' results."
FUEL_SET = "fuel_set names all of a place's fuels, so places that share only some are told apart."
KEYS = "A kind's key now has its rate table, and a place's its fuel subtype."
# Warnings of 1.1.0 that were false or misleading.
REWORDED = r"whose sum is not a week|--exhaust-share sets it"
DIURNAL = "The diurnal vapor of fuel-injected vehicles was left out."
DIURNAL_TABLES = ["mobile6_fleet_rate", "mobile6_fleet_vapor_weather"]
HAPS = "The entries of hap now have rows."
CORRECTED = {
    "as shipped": {
        name: EXAMPLE
        for name in RESULTS["as shipped"]
        if name.startswith("inventory_")
        and name.removeprefix("inventory_") not in ("pollutant", "problem", "unit", "mix")
    }
    | {"model_year_weight": EXAMPLE, "stored_fleet_toxic": DIURNAL},
    "with a user's rows": {
        **dict.fromkeys(["inventory_fuel", "inventory_ratio", "inventory_use"], FUEL_SET),
        **dict.fromkeys(["inventory_toxic", "toxics_of_a_fuel_and_year"], HAPS),
        **dict.fromkeys(["fleet_toxic", "fleet_toxic_part", "inventory_pollutant"], HAPS),
        **{f"inventory_{name}": KEYS for name in ("kind", "vehicle", "part", "treatment", "row")},
        "stored_fleet_toxic": DIURNAL,
    },
}


@cache
def interface_of(version):
    return yaml.safe_load((DATA / f"release-{version}.yml").read_text(encoding="utf-8"))


@pytest.fixture(params=VERSIONS)
def released(request):
    return interface_of(request.param)


@pytest.fixture(scope="module")
def released_database(tmp_path_factory):
    return unpack("release-1.1.0.db.xz", tmp_path_factory.mktemp("released") / "released.db")


@pytest.fixture(scope="module")
def released_spares():
    return defaultdict(list)


@pytest.fixture
def _released_diurnal(released_database, released_spares, monkeypatch):
    """With its diurnal rates, the fleet must give the release's results exactly."""

    def with_sources(engine, real=spare._with_sources):
        real(engine)
        with closing(sqlite3.connect(released_database)) as old:
            for name in DIURNAL_TABLES:
                engine.load(name, cursor_frame(old.execute(f"select * from {name}")))
        engine._made.update(DIURNAL_TABLES)  # So they stay for the next job.
        return engine

    monkeypatch.setattr(spare, "_spares", released_spares)
    monkeypatch.setattr(spare, "_with_sources", with_sources)


def in_order(released, current):
    return [name for name in current if name in released] == released


def test_released_functions_take_their_arguments_as_before(released):
    for name, lines in released["functions"].items():
        current = inspect.signature(getattr(mobiletox, name)).parameters
        arguments = [line.split(" ", 2) for line in lines]
        for position, (argument, kind, default) in enumerate(arguments):
            if kind == "POSITIONAL_OR_KEYWORD":
                assert (list(current)[position], current[argument].kind.name) == (argument, kind)
            assert default in ("required", repr(current[argument].default)), name
        added = [each for key, each in current.items() if key not in [row[0] for row in arguments]]
        assert [p for p in added if p.default is p.empty and p.kind is not p.VAR_KEYWORD] == []
        assert name not in released["settings"] or "settings" in current


def test_released_names_classes_and_entry_points_remain(released):
    assert set(released["exports"]) <= set(mobiletox.__all__)
    for name, bases in released["errors"].items():
        found = getattr(errors, name)
        assert set(bases) <= {base.__name__ for base in getattr(found, "__mro__", [])}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert project["scripts"]["mobiletox"] == "mobiletox.cli.main:run_process"
    assert project["entry-points"]["datasette"]["mobiletox"] == "mobiletox.site.plugin"
    assert callable(resolve_name(project["scripts"]["mobiletox"]))


def test_released_commands_flags_and_routes_remain(released):
    commands = make_parser()._subparsers._group_actions[0].choices
    for name, flags in released["flags"].items():
        actions = commands[name]._actions
        assert set(flags) <= {flag for action in actions for flag in action.option_strings}, name
        positionals = [action.dest for action in actions if not action.option_strings]
        assert positionals == released["positionals"][name]
    assert set(released["routes"]) <= set(PAGES)


def test_released_tables_views_columns_and_saved_queries_remain(connection):
    current = interface(connection)
    for released in map(interface_of, VERSIONS):
        for name, columns in released["columns"].items():
            assert in_order(columns, current["columns"][name]), name
        for name, query in released["queries"].items():
            assert current["queries"][name]["parameters"] == query["parameters"], name
            assert in_order(query["columns"], current["queries"][name]["columns"]), name


def is_same(cell, recorded):
    """Sums may differ in their last digits. A code with a leading zero is text."""
    if cell == recorded or re.match(r"0\d", recorded):
        return cell == recorded
    with suppress(ValueError):
        return math.isclose(float(cell), float(recorded), rel_tol=1e-9, abs_tol=1e-15)
    return False


@pytest.mark.usefixtures("_released_diurnal")
@pytest.mark.parametrize("job", JOBS)
def test_a_job_gives_the_rows_and_messages_that_it_gave(job):
    copy_inputs()
    result, recorded = job_result(job), RESULTS["jobs"][job]
    assert result["status"] == recorded["status"]
    lost = [old for old in recorded["messages"] if old not in "\n".join(result["messages"])]
    assert [line for line in lost if not re.search(REWORDED, line)] == []
    assert len(result["messages"]) >= len(recorded["messages"])
    if job.startswith("validate"):  # It may state more facts, and more in each.
        facts = [",".join(row) for row in result["rows"]]
        assert [row for row in recorded["rows"] if ",".join(row) not in "\n".join(facts)] == []
        return
    assert result["row_count"] == recorded["row_count"]
    for row, recorded_row in zip(result["rows"], recorded["rows"], strict=True):
        assert len(row) >= len(recorded_row)  # New columns go at the end.
        assert all(map(is_same, row, recorded_row)), (row, recorded_row)


@pytest.mark.parametrize("state", CORRECTED)
def test_views_and_saved_queries_give_the_rows_that_they_gave(state, connection, released_database):
    connection.execute("attach ? as released", [str(released_database)])
    for name in DIURNAL_TABLES:
        connection.executescript(
            f"delete from {name}; insert into {name} select * from released.{name}"
        )
    if state == "with a user's rows":
        connection.executescript(USERS_ROWS)
    queries, changed = saved_queries(), {}
    for name, recorded in RESULTS[state].items():
        sql = queries[name]["sql"] if name in queries else f"select * from {name}"
        current = checksums(connection, sql, list(recorded))
        if columns := [c for c in recorded if current[c] != pytest.approx(recorded[c], rel=1e-9)]:
            changed[name] = columns
    assert changed.keys() == CORRECTED[state].keys(), changed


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
