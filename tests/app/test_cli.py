import csv
import io
import json
import socket

import pytest
from inputs import BAD_SPECIES, CONFIGURATIONS, SPECIES
from PIL import Image
from support import require_chromium, solve

import physics
from screening_lab.cli import main
from screening_lab.cli.arguments import FIGURES
from screening_lab.export import static


@pytest.fixture
def run(capsys):
    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


def test_solve_in_each_format(run):
    iron = solve(physics.atom("Fe2+"), "minimal")
    status, out, err = run("solve", "Fe2+", "--format", "json")
    result = json.loads(out)
    assert (status, err, result["energy"]) == (0, "", pytest.approx(iron.energy))
    assert result["orbitals"][-1]["sigma"] == pytest.approx(iron.orbitals["3d"].sigma)
    rows = list(csv.DictReader(io.StringIO(run("solve", "Fe2+", "--format", "csv")[1])))
    assert float(rows[-1]["r_max (bohr)"]) == pytest.approx(iron.radius)
    assert f"E = {iron.energy:.6f} hartree" in run("solve", "Fe2+")[1]


def test_solve_takes_a_state_and_warns_on_stderr(run):
    _, out, err = run(
        "solve",
        "O",
        "--config",
        "[He] 2s2 2p3 3p",
        "--term",
        "³P",
        "--method",
        "HF",
        "--format",
        "json",
    )
    assert (json.loads(out)["term"], json.loads(out)["orbitals"][0]["zeta"]) == ("3P", None)
    assert "variational" in err


def test_every_spelling_works(run):
    for name, spellings in SPECIES.items():
        status, out, _ = run("table", *spellings, "--method", "slater", "--format", "json")
        assert (status, {row["species"] for row in json.loads(out)}) == (0, {name})
    for (symbol, meant), spellings in CONFIGURATIONS.items():
        assert meant in run("solve", symbol, "--config", spellings[-1], "--method", "slater")[1]


def test_errors_go_to_stderr(run):
    for typed, cause in BAD_SPECIES.items():
        status, out, err = run("solve", typed)
        assert (status, out) == (2, "")
        assert cause in err
    assert run("solve", "O2-", "--method", "hartree-fock")[:2] == (1, "")


def test_a_failure_does_not_stop_the_table(run):
    status, out, err = run(
        "table", "2-3", "Xx", "O2-", "B-C", "Cl-1", "9-4", "--method", "hartree-fock"
    )
    species = [row["species"] for row in csv.DictReader(io.StringIO(out))]
    assert (status, list(dict.fromkeys(species))) == (1, ["He", "Li", "B", "C", "Cl-"])
    assert all(part in err for part in ("Xx", "not bound", "backwards"))


def test_table_as_latex_with_the_regular_filling(run):
    out = run("table", "Cr", "--filling", "aufbau", "--format", "latex")[1]
    assert "Cr & 3d & 4 &" in out
    assert out.isascii()


@pytest.mark.parametrize("name", FIGURES)
def test_html_always_works(run, name, tmp_path):
    status, out, _ = run("figure", name, "--method", "slater", "-o", tmp_path / "figure.html")
    page = (tmp_path / "figure.html").read_text(encoding="utf-8")
    assert status == 0
    assert "Slater's rules" in out
    assert "Plotly.newPlot" in page
    assert "<script src" not in page


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["radial-functions", "-o", "x.gif"], ".html"),
        (["radial-functions", "-o", "missing/x.html"], "no folder"),
        (["radial-functions", "-o", "x.html", "--orbitals", "5f"], "no 5f"),
        (["screening-1963", "-o", "x.html", "--atoms", "Na"], "go with compare"),
        (["nothing", "-o", "x.html"], "orbital-radii"),
    ],
)
def test_figure_refusals(run, arguments, cause, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, _, err = run("figure", *arguments)
    assert status != 0
    assert cause in err
    assert not list(tmp_path.iterdir())


def test_without_kaleido_or_a_browser_it_says_what_to_install(run, tmp_path, monkeypatch):
    monkeypatch.setenv("BROWSER_PATH", str(tmp_path / "no-browser"))
    status, _, err = run("figure", "radial-functions", "-o", tmp_path / "x.pdf")
    assert status == 1
    assert "Install Chrome or Chromium" in err
    monkeypatch.setattr(static, "find_spec", lambda name: None)
    assert "[kaleido]" in run("figure", "radial-functions", "-o", tmp_path / "x.svg")[2]


@pytest.mark.exhaustive
def test_with_kaleido(run, tmp_path):
    require_chromium()
    for kind in static.FORMATS:
        assert (
            run("figure", "radial-functions", "--size", "single", "-o", tmp_path / f"x.{kind}")[0]
            == 0
        )
    with Image.open(tmp_path / "x.png") as image:
        assert (image.width, round(image.info["dpi"][0])) == (1004, 300)
    assert 'width="85mm"' in (tmp_path / "x.svg").read_text(encoding="utf-8")
    assert (tmp_path / "x.pdf").read_bytes().startswith(b"%PDF")


def test_a_port_in_use(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, err = run("--no-browser", "--port", taken.getsockname()[1])
    assert status == 1
    assert "--port" in err


def test_help(run):
    assert "--no-browser" in run("--help")[1]
    for command in ("solve", "table", "figure"):
        assert f"  screening-lab {command} " in run(command, "--help")[1]
