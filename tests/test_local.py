"""A local fleet, and road links."""

import polars as pl
import pytest
from samples import ATLANTA, insert, one, write

import mobiletox
from mobiletox.model.sources import recorded

pytestmark = pytest.mark.filterwarnings("ignore::mobiletox.MobiletoxWarning")

SUMMER = ["toxics", "atlanta-2007", "--season", "summer"]
IN_2007 = [*SUMMER, "--year", 2007]
LINK = {"vmt": 1000, "road_type": "arterial", "speed_mph": 32}
WORKED_BENZENE = 10.051  # mg/mi on that link under the enhanced program; see docs/local.md.
CASES = recorded("recorded_local_fuels")
SETTINGS = ["calendar_year", "road_type", "speed_mph", "program", "high_altitude", "is_link"]


def of_case(name, case):
    return recorded(f"recorded_local_{name}").filter(fuel=case["fuel"]).drop("fuel")


def assert_meets_the_record(case, computed):
    for pollutant, program, reference in of_case("toxics", case).rows():
        assert computed[pollutant] == pytest.approx(reference, rel=1e-5), case["fuel"]
        allowed = 0.1 * program + 1e-4 if pollutant == "mtbe" else 0.07 * program
        assert abs(computed[pollutant] - program) <= allowed, case["fuel"]


@pytest.mark.parametrize("case", CASES.rows(named=True)[::8], ids=lambda case: case["fuel"])
def test_the_command_meets_recorded_cases(case):
    ages, mix = of_case("ages", case), of_case("mixes", case)
    road = {"road_type": case["road_type"], "speed": case["speed_mph"]}
    links = None
    if case["is_link"]:
        links = pl.DataFrame(
            [{"vmt": 1, "road_type": road["road_type"], "speed_mph": road["speed"]}]
        )
        road = {}
    result = mobiletox.toxics(
        CASES.filter(fuel=case["fuel"]).drop(SETTINGS),
        links,
        year=case["calendar_year"],
        ages=ages if ages.height else None,
        mix=mix if mix.height else None,
        inspection=case["program"],
        high_altitude=bool(case["high_altitude"]),
        **road,
    )
    assert_meets_the_record(case, dict(result.select("pollutant", "mg_per_mi").rows()))


@pytest.mark.parametrize("part", range(2))
def test_the_download_meets_all_recorded_cases(part, connection):
    connection.execute("delete from fuel")  # A setting would have them all computed again.
    for case in CASES.rows(named=True)[part::2]:
        key = {name: case[name] for name in ("fuel", "season", "calendar_year")}
        road = {name: case[name] for name in ("road_type", "speed_mph")}
        connection.execute("begin")
        insert(connection, "fuel", {k: v for k, v in case.items() if k not in SETTINGS})
        if case["is_link"]:
            insert(connection, "road_link", key | road | {"vmt": 1})
        else:
            insert(connection, "extra_fuel_year", key)
            if road["road_type"]:
                insert(connection, "fleet_road", road)
        if case["program"]:
            insert(connection, "fleet_inspection", {"program": case["program"]})
        insert(connection, "fleet_altitude", {"high_altitude": case["high_altitude"]})
        for table, name in (("fleet_age", "ages"), ("fleet_mix", "mixes")):
            for row in of_case(name, case).rows(named=True):
                insert(connection, table, row)
        view = "link_toxic" if case["is_link"] else "fleet_toxic"
        asked = f"select pollutant, mg_per_mi from {view} where fuel = ? and calendar_year = ?"
        rows = connection.execute(asked, [case["fuel"], case["calendar_year"]])
        assert_meets_the_record(case, dict(rows))
        connection.execute("rollback")


def test_links_give_grams_and_say_what_is_left_out(run):
    links = write("links.csv", {"name": "Main St", **LINK})
    result = run(*IN_2007, links, "--inspection", "enhanced").warned("without starts")
    assert result.columns == ["name", *LINK, "pollutant", "emissions", "mg_per_mi"]
    for column in ("emissions", "mg_per_mi"):  # The link has 1,000 miles.
        assert one(result, column, pollutant="benzene") == pytest.approx(WORKED_BENZENE, abs=5e-4)


@pytest.mark.parametrize(
    "text",
    [
        "linkID,countyID,roadTypeID,linkLength,linkVolume,linkAvgSpeed\n"
        "1,26161,5,0.5,2000,32\n2,26161,1,0,9,0\n",
        "vkt,road type,speed (km/h)\n1609.344,Urban Minor Arterial,51.499008\n",
    ],
)
def test_links_are_read_as_users_hold_them(text, run, tmp_path):
    (tmp_path / "links.csv").write_text(text, encoding="utf-8")
    result = run(*IN_2007, "links.csv", "--inspection", "enhanced").table
    assert one(result, "emissions", pollutant="benzene") == pytest.approx(WORKED_BENZENE, abs=5e-4)


def test_speeds_that_cannot_be_used_are_counted_with_their_miles(run):
    roads = [("freeway", 80, 100), ("freeway", 65, 100), ("ramp", 20, 300), ("ramp", "", 500)]
    rows = [{"road_type": road, "speed_mph": speed, "vmt": vmt} for road, speed, vmt in roads]
    result = run(*IN_2007, write("links.csv", *rows)).warned(
        "held at those limits, on 1 link with 10% of the miles",
        "ignored on 1 link with 30% of the miles",
    )
    rates = result.filter(pollutant="benzene")["mg_per_mi"]
    assert rates[0] == rates[1] != rates[2] == rates[3]


def test_totals_of_links_weight_by_miles_and_a_class_keeps_its_own_rate(run):
    rows = [LINK | {"fleet_class": "HDDV", "vmt": 100}, LINK | {"fleet_class": "", "vmt": 900}]
    links = write("links.csv", *(row | {"alternative": "build"} for row in rows))
    by_link = run(*IN_2007, links).table.filter(pollutant="benzene")
    total = run(*IN_2007, links, "--by", "alternative").table
    assert one(total, "mg_per_mi", pollutant="benzene") == pytest.approx(by_link["emissions"].sum())
    road = ["--road-type", "arterial", "--speed", 32]
    fleet = run(*IN_2007, *road, "--by", "fleet_class,process").table
    trucks = {"fleet_class": "HDDV", "process": "running_exhaust", "pollutant": "benzene"}
    assert by_link["mg_per_mi"][0] == pytest.approx(one(fleet, "mg_per_mi", **trucks))


def test_the_hydrocarbons_of_a_local_fleet_give_its_toxics(run):
    local = ["--road-type", "freeway", "--speed", 48, "--high-altitude", "--inspection", "obd"]
    direct = run(*IN_2007, *local).table
    assert run("hydrocarbons", *IN_2007[1:], *local, "-o", "fleet.csv").status == 0
    fed_back = run(*SUMMER, "fleet.csv", "--by", "fuel").table
    assert fed_back["mg_per_mi"].to_list() == pytest.approx(direct["mg_per_mi"].to_list())
    steps = run("explain", *IN_2007[1:], *local).table.filter(step="Class and process")
    assert steps["value"].sum() == pytest.approx(direct["mg_per_mi"][0])


def test_ages_from_moves_are_the_mean_of_their_source_types_with_old_ages_summed(run):
    def counts(source_type, age):
        return {"sourceTypeID": source_type, "yearID": 2007, "ageID": age, "ageFraction": age + 1}

    from_moves = write("moves.csv", *(counts(kind, age) for kind in (11, 21) for age in range(31)))
    shares = [*range(1, 25), sum(range(25, 32))]
    rows = ({"age_class": "LDV", "age": age, "share": share} for age, share in enumerate(shares))
    own = run(*IN_2007, "--ages", write("ages.csv", *rows)).warned("keep the national ones")
    result = run(*IN_2007, "--ages", from_moves).warned("mobiletox's choice", "11 are not used")
    assert result["mg_per_mi"].to_list() == pytest.approx(own["mg_per_mi"].to_list())


def test_an_early_inspection_program_warns_of_cars_without_credit(run):
    run(*SUMMER, "--year", 1996, "--inspection", "idle").warned("before 1981", "no credit")
    assert "1981" not in run(*IN_2007, "--inspection", "idle").err


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--road-type", "freeway", "--speed", 70], "from 2.5 to 65"),
        (["--road-type", "ramp", "--speed", 30], "always has 34.6 mph"),
        (["--road-type", "freeway"], "needs --speed"),
        (["--speed", 30], "needs --road-type"),
        (["--inspection", "annual"], "enhanced"),
        (["--mix", "mix.csv"], "vmt_share"),
        (["links.csv", "--road-type", "local"], "cannot go with links"),
        (["no_speed.csv"], "a speed, which a freeway or arterial needs"),
        (["no_miles.csv"], "vmt"),
        ([ATLANTA[1], "--high-altitude"], "already hold its effect"),
    ],
)
def test_settings_that_cannot_apply_are_refused(options, words, run):
    write("mix.csv", {"fleet_class": "LDGV", "vmt_share": 0})
    write("links.csv", LINK)
    write("no_speed.csv", LINK | {"speed_mph": ""})
    write("no_miles.csv", LINK | {"vmt": ""})
    run(*IN_2007, *options).refused(words)


def test_a_speed_beside_hydrocarbons_is_passed_on_and_named(run):
    row = {"fuel": "atlanta-2007", "vehicle_class": "LDGV", "model_year": 2000, "tog": 1, "voc": 1}
    table = write("table.csv", row | {"process": "running_exhaust"} | LINK)
    assert run(*IN_2007, table).warned("is a label here")["speed_mph"][0] == 32
