"""A user's GSPRO profiles."""

import polars as pl

from mobiletox.formats.gspro import repeated
from mobiletox.pipeline.job import Job
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading


def read_gspro(job: Job, gspro: Source) -> tuple[Reading, pl.DataFrame]:
    reading = job.read("gspro", gspro)
    rows = reading.frame()
    reading.refuse_all(repeated(rows))
    reading.finish()
    return reading, rows
