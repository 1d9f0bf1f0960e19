"""An input whose own columns pass through to the result."""

import polars as pl

from mobiletox.errors import InputError, Message, some
from mobiletox.model.sources import source
from mobiletox.pipeline.job import Job
from mobiletox.tables.opening import Source
from mobiletox.tables.reading import Reading


def refuse_result_names(reading: Reading, *names: str) -> None:
    for heading in (reading.headings[name] for name in reading.extras):
        if heading.lower() in names:
            allowed = Message("heading_is_a_result")
            reading.refuse(None, heading, None, allowed)


def given_columns(reading: Reading, *leaving_out: str) -> list[str]:
    """The input's columns in its order, by their names in the engine."""
    return [name for name in reading.headings if name not in leaving_out]


def load_small(
    job: Job, kind: str, given: Source, *result_names: str
) -> tuple[Reading, pl.DataFrame]:
    """Read an input whole. All its columns become the table `given`."""
    reading = job.read(kind, given, unknown="keep")
    refuse_result_names(reading, *result_names)
    rows = reading.frame()
    check_class_numbers(reading)
    job.engine.load("given", rows)
    return reading, rows


def check_class_numbers(reading: Reading) -> None:
    """MOVES numbers its source types, and 11 and 21 are also classes of MOBILE6."""
    numbered = reading.numbered.get("vehicle_class")
    if not numbered:
        return
    read = some((f"{number} as {name}" for number, name in sorted(numbered.items())), 28)
    reading.log.add_fact(reading.name, "class numbers", read)
    source_types = set(map(str, source("moves_source_type")["source_type_id"]))
    if foreign := sorted(n for n in numbered if n in source_types and numbered[n] == n):
        raise InputError(
            Message(
                "source_types_as_classes",
                file=reading.name,
                heading=reading.typed_heading("vehicle_class"),
                numbers=foreign,
            )
        )
    if set(numbered) <= source_types:
        raise InputError(Message("class_numbers_in_doubt", file=reading.name, classes=read))
    if any(heading.endswith(("ID", "Id")) for heading in reading.grid.header):
        reading.log.say(Message("class_numbers_read", file=reading.name, classes=read))
