"""Times whole mobiletox processes beside their floors. Needs Linux or macOS, for peak memory."""

import argparse
import multiprocessing
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir
from pathlib import Path
from typing import Any

from beside_release import release_jobs, test_jobs
from inputs import write_ff10, write_fuels, write_hydrocarbons, write_links, write_monthly_run
from measuring import MOBILETOX, Job, compare, measure

from mobiletox.release import DATA

FLOOR = [sys.executable, str(Path(__file__).resolve().with_name("floors.py"))]
COUNTIES = 4_008
COUNTY_MONTHS = 37_320
FF10_COUNTIES = 3_200
LINKS = 1_000_000


def apart(work: Callable[..., Any], *arguments: object) -> Any:
    """In another process, as a child's peak memory starts from its parent's."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def inventory_jobs(fuels: Path) -> Iterator[Job]:
    miles = apart(write_hydrocarbons, Path("miles.parquet"), COUNTIES)
    toxics, by_fuel = [*MOBILETOX, "toxics", fuels], ["--by", "fuel", "-o", "ours.csv"]
    rows = [*toxics, miles, "-o", "ours.parquet"]
    yield "toxics, Parquet to Parquet", rows, [*FLOOR, "rows", miles, "floor.parquet"], 1.2
    for suffix, goal in ((".parquet", 2.5), (".csv", 1.3)):
        tons = apart(write_hydrocarbons, Path(f"tons{suffix}"), COUNTIES, False)
        floor = [*FLOOR, "totals", tons, "floor.csv"]
        yield f"toxics --by fuel, from {suffix}", [*toxics, tons, *by_fuel], floor, goal
    six = [*toxics, "tons.parquet", *by_fuel]
    yield "The same from .parquet, fourteen toxics over six", [*six, "--haps", "moves"], six, 1.2
    floor = [*FLOOR, "weighted", miles, "floor.csv"]
    yield "toxics --by fuel with vmt", [*toxics, miles, *by_fuel], floor, None
    ff10 = apart(write_ff10, Path("national.csv"), FF10_COUNTIES)
    by_county = [*MOBILETOX, "toxics", "atlanta-2020", ff10, "--by", "county", "-o", "ours.csv"]
    yield "toxics --by county, national FF10", by_county, [*FLOOR, "ff10", ff10, "floor.csv"], 3


def link_jobs(_: Path) -> Iterator[Job]:
    links = apart(write_links, Path("links.parquet"), LINKS)
    toxics = [*MOBILETOX, "toxics", "atlanta-2020", links, "--year", 2030, "--season", "summer"]
    floor = [*FLOOR, "links", links, "floor.parquet"]
    yield "A million links, to Parquet", [*toxics, "-o", "ours.parquet"], floor, 3


def fuel_jobs(fuels: Path) -> Iterator[Job]:
    adjust = [*MOBILETOX, "adjust", fuels, "--year", 2020, "--scenario", "e15", "-o"]
    measure([*adjust, "factors.parquet"])
    floor = [*FLOOR, "copy", "factors.parquet", "floor.csv"]
    yield "adjust, to CSV", [*adjust, "ours.csv"], floor, 2
    many, one = write_fuels(Path("many.csv"), COUNTY_MONTHS), write_fuels(Path("one.csv"), 1)
    ratios = [*MOBILETOX, "ratios", many, "-o", "ours.parquet"]
    yield "ratios, 37,320 fuels", ratios, [*FLOOR, "ratios", many, "floor.parquet"], 5
    of_one = [*MOBILETOX, "ratios", one]
    yield "ratios, one fuel", of_one, [sys.executable, "-c", "import duckdb"], None
    for name, given, goal in (("one fuel", one, 1.5), ("4,008 fuels", fuels, 15)):
        yield f"default fleet, {name}", [*MOBILETOX, "toxics", given, "--year", 2007], of_one, goal


def national_jobs(fuels: Path) -> Iterator[Job]:
    """Ten times the rows, over the same job at its usual size."""
    sizes = [
        (
            write_fuels(Path(f"fuels-{size}.csv"), size),
            apart(write_hydrocarbons, Path(f"rows-{size}.parquet"), size),
        )
        for size in (10 * COUNTIES, COUNTIES)
    ]
    for name, options in (("rows", ["-o", "ours.parquet"]), ("totals", ["--by", "fuel"])):
        large, usual = ([*MOBILETOX, "toxics", *given, *options] for given in sizes)
        yield f"toxics, {name} of 100 million", large, usual, 11
    totals = ["--by", "county,vehicle_class,process", "-o", "ours.parquet"]
    runs = (apart(write_monthly_run, Path(), counties) for counties in (3_000, 300))
    nation, tenth = ([*MOBILETOX, "toxics", *run[:2], "--supply", run[2], *totals] for run in runs)
    yield "toxics, 3,000 counties with monthly fuels", nation, tenth, 11


def spark_jobs(fuels: Path) -> Iterator[Job]:
    """Over DuckDB on the same cores. The peak is only that of the driver's largest process."""
    submit = [Path(sys.executable).with_name("spark-submit"), "--master", "local[*]"]
    submit += ["--driver-memory", "4g", "--conf", "spark.ui.enabled=false"]
    script = DATA / "examples" / "spark_toxics.py"
    larger = write_fuels(Path("spark.csv"), 10 * COUNTIES)
    for millions, given, size in ((10, fuels, COUNTIES), (100, larger, 10 * COUNTIES)):
        rows = apart(write_hydrocarbons, Path("spark.parquet"), size, False)
        local = [*MOBILETOX, "toxics", given, rows, "--by", "fuel", "-o", "ours.parquet"]
        job = [*submit, script, given, rows, f"totals-{millions}"]
        yield f"Spark, totals of {millions} million", job, local, None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=5, help="runs a job; the median counts")
    parser.add_argument("--national", action="store_true", help="add toxics on 100 million rows")
    parser.add_argument("--spark", action="store_true", help="add totals on Spark")
    parser.add_argument("--tests", action="store_true", help="add the tests, over release 1.2.0's")
    parser.add_argument("--only", default="", help="the jobs whose names hold this text")
    options = parser.parse_args()
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed package is compiled.
    os.environ |= {"SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_PYTHON": sys.executable}
    repeated = [release_jobs, inventory_jobs, link_jobs, fuel_jobs]
    asked = {national_jobs: options.national, spark_jobs: options.spark, test_jobs: options.tests}
    groups = dict.fromkeys(repeated, options.runs) | {jobs: 1 for jobs in asked if asked[jobs]}
    print("| Job | Seconds | Floor, s | Ratio | Goal | Peak GB |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        fuels = write_fuels(Path("fuels.csv"), COUNTIES)
        for group, runs in groups.items():
            for job in (job for job in group(fuels) if options.only in job[0]):
                print(compare(job, runs), flush=True)
        if options.only:
            return
        # Imported last, as this process's memory counts toward each child's peak.
        from browsing import slowest

        for kind, (seconds, name) in slowest(Path(folder), options.runs).items():
            print(f"\nThe slowest {kind}, {name}, takes {seconds:.2f} s.")


if __name__ == "__main__":
    main()
