"""mobiletox validate"""

from typing import Unpack

import polars as pl

from mobiletox.commands.validate import validate_file
from mobiletox.pipeline.job import Settings, start_job
from mobiletox.pipeline.years import Years
from mobiletox.suite.running import require_passed, run_suite
from mobiletox.tables.opening import Source


def validate(
    file: Source | None = None,
    *,
    kind: str | None = None,
    season: str | None = None,
    supply: Source | None = None,
    year: Years | None = None,
    **settings: Unpack[Settings],
) -> pl.DataFrame:
    """Run the validation suite, or say how a file is understood.

    A failed suite raises ValidationError, and a bad file InputError with all its problems.
    """
    with start_job("validate", locals(), **settings) as job:
        if file is not None:
            return validate_file(job, file, kind, season, supply, year)
        delivered = job.deliver(run_suite(), "validation_result")
        require_passed(run_suite())
        return delivered
