"""Times whole mobiletox processes beside their floors. Needs Linux or macOS, for peak memory."""

import argparse
import multiprocessing
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import duckdb
from inputs import write_fuels, write_hydrocarbons
from tabulate import tabulate

MOBILETOX = [sys.executable, "-m", "mobiletox"]
FLOOR = [sys.executable, str(Path(__file__).with_name("floors.py"))]
COUNTIES = 4_008
COUNTY_MONTHS = 37_320

Command = Sequence[object]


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


def compare(name: str, job: Command, floor: Command, goal: float, runs: int) -> list[object]:
    """The two take turns, so that a busy spell slows both."""
    pairs = [(measure(job), measure(floor)) for _ in range(runs)]
    seconds, floor_seconds = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
    ratio = seconds / floor_seconds
    memory = max(pair[0][1] for pair in pairs)
    return [name, seconds, floor_seconds, ratio, goal, "met" if ratio <= goal else "missed", memory]


def apart(work: Callable[..., Any], *arguments: object) -> Any:
    """In another process, as a child's peak memory starts from its parent's."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def shape(path: Path) -> tuple[int, int]:
    return duckdb.connect().execute("set enable_progress_bar = false").sql(f"from '{path}'").shape


def against_floor(
    folder: Path, job: str, inputs: Command, suffix: str, goal: float, runs: int
) -> list[object]:
    ours, bare = folder / f"ours{suffix}", folder / f"floor{suffix}"
    read = [path for path in inputs if isinstance(path, Path)][-1]
    row = compare(
        job, [*MOBILETOX, job, *inputs, "-o", ours], [*FLOOR, job, read, bare], goal, runs
    )
    shapes = {apart(shape, path) for path in (ours, bare)}
    if len(shapes) > 1:
        raise SystemExit(f"{job} and its floor wrote different shapes: {shapes}")
    return [f"{job}, {shapes.pop()[0]:,} rows out", *row[1:]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--runs", type=int, default=5, help="runs a job, of which the median counts"
    )
    parser.add_argument("--national", action="store_true", help="add toxics on 100 million rows")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder, runs = Path(name), options.runs
        fuels = write_fuels(folder / "fuels.csv", COUNTIES)
        toxics = [fuels, apart(write_hydrocarbons, folder / "hydrocarbons.parquet", COUNTIES)]
        many = write_fuels(folder / "many.csv", COUNTY_MONTHS)
        one = [*MOBILETOX, "ratios", write_fuels(folder / "one.csv", 1)]
        rows = [
            against_floor(folder, "toxics", toxics, ".parquet", 2, runs),
            against_floor(
                folder, "adjust", [fuels, "--year", 2020, "--scenario", "e15"], ".csv", 2.5, runs
            ),
            against_floor(folder, "ratios", [many], ".parquet", 5, runs),
            compare("ratios, one fuel", one, [sys.executable, "-c", "import duckdb"], 4, 3 * runs),
        ]
        if options.national:
            size = 10 * COUNTIES
            large = [
                write_fuels(many, size),
                apart(write_hydrocarbons, folder / "national.parquet", size),
            ]
            jobs = (
                [*MOBILETOX, "toxics", *each, "-o", folder / "ours.parquet"]
                for each in (large, toxics)
            )
            rows.append(
                compare("toxics, ten times the rows", next(jobs), next(jobs), 12, min(runs, 3))
            )
        # Imported last, as this process's memory counts toward each child's peak.
        from browsing import slowest_query

        seconds, limit, slowest = slowest_query(folder, runs)
    headings = ["Job", "Seconds", "Floor, s", "Ratio", "Goal", "", "Peak GB"]
    print(tabulate(rows, headings, tablefmt="github", floatfmt=".2f"))
    print(f"\nThe slowest query in Datasette, {slowest}, takes {seconds:.2f} s of {limit:g} s.")


if __name__ == "__main__":
    main()
