"""Installed outside the checkout, the package carries its own data."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from samples import ATLANTA, ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-index", "--no-deps", "--no-build-isolation"]


def from_wheel():
    subprocess.run([*PIP, "wheel", *OFFLINE, ROOT], check=True)
    return next(Path().glob("mobiletox-*.whl"))


def from_git():
    if not (ROOT / ".git").exists() or not shutil.which("git"):
        pytest.skip("not a git checkout, so installing from a git URL was not tried")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("package", [from_wheel, from_git])
def test_the_installed_package_runs_the_main_job(package):
    subprocess.run([*PIP, "install", *OFFLINE, "--target", "installed", package()], check=True)
    script = (
        "import mobiletox.release, mobiletox.site.routes, sys; print(mobiletox.release.DATA);"
        "print(mobiletox.toxics(*sys.argv[1:], by='fuel')['mg_per_mi'][0]);"
        "mobiletox.explain('new-york-2003'); mobiletox.template('fuels');"
        "mobiletox.toxics('atlanta-2007', year=2007); mobiletox.site.run_jobs.jobs();"
        "mobiletox.speciate(profile=8757, mechanism='CB7_CF2')"
    )
    environment = os.environ | {"PYTHONPATH": str(Path("installed").resolve())}
    data, benzene = subprocess.check_output(
        [sys.executable, "-c", script, *ATLANTA], env=environment, text=True
    ).splitlines()
    assert Path(data) == Path("installed/mobiletox/_data").resolve()
    assert benzene.startswith("31.148")
    assert Path("installed/mobiletox/site/pages/layout.html").exists()
