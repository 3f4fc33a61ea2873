"""The workflow, `estimate` and the API run the same stages, from wherever they are called."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
from commands import run_flueprint
from editing import plants, replace_once

import flueprint
from flueprint import api, pipeline
from flueprint.core.packaged import bundled_project
from flueprint.project.working_folder import copy_document, create_working_folder

HEAVY_DUST = (
    "category,technology,control,pollutant,value,unit\n"
    "sewage-sludge,multiple-hearth,impingement,PM,5000,kg/Mg\n"
)
PM = "total:plants/2020/sewage-sludge/PM"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A new working folder, which is the current one, with a hearth that burns 1,000 t."""
    create_working_folder(tmp_path)
    plants({}).to_csv(tmp_path / "plants.csv", index=False)
    configure(tmp_path, "")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def configure(folder, text):
    (folder / "config/config.yaml").write_text(f"activity: plants.csv\n{text}")


def snakemake(folder, *arguments):
    command = [sys.executable, "-m", "snakemake", "--cores", "2", *arguments]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr[-4000:]
    return done


def test_each_rule_runs_the_stage_of_its_name():
    rules = "".join(path.read_text("utf-8") for path in bundled_project().glob("rules/*.smk"))
    names = {stage.work.__name__ for stage in pipeline.STAGES}
    assert set(re.findall(r"^rule (\w+):", rules, re.MULTILINE)) == names
    for name in names:
        assert f"pipeline.{name}," in (bundled_project() / f"scripts/{name}.py").read_text("utf-8")


def test_the_api_is_importable_from_the_package():
    assert set(flueprint.__all__) == {"SNAKEFILE", *api.__all__}
    assert all(getattr(flueprint, name) is getattr(api, name) for name in api.__all__)


def test_a_new_folder_holds_no_copy_of_the_workflow_or_the_tables(tmp_path):
    run_flueprint("init", tmp_path / "new", expect=0)
    files = [p.relative_to(tmp_path / "new").as_posix() for p in tmp_path.rglob("*") if p.is_file()]
    assert sorted(files) == ["Snakefile", "config/config.yaml", "profiles/default/config.yaml"]


@pytest.mark.slow
def test_estimate_into_a_folder_gives_the_workflows_bytes(folder):
    done = snakemake(folder)
    assert "Reason:" not in done.stderr
    assert re.search(r"emissions/plants.parquet: \d+ rows", done_log(folder, "estimate_emissions"))
    for _ in range(2):  # its own earlier results may be replaced
        run_flueprint("estimate", "plants.csv", "-o", "results", cwd=folder, expect=0)
    built, estimated = (
        json.loads((folder / name / "audit/manifest.json").read_bytes())["files"]
        for name in ("build", "results")
    )
    assert {"inventory/uncertainty.csv", "audit/gate.json", "audit/report.html"} <= set(estimated)
    assert estimated == built
    assert "would spoil" in run_flueprint("estimate", "plants.csv", "-o", "build", expect=2).stderr


def done_log(folder, rule):
    return (folder / "build/logs" / rule / "plants.log").read_text("utf-8")


@pytest.mark.slow
@pytest.mark.parametrize("command", ["run", "estimate plants.csv", "estimate plants.csv -o out"])
def test_every_entry_point_refuses_five_tonnes_of_dust_from_one(folder, command):
    (folder / "dust.csv").write_text(HEAVY_DUST)
    configure(folder, "imports: [{file: dust.csv, rank: 1}]")
    assert "dust.csv, line 2" in run_flueprint(*command.split(), cwd=folder, expect=2).stderr
    assert not [*folder.glob("*/inventory/totals.csv")]


@pytest.mark.slow
def test_results_that_fail_the_gate_can_be_traced_but_not_exported(folder):
    configure(folder, f"gate: {{control_totals: [{{total: '{PM}', emission_kg: 70}}]}}")
    run_flueprint("estimate", "plants.csv", "-o", "out", cwd=folder, expect=1)
    assert flueprint.trace(PM, "out").value == 700
    for results in ("out", flueprint.estimate("plants.csv")):
        with pytest.raises(flueprint.CheckFailed):
            flueprint.export("nfr", results)
    assert not Path("exports").exists()


def test_a_local_document_overrides_the_packaged_one_and_the_audit_says_so(folder):
    edited = copy_document("ap42-sludge") / "4-56.csv"
    replace_once(edited, "Impingement,0.7,B", "Impingement,0.72,B")
    inventory = flueprint.estimate("plants.csv")
    assert inventory.trace(PM).value == pytest.approx(720)
    documents = pd.read_parquet(inventory.folder / "library/documents.parquet")
    assert documents.query("origin != 'packaged'")["document"].tolist() == ["ap42-sludge"]
    assert any("raw/ap42-sludge" in message for message in inventory.notices["message"])


def test_one_table_alone_does_not_pass_for_a_document(folder):
    (folder / "raw/dulong").mkdir(parents=True)
    (folder / "raw/dulong/prose.csv").write_text("key,section,what,printed,unit\n")
    with pytest.raises(flueprint.InputError, match="flueprint copy-document dulong"):
        flueprint.load_library()


@pytest.mark.slow
def test_the_workflow_runs_from_an_empty_folder(tmp_path, built):
    snakemake(tmp_path, "--snakefile", flueprint.SNAKEFILE)
    totals = "inventory/totals.csv"
    assert (tmp_path / "build" / totals).read_bytes() == (built / totals).read_bytes()


PARENT = """
import flueprint

configfile: "config/config.yaml"

rule all:
    input: "ours/build/audit/manifest.json"
    output: "config-seen.txt"
    run: Path(output[0]).write_text(repr(dict(config)))

module incineration:
    snakefile: flueprint.SNAKEFILE
    config: {"activity": "plants.csv"}
    prefix: "ours"

use rule * from incineration as incineration_*
"""


@pytest.mark.slow
def test_a_parent_workflow_uses_it_as_a_module_and_keeps_its_own_config(folder):
    (folder / "Snakefile").write_text(PARENT)
    (folder / "config/config.yaml").write_text("samples: [a, b]\n")
    (folder / "raw/reads").mkdir(parents=True)
    snakemake(folder)
    assert (folder / "config-seen.txt").read_text() == "{'samples': ['a', 'b']}"
    assert flueprint.trace(PM, folder / "ours/build").value == 700
    flueprint.verify(folder / "ours/build")
