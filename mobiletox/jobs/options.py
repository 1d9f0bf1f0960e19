"""Checks an option against the contract of the column that it fills."""

import polars as pl

from mobiletox.errors import InputError, show
from mobiletox.model.checking import faults
from mobiletox.model.contracts import tables
from mobiletox.model.sources import conform


def check_option(flag: str, table_name: str, column: str, row: dict[str, object]) -> None:
    table = tables()[table_name]
    value = row[column]
    if value is None:
        return
    contract = table.columns[column]
    usable = isinstance(value, int | float) and abs(value) < 1e15
    if not usable or (contract.type == "integer" and value != int(str(value).split(".")[0])):
        raise InputError(f"{flag}: found {show(value)}; allowed: {contract.range_text}")
    frame = conform(pl.DataFrame([row]), table).with_columns(row_id=pl.lit(1, pl.Int64))
    found, _ = faults(frame, table, 1, absent=set(table.columns) - {column})
    if allowed := [text for _, name, _, text in found if name == column]:
        raise InputError(f"{flag}: found {show(value)}; allowed: {allowed[-1]}")


def check_choice(flag: str, value: object, choices: list[str]) -> str:
    chosen = str(value).strip().lower()
    if chosen not in choices:
        found = "missing" if value is None else f"found {show(value)}"
        raise InputError(f"{flag}: {found}; allowed: one of {', '.join(choices)}")
    return chosen
