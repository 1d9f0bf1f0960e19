"""Jobs whose floor is the same job in release 1.2.0, which is taken from git."""

import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from measuring import MOBILETOX, Job, measure

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "8c96f15"


@cache
def _released() -> Path:
    folder = Path("release").resolve()
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, folder], check=True)
    subprocess.run(["git", "-C", folder, "checkout", "--quiet", RELEASE], check=True)
    return folder


def _of(checkout: Path, command: list[str]) -> list[str]:
    return ["env", f"PYTHONPATH={checkout}", *command]


def _first_serve(checkout: Path) -> tuple[float, float]:
    """With an empty cache, until the calculator has given its answer."""
    with tempfile.TemporaryDirectory() as folder:
        environment = os.environ | {"XDG_CACHE_HOME": folder, "HOME": folder}
        command = _of(checkout, [*MOBILETOX, "serve", "--port", "0"])
        started = time.perf_counter()
        with subprocess.Popen(
            command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        ) as server:
            assert server.stdout
            address = re.findall(r"http\S+", server.stdout.readline().decode())[0]
            build_opener(ProxyHandler({})).open(f"{address}calculator").read()
            seconds = time.perf_counter() - started
            server.send_signal(signal.SIGINT)
    return seconds, 0


def release_jobs(_: Path) -> Iterator[Job]:
    toxics = [*MOBILETOX, "toxics", "atlanta-2007", "--year", "2007"]
    ours, theirs = (_of(checkout, toxics) for checkout in (ROOT, _released()))
    for command in (ours, theirs):
        measure(command)  # Compiles it.
    yield "toxics --year, over 1.2.0", ours, theirs, 1.25
    serves = (partial(_first_serve, checkout) for checkout in (ROOT, _released()))
    yield "A first serve, over 1.2.0", next(serves), next(serves), 1.15


def test_jobs(_: Path) -> Iterator[Job]:
    pytest = [sys.executable, "-m", "pytest", "--quiet"]
    theirs = _of(_released(), [*pytest, str(_released() / "tests")])
    yield "The README's tests, over 1.2.0", [*pytest, ROOT / "tests"], theirs, 0.5
