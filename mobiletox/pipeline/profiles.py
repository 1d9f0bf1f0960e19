"""A user's GSPRO profiles."""

import polars as pl

from mobiletox.errors import Message
from mobiletox.pipeline.job import Job
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading


def read_gspro(job: Job, gspro: Source) -> tuple[Reading, pl.DataFrame]:
    reading = job.read("gspro", gspro)
    rows = reading.frame()
    key = ["profile", "pollutant", "species"]
    repeated = rows.filter(~pl.struct(key).is_first_distinct())
    for row_id, profile, pollutant, species in repeated.select("row_id", *key).rows():
        allowed = Message("species_repeated", profile=profile, pollutant=pollutant)
        reading.refuse(row_id, "species", species, allowed)
    reading.finish()
    return reading, rows
