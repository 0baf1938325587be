"""Programs and links written against commit 1607011 keep working. This test stays as it is."""

import json
from importlib import import_module
from pathlib import Path

import pytest
from release import observe

import physics
from screening_lab.cli.arguments import parser

RELEASED = json.loads(Path(__file__).with_name("released.json").read_text(encoding="utf-8"))


def test_names_stay_where_they_were():
    assert set(RELEASED["names"]) <= set(physics.__all__)
    for name, module in RELEASED["names"].items():
        assert getattr(import_module(module or "physics.methods"), name) is getattr(physics, name)
    assert list(physics.METHODS[: len(RELEASED["methods"])]) == RELEASED["methods"]
    assert issubclass(physics.InputError, ValueError)
    assert issubclass(physics.ConvergenceError, RuntimeError)


def test_arguments_keep_their_places_and_defaults_and_new_ones_are_optional():
    current = observe.functions()
    for name, old in RELEASED["functions"].items():
        new = current[name]
        positional = [argument for argument in old if argument[1] != "KEYWORD_ONLY"]
        assert new[: len(positional)] == positional, name
        assert all(argument in new for argument in old), name
        assert all(argument[2] is not None for argument in new if argument not in old), name


def test_results_keep_their_attributes_and_frames_their_columns():
    current = observe.results()
    for name, attributes in RELEASED["attributes"].items():
        assert set(attributes) <= set(current["attributes"][name]), name
    assert current["columns"] == RELEASED["columns"]


def test_flags_keep_their_choices():
    current = observe.flags()
    for flag, old in RELEASED["flags"].items():
        assert current[flag]["nargs"] == old["nargs"], flag
        assert set(old["choices"]) <= set(current[flag]["choices"]), flag


@pytest.mark.parametrize(
    ("command", "defaults"),
    [
        ("", {"host": "127.0.0.1", "port": None, "no_browser": False}),
        ("solve Fe", {"method": "minimal", "filling": "observed", "format": "table"}),
        ("table Fe", {"method": "minimal", "filling": "observed", "format": "csv"}),
        ("figure orbital-radii -o a.csv", {"size": "double", "dpi": 300, "grey": False}),
    ],
)
def test_flags_keep_their_defaults(command, defaults):
    assert defaults.items() <= vars(parser().parse_args(command.split())).items()


@pytest.mark.parametrize("command", RELEASED["outputs"])
def test_the_command_line_keeps_its_columns(command):
    old, new = RELEASED["outputs"][command], observe.output(command)
    if "json" in command:
        assert set(old) <= set(new)
    else:
        assert new == old


@pytest.mark.parametrize("link", RELEASED["links"])
def test_a_link_still_plots_what_it_did(link):
    old, new = RELEASED["links"][link], observe.plotted(link)
    assert (new["state"], new["ignored"]) == (old["state"], [])
    for series in old["series"]:
        numbers = pytest.approx(series["numbers"], rel=2e-3, abs=2e-4)
        assert any(s["axes"] == series["axes"] and s["numbers"] == numbers for s in new["series"])


@pytest.mark.parametrize("link", RELEASED["practice"])
def test_a_seed_keeps_its_problems(link):
    assert observe.problems(link) == RELEASED["practice"][link]
