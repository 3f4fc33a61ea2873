"""Seeded alterations to every table, with the manifest's hashes brought up to date."""

import csv
import hashlib
import json
import math
import random
import shutil

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from flueprint.audit.verify.run import verify
from flueprint.core.errors import CheckFailed

pytestmark = pytest.mark.slow  # each test rewrites and verifies a whole default build

EMISSIONS = "inventory/emissions/us-mwc-1988.parquet"
ACTIVITY = "inventory/activity/us-mwc-1988.parquet"
CONTRIBUTIONS = "inventory/contributions/us-mwc-1988.parquet"
TOTALS = "inventory/totals.csv"
CELLS, TESTS = "library/cells.parquet", "library/tests.parquet"
FACTORS, GAPS = "library/factors.parquet", "library/factor_gaps.parquet"
LINEAGE, RESULTS = "library/lineage.parquet", "wte/results.parquet"

LABELS = ["category", "technology", "control", "pollutant"]
# Each table's columns of numbers, and its other columns that are altered.
COLUMNS = {
    CELLS: (["value", "printed_value"], ["printed", "reading", "column", "line"]),
    TESTS: (["kg_per_Mg"], ["technology", "control", "pollutant", "decision"]),
    FACTORS: (["kg_per_Mg"], [*LABELS, "rating"]),
    GAPS: ([], [*LABELS, "status"]),
    LINEAGE: (["value"], []),
    RESULTS: (["value"], ["unit", "quantity"]),
    ACTIVITY: (["amount", "amount_Mg"], []),
    EMISSIONS: (
        ["emission_kg"],
        [*LABELS, "facility", "year", "status", "factor_id", "rating", "gap", "choice_id", "row"],
    ),
    CONTRIBUTIONS: (["emission_kg", "activity_Mg"], ["lines", "status", "factor_id", "rating"]),
    TOTALS: (["emission_kg", "coverage", "activity_Mg"], ["status", "lines", "pollutant"]),
}
NUMBER_CHANGES = (lambda x: x * (1 + 1e-6), lambda x: x * 2, lambda x: None, lambda x: math.nan)


@pytest.fixture
def folder(built, tmp_path):
    return shutil.copytree(built, tmp_path / "build")


def read(path):
    if path.suffix == ".parquet":
        return pq.read_table(path).to_pylist()
    with path.open(encoding="utf-8", newline="") as file:
        return [{k: v or None for k, v in row.items()} for row in csv.DictReader(file)]


def write(path, rows):
    if path.suffix == ".parquet":
        schema = pa.schema(field.with_nullable(True) for field in pq.read_schema(path))
        pq.write_table(pa.Table.from_pylist(rows, schema), path, row_group_size=999)
        return
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def change(folder, name, key, **values):
    rows = read(folder / name)
    (row,) = (row for row in rows if next(iter(row.values())) == key)
    row.update(values)
    write(folder / name, rows)


def faults_of(folder):
    path = folder / "audit/manifest.json"
    manifest = json.loads(path.read_bytes())
    for name in manifest["files"]:
        manifest["files"][name] = hashlib.sha256((folder / name).read_bytes()).hexdigest()
    path.write_text(json.dumps(manifest))
    with pytest.raises(CheckFailed) as failure:
        verify(folder)
    return failure.value.faults


def place_of(name, row):
    if name == ACTIVITY:
        return f"activity:us-mwc-1988/{row['key']}"
    return row["choice_id"] if name == CONTRIBUTIONS else next(iter(row.values()))


def is_named(place, faults):
    return any(f" {place}{end}" in fault for fault in faults for end in ":, ")


def alter_rows(folder, name, chance):
    """Alters one row in each way, and gives each place with what was done to it."""
    rows = read(folder / name)
    numbers, others = COLUMNS[name]
    fresh = chance.sample(rows, len(rows))
    done = []

    def take(what, suits=lambda row: True):
        row = fresh.pop(next(at for at, row in enumerate(fresh) if suits(row)))
        done.append((place_of(name, row), f"{name}: {what}"))
        return row

    for column in numbers:
        for number, alter in enumerate(NUMBER_CHANGES):
            if (column, number) != ("coverage", 2):  # an empty one stops the reading, as below
                row = take(f"{column} {number}", lambda row, c=column: float(row[c] or 0))
                row[column] = alter(float(row[column]))
        if any(row[column] is None for row in fresh):
            take(f"{column} filled", lambda row, c=column: row[c] is None)[column] = 0.0
    for column in others:
        row = take(column)
        values = sorted({each[column] for each in rows} - {row[column], None})
        row[column] = chance.choice(values or [row[column] * 2])  # a year, or a name
    if name not in (EMISSIONS, ACTIVITY):  # whose check ends at the first row out of step
        gone = take("removed")
        done[-1] = (gone["cell_ids"][0] if name == GAPS else done[-1][0]), done[-1][1]
        rows = [row for row in rows if row is not gone] + [take("repeated")]
        key = "choice_id" if name == CONTRIBUTIONS else next(iter(rows[0]))
        rows.append(fresh[0] | {key: fresh[0][key] + "-added"})
        done.append((rows[-1][key], f"{name}: added"))
    write(folder / name, rows)
    return done


# The tables of a group do not rest on each other, so no alteration is named for another's sake.
@pytest.mark.parametrize(
    "names",
    [
        (CELLS, EMISSIONS),
        (TESTS, ACTIVITY),
        (FACTORS, GAPS, RESULTS),
        (LINEAGE, CONTRIBUTIONS, TOTALS),
    ],
    ids=lambda names: names[0],
)
def test_each_altered_row_is_named(folder, names):
    chance = random.Random(6)
    done = [each for name in names for each in alter_rows(folder, name, chance)]
    faults = faults_of(folder)
    assert [each for each in done if not is_named(each[0], faults)] == []


@pytest.mark.parametrize("way", ["removed", "repeated"])
def test_an_emission_or_line_that_is_removed_or_repeated_is_named(folder, way):
    name = "inventory/emissions/us-sludge-1992.parquet"
    emissions, lines = read(folder / name), read(folder / ACTIVITY)
    chance = random.Random(way)
    at, line = chance.randrange(len(emissions)), chance.randrange(len(lines) - 1)
    expected = [emissions[at]["emission_id"], place_of(ACTIVITY, lines[line + (way == "removed")])]
    for rows, place in ((emissions, at), (lines, line)):
        rows.pop(place) if way == "removed" else rows.append(rows[place])
    write(folder / name, emissions)
    write(folder / ACTIVITY, lines)
    faults = faults_of(folder)
    assert all(is_named(place, faults) for place in expected), faults


def test_alterations_that_agree_with_each_other_are_still_found(folder):
    factor = "factor:ap42-sludge/4-56/multiple-hearth/none/PM"  # 52.5 kg/Mg, used by no line
    change(folder, FACTORS, factor, kg_per_Mg=50.0)
    change(folder, LINEAGE, factor, value=50.0)
    unused = "cell:ap42-sludge/4-12/r8/efficiency"  # 57.4 %
    change(folder, CELLS, unused, value=57.5, printed_value=57.5, reading="57.5", printed="57.5")
    alone = "cell:ap42-sludge/4-16/r9/efficiency"  # the only number of its column
    write(folder / CELLS, [row for row in read(folder / CELLS) if row["cell_id"] != alone])
    faults = faults_of(folder)
    assert all(is_named(place, faults) for place in (factor, unused, alone)), faults


def test_dangling_links_and_cycles_are_named(folder):
    derived = "factor:ap42-sludge/derived/multiple-hearth/none/PM"
    test = "test:ap42-sludge/4-1/r4/uncontrolled"
    change(folder, LINEAGE, test, operands=[derived])
    change(folder, LINEAGE, "test:ap42-sludge/4-1/r4/controlled", operands=["cell:gone"])
    change(folder, TESTS, test, reference_id="ref:gone")
    change(folder, FACTORS, derived, left_out_test_ids=["test:gone"], published_id="factor:gone")
    change(folder, CELLS, "cell:ap42-sludge/4-2/r14/cut", erratum_evidence=["cell:no-evidence"])
    change(folder, ACTIVITY, 3, amount_id="amount:gone")
    choices = "inventory/choices/us-sludge-1992.parquet"
    change(folder, choices, read(folder / choices)[0]["choice_id"], passed_over='{"factor:no": ""}')
    faults = faults_of(folder)
    gone = ["cell:gone", "ref:gone", "test:gone", "factor:gone", "cell:no-evidence", "amount:gone"]
    for key in (*gone, "factor:no"):
        assert any(f"names {key}, which is not there" in fault for fault in faults), key
    assert any("cycle" in fault and test in fault and derived in fault for fault in faults)


def test_a_required_value_that_is_empty_is_named(folder):
    total = "total:us-sludge-1992/1992/sewage-sludge/PM"
    change(folder, TOTALS, total, coverage=None)
    change(folder, EMISSIONS, "emission:us-mwc-1988/akron-oh/PM", status=None)
    faults = faults_of(folder)
    assert any(f"{total}: coverage is empty" in fault for fault in faults)
    assert any("akron-oh/PM: status is empty" in fault for fault in faults)
