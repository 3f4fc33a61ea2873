import os
import re
import shutil
from collections import Counter

import pandas as pd
import pytest
from commands import run_flueprint
from editing import copy_of, plants, replace_once
from outputs import digests

from flueprint.core.packaged import PACKAGE, bundled_project
from flueprint.project.working_folder import copy_document

pytestmark = pytest.mark.slow

AUDIT = {"check_quality": 1, "render_report": 1, "write_manifest": 1}
SUMS = {"total_emissions": 1, "estimate_uncertainty": 1, **AUDIT}
ONE_DATA_SET = {"read_activity": 1, "estimate_emissions": 1, **SUMS}
FIXED_COLUMNS = {
    "library/cells.parquet": "cell_id document table row column printed value unit status",
    "library/references.parquet": "reference_id document number citation decision reason",
    "library/tests.parquet": "test_id reference_id category technology control pollutant "
    "kg_per_Mg data_rating decision reason",
    "library/factors.parquet": "factor_id document origin category technology control pollutant "
    "kg_per_Mg basis rating rating_reason n_tests",
    "library/recomputed.parquet": "cell_id document table printed_value recomputed_value verdict",
    "library/findings.parquet": "finding_id cell_id kind message",
    "inventory/emissions": "emission_id facility year category technology control pollutant "
    "emission_kg status factor_id rating",
    "inventory/totals.csv": "total_id dataset year category pollutant emission_kg coverage",
    "audit/references.csv": "reference_id citation",
}


@pytest.fixture
def folder(workspace, tmp_path):
    return copy_of(workspace, tmp_path)


def planned(folder, *arguments, env=None):
    """How many jobs of each rule would run."""
    done = run_flueprint("run", "--dry-run", *arguments, cwd=folder, env=env, expect=0)
    counts = dict(re.findall(r"^(\w+) +(\d+)$", done.stdout + done.stderr, re.MULTILINE))
    return Counter(
        {rule: int(n) for rule, n in counts.items() if rule not in ("inventory", "total")}
    )


@pytest.mark.parametrize("name", FIXED_COLUMNS)
def test_the_outputs_have_their_public_columns(built, name):
    frame = (pd.read_csv if name.endswith(".csv") else pd.read_parquet)(built / name)
    assert len(frame)
    assert set(FIXED_COLUMNS[name].split()) <= set(frame.columns)


def test_nothing_reruns_when_nothing_changed(folder):
    assert planned(folder) == {}


def test_everything_reruns_if_snakemakes_records_are_lost(folder):
    shutil.rmtree(folder / ".snakemake")
    assert planned(folder) == planned(folder, "--forceall")


def test_a_changed_digit_reruns_what_depends_on_it(folder):
    table = copy_document("epa-mwc-1989", folder / "raw") / "A-1.csv"
    replace_once(table, "Bridgeport,CT,MB,3,", "Bridgeport,CT,MB,4,")
    library = {"read_documents": 1, "build_library": 1}
    assert planned(folder) == {**library, "read_activity": 1, "estimate_emissions": 3, **SUMS}


@pytest.mark.parametrize(
    ("old", "new", "jobs"),
    [
        ("capacity_factor: 0.91", "capacity_factor: 0.9", ONE_DATA_SET),
        ("title: Air", "title: Our air", {"render_report": 1, "write_manifest": 1}),
        ("keep: 14", "keep: 3", {}),
    ],
)
def test_a_changed_config_value_reruns_what_depends_on_it(folder, old, new, jobs):
    replace_once(folder / "config/config.yaml", old, new)
    assert planned(folder) == jobs


def test_a_changed_line_of_the_package_reruns_everything(folder, tmp_path):
    package = shutil.copytree(PACKAGE, tmp_path / "src" / "flueprint")
    for part in ("Snakefile", "raw", "rules", "scenarios", "scripts"):
        (tmp_path / part).symlink_to(bundled_project() / part)
    replace_once(package / "inventory/totals.py", "import math\n", "import math  # edited\n")
    env = os.environ | {"PYTHONPATH": str(package.parent)}
    assert planned(folder, env=env) == planned(folder, "--forceall")


def test_a_users_file_replaces_the_default_data_and_rebuilds_only_its_partition(folder):
    plants({}).to_csv(folder / "my plants.csv", index=False)
    plants({"amount": 10}).to_csv(folder / "other {1}.csv", index=False)
    config = ["--config", "activity=[my plants.csv,'other {1}.csv']"]
    run_flueprint("run", *config, cwd=folder, expect=0)
    emissions = pd.read_parquet(folder / "build/inventory/emissions")
    assert emissions[emissions["pollutant"] == "PM"]["emission_kg"].tolist() == [700, 7]
    run_flueprint("verify", cwd=folder, expect=0)
    plants({"amount": 20}).to_csv(folder / "other {1}.csv", index=False)
    assert planned(folder, *config) == ONE_DATA_SET


def test_cores_folder_locale_and_time_zone_do_not_change_a_byte(built, tmp_path):
    folder = tmp_path / "another place"
    run_flueprint("init", folder, expect=0)
    env = os.environ | {"LC_ALL": "C", "TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7"}
    run_flueprint("run", "--cores", "1", cwd=folder, env=env, expect=0)
    assert digests(folder / "build") == digests(built)


def test_an_unknown_config_key_stops_the_run_before_any_job(folder):
    replace_once(folder / "config/config.yaml", "skip_invalid:", "skip_invalids:")
    done = run_flueprint("run", cwd=folder, expect=2)
    assert re.search(r'config/config.yaml, line \d+: unknown key "skip_invalids"', done.stderr)
    assert "Traceback" not in done.stderr


def test_a_bad_activity_line_stops_the_run_with_its_place_and_cause(folder):
    plants({"amount": -5}, {"unit": "barrels"}).to_csv(folder / "bad.csv", index=False)
    done = run_flueprint("run", "--config", "activity=bad.csv", cwd=folder, expect=2)
    assert re.search(r'bad\.csv, line 2, column "amount": .*negative', done.stderr)
    assert re.search(r'bad\.csv, line 3, column "unit": .*barrels', done.stderr)
    assert "Traceback" not in done.stderr
    assert not (folder / "build/audit/manifest.json").exists()


def test_init_overwrites_nothing(tmp_path):
    (tmp_path / "config").mkdir()
    assert "already has config" in run_flueprint("init", tmp_path, expect=2).stderr
    assert [path.name for path in tmp_path.iterdir()] == ["config"]
