"""What was released keeps working, and what users stored with it opens whole."""

import inspect
import re
import sqlite3
import tomllib
from collections import defaultdict
from contextlib import closing
from pkgutil import resolve_name

import pytest
import yaml
from samples import DATA, FUEL, ROOT, insert, unpack

import mobiletox
from mobiletox import errors
from mobiletox.cli.parser import make_parser
from mobiletox.database.metadata import metadata
from mobiletox.site.routes import PAGES

pytestmark = pytest.mark.xdist_group("suite")  # A process runs the validation suite only once.
RELEASED = yaml.safe_load((DATA / "release-1.0.0.yml").read_text(encoding="utf-8"))


def in_order(released, current):
    return [name for name in current if name in released] == released


@pytest.mark.parametrize("name", RELEASED["functions"])
def test_a_released_function_takes_its_arguments_as_before(name):
    current = inspect.signature(getattr(mobiletox, name)).parameters
    released = [line.split(" ", 2) for line in RELEASED["functions"][name]]
    for position, (argument, kind, default) in enumerate(released):
        if kind == "POSITIONAL_OR_KEYWORD":
            assert (list(current)[position], current[argument].kind.name) == (argument, kind)
        assert default in ("required", repr(current[argument].default))
    added = [each for key, each in current.items() if key not in [row[0] for row in released]]
    assert [p for p in added if p.default is p.empty and p.kind is not p.VAR_KEYWORD] == []
    assert name not in RELEASED["settings"] or "settings" in current


def test_released_names_classes_and_entry_points_remain():
    assert set(RELEASED["exports"]) <= set(mobiletox.__all__)
    for name, bases in RELEASED["errors"].items():
        found = getattr(errors, name)
        assert set(bases) <= {base.__name__ for base in getattr(found, "__mro__", [])}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert project["scripts"]["mobiletox"] == "mobiletox.cli.main:run_process"
    assert project["entry-points"]["datasette"]["mobiletox"] == "mobiletox.site.plugin"
    assert callable(resolve_name(project["scripts"]["mobiletox"]))


def test_released_commands_flags_and_routes_remain():
    commands = make_parser()._subparsers._group_actions[0].choices
    for name, flags in RELEASED["flags"].items():
        actions = commands[name]._actions
        assert set(flags) <= {flag for action in actions for flag in action.option_strings}, name
        positionals = [action.dest for action in actions if not action.option_strings]
        assert positionals == RELEASED["positionals"][name]
    assert set(RELEASED["routes"]) <= set(PAGES)


def test_released_tables_views_columns_and_saved_queries_remain(connection):
    for name, columns in RELEASED["columns"].items():
        current = [row[1] for row in connection.execute(f"pragma table_info({name})")]
        assert in_order(columns, current), name
    queries = metadata()["databases"]["mobiletox"]["queries"]
    for name, released in RELEASED["queries"].items():
        sql = queries[name]["sql"]
        asked = set(re.findall(r":(\w+)", re.sub("--.*", "", sql)))
        current = [each[0] for each in connection.execute(sql, defaultdict(str)).description]
        assert sorted(asked) == released["parameters"], name
        assert in_order(released["columns"], current), name


def test_a_format_1_database_is_upgraded_with_all_that_its_user_added(database):
    with closing(sqlite3.connect(unpack("format-1.db.xz", "mobiletox.db"))) as old:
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
    changed = set(mobiletox.diff(database, "mobiletox.db")["table_name"])
    assert {name for name in changed if not name.startswith("stored_")} == {
        "fuel",
        "vehicle",
        "lab",
        "lab_ratio",
    }
