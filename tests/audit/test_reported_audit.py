"""Reported emissions in trace, impact, verify, diff, the exports and the workflow."""

import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from flueprint import api
from flueprint.audit.impact.analysis import impact
from flueprint.core.errors import CheckFailed
from flueprint.inventory.summary import summarize
from flueprint.results.layout import Layout
from flueprint.results.store import Store

VERSION_1_FOLDER = Path(__file__).resolve().parents[1] / "data" / "folder-v1.zip"
HEADER = "facility,year,category,control,amount,unit,country,unit_id\n"
LINES = HEADER + "".join(
    f"{name},{year},municipal-waste,SD/FF,{amount},tonne,GB,{unit}\n"
    for name, year, amount, unit in [
        ("A", 2020, 60_000, 1),
        ("A", 2020, 40_000, 2),
        ("A", 2021, 120_000, 1),
        ("Blank", 2020, "", 1),
        ("Dirty", 2020, 100_000, 1),
    ]
)
REPORTS = "facility,year,pollutant,emission,unit\nA,2020,NOx,150,t\nBlank,2020,NOx,88,t\n"
REPORTS += "Dirty,2020,Hg,300,kg\nBlank,2020,PM10,2,t\n"
NOX, NOX_LATER = (f"total:plants/{year}/municipal-waste/NOx" for year in (2020, 2021))
TIER_1_NOX = 1.071  # kg/Mg, as the Guidebook prints it


def estimated(library, folder, reports=REPORTS, lines=LINES, name="plants"):
    folder.mkdir(exist_ok=True)
    (folder / f"{name}.csv").write_text(lines)
    (folder / "reports.csv").write_text(reports)
    files = {"reported": folder / "reports.csv", "folder": folder / name}
    return api.estimate(folder / f"{name}.csv", library, audit=False, **files).folder


@pytest.fixture(scope="module")
def build(library, tmp_path_factory):
    return estimated(library, tmp_path_factory.mktemp("reported"))


def without(build, key):
    return {each.total_id: each.emission_kg_without for each in impact(Store(build), key).totals}


def test_a_carried_factor_traces_to_the_report_and_the_amounts_of_its_year(build):
    text = str(api.trace(NOX_LATER, build))
    assert all(place in text for place in ("reports.csv, line 2", "plants.csv, line 3"))


def test_a_report_on_a_line_with_no_amount_traces_to_its_line(build):
    assert "reports.csv, line 3" in str(api.trace("emission:plants/blank.2020/NOx", build))


def test_pm_holds_the_pm10_that_a_plant_with_no_amount_reported(build):
    emissions = api.Inventory(build).emissions.set_index("emission_id")
    pm = emissions.loc["emission:plants/blank.2020/PM"]
    assert (pm.emission_kg, pm.evidence) == (2000, "plant-factor")
    totals = Store(build).totals
    whole, part = (totals[NOX.replace("NOx", size)].emission_kg for size in ("PM", "PM10"))
    assert whole >= part
    assert api.verify(build)


def test_without_a_report_its_lines_take_the_next_rung(build):
    assert without(build, "reports.csv:2") == pytest.approx(
        {NOX: 200_000 * TIER_1_NOX + 88_000, NOX_LATER: 120_000 * TIER_1_NOX}
    )
    assert without(build, "report:plants/blank/2020/NOx") == pytest.approx(
        {NOX: 150_000 + 100_000 * TIER_1_NOX}
    )


def test_a_report_stays_whole_when_one_of_its_plants_lines_is_removed(build):
    assert without(build, "plants.csv:3")[NOX] == pytest.approx(238_000 + 100_000 * TIER_1_NOX)


def test_diff_names_the_reports_that_changed(build, library, tmp_path):
    edited = estimated(library, tmp_path, REPORTS.replace("150", "160").replace("88", "90"))
    changes = api.diff(build, edited).set_index("total_id")
    assert changes["factor_value_kg"].to_dict() == pytest.approx({NOX: 12_000, NOX_LATER: 12_000})
    assert "went from 150 tonne to 160 tonne" in changes.loc[NOX, "factor_value_cause"]


@pytest.mark.parametrize(
    ("table", "is_target", "change", "fault"),
    [
        (Layout.comparison, lambda row: row.facility == "A", {"reported_kg": 1.0}, "reported_kg"),
        (Layout.reports, lambda row: row.facility == "A", {"activity_Mg": 9e4}, "kg_per_Mg"),
        (Layout.reports, lambda row: row.pollutant == "Hg", {"decision": "accepted"}, "decision"),
        (Layout.combined_factors, lambda row: row.pollutant == "Hg", {"flags": ()}, "to its year"),
        (Layout.choices, lambda row: row.reported_kg, {"reported_kg": 1.0}, "sum of its emissions"),
        (Layout.totals, lambda row: row.total_id == NOX, {"reported_kg": 1.0}, "reported_kg"),
    ],
)
def test_verify_finds_an_altered_report(build, tmp_path, table, is_target, change, fault):
    copy = Layout(shutil.copytree(build, tmp_path / "copy"))
    dataset = "plants" if table.is_per_dataset else ""
    rows = copy.read(table, dataset)
    copy.write(table, [replace(row, **change) if is_target(row) else row for row in rows], dataset)
    with pytest.raises(CheckFailed, match=fault):
        api.verify(copy.root)


def test_a_report_is_unjoined_only_if_no_data_set_has_its_plant(library, tmp_path):
    reports = REPORTS + "Other,2020,NOx,100,t\nNobody,2020,NOx,1,t\n"
    others = "".join(f"{name},2020,msw,SD/FF,90000,tonne,GB,1\n" for name in ("Other", "A"))
    first = Layout(estimated(library, tmp_path, reports))
    second = estimated(library, tmp_path, reports, HEADER + others, name="more")
    shutil.copytree(second / "inventory", first.root / "inventory", dirs_exist_ok=True)
    summarize(first, ["more", "plants"], old_factor_years=20)
    rows = first.read(Layout.comparison)
    assert [row.facility for row in rows if not row.dataset] == ["Nobody"]
    messages = {notice.kind: notice.message for notice in first.read(Layout.notices)}
    assert "Other" not in messages["unjoined-report"]
    assert "A in 2020 (more and plants)" in messages["repeated-report"]


@pytest.mark.slow
def test_the_exports_carry_the_reports(build, tmp_path):
    folder = shutil.copytree(build, tmp_path / "copy")
    book = api.export("xlsx", folder, tmp_path / "out.xlsx").path
    emissions = pd.DataFrame(openpyxl.load_workbook(book, data_only=True)["Emissions"].values)
    assert (emissions == "reported").any(axis="columns").sum() == 5
    package = api.export("datapackage", folder, tmp_path / "package").path.parent
    assert any(path.stem == "comparison" for path in package.rglob("*.csv"))


@pytest.mark.slow
def test_the_rules_of_a_version_1_folder_rerun_when_a_report_or_a_decision_changes(tmp_path):
    shutil.unpack_archive(VERSION_1_FOLDER, tmp_path)
    (tmp_path / "plants.csv").write_text(LINES)
    (tmp_path / "config/config.yaml").write_text(
        "activity: plants.csv\npollutants: NOx\nreported: {files: r.csv, decisions: d.csv}\n"
    )
    decisions = "facility,year,pollutant,decision,reason\nBlank,,,{},Asked\n"

    def reported_kg(reports, ruling):
        (tmp_path / "r.csv").write_text(reports)
        (tmp_path / "d.csv").write_text(decisions.format(ruling))
        command = [sys.executable, "-m", "snakemake", "--cores", "2", "build/inventory/totals.csv"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr[-4000:]
        return Store(tmp_path / "build").totals[NOX].reported_kg

    assert reported_kg(REPORTS, "accept") == pytest.approx(238_000)
    assert reported_kg(REPORTS.replace("150", "160"), "accept") == pytest.approx(248_000)
    assert reported_kg(REPORTS.replace("150", "160"), "reject") == pytest.approx(160_000)
