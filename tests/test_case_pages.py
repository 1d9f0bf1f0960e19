"""The pages that answer for a case: each gives its command's figures."""

import io
import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from samples import FUEL, frame, one, without
from sites import FORM, links_of

import mobiletox
from mobiletox.site.routes import CASE_PAGES

LOCAL = {"road_type": "freeway", "speed": 55, "inspection": "obd", "high_altitude": 1}
CASE = FORM | LOCAL | {"year": 2015, "sulfur_ppm": 40}
OWN_FUEL = frame(FUEL | {"sulfur_ppm": 40})


def words_of(response):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def field(response, name):
    return re.search(rf'name="{name}" value="([^"]*)"', response.text)[1]


def test_the_calculators_links_give_the_commands_numbers(get):
    page = get("/calculator", **FORM).text
    links = {
        text: unescape(href) for href, text in re.findall(r'href="([^"]+)"[^>]*>([^<]+)<', page)
    }
    downloaded = pl.read_csv(io.StringIO(get(links["CSV by technology"]).text))
    assert_frame_equal(downloaded, mobiletox.ratios(frame(FUEL)), check_dtypes=False)
    assert "ratio_to_voc" in get(links["CSV by class and model year"]).text
    benzene = f"{downloaded['ratio'][0]:.5f}"
    assert f">{benzene}<" in get(links["Link to share"]).text
    assert f"{downloaded['ratio'][0]:.6g}" in get(links[benzene]).text


@pytest.mark.parametrize(
    "change",
    [
        {"rvp_psi": ""},
        {"rvp_psi": "abc"},
        {"ethanol_vol_pct": ""},
        {"min_temp_f": "NA"},
        {"benzene_vol_pct": "90"},
        {"olefins_vol_pct": "inf"},
        {"year": "soon"},
        {"season": "spring"},
        {"benzene_vol_pct": "28"},
        {"min_temp_f": "70"},
        {"road_type": "freeway", "speed": "fast"},
        {"speed": "30"},
        {"high_altitude": "no"},
    ],
)
def test_a_bad_value_gets_a_message_never_a_number(get, change):
    response = get("/calculator", **FORM | change)
    assert response.status_code == 400
    assert 'role="alert"' in response.text
    assert "<table" not in response.text
    assert not re.search(r'alert">[^/]*\w_(pct|psi|f)\b', response.text)


def test_an_extrapolation_is_marked(get):
    assert "(extrapolated)" not in get("/calculator", **FORM).text
    assert "(extrapolated)" in get("/calculator", **FORM | {"ethanol_vol_pct": 15}).text


def test_the_calculator_leads_with_the_commands_mg_per_mi_and_explains_each(get):
    page = get("/calculator", **FORM, year=2015, sulfur_ppm=80).text
    expected = mobiletox.toxics(frame(FUEL | {"sulfur_ppm": 80}), year=2015)
    downloaded = pl.read_csv(io.StringIO(get(links_of(page)["CSV of these"]).text))
    assert_frame_equal(downloaded, expected)
    benzene = expected["mg_per_mi"][0]
    assert page.index(f">{benzene:#.4g}<") < page.index('id="exhaust"')
    explained = get(links_of(page)[f"{benzene:#.4g}"]).text
    assert f"{benzene:#.6g}" in explained
    on_to_ratio = links_of(explained)["Heavy-duty diesel"]
    assert "0.0105" in get(on_to_ratio).text
    assert ">tech_1<" not in page


def test_a_published_fuel_fills_the_form_with_its_year_and_has_its_name_spelled(get):
    page = get("/calculator", fuel="new-york-2003, summer").text
    assert "New York, 2003" in page
    assert re.search(r'name="year"[^>]*value="2003"', page)
    assert "only the ratios" in get("/calculator", **FORM, year=1985).text


def test_compare_splits_the_change_as_the_vccep_appendix_does(get):
    runs = [("atlanta-1990", 1990), ("atlanta-2007", 1990), ("atlanta-2007", 2007)]
    one, two, three = (
        mobiletox.toxics(fuel, year=year, season="summer")["mg_per_mi"][0] for fuel, year in runs
    )
    page = " ".join(
        get(
            "/compare", fuel="atlanta-1990, summer", year="own", second_fuel="atlanta-2007, summer"
        ).text.split()
    )
    assert f"{two - one:+.1f} from the fuel, and {three - two:+.1f} from the fleet" in page
    assert page.index("mg/mi") < page.index("+6.8%")


@pytest.fixture(scope="module")
def benzene():
    return mobiletox.toxics(OWN_FUEL, year=2015, **LOCAL)["mg_per_mi"][0]


def test_a_case_follows_its_user_through_every_page(get, benzene):
    page, shown = get("/calculator", **CASE), {}
    for name in [*CASE_PAGES][::-1]:
        link = links_of(page.text)[CASE_PAGES[name]]
        assert (
            dict(parse_qsl(urlsplit(link).query)).items()
            >= {k: str(v) for k, v in CASE.items()}.items()
        )
        page = get(link)
        shown[name] = words_of(page)
    for name in ("calculator", "compare", "trends"):
        assert f" {benzene:#.4g} " in shown[name], name
    assert f"{benzene:#.6g}" in shown["explain"]
    assert "starts as a copy" in shown["compare"]
    factor = one(
        mobiletox.adjust(OWN_FUEL, 2015, "e15"),
        "factor",
        vehicle_class="LDGV",
        model_year=2010,
        pollutant="nox",
        process="running_exhaust",
    )
    assert f"{factor:.4f}" in shown["ethanol"]
    ratios = mobiletox.crosscheck(OWN_FUEL, 2015).filter(pollutant="benzene")
    apart = ratios["mobile6_ratio"] / ratios["moves5_ratio"]
    assert f"{apart.min():#.3g} to {apart.max():#.3g} times" in shown["crosscheck"]
    assert "do not change this page's figures" in shown["crosscheck"]


def test_the_speed_is_varied_as_toxics_varies_it(get, benzene):
    assert f" 55.00 {benzene:#.4g} " in words_of(get("/sensitivity", **CASE, property="speed"))


@pytest.mark.parametrize("all_vehicles", ["", "1"])
def test_compare_gives_the_commands_sixteen_rows_under_the_e15_rule(get, all_vehicles):
    options = {"year": 2015, "haps": "moves", "weighted": True, "all_vehicles": bool(all_vehicles)}
    expected = mobiletox.compare(frame(FUEL), set={"ethanol_vol_pct": 15}, **options)
    asked = {"year": 2015, "second_ethanol_vol_pct": 15, "all_vehicles": all_vehicles}
    page = words_of(answer := get("/compare", **FORM, **asked))
    assert expected.height == 16
    for base, scenario in expected.filter(pl.col("pollutant") != "mtbe")["base", "scenario"].rows():
        assert f" {base:#.4g} {scenario:#.4g} " in page
    assert f"Mean ethanol [vol%] {FUEL['ethanol_vol_pct']:.2f} 15.00" in page
    saved = pl.read_csv(get(links_of(answer.text)["CSV of these"]).content)
    assert saved["second_mg_per_mi"].to_list() == pytest.approx(expected["scenario"].to_list())


def test_compare_shows_each_fuels_sulfur_or_that_it_has_none(get):
    asked = FORM | {"year": 2015, "sulfur_ppm": "", "second_sulfur_ppm": 80}
    assert "Sulfur [ppm] the year's default 80.00" in words_of(get("/compare", **asked))


def test_the_second_case_is_filled_in_with_the_first_until_it_is_edited(get):
    copied = unescape(re.findall(r'name="copied" value="(.*?)"', get("/compare").text)[0])
    form = {f"second_{name}": text for name, text in parse_qsl(copied, keep_blank_values=True)}
    form |= {"copied": copied, "fuel": "denver-2007, summer", "fill": "fuel"}
    assert "starts as a copy" in get("/compare", **form).text
    assert "starts as a copy" not in get("/compare", **form | {"second_rvp_psi": 9}).text


def test_the_second_case_has_a_fleet_of_its_own(get, benzene):
    local = {f"second_{name}": value for name, value in LOCAL.items()}
    page = words_of(get("/compare", **FORM, sulfur_ppm=40, year=2010, second_year=2015, **local))
    assert f"to {benzene:#.4g} mg/mi : +0.0 from the fuel" in page
    assert "Second case, RVP: found 'x'" in words_of(get("/compare", second_rvp_psi="x"))


def test_one_pair_of_distillation_figures_is_used_and_the_other_is_named(get):
    both = FORM | {"t50_f": 160, "t90_f": 300}
    fuel = frame(without(FUEL, "e200_pct", "e300_pct") | {"t50_f": 160, "t90_f": 300})
    expected = mobiletox.toxics(fuel, year=2007)["mg_per_mi"][0]
    page = get("/calculator", **both, distillation="temperatures")
    assert (f">{expected:#.4g}<" in page.text, field(page, "e200_pct")) == (True, "")
    assert "E200 and E300 are left out" in words_of(page)
    assert "E200 is 48, but T50 implies 70" in words_of(get("/calculator", **both))


def test_a_fuel_chosen_beside_typed_values_loses_neither(get):
    asked = FORM | {"fuel": "denver-2007, summer", "filled": "atlanta-2007, summer", "year": 2015}
    page = get("/calculator", **asked)
    assert (page.status_code, field(page, "rvp_psi")) == (400, "7.8")
    assert "Press Fill in" in page.text
    page = get("/calculator", **asked, fill="fuel")
    assert (field(page, "rvp_psi"), field(page, "year")) == ("8.8", "2015")


def test_a_blank_start_and_a_year_that_a_page_lacks_are_no_errors(get):
    page = get("/calculator", fuel="blank")
    assert (page.status_code, field(page, "rvp_psi"), field(page, "mtbe_vol_pct")) == (200, "", "0")
    page = get("/ethanol", year=1990)
    assert (page.status_code, "nothing for 1990" in page.text) == (200, True)


def test_the_page_says_what_the_fleet_takes_otherwise(get):
    typed = {"sulfur_ppm": 10, "min_temp_f": 60, "max_temp_f": 80, "ethanol_vol_pct": 10}
    page = words_of(get("/calculator", **FORM | typed))
    assert "Sulfur under 30 ppm counts as 30, the lowest" in page
    assert "typing the same ones changes the answer" in page
    in_celsius = get("/calculator", **FORM | {"min_temp_f": 20, "max_temp_f": 30})
    assert (in_celsius.status_code, "convert deg C" in in_celsius.text) == (400, True)
    assert "MTBE <0.001" in page
    assert "holds MTBE and Ethanol" in words_of(get("/sensitivity", **FORM, mtbe_vol_pct=1.7))


def test_crosscheck_marks_the_fuels_that_moves5_cannot_take(get):
    page = words_of(get("/crosscheck", fuel="atlanta-2007, summer"))
    assert "Atlanta, 2007, summer (not in MOVES5)" in page
    assert "Minneapolis, 2020, summer (not" not in page
    assert "MOVES5 has no ratio of benzene" in page


def test_the_calculator_warns_of_e15_and_of_new_diesels_in_its_own_words(get):
    page = words_of(get("/calculator", **FORM | {"ethanol_vol_pct": 15}, year=2020))
    assert ("only cars and light trucks" in page, "particle filters" in page) == (True, True)
    assert "--diesel" not in page


def test_the_second_case_is_still_there_after_another_page(get):
    page = get("/compare", second_benzene_vol_pct=0.4)
    for name in ("trends", "compare"):
        page = get(links_of(page.text)[CASE_PAGES[name]])
    assert field(page, "second_benzene_vol_pct") == "0.4"
