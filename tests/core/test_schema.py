from dataclasses import replace

import pandera.errors
import pytest
from hypothesis import given
from hypothesis import strategies as st

from flueprint.core.schema import read_table, write_table
from flueprint.core.tables.inventory import UsedReference
from flueprint.core.text import from_spreadsheet, printable, spreadsheet_safe

ROW = UsedReference(reference_id="ref:a/1", citation='=1+1, "µ"\nnext', factors=1, totals=2)


@pytest.mark.parametrize("name", ["t.csv", "t.parquet"])
def test_rows_come_back_as_written(tmp_path, name):
    write_table(tmp_path / name, UsedReference, [ROW])
    assert read_table(tmp_path / name, UsedReference) == [ROW]


def test_a_csv_field_cannot_start_a_formula(tmp_path):
    write_table(tmp_path / "t.csv", UsedReference, [ROW])
    assert "\"'=1+1" in (tmp_path / "t.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize("rows", [[ROW, ROW], [replace(ROW, citation=None)]])
def test_rows_that_break_the_declaration_are_not_written(tmp_path, rows):
    with pytest.raises(pandera.errors.SchemaErrors):
        write_table(tmp_path / "t.parquet", UsedReference, rows)
    assert not list(tmp_path.iterdir())


@given(st.text("'=+-@ a\t"))
def test_guarding_text_for_a_spreadsheet_loses_nothing(text):
    assert from_spreadsheet(spreadsheet_safe(text)) == text


def test_text_cannot_drive_a_terminal():
    assert printable("a\x1b[2Jb") == r"a\x1b[2Jb"
