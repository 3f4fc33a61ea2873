"""One small table, in each form in which people save it."""

import datetime
from decimal import Decimal
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from pytest import approx

from flueprint import api
from flueprint.tabular.formats import text_files

HEADINGS = ["facility", "year", "category", "technology", "control", "amount", "unit"]
ROWS = [
    ["Zürich", 2020, "sewage-sludge", "multiple-hearth", "impingement", 1234.5, "tonne"],
    ["007", 2020, "sewage-sludge", "multiple-hearth", "impingement", 20000, "tonne"],
]


def text(delimiter=",", amounts=("1234.5", "20000"), headings=HEADINGS):
    rows = [[*row[:5], amount, row[6]] for row, amount in zip(ROWS, amounts, strict=True)]
    return "".join(delimiter.join(map(str, row)) + "\n" for row in [headings, *rows])


CLEAN = text()
HEADER, FIRST, SECOND = CLEAN.splitlines(keepends=True)
SAME = "sewage-sludge,multiple-hearth,impingement"
FORMS = {  # and the true lines of the two plants
    "clean": (CLEAN, [2, 3]),
    "bom": (CLEAN.encode("utf-8-sig"), [2, 3]),
    "utf-16": (text("\t").encode("utf-16"), [2, 3]),
    "utf-16 without a mark": (CLEAN.encode("utf-16-le"), [2, 3]),
    "windows": (CLEAN.replace("\n", "\r\n").encode("cp1252"), [2, 3]),
    "old mac": (CLEAN.replace("\n", "\r"), [2, 3]),
    "no last line end": (CLEAN.rstrip(), [2, 3]),
    "decomposed accent": (CLEAN.replace("ü", "u\u0308"), [2, 3]),
    "tabs": (text("\t"), [2, 3]),
    "decimal commas": (text(";", ("1234,5", "20000")), [2, 3]),
    "thousands points": (text(";", ("1.234,5", "20.000")), [2, 3]),
    "thousands commas": (text(",", ('"1,234.5"', '"20,000"')), [2, 3]),
    "thousands spaces": (text(";", ("1\xa0234,5", "20 000")), [2, 3]),
    "exponents": (text(",", ("1.2345E+03", "2e4")), [2, 3]),
    "padding": (text(" , ").replace("007", "007\0"), [2, 3]),
    "capitals": (CLEAN.upper().replace("ZÜRICH", "Zürich"), [2, 3]),
    "spare delimiters": (CLEAN.replace("\n", ",,\n"), [2, 3]),
    "excel's zeros": (CLEAN.replace("007", '="007"'), [2, 3]),
    "titles": ('Sludge burned, 2020\n"Draft\n\n' + CLEAN, [5, 6]),
    "blank rows": (f"{HEADER}\n{FIRST},,,,,,\n{SECOND}\n", [3, 5]),
    "repeated header": (HEADER + FIRST + HEADER + SECOND, [2, 4]),
    "footer": (CLEAN + "\nSource: the operators\nAll figures are provisional\n", [2, 3]),
    "total": (CLEAN + "Total,,,,,21234.5,\n", [2, 3]),
    "filled total": (CLEAN + f"TOTAL,2020,{SAME},21235,tonne\n", [2, 3]),
    "years as columns": (
        f"Plant,Category,Furnace,Control,Unit,2020\nZürich,{SAME},t,1234.5\n007,{SAME},t,20000\n",
        [2, 3],
    ),
    "unit in the heading": (
        CLEAN.replace("amount,unit", "Amount (tonnes)").replace(",tonne", ""),
        [2, 3],
    ),
}


def assert_is_the_table(result):
    assert result["facility"] == ["Zürich", "007"]
    assert result["key"] == ["zurich.2020", "007.2020"]
    assert result["amount_Mg"] == [1234.5, 20000]
    for name, value in zip(HEADINGS[1:5], ROWS[0][1:5], strict=True):
        assert result[name] == [value, value]


@pytest.mark.parametrize(("content", "lines"), FORMS.values(), ids=FORMS)
def test_each_form_of_text_gives_the_same_table(read, content, lines):
    result = read(content)
    assert_is_the_table(result)
    assert result["line"] == lines


def test_text_workbook_parquet_and_frame_give_the_same_emissions(library, workbook, tmp_path):
    frame = pd.DataFrame(ROWS, columns=HEADINGS)
    frame.to_parquet(tmp_path / "plants.parquet")
    book = workbook(Notes=[["Read me"]], Data=[["Sludge"], [], HEADINGS, *ROWS])
    for source, sheet, lines in (
        (book, "Data", [4, 5]),
        (tmp_path / "plants.parquet", None, [1, 2]),
        (frame, None, [1, 2]),
    ):
        inventory = api.estimate(source, library)
        co = inventory.emissions.query("pollutant == 'CO'")
        assert list(co.emission_kg) == approx([1234.5 * 15.5, 20000 * 15.5])  # Table 4-56
        assert list(co.line) == lines
        assert set(co.sheet.dropna()) == {sheet} - {None}


def test_parquet_columns_of_any_type(read):
    columns = dict(zip(HEADINGS, map(list, zip(*ROWS, strict=True)), strict=True)) | {
        "year": pa.array([2020, 2020], pa.float32()),
        "category": pa.array(["sewage-sludge"] * 2).dictionary_encode(),
        "unit": pa.array(["tonne"] * 2, pa.large_string()),
        "amount": [Decimal("1234.50"), Decimal("20000.00")],
        "heat_recovery": [True, None],
        "facility_id": [12e9, float("nan")],
        "region": pa.nulls(2),
        "permits": [[1, 2], []],
        "checked": [datetime.date(2021, 1, 1)] * 2,
    }
    pq.write_table(pa.table(columns), "plants.parquet")
    result = read(Path("plants.parquet"))
    assert_is_the_table(result)
    assert result["heat_recovery"] == [True, None]
    assert result["facility_id"] == ["12000000000", None]


def test_a_workbook_is_read_as_its_owner_sees_it(read, workbook):
    def edit(sheet):
        sheet["A3"].number_format = "000"
        sheet["H2"].number_format = "0%"
        sheet.merge_cells("C2:C3")

    rows = [[*HEADINGS, "solids"], [*ROWS[0], 0.25], [7, *ROWS[1][1:]]]
    result = read(workbook(edit, Data=rows))
    assert_is_the_table(result)
    assert result["solids_percent"] == [25, None]


def test_a_merged_amount_counts_once(read, workbook):
    result = read(workbook(lambda sheet: sheet.merge_cells("F2:F3"), Data=[HEADINGS, *ROWS]))
    assert result["amount_Mg"] == [1234.5, None]


def test_a_formula_without_a_result_is_not_a_blank(refusal, workbook):
    book = workbook(Data=[HEADINGS, [*ROWS[0][:5], "=2*3", "t"]])
    assert 'sheet "Data", line 2, column "amount": is a formula' in refusal(book)


def test_rival_sheets_need_a_choice(read, refusal, workbook):
    book = workbook(Old=[HEADINGS, ROWS[0]], New=[HEADINGS, *ROWS])
    assert '`sheet: "Old"`' in refusal(book)
    assert_is_the_table(read(book, "sheet: new"))
    assert 'Did you mean "New"' in refusal(book, "sheet: Neww")


def test_other_code_pages_need_a_setting(read, refusal):
    content = CLEAN.replace("Zürich", "Москва").encode("cp1251")
    assert "set `encoding`" in refusal(content)
    assert read(content, "encoding: cp1251")["facility"][0] == "Москва"
    assert "Windows-1252" in read(CLEAN.encode("cp1252")).notices("encoding")


def test_mixed_encodings_are_refused(refusal):
    assert "line 4: is not UTF-8" in refusal(CLEAN.encode() + FIRST.encode("cp1252"))


def test_lines_stay_true_across_stretches_and_quoted_line_breaks(read, monkeypatch):
    monkeypatch.setattr(text_files, "STRETCH_CHARACTERS", 100)
    names = [f'"P{n}\nannex"' if n % 7 == 0 else f"P{n}" for n in range(30)]
    content = HEADER + "".join(f"{name},2020,{SAME},{n},t\n" for n, name in enumerate(names))
    result = read(content)
    assert result["amount_Mg"] == list(range(30))
    assert result["line"] == [content[: content.index(name)].count("\n") + 1 for name in names]


def test_a_late_line_settles_the_decimal_mark(read, monkeypatch):
    monkeypatch.setattr(text_files, "STRETCH_CHARACTERS", 20)
    result = read(text(";", ("1.234", "2,5")))
    assert result["amount_Mg"] == [1234, 2.5]
    assert 'as line 3 has "2,5"' in result.notices("thousands")


def test_an_ambiguous_number_names_its_setting(read, refusal):
    content = text(";", ("1,234", "20000"))
    assert '"1,234" is ambiguous' in refusal(content)
    assert read(content, "decimal: point")["amount_Mg"][0] == 1234
    assert read(content, "decimal: comma")["amount_Mg"][0] == 1.234


def test_both_decimal_marks_cannot_be_skipped_over(refusal):
    content = text(";", ("1,234", "2,5")) + SECOND.replace(",", ";").replace("20000", "2.5")
    assert "both decimal points and decimal commas" in refusal(content, skip_invalid=True)


def test_years_as_columns_give_a_line_for_each_year(read):
    result = read("plant,category,unit,2019,2020,2021 old\nA,MSW,kt,1,:,3\nB,MSW,t,4,5,6\n")
    assert result["key"] == ["a.2019", "a.2020", "b.2019", "b.2020"]
    assert result["amount_Mg"] == [1000, None, 4, 5]
    assert result["line"] == [2, 2, 3, 3]
    assert 'The column "2021 old" is not read' in result.notices()
