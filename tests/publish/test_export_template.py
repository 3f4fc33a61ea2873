"""`export nfr --template`: a compiler's own Annex I workbook, filled."""

import shutil
import subprocess
import zipfile

import openpyxl
import pytest
import xlsxwriter
from commands import run_flueprint

from flueprint import api
from flueprint.core.errors import InputError
from flueprint.publish.exports.formats import export
from flueprint.publish.exports.nfr_layout import annex_layout

UK = "uk_nfr_annex1_2024_1990-2022.xlsx"
PLANTS = """\
facility,year,category,technology,control,amount,unit,heat_recovery,country
Works,2021,sludge,multiple-hearth,impingement,1000,tonne,,United Kingdom
Abroad,2021,sludge,multiple-hearth,impingement,5000,tonne,,France
Power,2021,MSW,MB/WW,SD/FF,200000,tonne,yes,GB
Works,2022,sludge,multiple-hearth,impingement,2000,tonne,,GB
Not known,2022,sludge,multiple-hearth,impingement,NE,tonne,,GB
Works,1985,sludge,multiple-hearth,impingement,2000,tonne,,GB
"""
TSP_KT_PER_MG = 0.7 / 1e6  # ap42-sludge: a multiple hearth with an impingement scrubber


@pytest.fixture(scope="module")
def results(library, tmp_path_factory):
    folder = tmp_path_factory.mktemp("template")
    (folder / "plants.csv").write_text(PLANTS)
    return api.estimate(folder / "plants.csv", library, folder=folder / "out").folder


def small_template(path, country="UK", tsp_unit="kt", years=(2021, 2022)):
    """Annex I, one column to the right of its usual place. TSP is in L, and CO in N."""
    layout = annex_layout()
    with xlsxwriter.Workbook(path) as book:
        for year in years:
            page = book.add_worksheet(f"Annex {year}")
            page.write_row("B2", ["COUNTRY:", country])
            page.write_row("F5", [*(each.heading for each in layout.columns), *layout.activity])
            page.write_row("C6", ["NFR Code", "", "", *(each.unit for each in layout.columns)])
            page.write("L6", tsp_unit)
            page.write_column("C7", ["1A1a", "5C1a", "5.C.1.b.iv", "TOTAL"])
            page.write_column("L7", [50, "NO", 7, "=SUM(L7:L9)"])
            page.write_row("F9", ["=1+2", "C"])  # NOx and NMVOC
            page.write("N9", "IE")
            page.write_row("L11", ["=L10*1000", f"='Annex {years[0]}'!L$11", "=L7"])
            page.write_row("AD9", [0.5, "NO"])  # HCB and PCBs
    return path


def cells(path, **options):
    book = openpyxl.load_workbook(path, read_only=True, **options)
    return {
        (page.title, cell.coordinate): cell.value
        for page in book
        for row in page.iter_rows()
        for cell in row
        if cell.value is not None
    }


def listed_changes(path):
    rows = list(openpyxl.load_workbook(path, read_only=True)["flueprint"].values)
    start = next(at for at, row in enumerate(rows) if row[:1] == ("Cells that changed",)) + 2
    end = next(at for at, row in enumerate(rows) if at >= start and not any(row))
    return {(row[0], row[1]): (row[4], row[5]) for row in rows[start:end]}


def assert_only_listed_cells_differ(template, filled):
    before, after = cells(template), cells(filled)
    keys = {key for key in before | after if key[0] != "flueprint"}
    changes = {key: (before.get(key), after.get(key)) for key in keys}
    assert {key: pair for key, pair in changes.items() if pair[0] != pair[1]} == listed_changes(
        filled
    )


def test_a_number_gives_way_only_to_a_complete_total(results, tmp_path):
    template = small_template(tmp_path / "annex.xlsx")
    done = export("nfr", results, tmp_path / "filled.xlsx", template=template)
    assert_only_listed_cells_differ(template, done.path)
    found = cells(done.path)
    whole, partial = (
        {address: value for (name, address), value in found.items() if name == f"Annex {year}"}
        for year in (2021, 2022)
    )
    assert whole["L9"] == pytest.approx(1000 * TSP_KT_PER_MG)  # without France
    assert (whole["AF9"], whole["AG9"]) == (1, "Waste incinerated [kt]")
    assert [whole[name] for name in ("L7", "L8", "F9", "G9")] == [50, "NO", "=1+2", "C"]
    assert partial["L9"] == 7
    stored = cells(done.path, data_only=True)
    assert ("Annex 2021", "L10") not in stored  # its stored value was stale
    assert ("Annex 2021", "N11") in stored
    assert partial["N9"] == pytest.approx(2 * whole["N9"])
    said = " ".join(done.notes.warnings)
    for warning in ("no sheet for 1985", "now stale", "replaced IE", "An incomplete total"):
        assert warning in said


def test_our_share_of_the_power_row_stands_on_our_sheet_with_its_fuel(results, tmp_path):
    done = export("nfr", results, tmp_path, template=small_template(tmp_path / "annex.xlsx"))
    _, names, _, values, *_ = openpyxl.load_workbook(done.path)["flueprint"].values
    share = dict(zip(names, values, strict=True))
    totals = api.Inventory(results).totals.query("category == 'municipal-waste'")
    assert (share["Year"], share["NFR Code"], share["Waste incinerated"]) == (2021, "1A1a", 200)
    nox = totals.set_index("pollutant")["emission_kg"]["NOx"]
    assert share["NOx (as NO2)"] == pytest.approx(nox / 1e6)
    assert 200 * 10 <= share["All fuel"] <= 200 * 11.6


def test_filling_twice_changes_nothing_more_and_gives_the_same_bytes(results, tmp_path):
    template = small_template(tmp_path / "annex.xlsx")
    first = export("nfr", results, tmp_path / "first.xlsx", template=template).path
    arguments = ("--build", results, "--template", template, "-o", tmp_path / "again.xlsx")
    told = run_flueprint("export", "nfr", *arguments, expect=0)
    assert told.stderr.splitlines()[-1].startswith("warning: Totals typed")
    assert first.read_bytes() == (tmp_path / "again.xlsx").read_bytes()
    second = export("nfr", results, tmp_path / "second.xlsx", template=first)
    assert second.notes.summary.startswith('Changed 0 cells. The sheet "flueprint 2"')


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"tsp_unit": "t"}, 'the unit of "TSP" is "t"'),
        ({"country": "DE"}, "names none of them"),
        ({"years": [1999]}, "no Annex I sheet for 1985, 2021, 2022"),
    ],
)
def test_a_workbook_that_does_not_fit_is_refused(results, tmp_path, options, cause):
    template = small_template(tmp_path / "annex.xlsx", **options)
    with pytest.raises(InputError, match=cause):
        export("nfr", results, tmp_path, template=template)
    assert list(tmp_path.iterdir()) == [template]


def test_the_template_must_be_a_workbook_and_is_never_overwritten(results, tmp_path):
    template = small_template(tmp_path / "annex.xlsx")
    for given, cause in (
        (template, "overwrite the template"),
        (results.parent / "plants.csv", "not a workbook"),
        (tmp_path / "absent.xlsx", "cannot be read"),
    ):
        with pytest.raises(InputError, match=cause):
            export("nfr", results, template, template=given)


@pytest.mark.slow
def test_the_uk_workbook_differs_only_in_the_listed_cells_and_our_sheet(real, results, tmp_path):
    filled = export("nfr", results, tmp_path, template=real / UK).path
    assert_only_listed_cells_differ(real / UK, filled)
    assert listed_changes(filled)["NFR-19 2021", "K132"][1] == pytest.approx(1000 * TSP_KT_PER_MG)
    before, after = zipfile.ZipFile(real / UK), zipfile.ZipFile(filled)
    changed = {name for name in before.namelist() if before.read(name) != after.read(name)}
    indexes = {"[Content_Types].xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}
    assert changed - indexes <= {"xl/worksheets/sheet32.xml", "xl/worksheets/sheet33.xml"}


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_recalculates_a_total_from_the_filled_cells(results, tmp_path):
    template = small_template(tmp_path / "annex.xlsx")
    filled = export("nfr", results, tmp_path, template=template).path
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "again"]
    subprocess.run([*command, filled], cwd=tmp_path, check=True, capture_output=True)
    values = cells(tmp_path / "again" / filled.name, data_only=True)
    assert values["Annex 2021", "L10"] == pytest.approx(50 + 1000 * TSP_KT_PER_MG, rel=1e-12)
    assert values["Annex 2022", "M11"] == pytest.approx(50_000.7, rel=1e-12)
