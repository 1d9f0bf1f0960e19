"""What several of these pages ask of a job."""

import polars as pl

from mobiletox.errors import InputError, Message
from mobiletox.model.views import query
from mobiletox.pipeline.job import Job

RATIOS_OF_SOURCE = """
    select ratio.* from toxic_ratio as ratio inner join toxic using (pollutant)
    where process = ? and technology = ? order by fuel, pollutant_order
"""


def amounts(job: Job) -> pl.DataFrame:
    return job.engine.frame(query("fleet_total", chosen=[]))


def of_pollutant(ratios: pl.DataFrame, pollutant: str) -> pl.DataFrame:
    if pollutant not in ratios["pollutant"]:
        raise InputError(Message("not_in_vapor", pollutant=pollutant))
    return ratios.filter(pollutant=pollutant)


def ratio_axis(ratios: pl.DataFrame) -> str:
    return f"g {ratios['pollutant'][0]} per g {ratios['basis'][0].upper()}"
