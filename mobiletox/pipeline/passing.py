"""An input whose own columns pass through to the result."""

import polars as pl

from mobiletox.errors import InputError, Message, some
from mobiletox.model.engine import Engine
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


def warn_of_spellings(
    engine: Engine, reading: Reading, chosen: list[str], table: str = "hydrocarbons"
) -> None:
    """01001 and 1001 are two totals, as a column that passes through is taken as it stands."""
    for name in (name for name in chosen if name in reading.extras):
        spellings = f"""
            select list(text order by text)
            from (select distinct cast({name} as text) as text from {table})
            group by regexp_replace(lower(trim(text)), '^0+(\\d)|\\.0$', '\\1', 'g')
            having count(*) > 1 order by 1
        """
        if alike := [each for (each,) in engine.rows(spellings)]:
            figures = {"heading": reading.headings[name], "first": alike[0], "groups": len(alike)}
            reading.log.warn(Message("several_spellings", file=reading.name, **figures))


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
    reading.log.note(reading.name, "class numbers", read)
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
    from_moves = any(heading.endswith(("ID", "Id")) for heading in reading.grid.header)
    if from_moves or set(numbered) <= source_types:
        reading.log.warn(Message("class_numbers_read", file=reading.name, classes=read))
