"""Mixed profiles as the lines of a SMOKE GSPRO file."""

import re

import polars as pl

from mobiletox.errors import InputError
from mobiletox.release import VERSION

# A code has ten characters: the season, five for the fuel, and four for class and process.
MAX_FUELS = 99_999


def _field(text: str) -> str:
    return f'"{text}"' if re.search(r"[\s,;!]", text) else text


def gspro_lines(rows: pl.DataFrame, nhap_lines: list[str]) -> pl.DataFrame:
    """From mixed_profile's rows and their `code`. Comments say what each profile code is."""
    numbers = {fuel: n for n, fuel in enumerate(rows["fuel"].unique(maintain_order=True), start=1)}
    if len(numbers) > MAX_FUELS:
        raise InputError(f"profile codes have room for {MAX_FUELS:,} fuels; split FUELS in parts")
    comments, records = {}, []
    for row in rows.iter_rows(named=True):
        season, fuel = row["season"][0].upper(), row["fuel"]
        prefix = f"{season}{numbers[fuel]:05}" if fuel else f"{row['scenario'].upper()}{season}"
        code = prefix + row["code"]
        meaning = f"{row['scenario']} {row['season']} {row['vehicle_class']} {row['process']}"
        comments[code] = " ".join(f"# {code} {meaning} {fuel or ''}".split())
        records.append(
            f"{code:10} {_field(row['pollutant']):16} {_field(row['species']):16} "
            f"{row['split_factor']:.10e} {row['divisor']:.10e} {row['mass_fraction']:.10e}"
        )
    title = f"# Profiles mixed by mobiletox {VERSION} after CRC A-73-1"
    return pl.DataFrame({"line": [title, *comments.values(), *nhap_lines, *records]})
