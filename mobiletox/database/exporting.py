"""mobiletox export"""

import os
import secrets
import shutil
from contextlib import closing, suppress
from pathlib import Path

import polars as pl

from mobiletox.commands.ratios import BY_VEHICLE
from mobiletox.database.building import build
from mobiletox.database.describing import descriptions
from mobiletox.database.documents import data_dictionary, data_package, validation_report
from mobiletox.database.metadata import metadata_text
from mobiletox.database.other_tools import DUCKDB_TYPES, duckdb_script, write_tables_only
from mobiletox.errors import InputError, Message
from mobiletox.log import file_sha256
from mobiletox.model.contracts import tables, tables_of
from mobiletox.model.duck import DuckEngine
from mobiletox.model.sources import DTYPES
from mobiletox.model.sqlite import cursor_frame
from mobiletox.pipeline.job import plain_failures
from mobiletox.pipeline.results import check_frame
from mobiletox.release import VERSION
from mobiletox.sqlite_files import open_read_only
from mobiletox.writers.output import write_parquet
from mobiletox.writers.result import Result
from mobiletox.writers.text import write_csv

_RESULTS = [
    "toxic_ratio", "effective_rvp", "toxic_total", "model_year_factor", "profile_weight",
    "default_rate", "normalized_refueling", "coverage", "fleet_toxic", "profile_split_factor",
    "speciation_compound",
]  # fmt: skip
# These have some 400,000 rows, which would be most of the export as CSV.
_PARQUET_ONLY = ["fleet_ratio", "ethanol_factor"]
# Only duckdb.sql has a use for these tables.
_INTERNAL = ("stored_", "shipped_row", "unchanged_fuel", "example_hydrocarbons")
_SUMS = "SHA256SUMS"


def _result(engine: DuckEngine, name: str) -> Result:
    casts = (
        f'cast("{each.name}" as {DUCKDB_TYPES[each.type]}) as "{each.name}"'
        for each in descriptions()[name].columns.values()
    )
    order = "rowid" if name in tables() else "all"
    # As from `ratios --fleet`, running and start exhaust get rows, so that a plain join finds them.
    rows = f"({BY_VEHICLE.rows})" if name == "fleet_ratio" else name
    return Result(engine, f"select {', '.join(casts)} from {rows} order by {order}")


def _write_tables(database: Path, folder: Path) -> dict[str, str]:
    """Returns the texts of the two files that list them."""
    (folder / "csv").mkdir()
    (folder / "parquet").mkdir()
    row_counts = {}
    with closing(open_read_only(database)) as connection, DuckEngine(threads=1) as engine:
        for table in tables_of("source", "input", "built"):
            columns = {name: DTYPES[column.type] for name, column in table.columns.items()}
            rows = cursor_frame(connection.execute(f"select * from {table.name}"), columns)
            engine.load(table.name, rows)
            if rows.height:
                row_counts[table.name] = rows.height
        as_csv = [name for name in [*row_counts, *_RESULTS] if not name.startswith(_INTERNAL)]
        for name in [*row_counts, *_RESULTS, *_PARQUET_ONLY]:
            write_parquet(_result(engine, name), folder / "parquet" / f"{name}.parquet")
            if name in as_csv:
                write_csv(_result(engine, name), folder / "csv" / f"{name}.csv")
    return {
        "datapackage.json": data_package(sorted(as_csv)),
        "duckdb.sql": duckdb_script(row_counts),
    }


def _write_release(folder: Path) -> dict[str, str]:
    """Returns each file's hash."""
    name = f"mobiletox-{VERSION}"
    results = build(folder / f"{name}.db")
    with closing(open_read_only(folder / f"{name}.db")) as connection:
        write_tables_only(connection, folder / f"{name}-tables.db")
    texts = _write_tables(folder / f"{name}.db", folder) | {
        "metadata.yml": metadata_text(name),
        "data-dictionary.md": data_dictionary(),
        "validation-report.md": validation_report(results),
    }
    for file, text in texts.items():
        (folder / file).write_text(text, encoding="utf-8", newline="\n")
    files = filter(Path.is_file, sorted(folder.rglob("*")))
    hashes = {file.relative_to(folder).as_posix(): file_sha256(file) for file in files}
    lines = "".join(f"{digest}  {file}\n" for file, digest in hashes.items())
    (folder / _SUMS).write_text(lines, encoding="utf-8", newline="\n")
    return hashes | {_SUMS: file_sha256(folder / _SUMS)}


def _refuse_to_overwrite(folder: Path, names: list[str]) -> None:
    """Only the untouched files of an earlier export may be replaced."""
    sums = folder / _SUMS
    listed = sums.read_text(encoding="utf-8", errors="replace") if sums.is_file() else ""
    changed = [
        name
        for name in names
        if (folder / name).exists()
        and (f"{file_sha256(folder / name)}  {name}\n" if name != _SUMS else "mobiletox")
        not in listed
    ]
    if changed:
        raise InputError(Message("export_would_overwrite", file=folder, names=changed))


def _swap_in(draft: Path, folder: Path, names: list[str]) -> None:
    """All old files step aside before a new one moves in, and a failure undoes every move."""
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        draft.replace(folder)
        return
    # The checksums leave first and arrive last, so they never vouch for half a release.
    moves = [(folder / n, draft / ".old" / n) for n in reversed(names) if (folder / n).exists()]
    moves += [(draft / name, folder / name) for name in names]
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            done.append((source, target))
            source.replace(target)
    except BaseException as error:
        for source, target in reversed(done):
            with suppress(FileNotFoundError):
                if not source.exists():
                    target.replace(source)
        if isinstance(error, PermissionError):
            raise InputError(Message("export_in_use", file=error.filename or folder)) from None
        raise


def export(directory: str | os.PathLike[str]) -> pl.DataFrame:
    """Write the release's files, from a fresh build. Returns each with its SHA-256."""
    folder = Path(directory).expanduser().resolve()
    if folder.exists() and not folder.is_dir():
        raise InputError(Message("export_to_a_file", file=directory))
    nearest = next(each for each in (folder, *folder.parents) if each.exists())
    # Not mkdtemp: on Windows its files would be readable by their owner alone.
    draft = nearest / f".mobiletox-{secrets.token_hex(6)}"
    try:
        with plain_failures():
            draft.mkdir()
            hashes = _write_release(draft)
            files = pl.DataFrame({"file": list(hashes), "sha256": list(hashes.values())})
            check_frame(files, tables()["export_result"])
            _refuse_to_overwrite(folder, list(hashes))
            _swap_in(draft, folder, list(hashes))
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return files
