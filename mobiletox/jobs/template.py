"""mobiletox template"""

from typing import Unpack

import polars as pl

from mobiletox.jobs.job import Settings, start_job
from mobiletox.jobs.options import check_choice
from mobiletox.release import DATA


def template(kind: str, **settings: Unpack[Settings]) -> pl.DataFrame:
    """An example input to fill in. The examples fit together, so they run as they are."""
    paths = {path.stem: path for path in sorted((DATA / "examples" / "templates").glob("*.csv"))}
    text = paths[check_choice("KIND", kind, list(paths))].read_bytes()
    codes = {"county": pl.String} if b"county" in text else None
    with start_job("template", {"kind": kind}, **settings) as job:
        return job.deliver(pl.read_csv(text, schema_overrides=codes))
