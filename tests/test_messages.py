"""A warning or refusal is a code and its figures, which each reader gets in its own words."""

import ast
import pickle
import re

import pytest
import yaml
from samples import CAR, FUEL, ROOT, frame

import mobiletox
from mobiletox.errors import Problem
from mobiletox.messages import Message, Wording, environment, level_of, sentences

SOURCE = {path: path.read_text(encoding="utf-8") for path in ROOT.glob("mobiletox/**/*.py")}


def calls(*names):
    for text in SOURCE.values():
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.Call) and ast.unparse(node.func).endswith(names):
                yield node


def test_a_warning_has_its_code_and_figures():
    with pytest.warns(mobiletox.MobiletoxWarning) as said:
        mobiletox.toxics(frame(FUEL), frame(CAR, CAR | {"process": "crankcase"}))
    (warning,) = (each.message for each in said)
    assert warning.code == "skipped_crankcase"
    assert warning.figures == {"file": "the hydrocarbons frame", "rows": 1}
    assert str(warning).startswith("the hydrocarbons frame: skipped 1 crankcase row")
    assert pickle.loads(pickle.dumps(warning)).figures == warning.figures


def test_a_refusal_has_its_code_and_figures():
    with pytest.raises(mobiletox.InputError) as raised:
        mobiletox.ratios("atlanta-2007", season="fall")
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.code, error.figures["value"], error.figures["option"]) == (
        "bad_choice",
        "fall",
        "--season",
    )


def test_each_problem_in_a_file_has_its_code_and_figures():
    with pytest.raises(mobiletox.InputError) as raised:
        mobiletox.toxics(frame(FUEL), frame(CAR | {"tog": -1.0}, CAR | {"fuel": "other"}))
    first, second = raised.value.problems
    assert (raised.value.code, first.figures["column"], first.figures["value"]) == (
        "bad_value",
        "tog",
        -1,
    )
    assert (second.code, second.figures["row"], second.figures["fuels"]) == (
        "unknown_fuel",
        2,
        {"mine": ["summer"]},
    )


def test_programs_may_still_make_them_from_text():
    assert mobiletox.InputError("mine").code == mobiletox.MobiletoxWarning("mine").code == "other"
    assert "allowed: more" in str(mobiletox.InputError([Problem("f", 1, "c", 2, "more")]))


def test_a_form_renames_options_but_never_a_users_text():
    message = Message("inventory_without_year", file="FUELS --year.csv")
    form = Wording(options={"--year": '"Year"', "FUELS": '"Fuels"'})
    assert message.worded(form) == 'FUELS --year.csv: has no calendar year; pass "Year"'


def test_no_warning_or_refusal_is_plain_text():
    said = calls("InputError", "log.say", "log.announce", "log.skipped")
    last = (call.args[0 if "Error" in ast.unparse(call.func) else -1] for call in said)
    assert [ast.unparse(a) for a in last if isinstance(a, ast.Constant | ast.JoinedStr)] == []


def test_each_call_gives_the_figures_that_its_sentence_needs():
    from jinja2 import meta

    for call in calls("Message"):
        if isinstance(call.args[0], ast.Constant) and all(each.arg for each in call.keywords):
            needed = meta.find_undeclared_variables(
                environment().parse(sentences()[call.args[0].value])
            )
            assert needed - {"reader"} <= {each.arg for each in call.keywords}, ast.unparse(call)


def test_each_code_is_used_and_stands_once():
    files = [yaml.safe_load(p.read_text()) for p in ROOT.glob("validation/messages/*.yml")]
    assert sum(map(len, files)) == len(sentences())
    rules = " ".join(
        path.read_text()
        for path in [
            *ROOT.glob("validation/rules/*.sql"),
            ROOT / "sql/county_inventory/inventory_source.sql",
        ]
    )
    words = set(re.findall(r"\w+", " ".join([*SOURCE.values(), rules])))
    assert set(sentences()) - words == set()
    assert all(map(environment().get_template, sentences()))


def test_what_is_said_has_a_level_and_what_is_raised_has_none():
    def levels(*callers):
        inner = (node for call in calls(*callers) for node in ast.walk(call))
        named = (n for n in inner if isinstance(n, ast.Call) and ast.unparse(n.func) == "Message")
        return {
            n.args[0].value: level_of(n.args[0].value)
            for n in named
            if isinstance(n.args[0], ast.Constant)
        }

    said = levels("log.say", "log.announce", "log.skipped")
    assert [code for code, level in said.items() if level not in ("note", "warning")] == []
    assert [
        code for code, level in levels("InputError", ".refuse").items() if level != "refusal"
    ] == []


def test_no_note_or_warning_admits_a_wrong_number():
    admits = re.compile("count twice|are added|totalled apart|looks like|only passed on")
    assert [
        c for c, text in sentences().items() if level_of(c) != "refusal" and admits.search(text)
    ] == []
