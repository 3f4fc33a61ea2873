import csv
import gzip
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from flueprint import api
from flueprint.tabular.formats import workbooks
from flueprint.tabular.steps import non_data_rows

HEADER = "facility,year,category,amount,unit\n"
MIXED = HEADER + (
    "Good,2020,MSW,100,t\nB,2020,MSW,5,tons\n=C,2020,MSW,-1,t\nD,2020,MSW,5,tons\nE,20,wood,1,t\n"
)


def test_all_problems_come_at_once_and_nothing_is_written(refusal):
    problems = refusal(MIXED).splitlines()
    assert [problem.split(":")[0] for problem in problems] == [
        'plants.csv, line 3, column "unit"',
        'plants.csv, line 4, column "amount"',
        'plants.csv, line 6, column "year"',
        'plants.csv, line 6, column "category"',
    ]
    assert "2 times: lines 3, 5" in problems[0]
    assert [path.name for path in Path().iterdir()] == ["plants.csv"]


def test_thousands_of_problems_make_a_short_message(refusal):
    message = refusal(HEADER + "".join(f"P,2020,MSW,-{n},t\n" for n in range(1, 5001)))
    assert len(message.splitlines()) == 26
    assert "4,975 more like these" in message


def test_invalid_lines_are_set_aside_with_reasons(read):
    result = read(MIXED, skip_invalid=True)
    assert result["facility"] == ["Good"]
    with result.build.set_aside("plants").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert [row["line"] for row in rows] == ["3", "4", "5", "6"]
    assert rows[1]["facility"] == "'=C"
    assert "is negative" in rows[1]["reason"]


def test_totals_say_that_lines_were_set_aside(library, tmp_path):
    (tmp_path / "plants.csv").write_text(MIXED)
    project = replace(
        library.project, config=library.project.config.model_copy(update={"skip_invalid": True})
    )
    inventory = api.estimate(tmp_path / "plants.csv", replace(library, project=project))
    assert set(inventory.totals.lines_set_aside) == {4}


def test_skipping_every_line_is_an_error(refusal):
    assert "has no valid lines" in refusal(HEADER + "A,2020,MSW,-1,t\n", skip_invalid=True)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "is empty"),
        ("\n\n", "has no header"),
        (HEADER, "has a header, but no lines of data"),
        ("facility,year,category,amont,unit\n", 'no column "amount". Is it "amont"?'),
        (bytes(range(256)), "is not a table"),
        (gzip.compress(MIXED.encode(), mtime=0), "Unpack it first"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Save it as plain xlsx or CSV"),
        (b"PK\x03\x04 cut short", "not a readable xlsx workbook"),
        (b"PAR1 cut short", "not a readable Parquet file"),
        (Path("absent.csv"), "cannot be read"),
        (HEADER + "x" * 1_000_001, "a line of over 1,000,000 characters"),
        (HEADER + "x" * 30_001 + ",2020,MSW,1,t", "longer than 30,000 bytes"),
        ("," * 2000 + HEADER, "more than 2,000 columns"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_unusable_file_is_refused_with_its_cause(refusal, content, said):
    assert said in refusal(content)


def test_a_workbook_that_unpacks_too_far_is_refused_unread(refusal, workbook, monkeypatch):
    monkeypatch.setattr(workbooks, "MOST_UNPACKED_BYTES", 1_000_000)
    path = workbook(Data=[HEADER.split(",")])
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", " " * 2_000_000)
    assert "unpacks to 2 MB" in refusal(path)


def test_too_many_lines_are_refused(refusal, monkeypatch):
    monkeypatch.setattr(non_data_rows, "MOST_LINES", 3)
    assert "more than 3 lines" in refusal(MIXED)


def test_a_message_cannot_drive_the_terminal(refusal):
    assert "\x1b" not in refusal(HEADER + "A,2020,MSW,1,\x1b[2J\n")
