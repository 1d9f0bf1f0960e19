"""Installed by pip, the package runs the whole README in an empty folder."""

import os
import re
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from contextlib import contextmanager
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest
from samples import ROOT, blocks, commands

from mobiletox.site.routes import PAGES

pytestmark = pytest.mark.slow
README = (ROOT / "README.md").read_text(encoding="utf-8")
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-index", "--no-deps"]


def wheel_of(source, folder):
    subprocess.run(
        [*PIP, "wheel", *OFFLINE, "--no-build-isolation", "-w", folder, source], check=True
    )
    return next(Path(folder).glob("mobiletox-*.whl"))


class Installation:
    """A new environment. It borrows the dependencies from this one, so it needs no network."""

    def __init__(self, source):
        self.home = Path("environment").resolve()
        venv.create(self.home)
        folders = sysconfig.get_paths("venv", {"base": self.home, "platbase": self.home})
        self.scripts, self.packages = Path(folders["scripts"]), Path(folders["purelib"])
        target = ["--python", shutil.which("python", path=self.scripts)]
        subprocess.run([*PIP, *target, "install", *OFFLINE, wheel_of(source, "wheel")], check=True)
        (self.packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
        Path("empty").mkdir()

    def start(self, program, *arguments):
        return subprocess.Popen(
            [shutil.which(program, path=self.scripts), *arguments],
            cwd="empty",
            env=os.environ | {"XDG_CACHE_HOME": str(self.home / "cache")},
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )

    def run(self, program, *arguments):
        with self.start(program, *arguments) as process:
            printed = process.stdout.read()
        assert process.returncode == 0, arguments
        return printed

    @contextmanager
    def serving(self, *arguments):
        with self.start("mobiletox", *arguments, "--port", "0", "--time-limit", "60") as server:
            try:
                announced = server.stdout.readline()
                assert announced.startswith("Serving at"), "serve ended before it listened"
                yield re.search(r"http\S+", announced)[0]
            finally:
                server.terminate()


def assert_prints(printed, shown):
    """The README shows a table of five digits, and a pipe gets CSV."""
    rows = [line.split() for line in shown.splitlines() if not line.startswith("─")]
    for words, line in zip(rows, printed.splitlines()[: len(rows)], strict=True):
        cells = [f"{float(c):.5g}" if re.fullmatch(r"[\d.]+", c) else c for c in line.split(",")]
        assert cells == words


def test_every_command_of_the_readme_runs_from_a_wheel_and_builds_the_same_bytes(database):
    installed, browser = Installation(ROOT), build_opener(ProxyHandler({}))
    assert list(installed.packages.glob("mobiletox/_data/examples/__pycache__/*.pyc"))
    data = installed.run("python", "-c", "from mobiletox.release import DATA; print(DATA)")
    assert Path(data.strip()) == installed.packages / "mobiletox" / "_data"
    assert {"toxics", "serve", "build"} <= {arguments[0] for arguments, _ in commands(README)}
    for arguments, shown in commands(README):
        if arguments[0] == "serve":
            with installed.serving(*arguments) as address:
                with browser.open(address) as response:
                    assert b"being built" in response.read()
                for page in [*PAGES, "mobiletox/fleet_toxic", "mobiletox.db"]:
                    with browser.open(address + page) as response:
                        assert response.read(), page
                with browser.open(f"{address}validation") as response:
                    assert b"only its source tables were checked" in response.read()
            assert len(list(installed.home.glob("cache/mobiletox/*.db"))) == 1
        else:
            assert_prints(installed.run("mobiletox", *arguments), shown)
    for code in blocks(README, "python"):
        installed.run("python", "-c", code)
    assert Path("empty", "mobiletox.db").read_bytes() == database.read_bytes()
    assert "computed again" in installed.run("mobiletox", "verify", "mobiletox.db")


def test_a_git_address_installs_a_package_that_runs():
    if not (ROOT / ".git").exists() or not shutil.which("git"):
        pytest.skip("not a git checkout, so installing from a git URL was not tried")
    arguments, shown = next(command for command in commands(README) if command[1])
    assert_prints(Installation(f"git+{ROOT.as_uri()}").run("mobiletox", *arguments), shown)
