"""FF10_POINT and NFR Annex I."""

import csv
import shutil
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

from flueprint import api
from flueprint.core import spellings
from flueprint.core.errors import InputError
from flueprint.inventory.summary import summarize
from flueprint.publish.exports.ff10_layout import ff10_layout
from flueprint.publish.exports.formats import export
from flueprint.results.layout import Layout

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "plants-with-codes.csv"
KG_PER_SHORT_TON = 907.18474
# Each year is a case of its own.
PLANTS = """\
facility,year,category,technology,control,amount,unit,heat_recovery,fips,facility_id,unit_id,scc,longitude,latitude
=1+1,2001,sludge,multiple-hearth,impingement,1000,tonne,yes,1001,A,1,,272.5,32
"Yes! ""Big"", <b>",2001,sludge,multiple-hearth,impingement,500,tonne,,01001,A,1,5-01-005-15,,
Not known,2001,sludge,multiple-hearth,impingement,NE,tonne,,,,,,,
Power,2002,MSW,MB/WW,SD/FF,3000,tonne,yes,1001x,B,1,,,
Power two,2002,MSW,unknown,esp,1000,tonne,yes,01001,0123456789abcdef,=1,,,
Power,2003,MSW,MB/WW,esp,3000,tonne,yes,,,,,,
Plain,2003,MSW,MB/WW,esp,2000,tonne,no,,,,,,
Untold,2003,MSW,MB/WW,esp,4000,tonne,,,,,,,
Idle,2004,sludge,multiple-hearth,impingement,0,tonne,,,,,,,
Idle,2005,sludge,multiple-hearth,impingement,0,tonne,,,,,,,
No factor,2005,sludge,co-fired,unknown,100,tonne,,,,,,,
Covered,2006,sludge,multiple-hearth,impingement,300,tonne,,,,,,,
No factor,2006,sludge,co-fired,unknown,100,tonne,,,,,,,
Shop,2007,other-refuse,industrial-multiple-chamber,none,100,tonne,,,,,,,
"""


@pytest.fixture(scope="module")
def inventory(library, tmp_path_factory):
    folder = tmp_path_factory.mktemp("agencies")
    (folder / "plants.csv").write_text(PLANTS)
    return api.estimate(folder / "plants.csv", library, folder=folder / "out")


@pytest.fixture(scope="module")
def annex(inventory):
    return openpyxl.load_workbook(export("nfr", inventory.folder, inventory.folder.parent).path)


def ff10_rows(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def annex_rows(annex, year):
    """By NFR code, then by the start of each column's heading."""
    rows = list(annex[f"NFR-19 {year}"].iter_rows(min_row=12, values_only=True))
    names = [(name or below or "").split("\n")[0] for name, below in zip(*rows[:2], strict=True)]
    return {row[1]: dict(zip(names, row, strict=True)) for row in rows[2:]}


def test_ff10_gives_each_coded_emission_in_short_tons(library, tmp_path):
    inventory = api.estimate(EXAMPLE, library)
    done = export("FF10_POINT", inventory.folder, tmp_path, units="metric")
    assert done.path.read_text().startswith("#FORMAT=FF10_POINT\n#COUNTRY=US\n#YEAR=2022\n")
    rows = {
        row["comment"].split()[0]: row for row in ff10_rows(done.path) if "PRI" not in row["poll"]
    }
    numbers = inventory.emissions.dropna(subset="emission_kg")
    said = " ".join(done.notes.not_carried)
    codes = {"PM": "PM-FIL", "PM2.5": "PM25-FIL", "NOx": "NOX", "Pb": "7439921", "HCl": "7647010"}
    for each in numbers.itertuples():
        if row := rows.pop(each.emission_id, None):
            tons = each.emission_kg / KG_PER_SHORT_TON
            assert float(row["ann_value"]) == pytest.approx(tons, rel=1e-9, abs=0)
            assert row["poll"] == codes.get(each.pollutant, row["poll"])
            assert ("detection limit" in row["comment"]) == (each.status == "not-detected")
        else:
            assert each.pollutant not in codes
            assert f" {each.pollutant};" in said or f" {each.pollutant}." in said
    assert not rows  # so no gap has a row
    assert "--units metric" in said


def test_ff10_keeps_names_as_text_and_repeated_units_apart(inventory, tmp_path):
    done = export("ff10", inventory.folder, tmp_path, year=2001)
    first, second = (row for row in ff10_rows(done.path) if row["poll"] == "PM-FIL")
    assert (first["facility_name"], second["facility_name"]) == ("'=1+1", "Yes. 'Big', <b>")
    assert (first["region_cd"], first["scc"], second["scc"]) == ("01001", "50100515", "50100515")
    assert (first["process_id"], second["process_id"], first["longitude"]) == ("", "2", "-87.5")
    assert float(first["ann_value"]) == pytest.approx(1000 * 0.7 / KG_PER_SHORT_TON)
    assert "#DESC Not carried: 1 line whose amount is not known." in done.path.read_text()


def test_ff10_refuses_with_the_line_and_column_of_each_bad_code(inventory, tmp_path):
    with pytest.raises(InputError) as refusal:
        export("ff10", inventory.folder, tmp_path, year=2002)
    places = {(problem.line, problem.column) for problem in refusal.value.problems[1:]}
    assert places == {(5, "fips"), (6, "facility_id"), (6, "unit_id"), (6, "scc")}
    assert not list(tmp_path.iterdir())


def test_ff10_refuses_the_bundled_fleet_and_several_years(built, tmp_path):
    with pytest.raises(InputError, match=r'(?s)column "fips".*--year.*plants-with-codes'):
        export("ff10", built, tmp_path)


def test_ff10_columns_equal_the_sample(real, inventory, tmp_path):
    ours = ff10_rows(export("ff10", inventory.folder, tmp_path, year=2001).path)
    assert list(ours[0]) == list(ff10_rows(real / "ff10_point_ptnonipm_sample.csv")[0])
    assert all(len(row) == 77 and None not in row.values() for row in ours)


def test_pollutant_codes_are_active_and_name_the_same_substance(real):
    table = pd.read_csv(real / "epa_pollutant_codes.csv", skiprows=1, encoding="latin-1", dtype=str)
    active = table[table["active"] == "Y"].set_index("pollutant_code")["pollutant_code_desc"]
    codes = ff10_layout().pollutants
    assert set(codes.values()) <= set(active.index)
    assert len(set(codes.values())) == len(codes)
    described = {
        "PM10-primary": "Primary PM10 (Includes",
        "PM2.5-primary": "Primary PM2.5 (Includes",
        "pah": "PAH, total",
        "dioxins-teq": "TEQs -I/89",
        "benzo(b,k)fluoranthene": "Benzo[b+k]Fluoranthene",
        "1,1-dichloroethane": "1,1-Dichloroethane",
    }
    for short, chlorines in {"t": "Tetra", "pe": "Penta", "hx": "Hexa", "hp": "Hepta"}.items():
        described[f"total-{short}cdd"] = f"{chlorines}chlorodibenzo-p-Dioxin"
        described[f"total-{short}cdf"] = f"{chlorines}chlorodibenzofuran"
    for name, code in codes.items():
        if name in described:
            assert described[name] in active[code]
        else:
            assert spellings.pollutant(code) == name


def test_nfr_columns_and_rows_equal_the_sample(real, annex):
    sample = openpyxl.load_workbook(real / "uk_nfr_annex1_2024_1990-2022.xlsx", read_only=True)
    theirs = list(sample["NFR-19 2003"].iter_rows(max_col=38, max_row=140, values_only=True))
    sample.close()
    ours = list(annex["NFR-19 2003"].iter_rows(values_only=True))
    assert [row[1:] for row in ours[9:13]] == [row[1:] for row in theirs[9:13]]
    rows = [*ours[13:], *annex["NFR-19 2007"].iter_rows(min_row=14, values_only=True)]
    assert {row[:3] for row in rows} <= {row[:3] for row in theirs}


def test_nfr_gives_each_pollutant_in_the_unit_of_its_column(inventory, annex):
    sludge, power = annex_rows(annex, 2001)["5C1biv"], annex_rows(annex, 2002)["1A1a"]
    assert sludge["TSP"] == pytest.approx(1500 * 0.7 / 1e6)
    assert sludge["Other activity (specified)"] == pytest.approx(1.5)
    kg = inventory.totals.query("year == 2002").set_index("pollutant")["emission_kg"]
    expected = [kg["NOx"] / 1e6, kg["Pb"] / 1e3, kg["dioxins-teq"] * 1e3, kg["pcb"]]
    found = [power[name] for name in ("NOx", "Pb", "PCDD/ PCDF", "PCBs")]
    assert found == pytest.approx(expected, rel=1e-9)


def test_nfr_keeps_dioxin_mass_and_partial_pah_sums_out(inventory, annex):
    kg = inventory.totals.query("year == 2001").set_index("pollutant")["emission_kg"]
    assert kg["2,3,7,8-tcdd"] > 0
    assert annex_rows(annex, 2001)["5C1biv"]["PCDD/ PCDF"] == "NE"
    power = annex_rows(annex, 2002)["1A1a"]
    assert power["benzo(a) pyrene"] > 0
    assert (power["benzo(b) fluoranthene"], power["Total 1-4"], power["NH3"]) == ("NE",) * 3
    notes = " ".join(row[1] for row in annex["Notes"].iter_rows(values_only=True))
    assert "HCl;" in notes
    assert "negligible give no number for NH3" in notes


def test_nfr_puts_energy_recovery_under_power(annex):
    assert annex_rows(annex, 2002)["5C1a"]["NOx"] == "IE"
    mixed = annex_rows(annex, 2003)
    assert mixed["5C1a"]["NOx"] == pytest.approx(mixed["1A1a"]["NOx"] * (2000 + 4000) / 3000)
    assert "1 line whose heat_recovery is not given" in mixed["5C1a"]["Notes"]


def test_nfr_tells_nothing_burned_from_nothing_known(annex):
    tsp = {year: annex_rows(annex, year)["5C1biv"]["TSP"] for year in (2003, 2004, 2005, 2006)}
    assert tsp == {2003: "NE", 2004: "NO", 2005: "NE", 2006: pytest.approx(300 * 0.7 / 1e6)}
    assert "PM 75%" in annex_rows(annex, 2006)["5C1biv"]["Notes"]
    assert annex_rows(annex, 2007)["5C1bi"]["TSP"] > 0


def test_nfr_as_csv_holds_the_same_rows(inventory, annex, tmp_path):
    path = export("nfr", inventory.folder, tmp_path / "annex.csv", year=2001, units="us").path
    (row,) = (row for row in csv.reader(path.read_text().splitlines()) if row[1:2] == ["5C1biv"])
    assert float(row[10]) == pytest.approx(annex_rows(annex, 2001)["5C1biv"]["TSP"], rel=1e-15)


@pytest.mark.slow
def test_data_sets_of_one_year_are_added_only_when_named(library, tmp_path):
    build = Layout(api.estimate(EXAMPLE, library, name="a", folder=tmp_path / "a").folder)
    other = api.estimate(EXAMPLE, library, name="b")
    shutil.copytree(other.folder / "inventory", build.root / "inventory", dirs_exist_ok=True)
    summarize(build, ["a", "b"], 20)
    with pytest.raises(InputError, match="--dataset a --dataset b"):
        export("nfr", build.root, tmp_path)
    one, both = (
        annex_rows(openpyxl.load_workbook(export("nfr", build.root, tmp_path, **only).path), 2022)
        for only in ({"datasets": ["a"]}, {"datasets": ["a", "b"]})
    )
    assert both["5C1biv"]["CO"] == pytest.approx(2 * one["5C1biv"]["CO"])
    with pytest.raises(InputError, match="also in the data set a"):
        export("ff10", build.root, tmp_path, datasets=["a", "b"])
