"""The layout, and the docs' examples and links."""

import ast
import doctest
import re
import shlex

import pytest
from driver import text, visit
from support import ROOT, solve

import physics
from screening_lab.catalogue.methods import CHOICES, METHODS
from screening_lab.cli import main
from scripts import papers_summary

DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield path, node.module


def test_imports_run_one_way():
    forbidden = ("streamlit", "plotly", "screening_lab", "mendeleev")
    assert [item for item in imports("physics") if item[1].startswith(forbidden)] == []
    interface = ("streamlit", "screening_lab.ui", "screening_lab.views")
    users = {path for path, name in imports("screening_lab") if name.startswith(interface)}
    assert {p.name for p in users if p.parent.name not in ("ui", "views")} == {"serve.py"}


LAYERS = {
    "physics": [
        "errors units tables",
        *["numerics", "atoms", "orbitals", "scf", "rules", "solution", "methods"],
        "*",
        "checks",
    ],
    "screening_lab": ["paths citations labels", "plotting methods", "figures", "*", "ui", "views"],
}
"""From the bottom up; * is every other name."""


@pytest.mark.parametrize("package", LAYERS)
def test_a_layer_imports_only_from_those_below(package):
    layers = LAYERS[package]
    ranks = {name: rank for rank, layer in enumerate(layers) for name in layer.split()}
    names = {path.stem for path in (ROOT / package).iterdir()}
    assert set(ranks) - {"*"} <= names
    upward = [
        (str(path.relative_to(ROOT)), module)
        for path, module in imports(package)
        if path != ROOT / package / "__init__.py" and module.startswith(f"{package}.")
        if ranks.get(module.split(".")[1], ranks["*"])
        > ranks.get(path.relative_to(ROOT / package).parts[0].removesuffix(".py"), ranks["*"])
    ]
    assert upward == []


def test_every_method_has_a_record_with_a_look_of_its_own():
    assert set(CHOICES) == set(physics.METHODS)
    for look in ("name", "dash", "symbol", "colour"):
        assert len({getattr(METHODS[key], look) for key in CHOICES}) == len(CHOICES), look


def test_every_public_name_exists_and_is_documented():
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    for name in physics.__all__:
        assert getattr(physics, name)
        assert name in manual


@pytest.mark.parametrize("name", ["README.md", "docs/python.md", "docs/relativity.md"])
def test_python_examples(name):
    result = doctest.testfile(str(ROOT / name), module_relative=False, encoding="utf-8")
    assert result.attempted > 0
    assert result.failed == 0


def test_command_line_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    manual = (ROOT / "docs" / "figures.md").read_text(encoding="utf-8")
    commands = re.findall(r"^screening-lab (.*)", manual, re.MULTILINE)
    assert [main(shlex.split(command)) for command in commands] == [0] * 8


def test_links_for_teachers_open_as_meant():
    manual = (ROOT / "docs" / "teaching.md").read_text(encoding="utf-8")
    links = re.findall(r"`/([a-z-]*\?[^`]+)`", manual)
    assert len(links) == 20
    for link in links:
        assert "Ignored" not in text(visit(link)), link


def test_links_between_docs():
    for doc in DOCS:
        for target in re.findall(
            r'(?:\]\(|src=")(?!http)([^)#"]+)', doc.read_text(encoding="utf-8")
        ):
            assert (doc.parent / target).exists(), (doc.name, target)


def test_the_summary_of_the_papers_is_current():
    assert papers_summary.TARGET.read_text(encoding="utf-8") == papers_summary.summary(solve)
