import csv
import re
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

from flueprint.cli.wte import wte
from flueprint.core.errors import InputError
from flueprint.core.schema import read_table
from flueprint.core.tables.library import Reference
from flueprint.documents.corpus import Corpus
from flueprint.results.layout import Layout
from flueprint.wte.stored import load_modelled


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("small.yaml").write_text("name: mine\ncapacity_tpd: 400\nmix: pet\nremoval: {Pb: 0}\n")
    app = typer.Typer()
    app.command()(wte)
    return lambda *words: CliRunner().invoke(app, words, catch_exceptions=False).output


def test_the_shipped_plant_runs_from_any_folder(run):
    text = run("--no-errata")
    assert re.search(r"Capital +22\.31", text)
    assert re.search(r"O&M +58\.24", text)
    assert "1997 dollars" in text
    assert "Errata are off" in text


def test_a_configured_scenario_is_found_by_name_and_compared(run):
    Path("config.yaml").write_text("scenarios: small.yaml\n")
    text = run("mine", "--config", "config.yaml", "--compare", "burnaby-800")
    assert re.search(r"Waste burned +ton/yr +132,860 +265,720 +\+100\.0%", text)
    assert "ALERT (mine): Pb" in text


def test_a_sweep_writes_tables_that_can_be_traced(run):
    text = run("small.yaml", "--sweep", "capacity_factor=0.7:0.9:0.1", "-o", "out")
    with Path("out/sweep.csv").open(encoding="utf-8") as file:
        feeds = {r["setting"]: r["value"] for r in csv.DictReader(file) if r["quantity"] == "feed"}
    assert {key: float(tons) for key, tons in feeds.items()} == pytest.approx(
        {"0.7": 102_200, "0.8": 116_800, "0.9": 131_400}
    )
    build = Layout(Path("out"))
    nodes = {node.value_id: node for node in load_modelled(build).lineage}
    assert re.search(r"flueprint trace (\S+)", text)[1] in nodes
    assert nodes["input:wte/mine+capacity_factor-0.7/capacity_factor"].file == "--sweep"
    assert "cell:wte-model/B-3/r32/c" in Corpus.load(build).cells
    assert ",pet," in Path("out/components.csv").read_text(encoding="utf-8")
    assert "ref:sources/wte-model" in {
        r.reference_id for r in read_table(build.references, Reference)
    }

    run("small.yaml", "-o", "out")
    assert not Path("out/sweep.csv").exists()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["burnaby-80"], 'Did you mean "burnaby-800"'),
        (["absent.yaml"], "cannot be read"),
        (["--sweep", "capacity_factor"], "cannot read"),
        (["--sweep", "capacity_facter=1"], 'Did you mean "capacity_factor"'),
        (["--sweep", "capacity_factor=0.5,1.5"], "not between 0 and 1"),
        (["--sweep", "capacity_tpd=1:2:0"], "other than 0"),
        (["--sweep", "capacity_tpd=1:nan:1"], "three numbers"),
        (["--sweep", "capacity_tpd=9:2:1"], "never leads"),
        (["--sweep", "capacity_tpd=1:1e9:1"], "more than 50"),
        (["--sweep", "capacity_tpd.x=1"], "no keys under it"),
        (["--sweep", "inflator=1", "--compare", "small.yaml"], "not both"),
        (["small.yaml", "-o", "small.yaml"], "cannot be written as a folder"),
    ],
)
def test_bad_arguments_are_refused(run, words, message):
    with pytest.raises(InputError, match=message):
        run(*words)


@pytest.mark.parametrize("name", ["library/factors.parquet", "library/cells.parquet", "plant.csv"])
def test_a_build_or_a_users_file_is_not_overwritten(run, name):
    theirs = Path("out", name)
    theirs.parent.mkdir(parents=True)
    theirs.write_text("facility,year\n")
    with pytest.raises(InputError, match="Name another folder"):
        run("small.yaml", "-o", "out")
    assert [path for path in Path("out").rglob("*") if path.is_file()] == [theirs]
    assert theirs.read_text() == "facility,year\n"


def test_a_slip_of_unit_is_shown_above_the_results(run):
    Path("slip.yaml").write_text("capacity_tpd: 800\nmix: pet\nelectricity_price_per_kWh: 60\n")
    assert run("slip.yaml").splitlines()[2].startswith("CHECK slip.yaml, line 3:")
