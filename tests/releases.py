"""What a release offers and answers. With that release installed, this records it in data/:

python tests/releases.py RELEASE.db
"""

import contextlib
import csv
import inspect
import io
import json
import lzma
import re
import shlex
import shutil
import sqlite3
import sys
import tempfile
import zlib
from collections import defaultdict
from pathlib import Path

import yaml
from samples import DATA, ROOT, commands

import mobiletox
from mobiletox.cli.main import main
from mobiletox.cli.parser import make_parser
from mobiletox.database.metadata import metadata
from mobiletox.model.sources import source
from mobiletox.site.routes import PAGES

INPUTS = DATA / "release-inputs"
USERS_ROWS = (INPUTS / "users-rows.sql").read_text(encoding="utf-8")
_ROWS_KEPT = 300
_WITHOUT_RESULT = ("build", "diff", "export", "serve", "template", "validate", "verify")
_TEMPLATES = ("fuels", "hydrocarbons", "links", "ages", "mix", "conditions")


def manual():
    pages = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
    return "\n".join(p.read_text(encoding="utf-8") for p in pages if p.name != "developing.md")


def saved_queries():
    return metadata()["databases"]["mobiletox"]["queries"]


def interface(connection):
    functions = {
        name: inspect.signature(getattr(mobiletox, name)).parameters
        for name in mobiletox.__all__
        if inspect.isfunction(getattr(mobiletox, name))
    }
    commands = make_parser()._subparsers._group_actions[0].choices
    names = "select name from sqlite_master where type in ('table', 'view') order by name"
    return {
        "exports": mobiletox.__all__,
        "functions": {
            name: [
                f"{p.name} {p.kind.name} {'required' if p.default is p.empty else repr(p.default)}"
                for p in parameters.values()
                if p.name != "settings"
            ]
            for name, parameters in functions.items()
        },
        "flags": {
            name: [flag for action in parser._actions for flag in action.option_strings]
            for name, parser in commands.items()
        },
        "routes": list(PAGES),
        "queries": {
            name: {
                "parameters": sorted(set(re.findall(r":(\w+)", re.sub("--.*", "", query["sql"])))),
                "columns": header(connection.execute(query["sql"], defaultdict(str))),
            }
            for name, query in saved_queries().items()
        },
        "columns": {
            name: [row[1] for row in connection.execute(f"pragma table_info({name})")]
            for (name,) in connection.execute(names).fetchall()
        },
    }


def header(cursor):
    return [column[0] for column in cursor.description]


def copy_inputs():
    shutil.copytree(INPUTS, ".", dirs_exist_ok=True)
    shutil.copytree(ROOT / "examples", "examples")
    shutil.copytree(DATA, "tests/data", ignore=shutil.ignore_patterns("*.xz"))
    for kind in _TEMPLATES:
        shutil.copy(f"examples/templates/{kind}.csv", f"my-{kind}.csv")
    profiles = (f"{name} TOG PAR 1 14 1\n" for name in source("crc_profile")["profile"])
    Path("gspro.txt").write_text("".join(profiles))


def _manuals_jobs():
    """Each command that gives a result, on the templates and without its output file."""
    lines = (shlex.join(words) for words, _ in commands(manual()))
    kept = (n for n in lines if not n.startswith(_WITHOUT_RESULT) and "fleet.xlsx --by" not in n)
    on_templates = rf"(?<= )({'|'.join(_TEMPLATES)})\.(csv|xlsx)"
    return [re.sub(on_templates, r"my-\1.csv", re.sub(r" -o \S+", "", line)) for line in kept]


def job_result(job):
    """The exit status, and evenly spread rows of the result."""
    with (
        contextlib.redirect_stdout(io.StringIO()) as out,
        contextlib.redirect_stderr(io.StringIO()),
    ):
        status = main(shlex.split(job))
    lines = (line for line in out.getvalue().splitlines() if "mobiletox" not in line)
    rows = list(csv.reader(lines))
    return {"status": status, "row_count": len(rows), "rows": rows[:: 1 + len(rows) // _ROWS_KEPT]}


def checksums(connection, sql, columns):
    """For each column, its filled cells and their sum. A row weighs by its text, so that a
    number that moves to another row changes the sum."""
    cursor = connection.execute(sql, defaultdict(str))
    places = [header(cursor).index(name) for name in columns]
    sums = [[0, 0.0] for _ in columns]
    for row in cursor:
        cells = [row[place] for place in places]
        text = "|".join(cell for cell in cells if isinstance(cell, str))
        weight = 1 + zlib.crc32(text.encode()) / 2**32
        for cell, column_sums in zip(cells, sums, strict=True):
            if cell is not None:
                column_sums[0] += 1
                column_sums[1] += weight * (1 if isinstance(cell, str) else cell)
    return dict(zip(columns, sums, strict=True))


def _database_results(connection, released):
    computed = "select name from sqlite_master where type = 'view' or name like 'stored%'"
    names = {name for (name,) in connection.execute(computed)}
    names |= {"published_toxic", "published_ratio", "area_toxic", "area_toxic_part"}
    results = {
        name: checksums(connection, f"select * from {name}", released["columns"][name])
        for name in sorted(names & set(released["columns"]))
    }
    for name, query in saved_queries().items():
        results[name] = checksums(connection, query["sql"], released["queries"][name]["columns"])
    return results


def _as_the_manual_shows(released, connection):
    """The tables and views that it names. Keys that only join one step to the next are no part."""
    words = set(re.findall(r"\w+", manual()))
    words |= {
        name for (name,) in connection.execute("select name from contents where role = 'input'")
    }
    internal = re.compile(r"\w+_key|(mix|fixed_set|pool|ratio)_id")
    return released | {
        "columns": {
            name: [each for each in columns if not internal.fullmatch(each)]
            for name, columns in released["columns"].items()
            if name in words
        }
    }


def record(database):
    stem = DATA / f"release-{mobiletox.__version__}"
    jobs = [*(INPUTS / "jobs.txt").read_text(encoding="utf-8").splitlines(), *_manuals_jobs()]
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        copy_inputs()
        with contextlib.closing(sqlite3.connect(shutil.copy(database, "copy.db"))) as connection:
            released = _as_the_manual_shows(interface(connection), connection)
            results = {"as shipped": _database_results(connection, released)}
            connection.executescript(USERS_ROWS)
            results["with a user's rows"] = _database_results(connection, released)
        results["jobs"] = {job: job_result(job) for job in jobs}
        Path(f"{stem}.db.xz").write_bytes(lzma.compress(Path("copy.db").read_bytes()))
    listed = yaml.safe_dump(released, default_flow_style=None, sort_keys=False, width=10_000)
    title = f"# What the manual of release {mobiletox.__version__} shows. Never edit it.\n"
    Path(f"{stem}.yml").write_text(title + listed, encoding="utf-8")
    Path(f"{stem}-results.json.xz").write_bytes(lzma.compress(json.dumps(results).encode()))


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())
