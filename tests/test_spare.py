"""An engine that serves a second job shows nothing of the first."""

import polars as pl
import pytest
from samples import FUEL, frame

from mobiletox.model import sources
from mobiletox.model.spare import borrowed_engine

SETTINGS = (1, "111MB")  # No other test's engine has these.
BENZENE = "select ratio from toxic_ratio where process = 'refueling' and pollutant = 'benzene'"


def after_a_job():
    with borrowed_engine(*SETTINGS) as first:
        first.load("fuel", frame(FUEL))
        first.load("fleet_year", frame({"calendar_year": 2000}))
        first.borrow("own", pl.DataFrame({"x": [1]}))
        return first, first.value(BENZENE)


def test_the_next_job_has_the_sources_and_no_input():
    first, _ = after_a_job()
    with borrowed_engine(*SETTINGS) as second:
        assert (second is first, "toxic" in second.present) == (True, True)
        assert [second.rows(sql) for sql in (BENZENE, "select * from fleet_year")] == [[], []]
        assert ("own",) not in second.rows("show tables")


@pytest.mark.parametrize("times", [1, 2])
def test_the_next_job_has_the_ratios_of_its_own_fuel(times):
    _, earlier = after_a_job()
    with borrowed_engine(*SETTINGS) as second:
        second.load("fuel", frame(FUEL | {"benzene_vol_pct": times * FUEL["benzene_vol_pct"]}))
        assert ("gasoline_row" in second.present) == (times == 1)
        assert second.value(BENZENE) == pytest.approx(times * earlier)  # EPA 2002, Table 2.6


def test_a_source_that_is_read_anew_is_loaded_anew():
    after_a_job()
    sources.source.cache_clear()
    with borrowed_engine(*SETTINGS) as second:
        assert "toxic" not in second.present
