"""Small inputs that many tests start from."""

import csv
import lzma
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import polars as pl

from mobiletox.pipeline.job import start_job
from mobiletox.pipeline.profiles import read_gspro

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
ATLANTA = [ROOT / "examples" / "atlanta-2007" / name for name in ("fuel.csv", "hydrocarbons.csv")]
COMMAND = [sys.executable, "-m", "mobiletox"]

FUEL = {
    "fuel": "mine",
    "season": "summer",
    "rvp_psi": 7.8,
    "aromatics_vol_pct": 27.0,
    "olefins_vol_pct": 9.0,
    "benzene_vol_pct": 1.0,
    "e200_pct": 48.0,
    "e300_pct": 83.0,
    "ethanol_vol_pct": 10.0,
}
# Benzene is 0.0105 of a heavy diesel's TOG (EPA 2002, Table 2.3), so this row emits 0.021.
TRUCK = {
    "fuel": "mine",
    "calendar_year": 2007,
    "vehicle_class": "HDDV8b",
    "model_year": 2000,
    "process": "running_exhaust",
    "tog": 2.0,
    "voc": 1.5,
}
# Benzene per VOC in the exhaust of a diesel of model year 2006 or older (MOVES5).
OLD_DIESEL = 0.007835438
CAR = TRUCK | {"vehicle_class": "LDGV"}


def frame(*rows):
    return pl.DataFrame(list(rows), infer_schema_length=None)


def write(name, *rows):
    """A CSV file of rows, or any file of one text."""
    if isinstance(rows[0], str):
        Path(name).write_text(rows[0], encoding="utf-8", newline="")
    else:
        texts = [{key: None if v is None else str(v) for key, v in row.items()} for row in rows]
        with Path(name).open("w", encoding="utf-8", newline="") as file:
            names = list(dict.fromkeys(key for row in texts for key in row))
            writer = csv.DictWriter(file, names, lineterminator="\n")
            writer.writeheader()
            writer.writerows(texts)
    return name


def without(row, *names):
    return {name: value for name, value in row.items() if name not in names}


def one(rows, column, **where):
    return rows.filter(**where)[column].item()


def insert(connection, table, row):
    marks = ", ".join("?" * len(row))
    connection.execute(f"insert into {table} ({', '.join(row)}) values ({marks})", [*row.values()])


def keep_few_fuels(connection):
    """Deletes all published fuels but Denver's, as a build computes each fuel's results anew."""
    connection.execute("delete from fuel where fuel not like 'denver%'")


def unpack(name, target):
    Path(target).write_bytes(lzma.decompress((DATA / name).read_bytes()))
    return target


def gspro_rows(path):
    with start_job("test", {}) as job:
        return read_gspro(job, path)[1]


def own_data():
    """A copy of the numbers, formulas and contracts to change, for run_on_own_data."""
    for folder in ("sources", "sql", "validation", "examples"):
        shutil.copytree(ROOT / folder, Path("data") / folder)
    return Path("data")


def replace_in(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def run_on_own_data(*arguments):
    environment = os.environ | {"MOBILETOX_DATA": "data"}
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(command, env=environment, capture_output=True, text=True)


def python_on_own_data(program):
    environment = os.environ | {"MOBILETOX_DATA": "data"}
    command = [sys.executable, "-c", program]
    return subprocess.run(command, env=environment, capture_output=True, text=True)


def blocks(text, language):
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def commands(text):
    """Each command line, with the output shown beneath it."""
    lines = [(line, "") for block in blocks(text, "sh") for line in block.splitlines()]
    for block in blocks(text, "console"):
        lines += [
            part.partition("\n")[::2] for part in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]
        ]
    found = ((re.search(r"(?:^|&& \S*|run )mobiletox (.*)", line), shown) for line, shown in lines)
    return [(shlex.split(match[1], comments=True), shown) for match, shown in found if match]
