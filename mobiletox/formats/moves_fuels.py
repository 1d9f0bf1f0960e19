"""MOVES FuelFormulation and FuelSupply tables, as fuels."""

import polars as pl

from mobiletox.errors import Fault, InputError, Message, count
from mobiletox.formats.format import Format, Request, plain_format
from mobiletox.log import Log
from mobiletox.model.contracts import OXYGENATE_COLUMNS, Table, tables
from mobiletox.model.sources import source as source_table
from mobiletox.tables.grid import Grid, frame_grid
from mobiletox.tables.opening import Opened
from mobiletox.tables.reading import Reading

_GASOLINE_SUBTYPES = (10, 19)
_ID = "fuel_formulation_id"
_DISTILLATION = ["e200_pct", "e300_pct", "t50_f", "t90_f"]
_PROPERTIES = [
    *("rvp_psi", "sulfur_ppm", "aromatics_vol_pct", "olefins_vol_pct", "benzene_vol_pct"),
    *_DISTILLATION,
    *OXYGENATE_COLUMNS,
]


def formulation_table() -> Table:
    """Ranges wait until the gasolines are picked out: other fuels hold zeros and 999."""
    table = tables()["moves_formulation"].with_columns(*(f"{name}?" for name in _PROPERTIES))
    unbounded = {name: {"min": None, "max": None} for name in _PROPERTIES}
    return table.changed(override=table.spec["override"] | unbounded)


def _distinct(reading: Reading, key: list[str], log: Log) -> pl.DataFrame:
    """Exports repeat rows for each county; rows that share a key must otherwise agree."""
    rows = reading.frame()
    distinct = rows.unique(pl.exclude("row_id"), keep="first", maintain_order=True)
    for row in distinct.filter(~pl.struct(key).is_first_distinct()).iter_rows(named=True):
        allowed = Message("formulation_repeated")
        reading.refuse(row["row_id"], _ID, row[_ID], allowed)
    reading.finish()
    if repeats := rows.height - distinct.height:
        log.skipped(reading.name, Message("skipped_repeated_rows", rows=repeats))
    return distinct


def _supplied(grid: Grid, formulations: pl.DataFrame, source: str, log: Log) -> pl.DataFrame:
    log.add_fact(grid.name, "layout", "MOVES FuelSupply")
    place = ["fuel_region_id", "fuel_year_id", "month_group_id"]
    reading = Reading(grid, tables()["moves_supply"], log, unknown="ignore")
    supply = _distinct(reading, [*place, _ID], log)
    if dummies := (supply[_ID] == 0).sum():
        log.skipped(grid.name, Message("skipped_dummy_rows", rows=dummies))
        supply = supply.filter(pl.col(_ID) != 0)
    missing = supply.join(formulations, _ID, how="anti").sort("row_id").unique(_ID, keep="first")
    for row_id, number in missing.select("row_id", _ID).iter_rows():
        reading.refuse(row_id, _ID, number, Message("formulation_missing", formulations=source))
    reading.finish()
    if unused := formulations.join(supply, _ID, how="anti").height:
        log.add_fact(
            source, "skipped", f"{count(unused, 'formulation')} that the supply does not name"
        )
    seasons = dict(source_table("project_month").rows())
    return supply.select(
        _ID,
        "market_share",
        supply_row="row_id",
        fuel=pl.concat_str(place, separator="-"),
        season=pl.col("month_group_id").replace_strict(seasons, return_dtype=pl.String),
    ).join(formulations, _ID, maintain_order="left")


def _check_ethanol(reading: Reading, gasoline: pl.DataFrame) -> None:
    """A subtype such as E10 says that there is ethanol."""
    blends = gasoline.join(
        source_table("moves_fuel_subtype").filter(holds_ethanol=1), "fuel_subtype_id"
    )
    blends = blends.unique(_ID, keep="first", maintain_order=True)
    for row in blends.filter(pl.col("ethanol_vol_pct").fill_null(0) == 0).iter_rows(named=True):
        allowed = Message(
            "ethanol_missing", description=row["description"], subtype=row["fuel_subtype_id"]
        )
        found = Fault("is empty") if row["ethanol_vol_pct"] is None else 0
        reading.refuse(row["row_id"], "ethanol_vol_pct", found, allowed)
    reading.finish()


def _fuel_grid(formulation: Grid, supply: Grid | None, log: Log) -> Grid:
    log.add_fact(formulation.name, "layout", "MOVES FuelFormulation")
    reading = Reading(formulation, formulation_table(), log, unknown="ignore")
    rows = _distinct(reading, [_ID], log)
    if supply is None:
        rows = rows.with_columns(fuel=pl.col(_ID).cast(pl.String))
    else:
        rows = _supplied(supply, rows, formulation.name, log)
    gasoline = rows.filter(pl.col("fuel_subtype_id").is_between(*_GASOLINE_SUBTYPES))
    counted = (supply or formulation).name
    if gasoline.is_empty():
        raise InputError(Message("no_gasoline", file=counted))
    if others := rows.height - gasoline.height:
        log.skipped(counted, Message("skipped_other_fuels", rows=others))
    _check_ethanol(reading, gasoline)
    if absent := [name for name in OXYGENATE_COLUMNS if not reading.has(name)]:
        log.say(Message("oxygenate_column_absent", file=formulation.name, columns=absent))
    # MOVES writes 0 for a distillation figure that it lacks, and nothing for no oxygenate.
    gasoline = gasoline.with_columns(
        pl.col(_DISTILLATION).replace(0, None), pl.col(OXYGENATE_COLUMNS).fill_null(0)
    )
    kept = [name for name in ("fuel", "season", "market_share") if name in gasoline]
    kept += filter(reading.has, _PROPERTIES)
    grid = frame_grid(formulation.name, gasoline.select(*kept, row_id=pl.int_range(pl.len())))

    def locate(row_id: int, column: str | None) -> tuple[str, int]:
        if supply and column in ("market_share", "fuel"):
            return supply.name, gasoline["supply_row"][row_id]
        return formulation.name, gasoline["row_id"][row_id]

    grid.locate = locate
    grid.details["is_from_program"] = True
    grid.details["supplied"] = supply is not None
    if supply is not None:
        grid.details["subtypes"] = gasoline["fuel_subtype_id"]
    return grid


def _read(opened: Opened, request: Request) -> Grid:
    supplies, supply = tables()["moves_supply"], request.beside.get("supply")
    if supply is None and opened.holds(supplies):
        supply = opened.grid(supplies)
    grid = _fuel_grid(opened.grid(formulation_table()), supply, opened.log)
    if supply is None and not request.table.columns["season"].optional:
        raise InputError(Message("formulation_needs_supply", file=grid.name))
    return grid


FORMULATION = Format(
    "a MOVES FuelFormulation table",
    "fuels",
    lambda opened: opened.holds(formulation_table()),
    _read,
    headed_by=("moves_formulation",),
)
SUPPLY = plain_format("a MOVES FuelSupply table", "supply")
