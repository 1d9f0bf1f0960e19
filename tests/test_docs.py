"""The commands, queries and Python in the README and docs/ run as written."""

import re
import shutil

import pytest
from samples import DATA, ROOT, blocks, commands

from mobiletox.cli.parser import make_parser
from mobiletox.model.contracts import tables
from mobiletox.model.sources import source

PAGES = {
    path.name: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
}
# These block or take long, and have tests of their own.
ONLY_PARSED = ("serve", "export")


@pytest.fixture
def _workspace(connection, quick_build):
    shutil.copytree(ROOT / "examples", "examples")
    shutil.copytree(DATA, "tests/data")
    shutil.copy("mobiletox.db", "old.db")
    profiles = "".join(f"{name} TOG PAR 1 14 1\n" for name in source("crc_profile")["profile"])
    with open("gspro.txt", "w") as file:  # noqa: PTH123
        file.write(profiles)


@pytest.mark.usefixtures("_workspace")
@pytest.mark.parametrize("page", [name for name, text in PAGES.items() if commands(text)])
def test_commands_run_and_print_what_is_shown(page, run, connection):
    connection.close()
    for arguments, shown in commands(PAGES[page]):
        if arguments[0] in ONLY_PARSED:
            assert make_parser().parse_args(arguments).command == arguments[0]
            continue
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("sys.stdout.isatty", lambda: True)
            ended = run(*arguments)
        assert ended.status == 0, (arguments, ended.err)
        assert " ".join(shown.split()) in " ".join(re.sub(r"\x1b\[\d+m", "", ended.out).split())


@pytest.mark.usefixtures("_workspace")
def test_queries_and_python_run(connection):
    queries = blocks(PAGES["sql.md"], "sql")
    assert len(queries) > 5
    for statement in (each for block in queries for each in block.split(";") if each.strip()):
        cursor = connection.execute(statement)
        assert cursor.rowcount > 0 or cursor.fetchall() or "_problem" in statement, statement
    for text in PAGES.values():
        for code in blocks(text, "python"):
            exec(code, {})


def test_the_readmes_query_gives_the_answer_under_it(connection):
    (query,) = blocks(PAGES["README.md"], "sql")
    assert query.endswith(f"-- {connection.execute(query).fetchone()[0]}\n")


def test_powershell_lines_have_nothing_that_version_5_cannot_parse():
    lines = "".join(blocks(PAGES["README.md"], "powershell"))
    assert ("pip install" in lines, "&&" in lines) == (True, False)


def test_every_command_option_and_input_column_is_documented():
    manual = "\n".join(PAGES.values())
    subparsers = make_parser()._subparsers._group_actions[0].choices
    wanted = [f"mobiletox {name}" for name in subparsers]
    wanted += [
        a.option_strings[-1] for p in subparsers.values() for a in p._actions if a.option_strings
    ]
    inputs = ("fuel", "hydrocarbons", "hap", "vehicle", "refueling_study", "moves_inventory")
    wanted += [f"`{column}`" for name in inputs for column in tables()[name].readable]
    assert [word for word in wanted if word not in manual] == []


def test_links_lead_somewhere():
    for name, text in PAGES.items():
        folder = ROOT if name == "README.md" else ROOT / "docs"
        targets = re.findall(r"\]\((?!http)([^)#]+)", text)
        assert [target for target in targets if not (folder / target).exists()] == []
