"""Plants as points: FF10's stacks, codes and primary PM, and GeoJSON."""

import csv
import json
import math
from collections import defaultdict

import pandas as pd
import pytest
from commands import run_flueprint

from flueprint import api
from flueprint.core.categories import packaged_categories
from flueprint.core.errors import InputError
from flueprint.publish.exports.ff10_layout import ff10_layout
from flueprint.publish.exports.formats import export

KG_PER_SHORT_TON = 907.18474
# Each year is a case of its own.
PLANTS = """\
facility,facility_id,unit_id,fips,year,category,technology,control,amount,unit,scc,latitude,\
longitude,stack_height (m),stack_diameter (ft),stack_temperature (C),stack_velocity (m/s)
Harbor,H,1,09003,2022,MSW,MB/WW,SD/FF/CI/SNCR,100000,tonne,,41.75,-72.65,76.2,8,150,18.288
Harbor,H,2,09003,2022,MSW,MB/WW,SD/FF/CI/SNCR,50000,tonne,,41.75,-72.65,76.2,8,150,18.288
Works,W,1,17097,2018,sludge,MH,impingement,1000,tonne,,42,272.5,30,3,100,10
Works,W,2,17097,2018,sludge,MH,impingement,NE,tonne,,,,,,,
Works,W,1,17097,2019,sludge,MH,impingement,1000,tonne,,,,30,,,
Works,W,2,17097,2019,sludge,MH,impingement,1000,tonne,50100515,,,30,,,
Clinic,C,1,17097,2020,clinical-waste,,,3000,tonne,,42,-87,30,3,100,10
Kiln,K,1,17097,2020,hazardous-waste,rotary-kiln,,3000,tonne,,43,-87,30,3,100,10
Mill,M,1,17097,2020,industrial-waste,,,3000,tonne,,44,-87,30,3,100,10
"""


@pytest.fixture(scope="module")
def inventory(library, tmp_path_factory):
    folder = tmp_path_factory.mktemp("points")
    (folder / "plants.csv").write_text(PLANTS)
    return api.estimate(folder / "plants.csv", library, folder=folder / "out")


def ff10(inventory, year, folder):
    done = export("ff10", inventory.folder, folder, year=year)
    lines = (line for line in done.path.read_text().splitlines() if not line.startswith("#"))
    own = [text for text in done.notes.warnings if not text.startswith("plants: ")]
    return list(csv.DictReader(lines)), own


def test_a_modern_plant_has_all_that_smoke_needs_and_primary_pm(inventory, tmp_path):
    rows, warnings = ff10(inventory, 2022, tmp_path)
    assert not warnings
    required = ("country_cd", "region_cd", "facility_id", "unit_id", "scc", "poll", "ann_value")
    assert all(row[name] for row in rows for name in (*required, "latitude", "longitude"))
    stack = [
        float(rows[-1][name]) for name in ("stkhgt", "stkdiam", "stktemp", "stkvel", "stkflow")
    ]
    assert stack == pytest.approx([250, 8, 302, 60, math.pi * 4**2 * 60])
    tons = {row["poll"]: float(row["ann_value"]) for row in rows if row["unit_id"] == "2"}
    kg = inventory.emissions.query("row == 1").set_index("pollutant")["emission_kg"]
    for code, name in (("PM10-PRI", "PM10"), ("PM25-PRI", "PM2.5")):
        assert tons[code] == pytest.approx((kg[name] + kg["PM-condensable"]) / KG_PER_SHORT_TON)
    assert len(rows) == len({(row["unit_id"], row["poll"]) for row in rows})
    assert not any("CO2" in row["comment"] for row in rows)


def test_primary_pm25_never_exceeds_a_given_primary_pm10(tmp_path):
    factors = tmp_path / "own.csv"
    factors.write_text(
        "category,pollutant,factor,unit\nsludge,PM10-PRI,2,kg/Mg\nsludge,PM25-PRI,3,kg/Mg\n"
    )
    (tmp_path / "plants.csv").write_text(PLANTS)
    library = api.load_library(imports=[str(factors)])
    rows, _ = ff10(api.estimate(tmp_path / "plants.csv", library), 2018, tmp_path)
    primary = [float(row["ann_value"]) for row in rows if row["poll"].endswith("-PRI")]
    assert primary == pytest.approx([1000 * 2 / KG_PER_SHORT_TON] * 2)


def test_reported_emissions_reach_each_export_as_reported(library, tmp_path):
    plants = tmp_path / "plants.csv"
    unknown = "Quay,Q,1,09003,2022,MSW,MB/WW,SD/FF,NE,tonne,,41,-72,70,8,150,18\n"
    plants.write_text("".join(PLANTS.splitlines(keepends=True)[:3]) + unknown)
    reports = pd.DataFrame(
        {
            "facility": ["Harbor", "Harbor", "Quay", "Quay"],
            "pollutant": ["NOx", "PM10-PRI", "NOx", "CO2-fossil"],
            "emission": [210, 1.5, 100, 30_000],
        }
    ).assign(year=2022, unit="tonne")
    inventory = api.estimate(plants, library, reported=reports, folder=tmp_path / "out")

    rows, _ = ff10(inventory, 2022, tmp_path)
    tonnes = defaultdict(list)
    for row in rows:
        tonnes[row["poll"]].append(float(row["ann_value"]) * KG_PER_SHORT_TON / 1000)
    assert tonnes["NOX"] == pytest.approx([140, 70, 100])
    assert tonnes["PM10-PRI"] == tonnes["PM25-PRI"] == pytest.approx([1, 0.5])

    book = pd.read_excel(export("xlsx", inventory.folder, tmp_path).path, None, engine="openpyxl")
    nox = book["Emissions"].query("Pollutant == 'NOx' and Evidence == 'reported'")
    assert nox["Emission (kg)"].tolist() == pytest.approx([140e3, 70e3, 100e3])
    assert "CO2e (1)" in book["Greenhouse gases"].iloc[0, -1]
    annex = pd.read_excel(export("nfr", inventory.folder, tmp_path).path, engine="openpyxl")
    assert annex.iloc[12, [1, 4]].tolist() == ["5C1a", pytest.approx(0.31)]
    points = json.loads(export("geojson", inventory.folder, tmp_path).path.read_text())["features"]
    assert [each["properties"]["NOx_kg"] for each in points] == pytest.approx([210e3, 100e3])


def test_warnings_say_what_smoke_will_do_without_a_place_a_stack_or_condensable_pm(
    inventory, tmp_path
):
    arguments = ("--build", inventory.folder, "--year", 2019, "-o", "-")
    done = run_flueprint("export", "ff10", *arguments, cwd=tmp_path, expect=0)
    warned = " ".join(line for line in done.stderr.splitlines() if line.startswith("warning: "))
    assert "SMOKE will abort on this file: there is no latitude and longitude for 2 lines" in warned
    assert "lacks stack_diameter, stack_temperature, stack_velocity for 2 lines" in warned
    assert "SMOKE will lose the particles of 2 lines" in warned
    assert "Its successor is 50100802" in warned
    assert '"PM10-PRI"' not in done.stdout


@pytest.mark.parametrize(
    ("year", "codes"),
    [
        (2018, ["50100515"]),
        (2019, ["50100802", "50100515"]),  # the second is the user's own
        (2020, ["50100365", "50300504", "50300599"]),
    ],
)
def test_a_line_without_an_scc_gets_one_that_is_valid_in_its_year(inventory, tmp_path, year, codes):
    rows, _ = ff10(inventory, year, tmp_path)
    assert [row["scc"] for row in rows if row["poll"] == "NOX"] == codes


def test_every_scc_and_its_last_year_are_in_epas_list(real):
    listed = pd.read_csv(real / "epa_scc_incineration_2021.csv", dtype={"scc": str}).set_index(
        "scc"
    )
    for code in packaged_categories().source_classes:
        last = listed["last_inventory_year"][code]
        assert ff10_layout().last_valid_year(code) == (None if pd.isna(last) else last)


def test_geojson_has_a_point_for_each_plant_and_year_that_traces(inventory, tmp_path):
    done = export("geojson", inventory.folder, tmp_path, units="us")
    features = json.loads(done.path.read_text())["features"]
    harbor, works, *others = features
    assert [each["properties"]["facility"] for each in others] == ["Clinic", "Kiln", "Mill"]
    assert harbor["geometry"] == {"type": "Point", "coordinates": [-72.65, 41.75]}
    assert works["geometry"]["coordinates"] == [-87.5, 42]
    assert works["properties"]["PM_lb"] == pytest.approx(1000 * 0.7 / 0.45359237)
    assert "PM" in works["properties"]["incomplete"]
    traced = [inventory.trace(key).value for key in harbor["properties"]["trace"]["NOx"]]
    assert harbor["properties"]["NOx_lb"] == pytest.approx(sum(traced) / 0.45359237)
    assert (len(traced), harbor["properties"]["evidence"]["NOx"]) == (2, "factor")
    for each in features:
        assert len(set(map(str.lower, each["properties"]))) == len(each["properties"])
    assert "2 lines of plants without coordinates." in done.notes.not_carried


def test_geojson_without_coordinates_is_refused(inventory, tmp_path):
    with pytest.raises(InputError, match='"latitude" and "longitude"'):
        export("geojson", inventory.folder, tmp_path, year=2019)
