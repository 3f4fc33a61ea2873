from dataclasses import dataclass
from itertools import count
from pathlib import Path

import openpyxl
import pyarrow.parquet as pq
import pytest

from flueprint.activity.writing import write_activity
from flueprint.core.config import Config, UserFile
from flueprint.core.errors import InputError
from flueprint.results.layout import Layout


@dataclass
class Read:
    """What reading an activity file wrote."""

    build: Layout

    def table(self, part):
        return pq.read_table(self.build.partition(part, "plants"))

    def __getitem__(self, column):
        return self.table("activity")[column].to_pylist()

    def notices(self, kind=None):
        rows = self.table("intake_notices").to_pylist()
        return "\n".join(row["message"] for row in rows if kind in (None, row["kind"]))

    @property
    def warnings(self):
        rows = self.table("intake_notices").to_pylist()
        return "\n".join(row["message"] for row in rows if row["level"] == "warning")

    @property
    def Mg_by_year(self):
        sums = {}
        for year, Mg in zip(self["year"], self["amount_Mg"], strict=True):
            sums[year] = sums.get(year, 0) + (Mg or 0)
        return sums


@pytest.fixture
def read(tmp_path, monkeypatch, corpus):
    """Read text, bytes or a file as activity, with a mapping given as text."""
    monkeypatch.chdir(tmp_path)
    numbers = count()

    def read(content, mapping=None, skip_invalid=False):
        file = content if isinstance(content, Path) else Path("plants.csv")
        if file is not content:
            file.write_bytes(content.encode() if isinstance(content, str) else content)
        if mapping:
            Path("mapping.yaml").write_text(mapping, encoding="utf-8")
        source = UserFile(file=str(file), mapping=mapping and "mapping.yaml", name="plants")
        build = Layout(Path(f"build-{next(numbers)}"))
        write_activity(source, corpus, build, Config(skip_invalid=skip_invalid, scenarios=()))
        return Read(build)

    return read


@pytest.fixture
def refusal(read):
    """The message with which a file is refused."""

    def refusal(*arguments, **options):
        with pytest.raises(InputError) as caught:
            read(*arguments, **options)
        return str(caught.value)

    return refusal


@pytest.fixture
def workbook(tmp_path):
    """Save sheets of rows; `edit` may change the last sheet first."""

    def workbook(edit=None, **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        if edit:
            edit(sheet)
        book.save(tmp_path / "plants.xlsx")
        return tmp_path / "plants.xlsx"

    return workbook
