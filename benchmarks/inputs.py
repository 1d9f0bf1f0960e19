"""Seeded inputs for the benchmarks."""

import random
import shutil
from pathlib import Path

import duckdb

from mobiletox.formats.ff10 import FIELDS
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


def write_hydrocarbons(path: Path, fuels: int, with_vmt: bool = True) -> Path:
    """The Atlanta fleet on each fuel, scaled by fuel so that no two rows repeat a rate."""
    fleet = literal(DATA / "examples" / "atlanta-2007" / "hydrocarbons.csv")
    left_out = "fuel" if with_vmt else "fuel, vmt"
    duckdb.sql(f"""
        set enable_progress_bar = false;
        copy (
            with fleet as materialized (select * exclude ({left_out}) from read_csv({fleet}))
            select printf('f%05d', number) as fuel, fleet.* replace (
                tog * (1 + number / 1e5) as tog, voc * (1 + number / 1e5) as voc
            )
            from range({fuels}) as fuels (number) cross join fleet
            order by number
        ) to {literal(path)}
    """)
    return path


def write_links(path: Path, number: int) -> Path:
    """Freeways and arterials, each with a speed of its own."""
    duckdb.sql(f"""
        copy (
            select
                link, ['freeway', 'arterial'][1 + link % 2] as road_type,
                5 + hash(link) % 60000 / 1000 as speed_mph, 100.0::double + link % 997 as vmt
            from range({number}) as links (link)
        ) to {literal(path)}
    """)
    return path


def write_ff10(path: Path, counties: int) -> Path:
    """100 SCCs in each county, with ten pollutants by month."""
    months = ", ".join(f"round(tons * {month} / 78, 6)" for month in range(1, 13))
    records = path.with_suffix(".records")
    duckdb.sql(f"""
        set enable_progress_bar = false;
        copy (
            with scc as (
                select printf('220%d%d0%d%s', fuel, source, road, process) as scc
                from unnest([1, 2]) as fuels (fuel), unnest([21, 31, 32, 52, 61]) as types (source),
                    range(1, 6) as roads (road), unnest(['62', '72']) as processes (process)
            )
            select
                'US', printf('%05d', 1001 + county) as code, null, null, null, scc, null, poll,
                round((1 + hash(county, scc, poll) % 9973) / 1e3, 6) as tons,
                {", ".join(["null"] * 11)}, {months}, {", ".join(["null"] * 13)}
            from range({counties}) as counties (county), scc, unnest([
                'VOC', 'CO', 'NOX', 'SO2', 'NH3', 'PM10-PRI', 'PM25-PRI', '71432', '50000', '108883'
            ]) as pollutants (poll)
            order by code, scc
        ) to {literal(records)} (format csv, header false)
    """)
    with path.open("wb") as file, records.open("rb") as body:
        file.write(f"#FORMAT=FF10_ONROAD\n#COUNTRY US\n#YEAR 2020\n{','.join(FIELDS)}\n".encode())
        shutil.copyfileobj(body, file)
    records.unlink()
    return path


def write_monthly_run(folder: Path, counties: int) -> list[Path]:
    """A national run: FuelFormulation, FF10 with 40 SCCs a county by month, and a FuelSupply that
    gives each county a fuel of its own in each month."""
    paths = [folder / f"{name}-{counties}.csv" for name in ("formulation", "monthly", "supply")]
    duckdb.sql(f"""
        set enable_progress_bar = false;
        create or replace view place as
            select 1001 + county as county, month, 12 * county + month as id
            from range({counties}) as counties (county), range(1, 13) as months (month);
        copy (
            select
                id as fuelFormulationID, 12 as fuelSubtypeID, 7 + hash(id, 1) % 700 / 100 as RVP,
                10 as sulfurLevel, 10 as ETOHVolume, 0 as MTBEVolume, 0 as ETBEVolume,
                0 as TAMEVolume, 15 + hash(id, 2) % 1500 / 100 as aromaticContent,
                8 as olefinContent, 0.4 + hash(id, 3) % 100 / 100 as benzeneContent,
                48 as e200, 84 as e300
            from place order by id
        ) to {literal(paths[0])};
        copy (
            select
                county as fuelRegionID, 2020 as fuelYearID, month as monthGroupID,
                id as fuelFormulationID, 1 as marketShare
            from place order by id
        ) to {literal(paths[2])}
    """)
    sources = (11, 21, 31, 32, 42, 43, 52, 53, 54, 61)
    sccs = [f"220{f}{source}0{road}81" for f in (1, 2) for source in sources for road in (4, 5)]
    with paths[1].open("w", encoding="utf-8") as file:
        file.write("#FORMAT=FF10_ONROAD\n#COUNTRY US\n#YEAR 2020\n")
        for county in range(1001, 1001 + counties):
            amounts = ",".join(["12", *[""] * 11, *["1"] * 12, *[""] * 13])
            file.writelines(f"US,{county:05},,,,{scc},,VOC,{amounts}\n" for scc in sccs)
    return paths
