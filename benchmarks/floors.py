"""Bare DuckDB: read the same input and write a result of the same shape, with no model or check.

Run as `python floors.py JOB INPUT OUTPUT`.
"""

import sys

import duckdb

_TOXICS = "['benzene', 'butadiene', 'formaldehyde', 'acetaldehyde', 'acrolein', 'mtbe']"
# Six rows for exhaust, two for gasoline vapor and none for crankcase, as in the real job.
_KINDS = f"""
    with kind as (
        select process, {_TOXICS}[n + 1] as pollutant, (n + 1) / 97 as ratio
        from unnest([
            'running_exhaust', 'start_exhaust', 'hot_soak', 'diurnal', 'running_loss',
            'resting_loss', 'refueling'
        ]) as processes (process) cross join range(6) as toxics (n)
        where process like '%exhaust' or n in (0, 5)
    )
"""
_JOINED = "from '{input}' as given inner join kind using (process)"
_EMITTED = "(tog * ratio + voc * ratio)"
QUERIES = {
    "rows": f"{_KINDS} select given.* exclude (tog, voc), pollutant, {_EMITTED} {_JOINED}",
    "totals": f"{_KINDS} select fuel, pollutant, sum({_EMITTED}) {_JOINED} group by all",
    "weighted": f"""
        {_KINDS} select fuel, pollutant, sum({_EMITTED} * vmt) as grams, grams / sum(vmt)
        {_JOINED} group by fuel, pollutant
    """,
    "links": f"""
        with rate as (
            select road_type, speed_mph, {_TOXICS}[n + 1] as pollutant, (n + 1) / speed_mph as rate
            from unnest(['freeway', 'arterial']) as roads (road_type),
                range(5, 70, 5) as speeds (speed_mph), range(6) as toxics (n)
        )
        select link.*, pollutant, vmt * rate as emissions, 1000 * rate as mg_per_mi
        from '{{input}}' as link
        inner join rate
            on link.road_type = rate.road_type and 5 * floor(link.speed_mph / 5) = rate.speed_mph
    """,
    "copy": "from '{input}'",
    "ff10": """
        select region_cd, poll, sum(columns('_value$')) from read_csv('{input}', skip = 3)
        group by all
    """,
    "ratios": f"""
        with kind as materialized (
            select
                'exhaust' as process, 'tech_' || n // 6 as technology,
                {_TOXICS}[n % 6 + 1] as pollutant, 'voc' as basis, n
            from range(106) as rows (n)
        )
        select
            fuel, season, kind.* exclude (n), rvp_psi / (n + aromatics_vol_pct) as ratio,
            1.315::double as off_cycle_factor, 0 as extrapolated
        from '{{input}}' cross join kind
    """,
}

if __name__ == "__main__":
    job, source, output = sys.argv[1:]
    duckdb.sql("set preserve_insertion_order = false; set enable_progress_bar = false")
    duckdb.sql(f"copy ({QUERIES[job].format(input=source)}) to '{output}'")
