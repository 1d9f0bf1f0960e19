"""The dimensions in which an inventory's rows are other cases, and not other parts of one whole."""

from mobiletox.pipeline.job import Job
from mobiletox.pipeline.records import Records

_ALWAYS = ["calendar_year", "moves_scenario", "iteration_id", "period"]
_COUNTED = """(
    select * from inventory_source
    where has_voc + has_tog > 0 and source_key not in (
        select source_key from inventory_overlap where relation = 'subtotal'
    )
)"""


def _runs_overlap(job: Job, records: Records) -> bool:
    """Whether two runs agree in all that every row states. Runs for other places do not."""
    has_wider_scc = job.engine.rows("select 1 from inventory_wider_scc where scc <> wider_scc")
    labels = {"run_id", "rate_table", *(["scc"] if has_wider_scc else [])}
    stated = [name for name in records.filled if name not in labels]
    always = ", ".join(f"count({name}) = count(*)" for name in stated)
    is_filled = job.engine.rows(f"select {always} from {_COUNTED}")[0]
    alike = ", ".join(name for name, is_so in zip(stated, is_filled, strict=True) if is_so)
    repeated = f"group by {alike or '()'} having count(distinct coalesce(run_id, 0)) > 1"
    return bool(job.engine.rows(f"select 1 from {_COUNTED} {repeated} limit 1"))


def alternatives_in(job: Job, records: Records, period: str | None) -> list[str]:
    """With a period, typical days are weighted into their months, and so do add up."""
    names = [*_ALWAYS, "run_id", *([] if period else ["day_id"])]
    names = [name for name in names if name == "calendar_year" or records.cells[name]]
    held = job.engine.frame(f"select distinct {', '.join(names)} from {_COUNTED}")
    varying = [name for name in names if held[name].n_unique() > 1]
    return [name for name in varying if name != "run_id" or _runs_overlap(job, records)]
