"""This release's version, and where its data files are."""

import os
from pathlib import Path

VERSION = "2.0.0"
RELEASE_DATE = "2027-01-02"
TITLE = "On-road air toxics and gasoline effects"
FORMAT_VERSION = 1


def _find_data() -> Path:
    if chosen := os.environ.get("MOBILETOX_DATA"):
        return Path(chosen).resolve()
    package = Path(__file__).resolve().parent
    checkout = package.parent
    return package / "_data" if (package / "_data" / "sources").is_dir() else checkout


DATA = _find_data()
