"""Checks an option against the contract of the column that it fills."""

from collections.abc import Mapping, Sequence

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.checking import faults
from mobiletox.model.contracts import tables
from mobiletox.model.engine import Engine
from mobiletox.model.sources import conform
from mobiletox.pipeline.job import Job
from mobiletox.tables.units import squeeze


def flag_of(keyword: str) -> str:
    return "--year" if keyword == "calendar_year" else f"--{keyword.replace('_', '-')}"


def check_option(flag: str, table_name: str, column: str, row: dict[str, object]) -> None:
    table = tables()[table_name]
    value = row[column]
    if value is None:
        return
    contract = table.columns[column]
    usable = isinstance(value, int | float) and abs(value) < 1e15
    if not usable or (contract.type == "integer" and value != int(str(value).split(".")[0])):
        raise InputError(
            Message("bad_option", option=flag, value=value, allowed=contract.range_text)
        )
    frame = conform(pl.DataFrame([row]), table).with_columns(row_id=pl.lit(1, pl.Int64))
    absent = [name for name in table.columns if row.get(name) is None]
    found, _ = faults(frame, table, 1, absent, whole=False)
    if allowed := [text for _, name, _, text in found if name == column]:
        raise InputError(Message("bad_option", option=flag, value=value, allowed=allowed[-1]))


def load_option(engine: Engine, table_name: str, **row: object) -> None:
    """Check options that fill one row of a table; with none given, the table stays empty."""
    if any(value is not None for value in row.values()):
        for done, column in enumerate(row, start=1):
            check_option(flag_of(column), table_name, column, dict(list(row.items())[:done]))
        engine.load(table_name, pl.DataFrame([row]))


def refuse_options(job: Job, code: str, *names: str) -> None:
    for name in (name for name in names if name in job.log.options):
        raise InputError(Message(code, option=flag_of(name)))


def check_choice(flag: str, value: object, choices: list[str]) -> str:
    chosen = {choice.lower(): choice for choice in choices}.get(str(value).strip().lower())
    if chosen is None:
        raise InputError(Message("bad_choice", option=flag, value=value, choices=choices))
    return chosen


def listed(values: str | Sequence[object]) -> list[str]:
    """The words of "a,b", or of a list."""
    parts = values.split(",") if isinstance(values, str) else map(str, values)
    return [part.strip() for part in parts if part.strip()]


def choose_columns(by: str | Sequence[str], available: Mapping[str, str], where: str) -> list[str]:
    """The columns that --by names. `available` gives the column for each heading."""
    exact = {heading.lower(): name for heading, name in available.items()}
    loose = {squeeze(heading): name for heading, name in available.items()}
    # A heading may hold a comma itself.
    parts = [by] if isinstance(by, str) else by
    chosen = []
    for typed in (t for p in parts for t in ([p] if p.strip().lower() in exact else listed(p))):
        if name := exact.get(typed.strip().lower()) or loose.get(squeeze(typed) or "?"):
            chosen.append(name)
        elif typed.lower() != "pollutant":  # Totals are always by pollutant.
            first = {name: heading for heading, name in reversed([*available.items()])}
            allowed = reversed(first.values())
            raise InputError(
                Message("unknown_by_column", value=typed, input=where, columns=allowed)
            )
    return list(dict.fromkeys(chosen))
