"""mobiletox.spark against DuckDB, on two executors."""

import os
import re
import shutil
import sys
import warnings
from importlib.util import find_spec

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from samples import ATLANTA, CAR, FUEL, TRUCK, frame

import mobiletox

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("spark")]
QUICK_JAVA = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
FUELS = frame(FUEL, FUEL | {"fuel": "01001", "season": "winter", "benzene_vol_pct": 2.0})


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    lacking = [
        *["Java"] * (not shutil.which("java") and not os.environ.get("JAVA_HOME")),
        *["the extra mobiletox[spark]"] * (not find_spec("pyspark") or not find_spec("pyarrow")),
    ]
    if lacking and not os.environ.get("MOBILETOX_REQUIRE_SPARK"):
        pytest.skip(f"Spark was not tried, as it needs {' and '.join(lacking)}")
    from pyspark.find_spark_home import _find_spark_home
    from pyspark.sql import SparkSession

    folder = tmp_path_factory.mktemp("spark")
    # A cluster's workers write their logs into Spark's home, so the test gives it one of its own.
    for name in ("bin", "jars", "python"):
        (folder / name).symlink_to(f"{_find_spark_home()}/{name}")
    (folder / "RELEASE").touch()
    settings = {
        "spark.master": "local-cluster[2,1,1024]",
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.shuffle.partitions": "2",
        # On so few rows, compiling takes longer than running.
        "spark.sql.codegen.wholeStage": "false",
        "spark.driver.extraJavaOptions": QUICK_JAVA,
        "spark.executor.extraJavaOptions": QUICK_JAVA,
        "spark.sql.warehouse.dir": str(folder / "warehouse"),
    }
    with pytest.MonkeyPatch.context() as patch:
        for name in ("SPARK_LOCAL_IP", "SPARK_LOCAL_HOSTNAME"):
            patch.setenv(name, "127.0.0.1")
        patch.setenv("SPARK_HOME", str(folder))
        patch.setenv("SPARK_SCALA_VERSION", "2.13")
        patch.setenv("PYSPARK_PYTHON", sys.executable)
        with SparkSession.builder.config(map=settings).getOrCreate() as started:
            yield started


def on_spark(session, rows, **options):
    return mobiletox.spark.toxics(FUELS, session.createDataFrame(rows.to_arrow()), **options)


def inventory():
    """Two fuels and three counties, with codes as people type them."""
    fleet = pl.read_csv(ATLANTA[1]).filter(pl.col("model_year") % 6 == 0)
    fleet = pl.concat([fleet, fleet.head(1).with_columns(process=pl.lit("crankcase"))])
    places = {"FIPS.code": ["01", "02", None], "fuel": ["MINE", "mine", "1001"], "n": [1, 2, 3]}
    rows = fleet.drop("fuel").join(pl.DataFrame(places), how="cross")
    rows = rows.with_columns(
        pl.col("vehicle_class").str.to_lowercase(), pl.col("vmt") * pl.col("n")
    )
    return rows.drop("n").rename({"model_year": "Model Year"})


@pytest.mark.parametrize("by", [None, "FIPS.code,process"])
def test_spark_gives_the_rows_and_warnings_of_duckdb(session, by):
    rows = inventory()
    with warnings.catch_warnings(record=True) as local:
        warnings.simplefilter("always", mobiletox.MobiletoxWarning)
        expected = mobiletox.toxics(FUELS, rows, by=by)
    with pytest.warns(mobiletox.MobiletoxWarning) as said:
        result = on_spark(session, rows, by=by)
    skipped = [
        [str(w.message) for w in each if "skipped" in str(w.message)] for each in (local, said)
    ]
    assert skipped[0] == skipped[1] != []
    assert_frame_equal(
        pl.DataFrame(result.toArrow()), expected, check_row_order=False, rel_tol=1e-12
    )
    plan = result._jdf.queryExecution().executedPlan().toString()
    assert "Python" not in plan
    assert session.sparkContext._jsc.sc().getExecutorMemoryStatus().size() == 1 + 2


def test_a_large_table_of_ratios_is_not_broadcast(session, monkeypatch):
    monkeypatch.setattr("mobiletox.spark.cluster.MAX_BROADCAST_ROWS", 0)
    session.conf.set("spark.sql.autoBroadcastJoinThreshold", -1)
    result = on_spark(session, frame(TRUCK | {"season": "summer"}), by="fuel")
    plan = result._jdf.queryExecution().executedPlan().toString()
    session.conf.unset("spark.sql.autoBroadcastJoinThreshold")
    assert re.search(r"(ShuffledHash|SortMerge)Join \[[^]]*mix_id", plan)
    assert result.first()["emissions"] == pytest.approx(2 * 0.0105)


def test_bad_rows_are_refused_with_counts_and_examples(session):
    bad = [{"tog": -1.0}, {"tog": -1.0}, {"vehicle_class": "bike"}, {"model_year": 1850}]
    bad += [{"fuel": "other"}, {"fuel": "other", "calendar_year": 2008}]
    with pytest.raises(mobiletox.InputError) as raised:
        on_spark(session, frame(CAR, *(CAR | change for change in bad)))
    for words in ("-1 in 2 rows", "'bike' in 1 row", "1850 in 1 row", "'other' in 2 rows"):
        assert words in str(raised.value)


@pytest.mark.parametrize(
    ("other", "words"),
    [({"voc": None}, "voc: is empty in 1 row"), ({"vmt": 9.0}, "LDGV 2000 differs")],
)
def test_a_missing_voc_and_conflicting_miles_are_refused(session, other, words):
    car = CAR | {"vmt": 5.0}
    with pytest.raises(mobiletox.InputError, match=words):
        on_spark(session, frame(car, car | {"process": "start_exhaust"} | other), by="fuel")


@pytest.mark.parametrize("by", [None, "fuel"])
def test_spark_applies_a_table_of_haps(session, by):
    entry = {"pollutant": "toluene", "emission_type": "exhaust", "vehicle_class": "HDDV8b"}
    entry |= {"first_model_year": 1990, "last_model_year": 2010, "basis": "voc", "value": 4.0}
    rows = frame(TRUCK | {"season": "summer"}, CAR | {"season": "summer"})
    result = on_spark(session, rows, by=by, haps=frame(entry))
    toluene = result.where("pollutant = 'toluene'").select("emissions").collect()
    assert [row[0] for row in toluene] == pytest.approx([1.5 * 4 / 1000])


def test_spark_applies_the_ratios_of_moves_to_pooled_rows(session):
    rows = mobiletox.hydrocarbons(FUELS.head(1), 2015)
    options = {"by": "fleet_class", "haps": "moves", "diesel": "moves", "weighted": True}
    result = pl.DataFrame(on_spark(session, rows, **options).toArrow())
    expected = mobiletox.toxics(FUELS, rows, **options)
    assert {"toluene", "benzene_equivalent"} < set(result["pollutant"])
    assert_frame_equal(result, expected, check_row_order=False, rel_tol=1e-12)


def test_spark_keeps_alternatives_apart_and_leaves_out_totals(session):
    rows = [
        TRUCK | {"season": "summer", "net": net, "time": time, "tog": tog, "voc": tog}
        for net in ("2030 No-Build", "2030 Build")
        for time, tog in (("AM", 1.0), ("PM", 2.0), ("Daily", 3.0))
    ]
    totals = pl.DataFrame(on_spark(session, frame(*rows), by="fuel").toArrow())
    found = dict(totals.filter(pollutant="benzene").select("net", "emissions").rows())
    assert found == pytest.approx({"2030 No-Build": 3 * 0.0105, "2030 Build": 3 * 0.0105})
