"""Totals of a Spark frame, with miles counted as vehicle_travel counts them."""

from collections import Counter

from pyspark.sql import Column, DataFrame
from pyspark.sql import functions as sf

from mobiletox.commands.toxics.totals import (
    MILES_NEEDED,
    miles_differ,
    refuse_impossible_rates,
    warn_of_uneven,
)
from mobiletox.errors import Fault, count
from mobiletox.model.views import query
from mobiletox.pipeline.job import Job
from mobiletox.spark.cluster import Cluster
from mobiletox.spark.rows import refuse_counted
from mobiletox.tables.reading import Reading

_VEHICLE = ["fuel", "season", "calendar_year", "vehicle_class", "model_year"]
_EXAMPLES = 20


def _key(names: list[str]) -> Column:
    return sf.struct(*names, sf.lit(1).alias("one"))


def _check_travel(job: Job, cluster: Cluster, reading: Reading, filled: Counter[str]) -> None:
    if empty := filled["row_id"] - filled["vmt"]:
        refuse_counted(reading, "vmt", "is empty", empty, MILES_NEEDED)
        reading.finish()
    refuse_impossible_rates(job, reading.name)
    judged = cluster.frame("vehicle_travel").where("travel_status <> 'agreed'")
    groups = judged.groupBy("travel_status", "vehicle_key.vehicle_class", "vehicle_key.model_year")
    listed = sorted(groups.count().collect())
    conflicting = [row for row in listed if row[0] == "conflicting"]
    for _, vehicle_class, model_year, vehicles in conflicting[:_EXAMPLES]:
        found = Fault(f"conflicts for {count(vehicles, 'vehicle')}")
        reading.refuse(None, "vmt", found, miles_differ(vehicle_class, model_year))
    reading.finish()
    warn_of_uneven(job, reading.name, sum(row[-1] for row in listed))


def totals(
    job: Job, cluster: Cluster, reading: Reading, chosen: list[str], filled: Counter[str]
) -> DataFrame:
    keys = {
        "total_key": _key(chosen),
        "travel_key": _key([name for name in chosen if name != "process"]),
        "vehicle_key": _key(_VEHICLE),
        "place_key": _key(list(reading.extras)),
    }
    rows = cluster.frames["hydrocarbon_group"] = cluster.frames["hydrocarbons"].withColumns(keys)
    if reading.has("vmt"):
        _check_travel(job, cluster, reading, filled)
    else:
        cluster.frames["vehicle_travel"] = rows.select("travel_key", "vmt").where("false")
    return cluster.sql(query("chosen_total", chosen=chosen, per_mile=reading.has("vmt")))
