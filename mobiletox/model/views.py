"""The SQL files: one view each, named as the file. Jinja writes out their loops and macros."""

from dataclasses import dataclass
from functools import cache, cached_property
from itertools import takewhile
from pathlib import Path

import jinja2

from mobiletox.errors import ValidationError
from mobiletox.model.contracts import Table, tables
from mobiletox.model.sources import fingerprint, source, source_paths
from mobiletox.model.sql_text import names_read, without_comments
from mobiletox.release import DATA
from mobiletox.sqlite_files import SQL_TYPES

MACROS = DATA / "sql" / "macros.jinja"


def _names_in(table: str, column: str) -> list[str]:
    """A source column's distinct values, which become parts of column names."""
    names: list[str] = source(table)[column].unique(maintain_order=True).to_list()
    if bad := [name for name in names if not name.isidentifier()]:
        raise ValidationError(f"{table}.{column}: found {bad[0]!r}; allowed: letters, digits, _")
    return names


def _columns_of(table: str) -> list[tuple[str, str]]:
    return [(name, SQL_TYPES[each.type]) for name, each in tables()[table].columns.items()]


@cache
def _jinja() -> jinja2.Environment:
    # Each template is rendered about once, so optimizing it costs more than it saves.
    environment = jinja2.Environment(
        trim_blocks=True, undefined=jinja2.StrictUndefined, optimized=False
    )
    environment.globals |= {"names_in": _names_in, "columns_of": _columns_of, "inline": inline}
    environment.globals["query"] = query
    shared = environment.from_string(MACROS.read_text(encoding="utf-8")).module
    environment.globals |= {name: each for name, each in vars(shared).items() if name[0] != "_"}
    return environment


@cache
def _template(text: str) -> jinja2.Template:
    return _jinja().from_string(text)


def render(text: str, **values: object) -> str:
    return (_template(text).render(values) if "{" in text else text).strip()


def query(name: str, **values: object) -> str:
    """A query of sql/queries/, which a command shapes to the columns of a user's file."""
    return render(
        (DATA / "sql" / "queries" / f"{name}.jinja").read_text(encoding="utf-8"), **values
    )


@dataclass(frozen=True)
class SqlFile:
    path: Path

    @cached_property
    def sql(self) -> str:
        return self.shaped()

    def shaped(self, **values: object) -> str:
        """For a view that a command may fit to the columns of a user's file."""
        return render(self.path.read_text(encoding="utf-8"), **values)

    @property
    def _header(self) -> list[str]:
        lines = takewhile(lambda line: line.startswith("--"), self.sql.splitlines())
        return "\n".join(line[3:] for line in lines).split("\n\n", 1)

    @property
    def about(self) -> str:
        """The opening comment's first paragraph, which says what one row is."""
        return " ".join(self._header[0].split())

    @property
    def formula(self) -> str:
        """The rest of the opening comment."""
        return "".join(self._header[1:])


def sql_files(*folders: str) -> dict[str, SqlFile]:
    paths = (path for folder in folders for path in sorted((DATA / folder).rglob("*.sql")))
    return {path.stem: SqlFile(path) for path in paths}


@cache
def views() -> dict[str, SqlFile]:
    return sql_files("sql", "validation/rules")


@cache
def checks() -> dict[str, SqlFile]:
    return sql_files("validation/checks")


def release_hashes() -> dict[str, str]:
    formulas = [*(view.path for view in views().values()), *(DATA / "sql").rglob("*.jinja")]
    return {
        "sources_sha256": fingerprint(source_paths().values()),
        "formulas_sha256": fingerprint(formulas),
    }


def upstream(sql: str) -> list[str]:
    """All that a query rests on, each name after those that it needs."""
    found: dict[str, None] = {}
    for name in names_read(sql):
        found |= dict.fromkeys([*_upstream_of(name), name])
    return list(found)


@cache
def _upstream_of(name: str) -> list[str]:
    return upstream(views()[name].sql) if name in views() else []


def inline(sql: str, **replaced: str) -> str:
    """The query with other rows in the place of some tables or views, as one statement.

    SQLite's views take no parameters, so each view that rests on those rows becomes a named step.
    A replacement reads the original as main.<name>.
    """
    steps = dict(replaced)
    for name in upstream(sql):
        if name not in steps and set(_upstream_of(name)) & set(replaced):
            steps[name] = without_comments(views()[name].sql)
    listed = ",\n".join(f"{name} as ({step})" for name, step in steps.items())
    return f"with {listed}\nselect * from (\n{sql}\n) as answer"


def seed_sql(table: Table) -> str:
    return render(table.seed or "")
