"""The one reader for users' tables: CSV, TSV, xlsx, Parquet and data frames, as people save them.

Declare the columns, then read a small file row by row:

    COLUMNS = [
        Column("facility", ("plant", "site"), required=True),
        Column("date", kind="date"),
        Column("concentration", kind="number", required=True, censored=True, unit_column="unit"),
        Column("unit", required=True),
    ]
    with open_table(source, COLUMNS) as table:
        for row in table.rows():
            if row["concentration"] < 0:
                table.complain(row, "concentration", "is negative.")
            is_non_detect = row.notes.get("concentration") == "<"
        table.check()  # raises InputError with all the problems, the reader's and yours

`read_rows(source, COLUMNS)` does that for a caller with no checks of its own. A large file is read
with `table.batches()`. `table.remarks` then says what was filtered out or ignored, and
`table.mapping.ton` what a bare "ton" is.
"""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import chain, pairwise
from typing import TYPE_CHECKING

import numpy as np
import pyarrow.compute as pc

from flueprint.core.config import UserFile
from flueprint.core.errors import InputError, Problem
from flueprint.tabular.batch import Batch, Row
from flueprint.tabular.columns import Column, Series
from flueprint.tabular.grid import BLOCK_LINES, MOST_LINES, Grid
from flueprint.tabular.header import HeaderFinder
from flueprint.tabular.mapping import Mapping, load_mapping
from flueprint.tabular.non_data_rows import Furniture
from flueprint.tabular.numbers import Notation, Written, has_ambiguous
from flueprint.tabular.problems import LineProblems, Remarks
from flueprint.tabular.shaping import Shaper, with_known_names
from flueprint.tabular.sources import find_table, open_grids
from flueprint.tabular.typed_tables import frame_grid
from flueprint.tabular.values import digits_of, type_column

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Batch", "Column", "Row", "Series", "Table", "frame_table", "open_table", "read_rows"]

_MERGED = "merged with the cell above"


class Table:
    """A user's table whose header has been found. Read it once."""

    def __init__(
        self, file: str, grids: Sequence[Grid], finder: HeaderFinder, remarks: Remarks
    ) -> None:
        self.file = file
        self.columns = list(finder.columns.values())
        self.mapping, self.series, self.remarks = finder.mapping, finder.series, remarks
        self._grid, self.header = find_table(file, grids, finder, remarks)
        self.sheet = self._grid.sheet
        self.problems = LineProblems(file, self.sheet)
        self._notation = Notation(self.mapping.decimal, self._grid.assumes_point)
        self._has_looked_ahead = False
        for kind, message in finder.oddities(self.header):
            remarks.say(kind, message)

    def has(self, name: str) -> bool:
        """Whether the file has this column."""
        return name in self.header.sources

    def batches(self) -> Iterator[Batch]:
        """The mapped, filtered and typed lines. Their problems collect in `problems`."""
        is_empty = True
        for batch, furniture in self._untyped(self.remarks, self.problems):
            self._settle_decimal_mark(batch)
            self._count_merged_once(batch)
            for column in self.columns:
                type_column(batch, column, self._notation, self.mapping.dates)
            furniture.check_totals(batch)
            self._note_inferred_thousands(batch)
            is_empty &= bool(batch.ignored.all())
            yield batch
        if is_empty:
            why = [
                r.message for r in self.remarks if r.kind in ("filtered", "ignored", "unmatched")
            ]
            raise InputError(self._problem("has a header, but no lines of data."), *why)
        self._refuse_doubtful_mark()

    def rows(self) -> Iterator[Row]:
        """The valid lines, one by one."""
        for batch in self.batches():
            yield from batch.rows()

    def complain(self, row: Row, name: str | None, message: str) -> None:
        """Add a problem of the caller's own, to be grouped with the others."""
        self.problems.add(row.line, row.headings.get(name, name) if name else None, message)

    def check(self) -> None:
        if self.problems:
            raise InputError(*self.problems)

    def _untyped(
        self, remarks: Remarks, problems: LineProblems
    ) -> Iterator[tuple[Batch, Furniture]]:
        header, mapping = self.header, self.mapping
        shaper = Shaper(header, mapping, self.series, remarks)
        drop_totals = mapping.totals == "drop"
        furniture = Furniture(
            header, self.columns, self.series, remarks, problems, drop_totals=drop_totals
        )
        step = max(1, BLOCK_LINES // shaper.rows_per_line)
        blocks = self._grid.blocks(header.line, len(header.headings))
        for block, following in pairwise(chain(blocks, [None])):
            assert block is not None
            if block.lines[-1] > MOST_LINES:
                raise InputError(self._problem(f"has more than {MOST_LINES:,} lines. Split it."))
            is_data = furniture.data_rows(block, is_last=following is None)
            rows = np.flatnonzero(shaper.wanted_rows(block, is_data))
            for part in np.array_split(rows, max(1, len(rows) // step)) if len(rows) else ():
                kept = block.take(part)
                shaped = shaper.cells(kept)
                batch = Batch(kept, *shaped, header=header, mapping=mapping, problems=problems)
                if len(batch):
                    yield batch, furniture
        shaper.finish()

    def _written(self, batch: Batch) -> list[Written]:
        return [
            (digits_of(batch.cells[column.name], column), batch.lines)
            for column in self.columns
            if column.is_numeric and column.name in batch.cells and not column.either_mark
        ]

    def _written_throughout(self) -> Iterator[list[Written]]:
        """The numbers of the whole file, in a pass of their own that records nothing."""
        for batch, _ in self._untyped(Remarks(), LineProblems(self.file, self.sheet)):
            yield self._written(batch)

    def _settle_decimal_mark(self, batch: Batch) -> None:
        notation = self._notation
        if notation.mark or self._has_looked_ahead:
            return
        written = self._written(batch)
        notation.observe(written)
        if notation.mark is None and any(has_ambiguous(text) for text, _ in written):
            self._has_looked_ahead = True
            for later in self._written_throughout():
                notation.observe(later)
                if notation.mark:
                    return

    def _note_inferred_thousands(self, batch: Batch) -> None:
        if witness := self._notation.witness:
            why = f'as line {witness[0]} has "{witness[1]}" with a decimal {self._notation.mark}'
            for text, lines in self._written(batch):
                rows = np.flatnonzero(self._notation.inferred_thousands(text))
                if len(rows):
                    remark = f"Read with a thousands separator, {why}"
                    self.remarks.add("thousands", remark, lines[rows], text[rows[0]].as_py())

    def _refuse_doubtful_mark(self) -> None:
        """With both marks in a file, setting some lines aside would not make 1,234 certain."""
        if not self._notation.is_contradicted or self.mapping.decimal:
            return
        if any(has_ambiguous(text) for part in self._written_throughout() for text, _ in part):
            message = (
                "has both decimal points and decimal commas, so a number such as 1,234 is "
                "ambiguous. Mend the lines, or set `decimal: point` or `decimal: comma` in the "
                "mapping."
            )
            raise InputError(*self.problems, self._problem(message))

    def _count_merged_once(self, batch: Batch) -> None:
        """A name merged over several lines holds for each, but an amount only for them all."""
        cells = batch.cells.get(self.series.amount) if self.series else None
        if self.series and cells and cells.merged is not None and cells.merged.any():
            batch.cells[self.series.amount] = cells.replaced(cells.merged, None)
            batch.notes[self.series.amount] = pc.if_else(cells.merged, _MERGED, None)

    def _problem(self, message: str) -> Problem:
        return Problem(self.file, message, sheet=self.sheet)


@contextmanager
def open_table(
    source: UserFile, columns: Sequence[Column], series: Series | None = None
) -> Iterator[Table]:
    """Open a file with its mapping. Raises InputError if it has no header with these columns."""
    mapping = with_known_names(load_mapping(source.mapping), columns)
    remarks = Remarks()
    with ExitStack() as held:
        grids = open_grids(source.file, mapping, remarks, held)
        yield Table(source.file, grids, HeaderFinder(columns, mapping, series), remarks)


def frame_table(
    frame: "pd.DataFrame",
    name: str,
    columns: Sequence[Column],
    series: Series | None = None,
    mapping: Mapping | None = None,
) -> Table:
    """A data frame as a table. Its lines are row positions, from 1."""
    finder = HeaderFinder(columns, with_known_names(mapping or Mapping(), columns), series)
    return Table(name, [frame_grid(frame)], finder, Remarks())


def read_rows(source: UserFile, columns: Sequence[Column]) -> list[Row]:
    """All the lines of a small file. Raises InputError with all its problems."""
    with open_table(source, columns) as table:
        rows = list(table.rows())
        table.check()
    return rows
