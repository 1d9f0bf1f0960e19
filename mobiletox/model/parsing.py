"""Keeps the statements that DuckDB has parsed, as parsing takes a seventh of a small job's time."""

from dataclasses import dataclass
from functools import lru_cache

import duckdb


@dataclass
class _History:
    has_run: bool = False
    statement: duckdb.Statement | None = None


@lru_cache(maxsize=1024)
def _history_of(sql: str) -> _History:
    return _History()


def parsed_if_repeated(connection: duckdb.DuckDBPyConnection, sql: str) -> str | duckdb.Statement:
    """A command runs most statements once, and would only lose by keeping them."""
    history = _history_of(sql)
    if history.has_run and history.statement is None:
        statements = connection.extract_statements(sql)
        if len(statements) == 1:
            history.statement = statements[0]
    history.has_run = True
    return sql if history.statement is None else history.statement
