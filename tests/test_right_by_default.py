"""A file that could mislead gives the right number or is refused, and its sound twin runs."""

import calendar
import sqlite3
from contextlib import closing

import openpyxl
import pytest
from samples import DATA, FUEL, OLD_DIESEL, ROOT, TRUCK, frame, one, without, write
from test_inventory_faults import CAR, MOVES, NEI, benzene, ff10, with_run

import mobiletox

FAULTS = DATA / "faults"
TEMPLATES = ROOT / "examples" / "templates"
COUNTY = ROOT / "examples" / "moves-county"
IN_2030 = ["--year", 2030, "--season", "summer"]
# Every link is alike but for its miles, so a total's miles are its grams over its rate.
ROAD = {"road_type": "arterial", "speed_mph": 30}


@pytest.fixture
def toxics(run):
    fuels = write("f.csv", FUEL, FUEL | {"season": "winter"})
    return lambda *arguments: run("toxics", fuels, *arguments)


@pytest.fixture
def links(run):
    def links(*rows, by="calendar_year"):
        given = write("l.csv", *(ROAD | row for row in rows))
        return run("toxics", "atlanta-2020", given, *IN_2030, "--by", by)

    return links


def totals(ended, *columns):
    rows = ended.table.filter(pollutant="benzene")
    return {row[:-1]: row[-1] for row in rows.select(*columns, "emissions").rows()}


def miles(ended, *columns):
    rows = ended.table.filter(pollutant="benzene").select(*columns, "emissions", "mg_per_mi").rows()
    found = {row[:-2]: round(1000 * row[-2] / row[-1]) for row in rows}
    return found if columns else found[()]


def workbook(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for cells in [list(rows[0]), *(list(row.values()) for row in rows)]:
            sheet.append(cells)
    book.save(name)
    return name


# The figures are those of release 1.2.0 on each file's clean twin.
@pytest.mark.parametrize(
    ("name", "expected"),
    [("subtotal", 7.319), ("process-name", 0.4804), ("two-labels", 4.526), ("diesels", 1.29)],
)
def test_an_inventory_gives_what_its_clean_twin_gives(run, name, expected):
    ended = run("toxics", FAULTS / "fuel.csv", FAULTS / f"{name}.csv", "--by", "county")
    assert (benzene(ended), "warning" in ended.err) == (pytest.approx(expected, rel=2e-4), False)


@pytest.mark.parametrize(
    ("name", "column", "groups"),
    [
        ("two-years", "calendar_year", [2020, 2030]),
        ("two-days", "day_id", [2, 5]),
        ("two-spellings", "county", [1001]),
    ],
)
def test_totals_have_a_row_for_each_alternative_and_one_for_each_county(run, name, column, groups):
    rows = run("toxics", FAULTS / "fuel.csv", FAULTS / f"{name}.csv", "--by", "county").table
    assert rows.filter(pollutant="benzene")[column].to_list() == groups


def test_a_road_has_running_processes_and_off_network_the_others(run):
    ended = run(
        "toxics", FAULTS / "fuel.csv", FAULTS / "two-roads.csv", "--by", "road_type_id,process"
    )
    assert set(totals(ended, "road_type_id", "process")) == {
        *((5, name) for name in ("running_exhaust", "running_loss")),
        *((1, name) for name in ("start_exhaust", "hot_soak", "diurnal", "resting_loss")),
    }


def test_an_exhaust_share_loses_nothing_where_the_road_leaves_only_exhaust(toxics):
    motorcycle = CAR | {"sourceTypeID": 11, "regClassID": 10, "roadTypeID": 5}
    mixed = toxics(write("a.csv", without(motorcycle, "processID")), "--exhaust-share", 0.5)
    assert benzene(mixed) == pytest.approx(benzene(toxics(write("b.csv", motorcycle))))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["two-sheets.xlsx"], ["#Morning", "#Evening"]),
        (["semicolons.csv"], ["'1.000'", "'12.500'", "thousands"]),
        (["--mix", "mix-by-road.csv"], ["'road_type'", "arterial, freeway"]),
        (["--ages", "ages-by-county.csv"], ["13997, 13999"]),
    ],
)
def test_what_could_mean_two_things_is_refused(run, arguments, words):
    run("toxics", "atlanta-2020", *arguments[:-1], FAULTS / arguments[-1], *IN_2030).refused(*words)


def test_a_fuel_named_for_a_county_serves_no_other_but_a_year_is_no_county(run):
    run("toxics", FAULTS / "county-fuel.csv", FAULTS / "two-counties.csv").refused("06037")
    assert (
        run("toxics", write("f.csv", FUEL | {"fuel": 2020}), FAULTS / "two-counties.csv").status
        == 0
    )


# Inventories.


@pytest.mark.parametrize(
    "summed", ["processID", "modelYearID", "monthID", "countyID", "fuelTypeID"]
)
def test_a_subtotal_over_any_dimension_is_left_out(toxics, summed):
    parts = [MOVES | {"roadTypeID": road} for road in (4, 5)]
    rows = write("m.csv", *parts, MOVES | {summed: "NULL", "emissionQuant": 200.9})
    ended = toxics(rows, "--by", "calendar_year")
    assert benzene(ended) == pytest.approx(200 * OLD_DIESEL)
    assert "read 400.9, used 200, left out: " in ended.err


def test_a_smaller_row_is_the_rest_and_a_larger_one_is_refused(toxics):
    def beside(amount):
        return toxics(write("m.csv", MOVES, MOVES | {"monthID": 0, "emissionQuant": amount}))

    assert benzene(beside(99)) == pytest.approx(199 * OLD_DIESEL)
    beside(101).refused_in_one_line("row 3", "such as row 2", "101 to their 100")


@pytest.mark.parametrize(
    ("heading", "values", "column"),
    [
        ("iterationID", (1, 2), "iteration_id"),
        ("MOVESRunID", (1, 2), "run_id"),
        ("Scenario", (1, 2), "Scenario"),
        ("project", ("Build", "No-Build"), "project"),
    ],
)
def test_alternatives_of_an_inventory_are_never_added(toxics, heading, values, column):
    rows = write("m.csv", *(MOVES | {heading: value} for value in values))
    expected = {(value,): 100 * OLD_DIESEL for value in values}
    assert totals(toxics(rows, "--by", "county"), column) == pytest.approx(expected)
    toxics(rows, "--layout", "ff10", "--mass-unit", "g", "--period", "month").refused(
        "alternatives"
    )


def test_runs_are_added_only_where_they_cover_other_sources(toxics):
    first, second = MOVES | {"MOVESRunID": 1}, MOVES | {"MOVESRunID": 2}
    by_county = write("a.csv", first, second | {"countyID": 1003})
    assert totals(toxics(by_county, "--by", "year")) == pytest.approx({(): 200 * OLD_DIESEL})
    at_two_grains = write("b.csv", first, second | {"processID": None})
    assert len(totals(toxics(at_two_grains, "--by", "year"), "run_id")) == 2


def test_voc_and_tog_of_two_runs_are_one_source_unless_that_is_in_doubt(toxics):
    voc, tog = CAR | {"MOVESRunID": 1}, CAR | {"pollutantID": 86, "emissionQuant": 130}
    together = benzene(toxics(write("a.csv", voc, tog | {"MOVESRunID": 1})))
    assert benzene(
        toxics(write("b.csv", tog | {"MOVESRunID": 2}, voc), "--by", "year")
    ) == pytest.approx(together)
    toxics(write("c.csv", voc, voc | {"MOVESRunID": 3}, tog | {"MOVESRunID": 2})).refused("unclear")


def test_a_repeated_source_is_refused_unless_a_label_tells_its_parts_apart(toxics):
    def labelled(heading, *labels):
        return toxics(write("m.csv", *(MOVES | {heading: label} for label in labels)))

    assert benzene(labelled("town", "Alder", "Birch")) == pytest.approx(200 * OLD_DIESEL)
    labelled("town", "Alder", "Alder").refused("rows 2 and 3")
    labelled("town", "Alder", "Total").refused("each source once")
    labelled("row number", 1, 2).refused("each source once")


def test_what_a_year_has_beyond_its_months_is_spread_over_the_others(run, toxics):
    rows = run("toxics", FAULTS / "fuel.csv", FAULTS / "july-alone.csv").warned(
        "read 120, used 120"
    )
    by_month = dict(rows.filter(pollutant="benzene").select("month", "emissions").rows())
    assert by_month[8] / by_month[7] == pytest.approx(108 / 11 / 12)
    toxics(ff10(jul_value=20)).refused("hold 20", "ann_value is 12")
    every = {f"{month.lower()}_value": 0.5 for month in calendar.month_abbr[1:]}
    toxics(ff10(**every)).refused("hold 6")
    assert "ann_value" not in toxics(ff10(jul_value=5, aug_value=7.1)).err


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ({"processID": 2}, {"process": 2}),
        ({"processID": 11}, {"what": "Evap Permeation"}),
        ({"sourceTypeID": 21}, {"sourceTypeName": "Passenger Car"}),
        ({"fuelTypeID": 1}, {"fuelTypeDesc": "Gasoline"}),
        ({"modelYearID": 1995}, {"Model Yr": 1995}),
        ({"monthID": 1}, {"monthName": "January"}),
        (
            {"roadTypeID": 5, "processID": 12},
            {"roadDesc": "Urban Unrestricted Access", "processID": 12},
        ),
    ],
    ids=str,
)
def test_a_dimension_under_another_heading_is_read(run, ours, theirs):
    clean = run("toxics", FAULTS / "fuel.csv", write("a.csv", CAR | ours))
    other = run("toxics", FAULTS / "fuel.csv", write("b.csv", without(CAR, *ours) | theirs))
    assert other.table.select(sorted(other.table.columns)).equals(
        clean.table.select(sorted(clean.table.columns))
    )


@pytest.mark.parametrize(
    ("lacking", "column"),
    [
        ("processID", {"processName": "Leaks"}),
        ("modelYearID", {"ageID": 3}),
        ("monthID", {"time": "summer"}),
    ],
    ids=str,
)
def test_a_dimension_that_cannot_be_read_is_refused(toxics, lacking, column):
    toxics(write("m.csv", without(CAR, lacking) | column)).refused(*column)


def test_the_neis_descriptions_are_no_dimensions(toxics):
    described = NEI | {"sector": "Mobile - On-Road", "fuel type": "Gasoline", "data category": "ON"}
    assert "fuel_type_id" not in toxics(write("n.csv", described), "--year", 2020).table.columns


@pytest.mark.parametrize(("period", "times"), [("WkPrt", 29 / 7), ("Month", 1)])
def test_the_period_of_a_run_is_read_as_moves_writes_it(toxics, period, times):
    rows = [MOVES | {"monthID": 2, "dayID": day} for day in (2, 5)]
    expected = pytest.approx({(): 200 * times * OLD_DIESEL})
    assert totals(toxics(with_run(rows, period), "--by", "county")) == expected
    joined = write("m.csv", *(row | {"outputTimePeriod": period} for row in rows))
    assert totals(toxics(joined, "--by", "county")) == expected


def test_an_unknown_period_or_unit_is_refused(toxics):
    toxics(with_run([MOVES], "Fortnight")).refused("outputTimePeriod", "'Fortnight'", "WkPrt")
    toxics(with_run([MOVES], unit="stone", name="other.db")).refused("massUnits", "'stone'")


# Links and tables.


@pytest.mark.parametrize(("name", "expected"), [("daily", 25_000), ("regional", 1_160_000)])
def test_rows_that_sum_the_others_are_left_out_and_counted(run, name, expected):
    ended = run("toxics", "atlanta-2020", FAULTS / f"{name}.csv", *IN_2030, "--by", "year")
    assert miles(ended) == expected
    assert "skipped 2 rows" in ended.err
    assert "warning" not in ended.err


def test_totals_are_found_beside_other_figures_within_each_alternative(links):
    rows = [
        {"alt": alt, "link": 7, "period": period, "volume": part * more, "vmt": part * more}
        for alt, more in (("a", 1), ("b", 3))
        for period, part in (("AM", 100), ("PM", 250), ("24-hr", 350))
    ]
    only_daily = {"alt": "a", "link": 8, "period": "24-hr", "volume": 9, "vmt": 9}
    assert miles(links(*rows, only_daily), "alt") == {("a",): 359, ("b",): 1050}


def test_subtotals_and_their_total_are_both_left_out(links):
    names = {"A": 1, "B": 2, "West total": 3, "C": 4, "East total": 4, "Grand total": 7}
    assert miles(links(*({"link": name, "vmt": vmt} for name, vmt in names.items()))) == 7


@pytest.mark.parametrize("third", ["C", "Regional Parkway", "Total Wine Dr"])
def test_a_link_is_no_total_by_its_miles_alone(links, third):
    named = zip(("A", "B", third), (1000, 2000, 3000), strict=True)
    ended = links(*({"link": name, "vmt": vmt} for name, vmt in named))
    assert (miles(ended), "warning" in ended.err) == (6000, False)


def test_a_total_that_misses_its_parts_is_refused_but_a_road_may_be_called_regional(links):
    links({"period": "AM", "vmt": 1}, {"period": "Daily", "vmt": 9}).refused(
        "'Daily' (row 3)", "more"
    )
    assert miles(links({"link": "A", "vmt": 1}, {"link": "Regional", "vmt": 9})) == 10


@pytest.mark.parametrize(
    ("heading", "values"),
    [
        ("ScenarioName", ("x", "y")),
        ("Design option", ("x", "y")),
        ("project", ("Build", "No Build")),
        ("network", ("2030 No-Build", "2030 Build")),
        ("project", ("With Project", "Without Project")),
        ("condition", ("Existing", "Proposed")),
        ("day", ("weekday", "weekend")),
        ("dow", ("Mon-Fri", "Sat")),
        ("run", ("x", "y")),
    ],
)
def test_alternatives_of_links_are_never_added(links, heading, values):
    ended = links(*({heading: value, "link": "A", "vmt": 10} for value in values))
    assert miles(ended, heading) == {(value,): 10 for value in values}


@pytest.mark.parametrize("heading", ["altitude", "showcase", "run"])
def test_other_labels_are_added(links, heading):
    assert (
        miles(links({heading: "x", "link": "A", "vmt": 1}, {heading: "y", "link": "B", "vmt": 2}))
        == 3
    )


def typed(headings, rows):
    return [dict(zip(headings.split(","), row.split(","), strict=True)) for row in rows.split("|")]


@pytest.mark.parametrize(
    ("headings", "rows", "expected"),
    [
        ("link,vmt", "A,1|B,2|Total (all links),3", 3),
        ("link,vmt", "A,1|B,2|Subtotal West,3", 3),
        ("link,vmt", "Baseline Rd,1|Casino Building Rd,2|,4", 7),
        ("link,status,vmt", "A,Existing,1|B,Proposed,2", 3),
        ("link,way,vmt", "A,NB,1|A,SB,2|A,Both,3|B,Both,5", 8),
        ("link,period,vmt", "A,AM,1|A,PM,1|B,Daily,2", 4),
        ("link,lanes,vmt", "A,All,1|B,HOV,1", 2),
        ("link,period,vmt", "A,Day,10|A,Evening,6|A,Night,4", 20),
        ("link,period,vmt", "A,AM,3|A,PM,3|A,Night,4|A,Day,10", 10),
        ("id,link,period,LOS,vmt", "1,A,AM,D,1|2,A,PM,E,2|3,A,Daily,C,3", 3),
        ("area,link,vmt", "W,A,1|W,B,2|W,Subtotal,3|E,C,5|E,Subtotal,5|Total,,8", 8),
        ("link,remark,vmt", "A,x,1|B,y,2|C,,3", 6),
    ],
)
def test_each_mile_counts_once_and_nothing_warns(links, headings, rows, expected):
    ended = links(*typed(headings, rows))
    assert (miles(ended), "warning" in ended.err) == (expected, False)


@pytest.mark.parametrize(
    ("headings", "rows", "words"),
    [
        ("link,period,LOS,vmt", "A,AM,D,1|A,PM,E,2|A,Daily,C,9", "'Daily' (row 4)"),
        ("id,name,vmt", "1,Main,1|2,Oak,2|3,Total,4", "'Total' (row 4)"),
        ("link,vmt", "A,1|B,2|,3", "blank in row 4"),
        ("alternative,vmt", "No-build,1|,1|Build,2|,2", "blank in row 3"),
        ("Horizon,vmt", "2030,1|2045,1", "looks like calendar_year"),
        ("units,vmt", "km,1", "vmt (km)"),
    ],
)
def test_links_that_could_mean_two_things_are_refused(links, headings, rows, words):
    links(*typed(headings, rows)).refused(words)


def test_a_column_of_units_is_read_or_refused(toxics, run):
    row = TRUCK | {"season": "summer"}
    tons = write("t.csv", row | {"vmt": 1000, "units": "tons"})
    assert totals(toxics(tons, "--by", "fuel")) == pytest.approx({(): 0.021})
    toxics(write("k.csv", row | {"units": "g/km"})).refused("tog (g/km)")
    kilograms = write("k.csv", row | {"units": "kg"})
    run("compare", "f.csv", kilograms, "--to-hydrocarbons", tons).refused("same unit")
    toxics(write("m.csv", row | {"miles": 1000})).refused("looks like vmt")


def test_an_inventorys_alternatives_are_known_by_a_part_of_their_name(toxics):
    rows = [MOVES | {"database": name} for name in ("nobuild_out", "build_out")]
    assert len(totals(toxics(write("m.csv", *rows), "--by", "county"), "database")) == 2


def test_whole_percents_that_miss_100_are_no_counts(run):
    mix = typed("fleet_class,vmt_share", "LDGV,60|LDGT12,30|HDDV,1")
    run("toxics", "atlanta-2020", *IN_2030, "--mix", write("m.csv", *mix)).refused("sum to 91")


def test_links_whose_miles_are_not_found_are_still_told_from_hydrocarbons(links):
    links({"length (ft)": 500, "link_volume": 9}).refused("length")


def test_labels_have_one_spelling_but_ids_stay_apart(links):
    labels = ["No-Build", "no build", "1-23", "12-3", "1.1", "1.10", "007", "7.0"]
    found = miles(links(*({"name": label, "vmt": 1} for label in labels), by="name"), "name")
    assert sorted(found.values()) == [1, 1, 1, 1, 2, 2]
    assert found["007",] == 2


def test_both_seasons_of_links_and_all_years_of_a_table_are_kept_apart(run, toxics):
    ended = run("toxics", "atlanta-2020", FAULTS / "two-seasons.csv", "--by", "calendar_year")
    assert miles(ended, "season") == {("summer",): 1000, ("winter",): 1000}
    rows = [
        TRUCK | {"season": s, "calendar_year": y}
        for s in ("summer", "winter")
        for y in (2007, 2010)
    ]
    expected = {(2007,): 2 * 0.021, (2010,): 2 * 0.021}
    assert totals(toxics(write("h.csv", *rows), "--by", "fuel"), "calendar_year") == pytest.approx(
        expected
    )


@pytest.mark.parametrize(
    "column", [{"class": "HDDV8b"}, {"PctHeavy": 12}, {"% HV": 12}, {"mode": "Truck"}], ids=str
)
def test_a_links_vehicles_are_never_passed_over(links, column):
    links({"vmt": 1} | column).refused(*column, "fleet_class")


def test_our_codes_under_another_heading_are_read(links):
    ours = benzene(links({"vmt": 1, "fleet_class": "HDDV"}))
    assert benzene(links({"vmt": 1, "class": "HDDV", "truck_route": "Y"})) == ours


def test_a_figure_under_a_heading_like_ours_is_refused(toxics):
    row = TRUCK | {"season": "summer"}
    toxics(write("h.csv", row | {"Daily VMT est": 3})).refused("looks like vmt")
    assert toxics(write("h.csv", row | {"reason": "survey", "pm peak": 3})).err == ""


def test_a_second_sheet_that_fits_is_refused_and_any_other_is_no_matter(toxics):
    row = without(TRUCK, "calendar_year") | {"season": "summer"}
    asked = ["--year", 2007]
    toxics(workbook("a.xlsx", a=[row], b=[row | {"calendar_year": 2007}]), *asked).refused(
        "#a", "#b"
    )
    misspelt = without(row, "process") | {"proces": "exhaust"}
    toxics(workbook("b.xlsx", a=[row], b=[misspelt]), *asked).refused("#a", "#b")
    toxics(workbook("c.xlsx", a=[MOVES], b=[NEI]), *asked).refused("#a", "#b")
    assert (
        toxics(workbook("d.xlsx", a=[row], notes=[{"fuel": "x", "why": "y"}]), *asked).status == 0
    )


def test_semicolons_with_a_clear_decimal_point_are_read(run):
    text = "road_type;speed;vmt\narterial;30.5;1.000\n"
    assert miles(run("toxics", "atlanta-2020", write("l.csv", text), *IN_2030, "--by", "year")) == 1


# Ages and a mix.


def ages(shares, **columns):
    return [{"age_class": "LDV", "age": age, "share": n} | columns for age, n in enumerate(shares)]


def moves_ages(source_type, last_age=30, whole=31):
    known = {"sourceTypeID": source_type, "yearID": 2030}
    return [
        known | {"ageID": age, "ageFraction": round(1 / whole, 6)} for age in range(last_age + 1)
    ]


def test_each_year_takes_its_own_mix(run):
    asked = ["toxics", "atlanta-2020", "--season", "summer", "--mix", FAULTS / "mix-by-year.csv"]
    rows = run(*asked, "--year", "2005,2030").table
    assert one(rows, "mg_per_mi", pollutant="benzene", calendar_year=2030) == pytest.approx(
        12.966, abs=5e-4
    )
    run(*asked, "--year", 2020).refused("a mix for 2005, 2030", "none for 2020")


@pytest.mark.parametrize(
    ("kind", "rows", "words"),
    [
        (
            "mix",
            [{"fleet_class": "LDGV", "vmt_share": 0.9}, {"fleet_class": "HDDV", "vmt_share": 10}],
            "10.9",
        ),
        (
            "mix",
            [{"fleet_class": "LDGV", "vmt_share": 90}, {"fleet_class": "HDDV", "vmt_share": 0.1}],
            "90.1",
        ),
        ("mix", [{"fleet_class": "LDGV", "vmt_share": 0.5}] * 2, "repeats"),
        ("ages", ages([4] + [0.04] * 24), "4.96"),
        ("ages", moves_ages(21) + moves_ages(31, 26), "source type 31 end at 26"),
        ("ages", moves_ages(21, 39, 41), "end at 39"),
        ("ages", moves_ages(21) + moves_ages(21, 5), "repeats"),
    ],
    ids=range(7),
)
def test_shares_that_are_not_one_whole_are_refused(run, kind, rows, words):
    run("validate", write("s.csv", *rows), "--kind", kind, "-o", "r.csv").refused(words)


@pytest.mark.parametrize(
    "rows",
    [
        [{"fleet_class": "LDGV", "vmt": 9.5}, {"fleet_class": "HDDV", "vmt": 1.25}],
        [{"fleet_class": "LDGV", "vmt_share": 90.4}, {"fleet_class": "HDDV", "vmt_share": 9.5}],
        moves_ages(21, 40, 41),
    ],
    ids=range(3),
)
def test_counts_and_rounded_shares_are_read(run, rows):
    assert run("validate", write("s.csv", *rows)).status == 0


def test_ages_as_people_type_them_give_the_clean_result(run):
    def result(name):
        return run("toxics", "atlanta-2020", *IN_2030, "--ages", name).table["mg_per_mi"].to_list()

    clean = ages(range(1, 26))
    typed = [dict.fromkeys(clean[0], "-"), *clean[:-1], clean[-1] | {"age": "24+"}]
    typed[1] = typed[1] | {"age_class": "LDV_x000D_\n"}
    assert result(workbook("a.xlsx", a=typed)) == pytest.approx(result(write("b.csv", *clean)))


@pytest.mark.parametrize("units", ["-,-,-", ",mph,mi"])
def test_a_row_of_units_is_read_where_options_supply_columns(run, units):
    links = write("l.csv", f"road_type,speed_mph,vmt\n{units}\narterial,30,1000\n")
    assert miles(run("toxics", "atlanta-2020", links, *IN_2030)) == 1000


# compare, and HAPs.


def test_compare_keeps_the_alternatives_of_our_template_apart(run):
    cap = ["--cap", "benzene_vol_pct=0.5"]
    rows = run("compare", "atlanta-2020", TEMPLATES / "links.csv", *cap).table
    assert rows.filter(pollutant="benzene")["alternative"].to_list() == ["build", "no-build"]


def test_one_base_stands_against_each_alternative_and_in_its_own_year(run):
    base = write("a.csv", ROAD | {"county": "01001", "vmt": 10, "year": 2030})
    rows = [
        ROAD | {"county": "1001", "alt": a, "vmt": n, "year": y}
        for a, n in (("x", 8), ("y", 15))
        for y in (2030, 2040)
    ]
    asked = [
        base,
        "--to-hydrocarbons",
        write("b.csv", *rows),
        "--season",
        "summer",
        "--by",
        "county",
    ]
    result = run("compare", "atlanta-2020", *asked).table.filter(pollutant="benzene")
    assert {
        row[:2]: row[2] for row in result.select("alt", "calendar_year", "change_pct").rows()
    } == {
        ("x", 2030): pytest.approx(-20),
        ("y", 2030): pytest.approx(50),
        ("x", 2040): None,
        ("y", 2040): None,
    }


@pytest.mark.parametrize("heading", ["total_amount", "*", "^.*$", "amount", "group_0", "is_base"])
def test_a_groups_heading_may_be_any_text(heading):
    rows = frame(TRUCK | {heading: "x"}, TRUCK | {heading: "y", "tog": 4.0, "voc": 3.0})
    result = mobiletox.compare(frame(FUEL), rows, by=[heading], cap="benzene_vol_pct=0.5")
    assert result.columns[0] == heading
    assert [(row[0], row[2]) for row in result.rows() if row[1] == "benzene"] == [
        ("x", 0.021),
        ("y", 0.042),
    ]


@pytest.mark.parametrize(
    "edit", [{"cap": {"benzene_vol_pct": 0.5}}, {"set": {"rvp_psi": 9}}], ids=str
)
def test_vehicles_that_keep_e10_take_every_other_edit(edit):
    car = TRUCK | {"vehicle_class": "LDGV", "model_year": 2000}
    e15 = edit | {"set": edit.get("set", {}) | {"ethanol_vol_pct": 15}}
    expected = mobiletox.toxics(frame(FUEL | next(iter(edit.values()))), frame(car))["emissions"]
    assert mobiletox.compare(frame(FUEL), frame(car), **e15)["scenario"].to_list() == pytest.approx(
        list(expected)
    )


def test_a_zero_removes_only_that_oxygenate():
    both, car = FUEL | {"ethanol_vol_pct": 6, "mtbe_vol_pct": 4}, TRUCK | {"vehicle_class": "LDGV"}
    expected = mobiletox.toxics(frame(both | {"mtbe_vol_pct": 0}), frame(car))["emissions"]
    result = mobiletox.compare(frame(both), frame(car), set={"mtbe_vol_pct": 0})
    assert result["scenario"].to_list() == pytest.approx(list(expected))


@pytest.mark.parametrize("cap", ["sulfur_ppm=10", "t50_f=200"])
def test_a_cap_that_cannot_act_is_refused(run, cap):
    run("compare", write("f.csv", FUEL), "--year", 2000, "--cap", cap).refused("--cap")


def test_every_file_of_haps_counts_and_two_may_not_overlap(toxics):
    entry = {"emission_type": "exhaust", "vehicle_class": "HDDV8b", "basis": "tog", "value": 10}
    entry |= {"first_model_year": 1951, "last_model_year": 2050}
    files = [
        part
        for name in "ab"
        for part in ("--haps", write(f"{name}.csv", entry | {"pollutant": name}))
    ]
    table = write("h.csv", TRUCK | {"season": "summer"})
    rows = toxics(table, *files).table
    assert [one(rows, "emissions", pollutant=name) for name in "ab"] == [0.02, 0.02]
    toxics(table, *files, "--haps", write("c.csv", entry | {"pollutant": "A"})).refused(
        "c.csv, row 2", "overlap"
    )


# Notes and warnings.

_FUELS, _SUPPLY = TEMPLATES / "fuels.csv", ["--supply", COUNTY / "fuelsupply-e10.csv"]
_LOCAL = ["--ages", TEMPLATES / "ages.csv", "--mix", TEMPLATES / "mix.csv"]
_APPLY = ["--apply", TEMPLATES / "inventory.csv"]
SOUND = [
    ["toxics", "atlanta-2020", "--year", 2030],
    ["toxics", "atlanta-2020", "--year", 2030, "--road-type", "freeway", "--speed", 50, *_LOCAL],
    ["toxics", "atlanta-2020", TEMPLATES / "links.csv", "--by", "link"],
    [
        "toxics",
        _FUELS,
        TEMPLATES / "hydrocarbons.csv",
        "--haps",
        TEMPLATES / "haps.csv",
        "--by",
        "county",
    ],
    [
        "toxics",
        COUNTY / "fuelformulation.csv",
        COUNTY / "movesoutput.csv",
        *_SUPPLY,
        "--by",
        "county",
    ],
    ["compare", "atlanta-2020", "--year", 2030, "--cap", "benzene_vol_pct=0.5"],
    ["hydrocarbons", "atlanta-2020", "--year", 2030],
    ["adjust", _FUELS, "--year", 2020, "--scenario", TEMPLATES / "scenario.csv", *_APPLY],
    ["speciate", "--scenario", "e15", "--season", "summer", "--compounds", *_APPLY],
    ["rates", TEMPLATES / "vehicles.csv"],
    ["normalize-refueling", TEMPLATES / "conditions.csv", "--fuels", _FUELS],
]


@pytest.mark.parametrize("arguments", SOUND, ids=range(len(SOUND)))
def test_a_sound_run_has_no_warning_and_at_most_four_notes(run, arguments):
    ended = run(*arguments)
    levels = [line.partition(":")[0] for line in ended.err.splitlines()]
    assert (ended.status, set(levels) <= {"note"}, len(levels) <= 4) == (0, True, True), ended.err


def test_notes_come_first_quiet_hides_them_and_the_record_keeps_both(run):
    asked = ["toxics", write("f.csv", FUEL | {"rvp_psi": 16}), "--year", 2007]
    levels = [line.partition(":")[0] for line in run(*asked).err.splitlines()]
    assert levels == ["note"] * (len(levels) - 1) + ["warning"]
    assert run(*asked, "--quiet", "-o", "r.db").err.startswith("warning: extrapolated")
    with closing(sqlite3.connect("r.db")) as result:
        recorded = result.execute("select item from about where item in ('note', 'warning')")
        assert [item for (item,) in recorded] == levels
    with pytest.warns(mobiletox.MobiletoxWarning) as said:
        mobiletox.toxics(asked[1], year=2007)
    assert [isinstance(each.message, mobiletox.MobiletoxNote) for each in said] == [
        n == "note" for n in levels
    ]
