"""mobiletox normalize-refueling"""

from typing import Unpack

import polars as pl

from mobiletox.jobs.job import Job, Settings, start_job
from mobiletox.jobs.staging import refuse_result_names, select_given
from mobiletox.model.contracts import tables
from mobiletox.readers.opening import Source, open_grid
from mobiletox.readers.reading import Reading

_COLUMNS = list(tables()["refueling_result"].columns)


def load_studies(job: Job, studies: Source) -> Reading:
    table = tables()["refueling_study"]
    reading = Reading(open_grid(studies, table, job.log), table, job.log, unknown="keep")
    refuse_result_names(reading, *_COLUMNS)
    rows = reading.frame()
    reading.finish()
    job.engine.load("given", rows)
    job.engine.load(table.name, rows)
    return reading


def normalize_refueling(
    studies: Source | None = None, **settings: Unpack[Settings]
) -> pl.DataFrame:
    """Benzene measured at the pump, moved to a newer fleet and fuel; by default the published."""
    with start_job("normalize-refueling", {"studies": studies}, **settings) as job:
        if studies is None:
            published = job.engine.frame("select * from published_refueling_study order by row_id")
            studies = published.drop("row_id")
        reading = load_studies(job, studies)
        own = select_given(reading, "given", leaving_out=reading.table.columns)
        columns = [*(f"normalized.{name}" for name in _COLUMNS), *filter(None, [own])]
        return job.deliver(f"""
            select {", ".join(columns)}
            from normalized_refueling as normalized
            inner join given on normalized.row_id = given.row_id
            order by given.row_id
        """)
