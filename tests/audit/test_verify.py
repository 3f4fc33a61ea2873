"""Which folders verify, and how a damaged one fails."""

import ast
import json
import shutil
from pathlib import Path

import pandas as pd
import pytest
from commands import run_flueprint
from editing import plants

from flueprint import api
from flueprint.audit.verify import emissions, run
from flueprint.audit.verify.evaluator import evaluate
from flueprint.audit.verify.run import verify
from flueprint.core.errors import CheckFailed, InputError
from flueprint.core.project import open_project
from flueprint.core.tables.lineage import Node
from flueprint.wte.study import run_study

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
WATERWALL = {"category": "municipal-waste", "technology": "mass-burn-waterwall", "control": "esp"}


@pytest.fixture
def folder(built, tmp_path):
    return shutil.copytree(built, tmp_path / "build")


def failure_of(folder):
    with pytest.raises(CheckFailed) as failure:
        verify(folder)
    return str(failure.value)


def test_a_release_verifies_through_a_link_and_with_files_of_its_own(folder, tmp_path):
    (folder / "audit/diff.txt").write_text("Nothing moved.")
    (tmp_path / "latest").symlink_to(folder)
    done = run_flueprint("verify", "latest", cwd=tmp_path, expect=0)
    rows = len(pd.read_parquet(folder / "inventory/emissions"))
    assert "latest is verified" in done.stdout and f"{rows:,} emissions" in done.stdout


def test_a_total_altered_in_pandas_exits_1_with_its_place(folder):
    path = folder / "inventory/totals.csv"
    totals = pd.read_csv(path, index_col="total_id")
    total = "total:us-sludge-1992/1992/sewage-sludge/PM"
    right = totals.loc[total, "emission_kg"]
    totals.loc[total, "emission_kg"] = 900_000
    totals.to_csv(path)
    for path in (folder / "library/cells.parquet", *(folder / "inventory/emissions").iterdir()):
        pd.read_parquet(path).to_parquet(path)  # other types, same values
    done = run_flueprint("verify", cwd=folder.parent, expect=1)
    assert "inventory/totals.csv: its SHA-256 is not the manifest's." in done.stderr
    assert (
        f"sewage-sludge/PM: emission_kg is 900000, but {right:.0f} by its emissions" in done.stderr
    )
    assert "cell:" not in done.stderr and "emission:" not in done.stderr


def test_unlisted_missing_and_damaged_files_are_each_named(folder):
    parts = folder / "inventory/emissions"
    shutil.copy(parts / "us-sludge-1992.parquet", parts / "extra.parquet")
    whole = (parts / "us-mwc-1988.parquet").read_bytes()
    (parts / "us-mwc-1988.parquet").write_bytes(whole[:100] + bytes(5000) + whole[5100:])
    (folder / "inventory/choices/us-sludge-1992.parquet").unlink()
    (folder / "audit/references.csv").write_bytes(b"\xff\x00")
    message = failure_of(folder)
    assert "emissions/extra.parquet: the manifest does not list this file" in message
    assert "emissions/us-mwc-1988.parquet: the file is damaged" in message
    assert "choices/us-sludge-1992.parquet: the file is missing" in message
    assert "references.csv: the file is damaged" in message


@pytest.mark.parametrize("text", [None, "{", "[]"])
def test_a_build_fails_without_a_sound_manifest(folder, text):
    manifest = folder / "audit/manifest.json"
    manifest.unlink() if text is None else manifest.write_text(text)
    (folder / "library/tests.parquet").write_text("no table")  # which ends the check early
    message = failure_of(folder)
    assert f"manifest.json: the file is {'damaged' if text else 'missing'}" in message
    assert "tests.parquet: the file is damaged" in message


def test_what_is_no_build_of_this_version_is_bad_input(folder, tmp_path):
    with pytest.raises(InputError, match="there is no build here"):
        verify(tmp_path / "nowhere")
    (folder / "audit/manifest.json").write_text(json.dumps({"format_version": 999}))
    with pytest.raises(InputError, match="a newer flueprint"):
        verify(folder)


@pytest.mark.slow
def test_an_estimate_with_every_kind_of_factor_and_amount_verifies(tmp_path, monkeypatch):
    library = api.load_library(
        errata=False,
        factors="derived",
        size_cuts_um=[10, 4],
        imports=[{"file": str(EXAMPLES / "factors.csv"), "rank": 1}],
        stack_tests={"files": [str(EXAMPLES / "stack_tests.csv")], "pool": True},
    )
    heating = {"heating_value": 5000, "heating_value_unit": "Btu/lb"}
    scrubbed = WATERWALL | {"control": "spray-dryer+fabric-filter"}
    lines = plants(
        {"unit": "wet tonne", "solids_percent": 25},
        {"amount": None},
        {"amount": 0, "year": 2019},
        WATERWALL | heating | {"unit": "MMBtu"},
        WATERWALL | {"amount": 10, "unit": "tonne/hour", "operating_hours": 7000},
        WATERWALL | heating | {"amount": 90, "unit": "MMBtu/h"},
        {"amount": 8, "unit": "wet t/h", "solids_percent": 25},
        WATERWALL | {"amount": 100, "unit": "short ton/day"},
        scrubbed | {"scenario": "burnaby-800"},
        scrubbed | {"facility": "Example Harbor"},
    )
    inventory = api.estimate(lines, library, folder=tmp_path / "out", audit=False)
    used = library.factors[library.factors.factor_id.isin(inventory.emissions.factor_id)]
    assert set(used.origin) == {"published", "derived", "modelled", "measured", "imported"}
    assert inventory.emissions.adjustment.notna().any()

    monkeypatch.setattr(emissions, "ROWS_AT_ONCE", 200)  # so that lines straddle batches
    steps = []
    summary = verify(inventory.folder, lambda *step: steps.append(step))
    size = len(inventory.emissions)
    assert summary.checked["emission"] == size and len(steps) > 1 and steps[-1] == (size, size)
    assert "no manifest" in summary.not_checked[0]


def test_a_folder_of_the_process_model_is_verified_with_its_csv_files(tmp_path):
    run_study(open_project(), None).write(tmp_path)
    plant = pd.read_csv(tmp_path / "plant.csv", index_col="result_id", dtype={"dollars": str})
    plant.loc["wte:burnaby-800/net-CO2-fossil", "value"] *= 1.000001
    plant.to_csv(tmp_path / "plant.csv")
    message = failure_of(tmp_path)
    assert "1 fault." in message and "plant.csv: wte:burnaby-800/net-CO2-fossil: value" in message


@pytest.mark.parametrize(
    ("operation", "operands", "unit", "expected"),
    [
        ("convert", [(2, "lb/ton")], "kg/Mg", 1),
        ("multiply", [(3, "Mg"), (2, "g/Mg")], "kg", 0.006),
        ("divide", [(3, "kg"), (2, "Mg")], "kg/Mg", 1.5),
        ("subtract", [(1, ""), (25, "%")], "", 0.75),
        ("mean", [(1, "kg"), (3000, "g")], "kg", 2),
        ("power", [(3, "m"), (2, "")], "m**2", 9),
        ("same", [(5, "kg"), (None, "")], "kg", 5),
        ("sum", [(5, "kg"), (None, "kg")], "kg", None),
    ],
)
def test_the_evaluator_works_in_the_steps_own_unit(operation, operands, unit, expected):
    step = Node(value_id="step:x", kind="step", value=None, unit=unit, operation=operation)
    assert evaluate(step, operands) == pytest.approx(expected)


def test_verification_imports_none_of_the_code_that_computes():
    imported = {
        node.module
        for path in Path(run.__file__).parent.glob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("flueprint")
    }
    others = {name for name in imported if name.split(".")[1] not in ("core", "audit")}
    declarations = {"flueprint.results.layout", "flueprint.wte.sweep"}
    assert others == declarations
    assert "flueprint.core.lineage" not in imported
