"""The one reader for users' tables: CSV, TSV, xlsx, Parquet and data frames, as people save them.

A table goes one way through `steps/`: open, find the header, set aside the rows that are not data,
reshape, type. The caller then validates it, row by row or in batches:

    columns = [Column("site", ("plant",), required=True), Column("depth", kind="number")]
    with open_table(source, columns) as table:
        for row in table.rows():
            if row["depth"] < 0:
                table.complain(row, "depth", "is negative.")
        table.check()  # raises InputError with all the problems, the reader's and the caller's
"""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING

from flueprint.core.config import UserFile
from flueprint.core.errors import InputError
from flueprint.tabular.batch import Batch, Row
from flueprint.tabular.columns import Column, Wide
from flueprint.tabular.formats.typed_tables import frame_grid
from flueprint.tabular.grid import Grid
from flueprint.tabular.header import HeadingMatcher
from flueprint.tabular.mapping import Mapping, load_mapping
from flueprint.tabular.problems import Log
from flueprint.tabular.steps.header_search import find_header
from flueprint.tabular.steps.non_data_rows import data_blocks
from flueprint.tabular.steps.opening import open_grids
from flueprint.tabular.steps.reshaping import reshaped
from flueprint.tabular.steps.typing import typed

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Batch", "Column", "Row", "Table", "Wide", "frame_table", "open_table"]


class Table:
    """A user's table whose header has been found. Read it once.

    `problems` collects its faulty lines, and `remarks` what was filtered out or ignored.
    """

    def __init__(self, grids: Sequence[Grid], matcher: HeadingMatcher, log: Log) -> None:
        self._grid, self.header = find_header(grids, matcher, log)
        self.log, self.file, self.sheet = log, log.file, self._grid.sheet
        self.mapping, self.remarks, self.problems = matcher.mapping, log.remarks, log.problems

    @property
    def unread_numbers(self) -> list[str]:
        """The headings of the unread columns that hold numbers, among the lines read so far."""
        return self.log.unread_numbers

    def has(self, name: str) -> bool:
        """Whether the file has this column."""
        return name in self.header.sources

    def batches(self) -> Iterator[Batch]:
        """The mapped, filtered and typed lines, the invalid ones too."""
        is_empty = True
        for batch in typed(self._untyped, self.log, self._grid.assumes_point, self.mapping):
            is_empty = False
            yield batch
        if is_empty:
            kinds = ("filtered", "ignored", "unmatched")
            why = [remark.message for remark in self.remarks if remark.kind in kinds]
            raise InputError(self.log.problem("has a header, but no lines of data."), *why)

    def rows(self) -> Iterator[Row]:
        """The valid lines, one by one."""
        for batch in self.batches():
            yield from batch.rows()

    def complain(self, row: Row, name: str | None, message: str) -> None:
        """Add a problem of the caller's own, to be grouped with the others."""
        self.problems.add(row.line, row.headings.get(name, name) if name else None, message)

    def check(self) -> None:
        """Raise InputError if any line had a problem."""
        if self.problems:
            raise InputError(*self.problems)

    def _untyped(self, log: Log) -> Iterator[Batch]:
        blocks = self._grid.blocks(self.header.line, len(self.header.headings))
        return reshaped(data_blocks(blocks, self.header, log), self.header, log)


@contextmanager
def open_table(
    source: UserFile, columns: Sequence[Column], wide: Wide | None = None
) -> Iterator[Table]:
    """Open a file with its mapping. Raises InputError if it has no header with these columns."""
    matcher, log = HeadingMatcher(columns, load_mapping(source.mapping), wide), Log(source.file)
    with ExitStack() as held:
        yield Table(open_grids(matcher.mapping, log, held), matcher, log)


def frame_table(
    frame: "pd.DataFrame", name: str, columns: Sequence[Column], wide: Wide, mapping: Mapping
) -> Table:
    """A data frame as a table. Its lines are row positions, from 1."""
    return Table([frame_grid(frame)], HeadingMatcher(columns, mapping, wide), Log(name))
