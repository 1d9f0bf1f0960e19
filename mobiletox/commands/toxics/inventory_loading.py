"""Reads an inventory and gives each row its fuels, for toxics and for speciate."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from mobiletox.commands.toxics.accounting import check_records
from mobiletox.errors import InputError, Message
from mobiletox.pipeline.alternatives import alternatives_in
from mobiletox.pipeline.county_fuels import load_county_fuels, refuse_unserved
from mobiletox.pipeline.fuels import Fuels
from mobiletox.pipeline.job import Job
from mobiletox.pipeline.options import choose_columns, load_option
from mobiletox.pipeline.periods import settle_period, unit_of
from mobiletox.pipeline.records import Records, load_records, warn_of_unused
from mobiletox.tables.opening import Source

# The options that only an inventory takes.
INVENTORY_ONLY = ("regions", "exhaust_share", "mass_unit", "period")
_ALWAYS = ["county_code", "calendar_year"]
# Totals may go by what the method maps the inventory to.
_MAPPED = ["vehicle_class", "process"]


@dataclass(frozen=True)
class InventoryOptions:
    years: list[int]
    season: str | None
    regions: Source | None
    exhaust_share: float | None
    mass_unit: str | None
    period: str | None
    is_ff10: bool = False


@dataclass(frozen=True)
class LoadedInventory:
    records: Records
    # The columns of totals, or None for a result by row.
    chosen: list[str] | None
    unit: str | None
    is_mixed: bool

    @property
    def result_unit(self) -> str | None:
        per = self.records.inventory.rate_per
        return f"{self.unit} per {per}" if self.unit and per else self.unit


def shown_columns(records: Records) -> list[str]:
    """Those of a result by row."""
    return list(dict.fromkeys([*_ALWAYS, *records.filled]))


def _chosen(by: str | Sequence[str], records: Records) -> list[str]:
    reading = records.reading
    if records.inventory.rate_per:
        raise InputError(Message("by_with_rates", inventory=reading.name))
    columns = [*_ALWAYS, *records.filled, *_MAPPED]
    names = {"county" if name == "county_code" else name: name for name in columns}
    for name in records.filled:
        names.setdefault(name.removesuffix("_id"), name)
    names |= {reading.typed_heading(name): name for name in records.filled if reading.has(name)}
    chosen = choose_columns(by, names | {"year": "calendar_year"}, reading.name)
    if "period" in records.filled and "period" not in chosen:
        chosen.append("period")  # The result must say that these are not tons a year.
    return chosen


def load_inventory(
    job: Job,
    given: Source,
    fuels: Fuels | None,
    by: str | Sequence[str] | None,
    options: InventoryOptions,
    check_span: Callable[[Job, Records, str | None, str | None], None] | None = None,
) -> LoadedInventory:
    """Without fuels, county_fuel must be filled. `check_span` sees the unit and the period."""
    if len(options.years) > 1:
        raise InputError(Message("inventory_has_one_year"))
    load_option(job.engine, "inventory_option", exhaust_share=options.exhaust_share)
    records = load_records(job, given, min(options.years, default=None))
    chosen = None if by is None else _chosen(by, records)
    check_records(job, records)
    unit, period = (
        unit_of(job, records, options.mass_unit),
        settle_period(job, records, options.period),
    )
    if check_span:
        check_span(job, records, unit, period)
    if fuels is not None:
        load_county_fuels(job, records, fuels, options.regions)
        refuse_unserved(job, records, fuels, options.season)
    warn_of_unused(job, records)
    if chosen is not None:
        chosen = list(dict.fromkeys([*chosen, *alternatives_in(job, records, period)]))
    is_mixed = bool(job.engine.value("select max(is_mixed) from inventory_treatment"))
    if options.exhaust_share is not None and not is_mixed:
        job.log.say(Message("exhaust_share_not_used"))
    return LoadedInventory(records, chosen, unit, is_mixed)
