"""Times a job beside its floor."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence

MOBILETOX = [sys.executable, "-m", "mobiletox"]

# A whole process, or a function that gives seconds and peak memory itself.
Command = Sequence[object] | Callable[[], tuple[float, float]]
# Its name, its command, its floor, and the goal for their ratio.
Job = tuple[str, Command, Command, float | None]


def measure(command: Command) -> tuple[float, float]:
    """Seconds, and peak memory in GB."""
    if callable(command):
        return command()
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


def compare(job: Job, runs: int) -> str:
    """A row of the report. The two take turns, so that a busy spell slows both."""
    name, command, floor, goal = job
    pairs = [(measure(command), measure(floor)) for _ in range(runs)]
    seconds, floor_seconds = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
    ratio, memory = seconds / floor_seconds, max(pair[0][1] for pair in pairs)
    verdict = "" if goal is None else f"{goal:.3g}{'' if ratio <= goal else ', missed'}"
    peak = f"{memory:.1f}" if memory else ""
    return f"| {name} | {seconds:.2f} | {floor_seconds:.2f} | {ratio:.2f} | {verdict} | {peak} |"
