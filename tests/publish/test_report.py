"""The report's file and the data in it. test_report_browser.py opens it."""

import base64
import json
import random
import re
import shutil
import zlib

import pandas as pd
import pytest

from flueprint import api
from flueprint.core.config import Report
from flueprint.core.packaged import PACKAGE
from flueprint.core.schema import read_arrow
from flueprint.core.tables.inventory import Contribution
from flueprint.inventory import emissions
from flueprint.publish.report.makeup import makeup_of_totals
from flueprint.publish.report.render import render_report
from flueprint.publish.report.scan import Scan, share_out
from flueprint.results.layout import Layout
from flueprint.results.store import Store

SLUDGE_PM = "total:us-sludge-1992/1992/sewage-sludge/PM"


@pytest.fixture(scope="module")
def data(built):
    packed = re.search(r'id="data"[^>]*>([^<]*)', Layout(built).report.read_text("utf-8"))[1]
    lines = [json.loads(line) for line in zlib.decompress(base64.b64decode(packed)).split(b"\n")]
    return dict(zip(lines[::2], lines[1::2], strict=True))


@pytest.fixture(scope="module")
def entries(data):
    tables = [table for name, table in data.items() if name.endswith(":")]
    return {row[0]: dict(zip(t["names"], row, strict=True)) for t in tables for row in t["rows"]}


@pytest.fixture(scope="module")
def fleet(library, tmp_path_factory):
    """Two years of 60 plants and one of 3, written in many small batches."""
    draw = random.Random(1)
    lines = [
        {
            "facility": f"Plant {number}",
            "year": year,
            "category": "municipal-waste",
            "technology": draw.choice(["rdf", "modular-starved-air", "mass-burn-waterwall"]),
            "control": draw.choice(["esp", "none", "unknown"]),
            "region": draw.choice(["North", "South", None]),
            "amount": draw.uniform(1e3, 1e5),
            "unit": "tonne",
        }
        for year, plants in [(2000, 60), (2001, 60), (2002, 3)]
        for number in range(plants)
    ]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(emissions, "ROWS_AT_ONCE", 500)
        folder = tmp_path_factory.mktemp("fleet") / "out"
        inventory = api.estimate(pd.DataFrame(lines), library, folder=folder, audit=False)
    regions = pd.DataFrame(lines)["region"].fillna("none")
    return Store(folder), inventory.emissions.join(regions, on="row")


@pytest.mark.slow
def test_another_folder_gives_the_same_bytes(built, tmp_path):
    copy = Layout(shutil.copytree(built, tmp_path / "elsewhere"))
    copy.report.unlink()
    render_report(copy, Report())
    assert copy.report.read_bytes() == Layout(built).report.read_bytes()


def test_the_default_report_is_under_ten_megabytes(built):
    assert Layout(built).report.stat().st_size < 10e6


def test_every_file_of_the_page_goes_into_the_report():
    folder = PACKAGE / "publish" / "report"
    named = re.findall(r'"page/([\w.]+)"', (folder / "render.py").read_text("utf-8"))
    assert sorted(named) == sorted(path.name for path in (folder / "page").iterdir())


def test_nothing_that_an_entry_points_to_is_missing(entries):
    assert not [key for key, entry in entries.items() if entry["kind"] == "missing"]
    assert {key for entry in entries.values() for key in entry["below"]} <= set(entries)


def test_the_page_and_the_trace_say_the_same(built, entries):
    traced = [step for step in api.trace(SLUDGE_PM, built).walk() if step.kind != "contribution"]
    assert len(traced) > 50
    assert [entries[step.id]["title"] for step in traced] == [step.title for step in traced]


def test_the_totals_on_each_reference_are_those_of_the_references_file(built, data, entries):
    grounds = [data["grounds"][e["grounds"]] for e in entries.values() if e["kind"] == "total"]
    cited = pd.Series([key for own in grounds for key in own if key.startswith("ref:")])
    listed = pd.read_csv(Layout(built).used_references, index_col="reference_id")["totals"]
    assert cited.value_counts().to_dict() == listed.to_dict()


def test_an_erratum_in_one_plant_reaches_its_totals_and_no_others(data, entries):
    def errata(key):
        return [each for each in data["grounds"][entries[key]["grounds"]] if "/A-1/" in each]

    (sitka,) = {
        key for key in errata("total:us-mwc-1988/1988/municipal-waste/PM") if key in entries
    }
    assert "Sitka" in entries[sitka]["title"]
    assert errata(SLUDGE_PM) == []


def test_a_formula_says_which_units_it_converts(entries):
    assert entries["amount:us-mwc-1988/saugus-ma"]["scales"] == ["1 ton = 0.907185 Mg"]


def test_a_large_inventory_holds_its_largest_sources_and_a_small_one_all(fleet):
    store, frame = fleet
    totals = store.totals.all()
    rows = Scan(store, totals, share_out(totals, 43)).rows()
    held = frame[frame["row"].isin(rows)].groupby("year")["row"].nunique()
    assert held.to_dict() == {2000: 20, 2001: 20, 2002: 3}
    largest = frame.dropna(subset="emission_kg").groupby(["year", "pollutant"])["emission_kg"]
    assert set(frame.loc[largest.idxmax(), "row"]) <= set(rows)


@pytest.mark.parametrize("max_lines", [1, 2, 122, 123, 500])
def test_no_more_lines_are_held_than_asked_for(fleet, max_lines):
    store, _ = fleet
    assert sum(share_out(store.totals.all(), max_lines).values()) == min(max_lines, 123)


def test_charts_count_the_lines_that_are_not_held(fleet):
    store, frame = fleet
    totals, key = store.totals.all(), "total:activity/2001/municipal-waste/PM"
    own = frame[(frame["year"] == 2001) & (frame["pollutant"] == "PM")].dropna(subset="emission_kg")
    regions = Scan(store, totals, share_out(totals, 1)).regions()[key]
    contributions = read_arrow(store.layout.partition("contributions", "activity"), Contribution)
    makeup = makeup_of_totals(contributions, most_parts=1)[key]
    for column, sums in [
        ("region", {name or "none": kg for name, kg in regions}),
        ("technology", dict(makeup.technologies)),
        ("rating", makeup.ratings),
    ]:
        assert sums == pytest.approx(own.groupby(column)["emission_kg"].sum().to_dict())
