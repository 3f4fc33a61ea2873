"""Categories that a user adds, by the example of docs/adding-a-category.md."""

import re
import shutil
from pathlib import Path

import openpyxl
import pandas as pd
import pytest
from commands import run_flueprint

from flueprint import api
from flueprint.core.errors import InputError
from flueprint.core.project import load_config
from flueprint.project.working_folder import create_working_folder
from flueprint.publish.exports.formats import export

GUIDE = Path(__file__).resolve().parents[2] / "docs" / "adding-a-category.md"
FACTORS = """\
category,technology,control,pollutant,factor,unit
tyres,,,NOx,3,kg/Mg scrap tyres
pulp,,,NOx,2,kg/dry Mg
"""
CATEGORIES = {
    "tyres": {"basis": "tyres", "spellings": ["scrap tyres"]},
    "pulp": {"basis": "dry-pulp", "nfr": "5.C.1.b.i", "nfr_with_energy_recovery": "1A2d"},
    "sewage-sludge": {"nfr_with_energy_recovery": "1A1a"},
}
LINES = pd.DataFrame(
    [
        ["Dump", 2020, "Scrap tyres", None, None, 7000, "tonne", None, None],
        ["Mill", 2020, "pulp", None, None, 8000, "wet tonne", 25, "yes"],
        ["Works", 2020, "biosolids", "MHF", "none", 1000, "tonne", None, "yes"],
    ],
    columns=[
        *("facility", "year", "category", "technology", "control", "amount", "unit"),
        *("solids_percent", "heat_recovery"),
    ],
)


def nfr_rows(build, year, output):
    exported = export("nfr", build, output)
    sheet = openpyxl.load_workbook(exported.path)[f"NFR-19 {year}"]
    rows = sheet.iter_rows(min_row=14, values_only=True)
    return {row[1]: {"NOx": row[4], "Pb": row[13]} for row in rows}, exported.notes


@pytest.mark.slow
def test_the_guides_category_and_document_reach_the_nfr_export_of_a_moved_release(tmp_path):
    folder = tmp_path / "farms"
    folder.mkdir()
    create_working_folder(folder)
    for name, text in re.findall(r'title="(.+?)"\n(.+?)```', GUIDE.read_text(), re.DOTALL):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    run_flueprint("nightly", cwd=folder, expect=0)
    release = Path(shutil.copytree(folder / "releases" / "latest", tmp_path / "moved"))
    shutil.rmtree(folder)

    rows, _ = nfr_rows(release, 2022, tmp_path / "out")
    assert rows.pop("5C1bvi") == pytest.approx({"NOx": 4000 * 2.5e-6, "Pb": 4000 * 0.4e-6})
    assert {value for row in rows.values() for value in row.values()} == {"NE"}
    run_flueprint("verify", release, expect=0)
    told = run_flueprint("impact", "cell:farm-study/1/r2/nox", "--build", release, expect=0)
    assert "total:farms/2022/animal-waste/NOx" in told.stdout


@pytest.fixture(scope="module")
def own_library(tmp_path_factory):
    path = tmp_path_factory.mktemp("categories") / "own.csv"
    path.write_text(FACTORS)
    return api.load_library(categories=CATEGORIES, imports=[str(path)])


def test_each_category_goes_by_its_own_nfr_rule_or_is_left_out(own_library, tmp_path):
    inventory = api.estimate(LINES, own_library)
    totals = inventory.totals.set_index(["category", "pollutant"])["emission_kg"]
    assert totals["tyres", "NOx"] == pytest.approx(7000 * 3)

    rows, notes = nfr_rows(inventory.folder, 2020, tmp_path)
    assert {code: row["NOx"] for code, row in rows.items()} == {
        "1A1a": pytest.approx(totals["sewage-sludge", "NOx"] / 1e6),
        "1A2d": pytest.approx(8000 * 0.25 * 2e-6),
        "5C1a": "NE",
        "5C1bi": "IE",
        "5C1biv": "IE",
    }
    assert any("tyres, which has no NFR code" in text for _, text in notes)


def test_one_configs_categories_are_unknown_to_the_next(own_library, library):
    api.estimate(LINES, own_library)
    with pytest.raises(InputError, match='"Scrap tyres" is not a known category'):
        api.estimate(LINES, library)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("tyres: {nfr: 5C1bvi}", 'basis" is missing'),
        ("tyres: {basis: tyres, nfr: 5C1bvii}", "not an NFR code"),
        ("Old Tyres: {basis: tyres}", "lower-case letters"),
        ("tyres: {basis: tyres, spelings: [a]}", 'Did you mean "spellings"'),
        ("tyres: {basis: tyres, spellings: [M.S.W.]}", "both municipal-waste and tyres"),
        ("tyres: {basis: tyres, furnaces: {retort: {scc: 50100105}}}", "already municipal-waste"),
        ("tyres: {basis: tyres, furnaces: {retort: {family: oven}}}", "not a furnace of tyres"),
    ],
)
def test_a_faulty_entry_is_refused(tmp_path, entry, cause):
    path = tmp_path / "config.yaml"
    path.write_text(f"categories:\n  {entry}\n")
    with pytest.raises(InputError, match=f"line [12].*{cause}"):
        load_config([path])
