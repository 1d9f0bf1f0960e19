"""A profile or mix by compound and by model species."""

import io

import polars as pl

from mobiletox.commands.speciate import speciate
from mobiletox.errors import Message
from mobiletox.model.sources import source
from mobiletox.model.spare import borrowed_engine
from mobiletox.pipeline.job import collecting_messages
from mobiletox.site import charts, words
from mobiletox.site.visit import Visit

_CHARTED = 12
# Only the 2005 case has E0, and it has one mix for all evaporation.
_MIXES = """
    select *, upper(coalesce(fuel, scenario)) as heading from speciation_mix
    where season = $1 and vehicle_class = $2 and case
        when scenario <> '2005' then process = $3
        else fuel = 'e0' and (process = 'exhaust') = ($3 = 'exhaust')
    end
"""
_OF_MIXES = (
    "inner join (select distinct mix_number, heading from speciation_mix) using (mix_number)"
)


def _side_by_side(rows: pl.DataFrame, names: list[str], value: str) -> pl.DataFrame:
    wide = rows.sort("heading").pivot("heading", index=names, values=value)
    shares = pl.exclude(names).fill_null(0)  # A profile lists all that it holds.
    return wide.with_columns(shares).sort(-pl.max_horizontal(shares), *names)


def _chart(wide: pl.DataFrame, headings: list[str]) -> object:
    top = wide.head(_CHARTED)
    labels = [name.partition(" (or ")[0][:28] for name in top.to_series()]
    return charts.rows(
        labels, {name: top[name].to_list() for name in headings}, "% of TOG by mass", width=480
    )


def speciation(visit: Visit) -> None:
    listed = source("speciate_profile").select("profile", "name").rows()
    profiles = {"": "A mix of the CRC report"} | {code: f"{code}: {name}" for code, name in listed}
    profile = visit.choose("profile", "Profile", profiles)
    names = source("mechanism")["mechanism"]
    mechanism = visit.choose("mechanism", "Mechanism", {name: name for name in names})
    mix = []
    if not profile:
        processes = source("crc_speciation_process").filter(case_year=2020)["process"]
        classes = source("crc_vehicle_class")["vehicle_class"]
        mix = [
            visit.choose("season", "Season", {name: name for name in source("season")["season"]}),
            visit.choose("vehicle_class", "Class", {name: name for name in classes}),
            visit.choose("process", "Process", {p: words.process_in_words(p) for p in processes}),
        ]
    with borrowed_engine(1) as engine:
        engine.load("mechanism", source("mechanism").filter(mechanism=mechanism))
        if profile:
            of_one = "select *, profile as heading from {} where profile = ?"
            compounds = engine.frame(of_one.format("profile_compound"), [profile])
            species = engine.frame(of_one.format("profile_split_factor"), [profile])
        else:
            chosen = engine.frame(_MIXES, mix)
            visit.shown["weights"] = chosen.sort("heading", "profile").to_dicts()
            engine.load("speciation_mix", chosen)
            compounds = engine.frame(f"select * from speciation_compound {_OF_MIXES}")
            species = engine.frame(f"select * from speciation_split_factor {_OF_MIXES}")
    headings = compounds["heading"].unique().sort().to_list()
    species = species.filter(pollutant="TOG").with_columns(pct=100 * pl.col("mass_fraction"))
    by_compound = _side_by_side(compounds, ["compound", "cas", "is_hap"], "weight_pct")
    by_species = _side_by_side(species, ["species"], "pct")
    visit.shown |= {
        "profile": profile,
        "mechanism": mechanism,
        "season": mix and mix[0],
        "headings": headings,
        "compounds": by_compound.to_dicts(),
        "species": by_species.rename({"species": "Species"}),
        "compound_chart": _chart(by_compound, headings),
        "species_chart": _chart(by_species, headings),
        "cautions": [Message("profile_is_one_fuel").worded(words.page_wording())],
    }


def smoke_file(visit: Visit) -> None:
    asked, text = visit.arguments or {"scenario": "e10", "season": "summer"}, io.StringIO()
    with collecting_messages():
        speciate(
            asked.get("scenario"),
            asked.get("season"),
            profile=asked.get("profile"),
            mechanism=asked.get("mechanism", source("mechanism")["mechanism"][0]),
            layout=asked.get("layout", "gspro"),
            output=text,
        )
    visit.shown["file"] = text.getvalue()
