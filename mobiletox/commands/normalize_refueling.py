"""mobiletox normalize-refueling"""

from typing import Unpack

import polars as pl

from mobiletox.model.contracts import tables
from mobiletox.pipeline.job import Job, Settings, start_job
from mobiletox.pipeline.passing import load_small
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading

_COLUMNS = list(tables()["normalize_refueling_result"].columns)


def load_studies(job: Job, studies: Source) -> Reading:
    reading, rows = load_small(job, "studies", studies, *_COLUMNS)
    reading.finish()
    job.engine.load("refueling_study", rows)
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
        columns = [*(f"normalized.{name}" for name in _COLUMNS), *reading.extras]
        sql = f"""
            select {", ".join(columns)}
            from normalized_refueling as normalized inner join given using (row_id) order by row_id
        """
        return job.deliver(sql, "normalize_refueling_result", headings=reading.headings)
