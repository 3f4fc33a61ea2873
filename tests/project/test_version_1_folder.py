"""A folder that version 1 made, its user edited and version 1 released, before and after upgrade.

The user changed the multiple hearths' PM factor from 0.7 to 0.72 kg/Mg, and added plants, imported
factors and stack tests of their own.
"""

import json
import re
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pandas as pd
import pytest
from commands import run_flueprint
from editing import replace_once

import flueprint
from flueprint.core.project import load_config
from flueprint.core.raw_folders import local_documents
from flueprint.core.yaml_files import YamlFile
from flueprint.version1.config_lines import DEFAULTS, without_defaults

FROZEN = Path(__file__).resolve().parents[1] / "data" / "folder-v1.zip"
HEARTHS_PM = "emission:us-sludge-1992/multiple-hearth/PM"
EDITED_KG = 1_200_000 * 0.72


@pytest.fixture
def folder(tmp_path):
    shutil.unpack_archive(FROZEN, tmp_path / "old")
    (release,) = (tmp_path / "old/releases").iterdir()
    (tmp_path / "old/releases/latest").symlink_to(release.name, target_is_directory=True)
    return tmp_path / "old"


def build_with_bare_snakemake(folder):
    command = [sys.executable, "-m", "snakemake", "--cores", "2"]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr[-4000:]
    assert flueprint.trace(HEARTHS_PM, folder / "build").value == pytest.approx(EDITED_KG)
    assert "<title>Example County" in (folder / "build/audit/report.html").read_text("utf-8")
    manifest = json.loads((folder / "build/audit/manifest.json").read_bytes())
    assert manifest["local_documents"] == ["ap42-sludge"]
    run_flueprint("verify", cwd=folder, expect=0)
    run_flueprint("diff", "releases/latest", "build", cwd=folder, expect=0)


def files_of(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }


@pytest.mark.slow
def test_it_builds_with_bare_snakemake_before_and_after_upgrade(folder):
    build_with_bare_snakemake(folder)
    run_flueprint("upgrade", cwd=folder, expect=0)
    build_with_bare_snakemake(folder)


@pytest.mark.slow
def test_its_release_traces_verifies_and_exports(folder):
    release = folder / "releases/latest"
    assert flueprint.trace(HEARTHS_PM, release).value == pytest.approx(EDITED_KG)
    assert flueprint.verify(release).checked["emission"] > 0
    assert flueprint.diff(release, release).empty
    for name in ("xlsx", "nfr", "datapackage", "bibtex"):
        assert flueprint.export(name, release, folder / "out" / name).path.stat().st_size


@pytest.mark.slow
def test_an_edited_copy_of_every_document_still_gives_an_inventory(folder):
    for spec in folder.glob("raw/*/document.yaml"):
        spec.write_text(spec.read_text("utf-8") + "# edited\n", "utf-8")
    assert len(local_documents(folder / "raw")) == 9
    for name in ("data/plants.csv", "us-mwc-1988", "us-sludge-1992"):
        run_flueprint("estimate", name, "-o", "results", cwd=folder, expect=0)
        run_flueprint("verify", "results", cwd=folder, expect=0)
    emissions = pd.read_parquet(folder / "results/inventory/emissions").set_index("emission_id")
    assert emissions.loc[HEARTHS_PM, "emission_kg"] == pytest.approx(EDITED_KG)


def test_every_name_that_its_files_and_manual_use_still_imports(folder):
    sources = [folder / "Snakefile", *folder.glob("scripts/*.py")]
    text = "\n".join(path.read_text("utf-8") for path in sources)
    imports = re.findall(r"from (flueprint[\w.]+) import (\([^)]*\)|.*)", text)
    names = {(module, name) for module, group in imports for name in re.findall(r"\w+", group)}
    assert (len(names), len({module for module, _ in names})) == (32, 18)
    names |= {
        ("flueprint.intake.schedule", "default_hours"),
        ("flueprint.audit.exports.nfr", "write_nfr"),
    }
    assert [pair for pair in names if not hasattr(import_module(pair[0]), pair[1])] == []
    with pytest.raises(ModuleNotFoundError):
        import_module("flueprint.intake.no_such_module")


def test_upgrade_keeps_every_edit_and_backs_up_all_that_it_removes(folder):
    (folder / "examples/plants.csv").write_text("my own\n")
    before = files_of(folder)
    said = run_flueprint("upgrade", cwd=folder, expect=0).stdout
    after = files_of(folder)
    for name, content in before.items():
        assert content in (after.get(name), after.get(f"version-1-backup/{name}")), name
    for name in ("raw/ap42-sludge/4-56.csv", "examples/plants.csv", "data/plants.csv"):
        assert after[name] == before[name]
    assert [path.name for path in (folder / "raw").iterdir()] == ["ap42-sludge"]
    assert not (folder / "rules").exists()
    assert YamlFile(folder / "config/config.yaml").data == {
        "activity": ["data/plants.csv", "us-sludge-1992"],
        "imports": ["data/factors.csv"],
        "stack_tests": {"files": ["data/stack_tests.csv"]},
        "uncertainty": {"iterations": "1000"},
        "report": {"title": "Example County"},
    }
    assert b"# our own plants" in after["config/config.yaml"]
    assert "you changed 4-56.csv" in said
    assert "Totals will move" in said
    assert "nothing to upgrade" in run_flueprint("upgrade", cwd=folder, expect=0).stdout


def test_upgrade_keeps_the_whole_workflow_if_one_rule_was_edited(folder):
    replace_once(folder / "rules/audit.smk", "mem_mb=500", "mem_mb=900")
    before = files_of(folder)
    assert "you changed rules/audit.smk" in run_flueprint("upgrade", cwd=folder, expect=0).stdout
    after = files_of(folder)
    workflow = [name for name in before if name.startswith(("Snakefile", "rules", "scripts"))]
    assert [after[name] for name in workflow] == [before[name] for name in workflow]


@pytest.mark.slow
def test_an_edited_document_warns_of_missed_errata_until_it_is_upgraded(folder):
    edited = folder / "raw/emep-090201/references.csv"
    edited.write_text(edited.read_text("utf-8") + "\n", "utf-8")
    estimate = ("estimate", "us-mwc-1988", "-o", "out.csv")
    warning = r"warning: The document in raw/emep-090201 .* errata\.csv"
    assert re.search(warning, run_flueprint(*estimate, cwd=folder, expect=0).stderr)
    run_flueprint("upgrade", cwd=folder, expect=0)
    assert not re.search(warning, run_flueprint(*estimate, cwd=folder, expect=0).stderr)
    cells = flueprint.load_library(folder / "config/config.yaml").cells
    assert len(cells.query("document == 'emep-090201' and status == 'corrected'")) == 4


def test_windows_line_endings_are_no_edit(folder):
    for path in folder.glob("raw/dulong/*"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert list(local_documents(folder / "raw")) == ["ap42-sludge"]


@pytest.mark.parametrize(
    ("old", "new", "left"),
    [
        ("errata: true", "errata: true", ""),
        ("keep: 14", "keep: 14  # asked for by IT", "# asked for by IT"),
        ("fluidized_bed: venturi+impingement", "fluidized_bed: venturi", "fluidized_bed: venturi"),
        ("    - epa-ghg-2021\n", "", "- ap42-refuse"),
    ],
)
def test_only_the_users_own_config_lines_remain(tmp_path, old, new, left):
    path = Path(shutil.copy(DEFAULTS, tmp_path))
    replace_once(path, old, new)
    meant = load_config([path])
    text, _ = without_defaults(path)
    path.write_text(text)
    assert left in text
    assert "seed" not in text
    assert load_config([DEFAULTS, path]) == meant


@pytest.mark.slow
@pytest.mark.parametrize(
    ("module", "command"),
    [
        ("documents", "check-document"),
        ("documents.checks.planted", "check-planted"),
        ("inventory.uncertainty", "check-intervals"),
    ],
)
def test_its_python_m_tools_run_the_commands_that_replace_them(module, command):
    old = [sys.executable, "-m", f"flueprint.{module}", "--help"]
    assert command in subprocess.check_output(old, encoding="utf-8")
