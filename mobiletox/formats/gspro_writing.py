"""Profiles as the lines of SMOKE's GSPRO and GSCNV files."""

import re
from typing import Any

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.release import VERSION

# A code has ten characters: the season, five for the fuel, and four for class and process.
MAX_FUELS = 99_999


def _field(text: str) -> str:
    return f'"{text}"' if re.search(r"[\s,;!]", text) else text


def _coded(rows: pl.DataFrame) -> tuple[list[dict[str, Any]], list[str]]:
    """The rows, each with its whole profile code, and comments that say what the codes are."""
    numbers = {fuel: n for n, fuel in enumerate(rows["fuel"].unique(maintain_order=True), start=1)}
    if len(numbers) > MAX_FUELS:
        raise InputError(Message("too_many_fuels_for_codes", limit=MAX_FUELS))
    listed, comments = rows.to_dicts(), {}
    for row in (row for row in listed if row["profile"] is None):
        season, fuel = row["season"][0].upper(), row["fuel"]
        prefix = f"{season}{numbers[fuel]:05}" if fuel else f"{row['scenario'].upper()}{season}"
        code = row["profile"] = prefix + row["code"]
        meaning = f"{row['scenario']} {row['season']} {row['vehicle_class']} {row['process']}"
        comments[code] = " ".join(f"# {code} {meaning} {fuel or ''}".split())
    made = "mixed by mobiletox {} after CRC A-73-1" if comments else "of SPECIATE, by mobiletox {}"
    return listed, [f"# Profiles {made.format(VERSION)}", *comments.values()]


def gspro_lines(rows: pl.DataFrame, nhap_lines: list[str], mechanism: str | None) -> pl.DataFrame:
    listed, comments = _coded(rows)
    records = (
        f"{row['profile']:10} {_field(row['pollutant']):16} {_field(row['species']):16} "
        f"{row['split_factor']:.10e} {row['divisor']:.10e} {row['mass_fraction']:.10e}"
        for row in listed
    )
    named = [f"# Mechanism {mechanism}"] if mechanism else []
    return pl.DataFrame({"line": [*comments, *named, *nhap_lines, *records]})


def gscnv_lines(rows: pl.DataFrame) -> pl.DataFrame:
    listed, comments = _coded(rows)
    records = (
        f"{f'{kind}VOC':16} {f'{kind}TOG':16} {row['profile']:10} {row[factor]:.8f}"
        for kind, factor in (("", "tog_per_voc"), ("NONHAP", "nonhap_tog_per_voc"))
        for row in listed
    )
    return pl.DataFrame({"line": ["#BY PROFILE", *comments, *records]})
