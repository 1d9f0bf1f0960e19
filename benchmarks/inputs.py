"""Seeded inputs for the benchmarks."""

import random
from pathlib import Path

import duckdb

from mobiletox.model.sql_text import literal
from mobiletox.release import DATA

_SEED = 2003
_RANGES = {
    "rvp_psi": (7, 14),
    "aromatics_vol_pct": (15, 40),
    "olefins_vol_pct": (2, 20),
    "benzene_vol_pct": (0.4, 2.5),
    "e200_pct": (38, 62),
    "e300_pct": (78, 92),
}


def write_fuels(path: Path, number: int) -> Path:
    """Distinct fuels: a third each of plain gasoline, ethanol blends and MTBE blends."""
    draw = random.Random(_SEED)
    lines = [f"fuel,season,{','.join(_RANGES)},ethanol_vol_pct,mtbe_vol_pct"]
    for index in range(number):
        properties = [f"{draw.uniform(*span):.3f}" for span in _RANGES.values()]
        oxygenates = [f"{draw.uniform(5, 10):.2f}" if index % 3 == kind else "0" for kind in (1, 2)]
        lines.append(
            ",".join([f"f{index:05}", ("summer", "winter")[index % 2], *properties, *oxygenates])
        )
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def write_hydrocarbons(path: Path, fuels: int) -> Path:
    """The Atlanta fleet on each fuel, scaled by fuel so that no two rows repeat a rate."""
    fleet = literal(DATA / "examples" / "atlanta-2007" / "hydrocarbons.csv")
    duckdb.sql(f"""
        set enable_progress_bar = false;
        copy (
            with fleet as materialized (select * exclude (fuel) from read_csv({fleet}))
            select printf('f%05d', number) as fuel, fleet.* replace (
                tog * (1 + number / 1e5) as tog, voc * (1 + number / 1e5) as voc
            )
            from range({fuels}) as fuels (number) cross join fleet
            order by number
        ) to {literal(path)}
    """)
    return path
