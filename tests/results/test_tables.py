"""Reading and writing a build's tables, including those that an older version wrote."""

import csv
import io

import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from flueprint.core.csv_files import write_batches, write_csv
from flueprint.core.errors import InputError
from flueprint.core.tables.inventory import Notice
from flueprint.core.tables.lineage import Node
from flueprint.results.layout import Layout

NODES = [Node(value_id=f"input:{n}", kind="input", value=n, unit="Mg", line=n) for n in (1, 2, 3)]


def _without(build, *names):
    build.write(Layout.activity_lineage, NODES, "a")
    path = build.path(Layout.activity_lineage, "a")
    pq.write_table(pq.read_table(path).drop_columns(list(names)), path, row_group_size=2)
    return build


def test_a_table_reads_back_as_written(tmp_path):
    build, notices = Layout(tmp_path), [Notice(dataset="a", kind="k", lines=1, message="=1+1")]
    build.write(Layout.notices, notices)
    build.write(Layout.intake_notices, notices, "a")
    assert build.read(Layout.notices) == build.read(Layout.intake_notices, "a") == notices
    assert "'=1+1" in build.notices.read_text()


def test_a_column_that_an_older_release_lacks_takes_its_default(tmp_path):
    build = _without(Layout(tmp_path), "note", "operands", "sheet")
    assert build.read(Layout.activity_lineage, "a") == NODES
    assert build.arrow(Layout.activity_lineage, "a", ["note"]).to_pydict() == {"note": [""] * 3}
    batches = build.batches(Layout.activity_lineage, "a", ["sheet", "line"], encoded=["sheet"])
    assert [batch.to_pydict() for batch in batches] == [
        {"sheet": [None, None], "line": [1, 2]},
        {"sheet": [None], "line": [3]},
    ]


def test_a_missing_column_without_a_default_is_refused(tmp_path):
    build = _without(Layout(tmp_path), "value")  # which may be empty, but may not be absent
    with pytest.raises(InputError, match=r'a\.parquet.*no column "value"'):
        build.read(Layout.activity_lineage, "a")


def test_only_an_optional_table_reads_as_empty_when_absent(tmp_path):
    build = Layout(tmp_path)
    assert build.read(Layout.uncertainty) == []
    assert build.arrow(Layout.wte_results, names=["value"]).to_pydict() == {"value": []}
    with pytest.raises(FileNotFoundError):
        build.read(Layout.contributions, "a")


@pytest.mark.parametrize("text", ["=A1", "+1", "-1", "@x", "\tx", "'=A1"])
def test_both_csv_forms_keep_a_formula_as_text(text):
    names = pa.array(["skipped", "", None, "'plain", text]).slice(1)
    table = pa.table({"name": names, "kg": [-1.5] * 4})
    small, large = io.StringIO(newline=""), io.BytesIO()
    write_csv(table, small)
    write_batches(large, table.column_names, [table.slice(0, 2), table.slice(2)])
    expected = [["name", "kg"], *([name, "-1.5"] for name in ("", "", "'plain", f"'{text}"))]
    for written in (small.getvalue(), large.getvalue().decode()):
        assert list(csv.reader(io.StringIO(written, newline=""))) == expected
