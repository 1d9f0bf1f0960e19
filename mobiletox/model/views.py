"""The SQL files: one view each, named as the file. Jinja writes out their loops and macros."""

import re
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import takewhile
from pathlib import Path
from textwrap import indent
from typing import Any

import jinja2

from mobiletox.cache import CompiledTemplates
from mobiletox.errors import ValidationError
from mobiletox.model.contracts import tables
from mobiletox.model.sources import fingerprint, source, source_paths
from mobiletox.model.sql_text import NOT_CODE, names_read
from mobiletox.release import DATA
from mobiletox.sqlite_files import SQL_TYPES

SQL = DATA / "sql"
# In a file's name, this stands for each input of sql/inputs/.
_EACH_INPUT = "INPUT"
_STORED = re.compile(r"(?m)^--\n-- Commands store this view\.\n")
_FUNCTIONS = ("row_key", "same_key", "count_distinct_small", "is_in_use")
_WORDS = ("computed_once", "kept_apart")
_ENGINE_FUNCTION = re.compile(
    rf"{NOT_CODE}|\b({'|'.join(_FUNCTIONS)})\(([^()]*)\)|\b({'|'.join(_WORDS)})\b"
)


def _names_in(table: str, column: str, **where: object) -> list[str]:
    """A source column's distinct values, which become parts of column names."""
    rows = source(table).filter(True, **where)
    names: list[str] = rows[column].unique(maintain_order=True).to_list()
    if bad := [name for name in names if not name.isidentifier()]:
        raise ValidationError(f"{table}.{column}: found {bad[0]!r}; allowed: letters, digits, _")
    return names


def _columns_of(table: str) -> list[tuple[str, str]]:
    return [(name, SQL_TYPES[each.type]) for name, each in tables()[table].columns.items()]


def _views_in(folder: str) -> list[str]:
    return sorted(path.stem for path in (SQL / folder).glob("*.sql"))


@cache
def jinja() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader([SQL, DATA / "validation"]),
        bytecode_cache=CompiledTemplates("sql"),
        trim_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.globals |= {
        "names_in": _names_in,
        "values_in": lambda table, column: source(table)[column].to_list(),
        "columns_of": _columns_of,
        "views_in": _views_in,
        "number_conditions": lambda table: tables()[table].number_conditions.values(),
        "inline": inline,
        "inline_query": inline_query,
        "inline_steps": inline_steps,
        "query": query,
    }
    shared = environment.get_template("macros.jinja").module
    environment.globals |= {name: each for name, each in vars(shared).items() if name[0] != "_"}
    return environment


def render(text: str) -> str:
    return jinja().from_string(text).render().strip() if "{" in text else text.strip()


def query(name: str, **values: object) -> str:
    """A last select of sql/queries/, for the columns or the layout that a user chose."""
    return jinja().get_template(f"queries/{name}.jinja").render(values).strip()


@lru_cache(maxsize=1024)
def spelled_for(engine: str, sql: str) -> str:
    """The query, with the functions of sql/engine_functions.jinja as this engine spells them."""

    def spell(found: re.Match[str]) -> str:
        if not (function := found[1] or found[3]):
            return found[0]
        macro = getattr(jinja().get_template("engine_functions.jinja").module, function)
        line = sql[sql.rfind("\n", 0, found.start()) + 1 : found.start()]
        margin = " " * (len(line) - len(line.lstrip()))
        return str(macro(engine, re.findall(r"[\w.]+", found[2] or ""))).replace(
            "\n", f"\n{margin}"
        )

    is_plain = not any(name in sql for name in (*_FUNCTIONS, *_WORDS))
    return sql if is_plain else _ENGINE_FUNCTION.sub(spell, sql)


def for_sqlite(template: str) -> str:
    """A query that SQLite runs outside an engine, such as a saved one."""
    return spelled_for("sqlite", render(template))


@dataclass(frozen=True)
class SqlFile:
    path: Path
    # The input that it is written out for, if its file serves each of them.
    input: str | None = None

    @cached_property
    def text(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @property
    def _template(self) -> jinja2.Template:
        folder = SQL if self.path.is_relative_to(SQL) else DATA / "validation"
        return jinja().get_template(self.path.relative_to(folder).as_posix())

    @cached_property
    def sql(self) -> str:
        """The same for every engine."""
        if self.input is None:
            return (self._template.render() if "{" in self.text else self.text).strip()
        parts: Any = views()[f"{self.input}_part"]._template.module
        given = {"input": self.input, "vehicles": parts.vehicles, "fuel_years": parts.fuel_years}
        given["pools"] = getattr(parts, "pools", None)
        return self._template.render(given).strip()

    @property
    def is_stored(self) -> bool:
        return bool(_STORED.search(self.text))

    @property
    def _header(self) -> list[str]:
        lines = _STORED.sub("", self.sql).splitlines()
        comment = takewhile(lambda line: line.startswith("--"), lines)
        return "\n".join(line[3:] for line in comment).split("\n\n", 1)

    @property
    def about(self) -> str:
        """The opening comment's first paragraph, which says what one row is."""
        return " ".join(self._header[0].split())

    @property
    def formula(self) -> str:
        """The rest of the opening comment."""
        return "".join(self._header[1:])


def _sql_files(*folders: str) -> dict[str, SqlFile]:
    inputs = [name.removesuffix("_part") for name in _views_in("inputs")]
    files: dict[str, SqlFile] = {}
    for path in (path for folder in folders for path in sorted((DATA / folder).rglob("*.sql"))):
        if _EACH_INPUT in path.stem:
            files |= {path.stem.replace(_EACH_INPUT, name): SqlFile(path, name) for name in inputs}
        else:
            files[path.stem] = SqlFile(path)
    return files


@cache
def views() -> dict[str, SqlFile]:
    return _sql_files("sql", "validation/rules")


@cache
def checks() -> dict[str, SqlFile]:
    return _sql_files("validation/checks")


def release_hashes() -> dict[str, str]:
    formulas = {*(view.path for view in views().values()), *SQL.rglob("*.jinja")}
    return {
        "sources_sha256": fingerprint(source_paths().values()),
        "formulas_sha256": fingerprint(formulas),
    }


def upstream(sql: str) -> list[str]:
    """All that a query rests on, each name after those that it needs."""
    found: dict[str, None] = {}
    for name in names_read(sql):
        found |= dict.fromkeys([*upstream_of(name), name])
    return list(found)


@cache
def upstream_of(name: str) -> list[str]:
    return upstream(views()[name].sql) if name in views() else []


def _reading_chosen(sql: str, names: list[str]) -> str:
    """The query with chosen_<name> in the place of each name, and <name> in that of main.<name>."""

    def rename(found: re.Match[str]) -> str:
        clause, schema, name, alias = found.groups()
        if name not in names:
            return found[0]
        if schema:
            return f"{clause}{name}{alias or ''}"
        return f"{clause}chosen_{name}{alias or f' as {name}'}"

    return re.sub(rf"{NOT_CODE}|\b((?:from|join)\s+)(main\.)?(\w+)( as \w+)?", rename, sql)


def inline_steps(sql: str, **replaced: str) -> str:
    """Named steps under which the query reads other rows in the place of some tables or views.

    SQLite's views take no parameters, so each view that rests on those rows becomes a step. A
    replacement may read the original as main.<name>. Its step is then called chosen_<name>, as
    SQLite 3.35 would take the two for one.
    """
    steps = {name: rows for name, rows in replaced.items() if rows != f"select * from {name}"}
    changed = set(steps)
    for name in _read_through(sql, changed):
        steps[name] = _STORED.sub("", views()[name].sql)
    narrowed = [name for name, rows in replaced.items() if f"main.{name}" in rows]
    written = []
    for name, step in steps.items():
        title = f"chosen_{name}" if name in narrowed else name
        written.append(
            f"{title} as (\n{indent(_reading_chosen(step, narrowed).strip(), '    ')}\n)"
        )
    return ",\n\n".join(written)


def _read_through(sql: str, changed: set[str]) -> list[str]:
    """The views between a query and the changed names, each after those that it needs."""
    found: dict[str, None] = {}
    for name in names_read(sql):
        if name not in {*changed, *found} and changed & set(upstream_of(name)):
            found |= dict.fromkeys([*_read_through(views()[name].sql, changed), name])
    return list(found)


def inline(sql: str, **replaced: str) -> str:
    """A plain select, with other rows in the place of some tables or views."""
    return f"with {inline_steps(sql, **replaced)}\n\n{sql}"


def inline_query(name: str, values: dict[str, object], **replaced: str) -> str:
    """The same for a query of sql/queries/."""
    return inline(f"select * from (\n{indent(query(name, **values), '    ')}\n)", **replaced)
