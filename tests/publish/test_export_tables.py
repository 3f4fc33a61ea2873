"""The workbook, the Data Package, and the command that writes them."""

import json
import zipfile

import formulas
import frictionless
import openpyxl
import pandas as pd
import pytest
from commands import run_flueprint

from flueprint import api
from flueprint.core.errors import InputError
from flueprint.publish.exports import workbook
from flueprint.publish.exports.formats import export
from flueprint.publish.exports.units import column_in
from flueprint.results.layout import CATALOG, Layout

pytestmark = pytest.mark.slow

KG_PER_POUND = 0.45359237
NAMES = ["=1+1", "<r>_x0041_<script>alert(1)</script></r>", "@Żółć & Co", "-2"]
PLANTS = f"""\
facility,year,category,technology,control,amount,unit,heating_value,heating_value_unit
{NAMES[0]},2021,MSW,MB/WW,esp,3000,tonne,13,MJ/kg
{NAMES[1]},2021,MSW,unknown,esp,1000,short ton,,
{NAMES[2]},2021,MSW,MB/WW,esp,NE,tonne,,
{NAMES[3]},2022,sludge,multiple-hearth,venturi+impingement,1000,tonne,,
"""


@pytest.fixture(scope="module")
def inventory(library, tmp_path_factory):
    folder = tmp_path_factory.mktemp("tables")
    (folder / "plants.csv").write_text(PLANTS, encoding="utf-8")
    return api.estimate(folder / "plants.csv", library, folder=folder / "out")


def recompute(path, changes=None):
    """Each cell's value by sheet and address, from the formulas alone."""
    book = openpyxl.load_workbook(path)  # saving it drops the stored values
    for (sheet, address), value in (changes or {}).items():
        book[sheet][address] = value
    for unlinked in ("Findings", "References", "Greenhouse gases", "Fossil carbon", "Notes"):
        del book[unlinked]
    book.save(bare := path.with_name("bare.xlsx"))
    results = formulas.ExcelModel().loads(str(bare)).finish().calculate()
    return lambda sheet, address: results[f"'[bare.xlsx]{sheet.upper()}'!{address}"].value[0, 0]


def test_formulas_recompute_to_the_stored_emissions_and_follow_an_edit(inventory, tmp_path):
    path = export("xlsx", inventory.folder, tmp_path, year=2021, units="us").path
    emissions = inventory.emissions.query("year == 2021")
    assert emissions["adjustment"].notna().any()
    book = openpyxl.load_workbook(path)
    (lead,) = emissions.query("pollutant == 'Pb' and row == 0")["factor_id"]
    (edited,) = (row[4] for row in book["Factors"] if row[12].value == lead)
    value = recompute(path, {("Factors", edited.coordinate): 2 * edited.value})
    pounds = emissions["emission_kg"] / KG_PER_POUND * (1 + (emissions["factor_id"] == lead))
    by_total = pounds.groupby(emissions["pollutant"]).sum(min_count=1)
    by_id = pounds.set_axis(emissions["emission_id"])
    for sheet, key, column, expected in (("Emissions", -1, 6, by_id), ("Totals", 3, 4, by_total)):
        cells = {row[key].value: row[column] for row in book[sheet].iter_rows(min_row=2)}
        assert cells.keys() == set(expected.index)
        for name, cell in cells.items():
            if pd.isna(expected[name]):
                assert cell.value is None
            else:
                found = value(sheet, cell.coordinate)
                assert cell.data_type == "f"
                assert found == pytest.approx(expected[name], rel=1e-9, abs=0)


def test_a_viewer_that_does_not_recompute_shows_every_value(built, tmp_path):
    inventory = api.Inventory(built)
    path = export("xlsx", built, tmp_path, year=1992).path
    sheets = pd.read_excel(path, sheet_name=None)
    assert {"Totals", "Emissions", "Factors", "References", "Findings"} < sheets.keys()
    for name, stored in (("Totals", inventory.totals), ("Emissions", inventory.emissions)):
        shown = sheets[name]["Emission (kg)"].tolist()
        expected = stored.query("year == 1992")["emission_kg"].tolist()
        assert shown == pytest.approx(expected, rel=1e-12, abs=0, nan_ok=True)
    rows = sheets["Emissions"].dropna(subset="Emission (kg)")
    product = rows["Activity (Mg)"] * rows["Factor (kg/Mg)"] * rows["Adjustment"]
    assert product.tolist() == pytest.approx(rows["Emission (kg)"].tolist(), rel=1e-12, abs=0)
    low = pd.read_csv(built / "inventory" / "uncertainty.csv").query("year == 1992")["low_kg"]
    assert sheets["Totals"]["95% low (kg)"].dropna().tolist() == pytest.approx(low.tolist())
    assert "ref:sources/ap42-sludge" in set(sheets["References"]["Reference ID"])


def test_the_greenhouse_sheets_keep_energy_recovery_apart(library, tmp_path):
    lines = pd.DataFrame(
        {"facility": ["A", "B", "C"], "category": ["sludge", "sludge", "MSW"], "year": 2022}
    ).assign(amount=[10, 30, 5], unit="tonne", heat_recovery=["yes", "no", "yes"], country="DE")
    path = export(
        "xlsx", api.estimate(lines, library, folder=tmp_path / "out").folder, tmp_path
    ).path
    sheets = pd.read_excel(path, sheet_name=None, engine="openpyxl")
    gases = sheets["Greenhouse gases"].set_index(["Category", "Energy recovery"])
    sludge = gases.loc["sewage-sludge"]
    assert sludge["Memo: biogenic CO2 (kg)"].to_dict() == pytest.approx({"yes": 11e3, "no": 33e3})
    parts = gases["Fossil CO2 (kg)"] + 28 * gases["CH4 (kg)"] + 265 * gases["N2O (kg)"]
    assert gases["CO2e (kg)"].tolist() == pytest.approx(parts.tolist())
    components = sheets["Fossil carbon"]
    assert "plastic" in components["Component of the waste"][0]
    assert components["Fossil CO2 (kg)"].sum() == pytest.approx(gases["Fossil CO2 (kg)"].sum())
    assert set(sheets["Emissions"]["Evidence"].dropna()) == {"factor", "default"}


def test_names_stay_text_in_the_workbook(inventory, tmp_path):
    book = openpyxl.load_workbook(export("excel", inventory.folder, tmp_path).path)
    for sheet in ("Activity", "Emissions"):
        cells = {(cell.value, cell.data_type) for cell in book[sheet]["A"][1:]}
        assert cells == {(name, "s") for name in NAMES}
    assert book["Activity"]["A2"].quotePrefix


def test_a_workbook_too_long_for_a_sheet_is_refused(inventory, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", len(inventory.emissions))  # no room for the heading
    with pytest.raises(InputError, match="--dataset or --year"):
        export("xlsx", inventory.folder, tmp_path)
    assert not list(tmp_path.iterdir())


def test_frictionless_accepts_the_package_and_notices_a_changed_table(built, tmp_path):
    path = export("frictionless", built, tmp_path).path
    report = frictionless.validate(str(path), limit_rows=200)
    assert report.valid, report.flatten(["type", "note"])[:5]
    totals = frictionless.Package(str(path)).get_resource("inventory-totals")
    assert totals.validate().valid
    copy = tmp_path / totals.path
    copy.write_text(copy.read_text().replace('"estimated"', '"guessed"', 1))
    assert {"constraint-error", "hash-count"} <= {t for (t,) in totals.validate().flatten(["type"])}


def test_a_package_in_us_units_renames_what_it_converts(inventory, tmp_path):
    path = export("datapackage", inventory.folder, tmp_path / "p.json", units="us", year=2021).path
    resources = {each["name"]: each["path"] for each in json.loads(path.read_text())["resources"]}
    emissions, activity, totals = (
        pd.read_csv(tmp_path / resources[f"inventory-{name}"])
        for name in ("emissions-plants", "activity-plants", "totals")
    )
    pounds = inventory.emissions.query("year == 2021")["emission_kg"] / KG_PER_POUND
    assert emissions["emission_lb"].tolist() == pytest.approx(pounds.tolist(), nan_ok=True)
    assert activity["amount_short_ton"][1] == pytest.approx(1000)
    assert activity["heating_value_Btu_per_lb"][0] == pytest.approx(13_000 / 2.326)
    assert activity["facility"].tolist() == ["'=1+1", NAMES[1], "'@Żółć & Co"]
    assert set(totals["year"]) == {2021}


def test_only_a_whole_unit_at_the_end_of_a_name_is_converted():
    assert column_in("us", "low_kg_per_Mg")[0] == "low_lb_per_short_ton"
    assert column_in("us", "kg_per_Mg")[1].scale == pytest.approx(2)
    assert column_in("us", "dscm_per_Mg") == ("dscm_per_Mg", None)


def test_the_catalog_names_every_table_of_a_build(built):
    datasets = [path.stem for path in (built / "inventory" / "emissions").iterdir()]
    tables = {path for suffix in ("csv", "parquet") for path in built.rglob(f"*.{suffix}")}
    expected = [table for table in CATALOG if table is not Layout.diff]
    declared = {built / path for table in expected for path in table.paths(datasets)}
    assert {path for path in tables if path.parent.name != "set_aside"} == declared


@pytest.mark.parametrize("name", ["xlsx", "datapackage"])
def test_the_same_build_gives_the_same_bytes(name, inventory, tmp_path):
    here = export(name, inventory.folder, tmp_path).path
    run_flueprint("export", name, "--build", inventory.folder, cwd=tmp_path, expect=0)
    assert here.read_bytes() == (tmp_path / "exports" / here.name).read_bytes()
    if here.suffix == ".xlsx":
        assert {entry.date_time[0] for entry in zipfile.ZipFile(here).infolist()} == {1980}


@pytest.mark.parametrize(
    "target", ["plants.csv", "out/inventory/totals.csv", "out/inventory/emissions/new.csv"]
)
def test_no_input_or_result_is_overwritten(target, inventory):
    path = inventory.folder.parent / target
    before = path.exists() and path.read_bytes()
    with pytest.raises(InputError, match="would"):
        export("nfr", inventory.folder, path)
    assert before == (path.exists() and path.read_bytes())


def test_by_default_nothing_is_written_into_a_finished_build(built, monkeypatch):
    monkeypatch.chdir(built)
    with pytest.raises(InputError, match="with -o"):
        export("bibtex", built)


@pytest.mark.parametrize(
    ("name", "options", "advice"),
    [
        ("pdf", {}, "xlsx, ff10, nfr"),
        ("xlsx", {"units": "stone"}, '"metric" nor "us"'),
        ("xlsx", {"datasets": ["plant"]}, 'Did you mean "plants"'),
        ("xlsx", {"year": 1999}, "2021, 2022"),
        ("xlsx", {"identifier": "out.xlsx"}, "with -o"),
        ("prov", {}, "identifier"),
    ],
)
def test_a_wrong_request_says_what_to_do(name, options, advice, inventory, tmp_path):
    with pytest.raises(InputError, match=advice):
        export(name, inventory.folder, tmp_path, **options)
