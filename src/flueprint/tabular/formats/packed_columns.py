r"""Eurostat's TSV, whose first column packs several, as in `freq,unit,geo\TIME_PERIOD`."""

import re
from collections.abc import Iterator

import pyarrow as pa

from flueprint.tabular.grid import Block, Cells, Grid, Record

_PACKED_HEADING = re.compile(r"(\w+(?:,\w+)+)\\\w+")


class UnpackedGrid:
    sheet: str | None = None
    assumes_point, splits_at_commas = True, False

    def __init__(self, packed: Grid, names: list[str]) -> None:
        self._packed, self._names = packed, names

    def head(self, lines: int) -> list[Record]:
        (first, headings), *rows = self._packed.head(lines)
        unpacked = [(line, self._parts(row[0]) + row[1:]) for line, row in rows if row]
        return [(first, self._names + headings[1:]), *unpacked]

    def blocks(self, header_line: int, width: int) -> Iterator[Block]:
        for block in self._packed.blocks(header_line, width - len(self._names) + 1):
            rows = map(self._parts, block.columns[0].text.fill_null("").to_pylist())
            parts = [Cells(pa.array(part, pa.string())) for part in zip(*rows, strict=True)]
            yield Block(block.lines, parts + block.columns[1:], block.too_long)

    def _parts(self, text: str) -> list[str]:
        parts = text.split(",", len(self._names) - 1)
        return parts + [""] * (len(self._names) - len(parts))


def unpacked(grid: Grid) -> UnpackedGrid | None:
    """The grid with its first column split, if its heading shows that it is packed."""
    headings = [row[0] for _, row in grid.head(1) if len(row) > 1]
    found = _PACKED_HEADING.fullmatch("".join(headings).strip())
    return UnpackedGrid(grid, found[1].split(",")) if found else None
