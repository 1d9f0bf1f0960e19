"""Times whole mobiletox processes beside their floors. Needs Linux or macOS, for peak memory."""

import argparse
import multiprocessing
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir
from pathlib import Path
from typing import Any

from inputs import write_ff10, write_fuels, write_hydrocarbons, write_monthly_run

from mobiletox.release import DATA

MOBILETOX = [sys.executable, "-m", "mobiletox"]
FLOOR = [sys.executable, str(Path(__file__).resolve().with_name("floors.py"))]
COUNTIES = 4_008
COUNTY_MONTHS = 37_320
FF10_COUNTIES = 3_200

Command = Sequence[object]
# Its name, its command, its floor, and the goal for their ratio.
Job = tuple[str, Command, Command, float | None]


def measure(command: Command) -> tuple[float, float]:
    """Seconds, and peak memory in GB."""
    started = time.perf_counter()
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(
            list(map(str, command)), stdout=subprocess.DEVNULL, stderr=errors
        )
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            errors.seek(0)
            raise SystemExit(f"{command} failed: {errors.read().decode()}")
    return time.perf_counter() - started, usage.ru_maxrss / (
        1e9 if sys.platform == "darwin" else 1e6
    )


def compare(name: str, job: Command, floor: Command, goal: float | None, runs: int) -> str:
    """A row of the report. The two take turns, so that a busy spell slows both."""
    pairs = [(measure(job), measure(floor)) for _ in range(runs)]
    seconds, floor_seconds = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
    ratio, memory = seconds / floor_seconds, max(pair[0][1] for pair in pairs)
    verdict = "" if goal is None else f"{goal:g}{'' if ratio <= goal else ', missed'}"
    return (
        f"| {name} | {seconds:.2f} | {floor_seconds:.2f} | {ratio:.2f} | {verdict} | {memory:.1f} |"
    )


def apart(work: Callable[..., Any], *arguments: object) -> Any:
    """In another process, as a child's peak memory starts from its parent's."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def inventory_jobs(fuels: Path) -> Iterator[Job]:
    miles = apart(write_hydrocarbons, Path("miles.parquet"), COUNTIES)
    toxics, by_fuel = [*MOBILETOX, "toxics", fuels], ["--by", "fuel", "-o", "ours.csv"]
    rows = [*toxics, miles, "-o", "ours.parquet"]
    yield "toxics, Parquet to Parquet", rows, [*FLOOR, "rows", miles, "floor.parquet"], 1.4
    for suffix, goal in ((".parquet", 3.5), (".csv", 2)):
        tons = apart(write_hydrocarbons, Path(f"tons{suffix}"), COUNTIES, False)
        floor = [*FLOOR, "totals", tons, "floor.csv"]
        yield f"toxics --by fuel, from {suffix}", [*toxics, tons, *by_fuel], floor, goal
    floor = [*FLOOR, "weighted", miles, "floor.csv"]
    yield "toxics --by fuel with vmt", [*toxics, miles, *by_fuel], floor, None
    ff10 = apart(write_ff10, Path("national.csv"), FF10_COUNTIES)
    by_county = [*MOBILETOX, "toxics", "atlanta-2020", ff10, "--by", "county", "-o", "ours.csv"]
    yield "toxics --by county, national FF10", by_county, [*FLOOR, "ff10", ff10, "floor.csv"], 4


def fuel_jobs(fuels: Path) -> Iterator[Job]:
    adjust = [*MOBILETOX, "adjust", fuels, "--year", 2020, "--scenario", "e15", "-o"]
    measure([*adjust, "factors.parquet"])
    floor = [*FLOOR, "copy", "factors.parquet", "floor.csv"]
    yield "adjust, to CSV", [*adjust, "ours.csv"], floor, 2.5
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
    options = parser.parse_args()
    os.environ |= {"SPARK_LOCAL_IP": "127.0.0.1", "PYSPARK_PYTHON": sys.executable}
    groups = [inventory_jobs, fuel_jobs]
    groups += [national_jobs] * options.national + [spark_jobs] * options.spark
    print("| Job | Seconds | Floor, s | Ratio | Goal | Peak GB |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        fuels = write_fuels(Path("fuels.csv"), COUNTIES)
        for group in groups:
            runs = 1 if group in (national_jobs, spark_jobs) else options.runs
            for job in group(fuels):
                print(compare(*job, runs), flush=True)
        # Imported last, as this process's memory counts toward each child's peak.
        from browsing import slowest

        for kind, (seconds, name) in slowest(Path(folder), options.runs).items():
            print(f"\nThe slowest {kind}, {name}, takes {seconds:.2f} s.")


if __name__ == "__main__":
    main()
