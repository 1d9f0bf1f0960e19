"""How the site starts a process of its own, with the same code and data as itself."""

import os
import sys
from pathlib import Path

import mobiletox
from mobiletox.release import DATA


def command_for(module: str) -> list[str]:
    # -P keeps a polars.py in the working folder, such as an uploaded one, from being imported.
    return [sys.executable, "-P", "-m", module]


def environment_for(temporary: Path) -> dict[str, str]:
    package = [str(Path(mobiletox.__file__).resolve().parent.parent)]
    package += [
        str(Path(p).resolve()) for p in os.environ.get("PYTHONPATH", "").split(os.pathsep) if p
    ]
    environment = os.environ | dict.fromkeys(("TMPDIR", "TEMP"), str(temporary))
    return environment | {"PYTHONPATH": os.pathsep.join(package), "MOBILETOX_DATA": str(DATA)}
