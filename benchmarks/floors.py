"""Bare DuckDB: read the same input and write a result of the same shape, with no model or check.

Run as `python floors.py JOB INPUT OUTPUT`.
"""

import sys

import duckdb

_TOXICS = "['benzene', 'butadiene', 'formaldehyde', 'acetaldehyde', 'acrolein', 'mtbe']"
QUERIES = {
    # Six rows for exhaust, two for gasoline vapor and none for crankcase, as in the real job.
    "toxics": f"""
        with kind as (
            select process, {_TOXICS}[n + 1] as pollutant, (n + 1) / 97 as ratio
            from unnest([
                'running_exhaust', 'start_exhaust', 'hot_soak', 'diurnal', 'running_loss',
                'resting_loss', 'refueling'
            ]) as processes (process) cross join range(6) as toxics (n)
            where process like '%exhaust' or n in (0, 5)
        )
        select given.* exclude (tog, voc), pollutant, tog * ratio + voc * ratio as emissions
        from '{{input}}' as given inner join kind using (process)
    """,
    "adjust": """
        with kind as materialized (
            select
                ['LDGV', 'LDGT1', 'LDGT2'][n % 3 + 1] as vehicle_class, 2001 + n % 20 as model_year,
                ['running_exhaust', 'start_exhaust', 'permeation'][n % 7 % 3 + 1] as process,
                ['tog', 'voc', 'co', 'nox', 'pm'][n % 5 + 1] as pollutant, n
            from range(740) as rows (n)
        )
        select fuel, season, kind.* exclude (n), rvp_psi / (n + 7) as factor, 0 as extrapolated
        from '{input}' cross join kind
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
