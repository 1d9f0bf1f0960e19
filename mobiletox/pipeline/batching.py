"""Takes the ratios of a part of the fuels at a time, so that memory stays level."""

from collections.abc import Mapping

from mobiletox.model.sql_text import literal
from mobiletox.model.views import inline
from mobiletox.pipeline.job import Job

# A fuel has some thousand rows of ratios, by mix of technologies and pollutant.
SETS_AT_ONCE = 1_000
# A table's rows are scanned anew for each batch, so its batches are larger.
FUELS_AT_ONCE = 5_000
_NUMBERED = """
    with ordered as (
        select fuel_set, row_number() over (order by min(fuel)) - 1 as place
        from inventory_serving group by fuel_set
    )
    select * exclude (place), place // {size} as batch
    from inventory_serving join ordered using (fuel_set)
"""


def store_by_fuel_sets(job: Job, queries: Mapping[str, str]) -> None:
    """Make a table of each query, which must give its rows for the sets in inventory_serving."""
    engine = job.engine
    engine.store("serving_batch", _NUMBERED.format(size=SETS_AT_ONCE))
    batches = engine.value("select count(distinct batch) from serving_batch")
    for batch in range(max(batches, 1)):
        if batches > 1:
            job.progress.step = f"computing, part {batch + 1} of {batches}"
            chosen = f"select * exclude (batch) from serving_batch where batch = {batch}"
            engine.store("inventory_serving", chosen)
        for name, sql in queries.items():
            if batch == 0:
                engine.store(f"gathered_{name}", sql)
            else:
                engine.execute(f"insert into gathered_{name} {sql}")
    for name in queries:
        engine.attach(name, f"select * from gathered_{name}")


def by_batches_of_fuels(job: Job, sql: str) -> str:
    """The rows of a select from hydrocarbon_emission, in no order. While it keeps the order of
    the joins, DuckDB runs the parts of a union one after another."""
    fuels = job.engine.frame("select distinct fuel from hydrocarbon_fuel order by fuel")
    if fuels.height <= FUELS_AT_ONCE:
        return sql
    parts = []
    for batch in fuels.iter_slices(FUELS_AT_ONCE):
        first, last = literal(batch["fuel"][0]), literal(batch["fuel"][-1])
        narrowed = {
            name: f"select * from main.{name} where fuel between {first} and {last}"
            for name in ("hydrocarbon_part", "hydrocarbon_pollutant_ratio")
        }
        parts.append(f"({inline(sql, **narrowed)})")
    return "-- Its joins run in the order written.\n" + "\nunion all\n".join(parts)
