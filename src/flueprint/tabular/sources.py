"""Opening a user's file by what it holds, whatever its name says, and finding its table."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.tabular.grid import MOST_COLUMNS, Grid, Record
from flueprint.tabular.header import Header, HeaderFinder
from flueprint.tabular.headings import caution
from flueprint.tabular.mapping import Mapping
from flueprint.tabular.numbers import looks_numeric
from flueprint.tabular.problems import Remarks, listed, shortened
from flueprint.tabular.text_files import DELIMITERS, TextGrid, find_encoding
from flueprint.tabular.typed_tables import parquet_grid

MOST_FILE_BYTES = 20_000_000_000
HEADER_WITHIN_LINES = 100
_UNREAD_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel file. Save it as plain xlsx or CSV",
    b"\x1f\x8b": "compressed. Unpack it first",
    b"%PDF": "a PDF. Give a CSV, TSV, xlsx or Parquet file",
}


def open_grids(file: str, mapping: Mapping, remarks: Remarks, held: ExitStack) -> Sequence[Grid]:
    """Each way in which the file could hold the table."""
    start = _first_bytes(file)
    if start.startswith(b"PK\x03\x04"):
        from flueprint.tabular.workbooks import open_sheets  # openpyxl is slow to load

        sheets = open_sheets(file, held.enter_context(Path(file).open("rb")))  # noqa: SIM115
        return _chosen_sheets(file, sheets, mapping)
    if start.startswith(b"PAR1"):
        return [parquet_grid(file)]
    encoding, guessed_at = find_encoding(file, mapping.encoding)
    if guessed_at:
        remarks.say(
            "encoding",
            f"Line {guessed_at} is not UTF-8, so the file is read as Windows-1252. If names look "
            "wrong, set `encoding` in the mapping.",
        )
    delimiters = [mapping.delimiter] if mapping.delimiter else DELIMITERS
    return [TextGrid(file, encoding, delimiter) for delimiter in delimiters]


def find_table(
    file: str, grids: Sequence[Grid], finder: HeaderFinder, remarks: Remarks
) -> tuple[Grid, Header]:
    found = []
    for grid in grids:
        head = grid.head(finder.mapping.header_line or HEADER_WITHIN_LINES)
        if any(len(fields) > MOST_COLUMNS for _, fields in head):
            message = f"has more than {MOST_COLUMNS:,} columns."
            raise InputError(Problem(file, message, sheet=grid.sheet))
        found.append((grid, finder.best(head), head))
    _refuse_rival_sheets(file, [grid.sheet for grid, header, _ in found if not header.missing])
    grid, header, head = max(found, key=lambda one: (one[1].score, len(one[1].headings)))
    _refuse_faulty(file, grid, header)
    titles = [(line, row) for line, row in head if line < header.line and "".join(row).strip()]
    _refuse_data_above(file, grid, header, titles, finder)
    for line, row in titles:
        text = next(filter(str.strip, row))
        remarks.add("ignored", "Ignored as a title above the header", np.array([line]), text)
    asides = [(" ".join(row), f"Line {line}") for line, row in titles]
    for text, where in [*asides, (grid.sheet or "", "The sheet's name")]:
        if warning := caution(text, where):
            remarks.say("unit", warning)
    return grid, header


def _first_bytes(file: str) -> bytes:
    path = Path(file)
    try:
        size = path.stat().st_size
        if not path.is_file():
            raise InputError(Problem(file, "is not a plain file. Save the table to one."))
        with path.open("rb") as stream:
            start = stream.read(8)
    except OSError as error:
        raise InputError(Problem(file, f"cannot be read: {error.strerror}.")) from None
    if size > MOST_FILE_BYTES:
        raise InputError(Problem(file, f"is over {MOST_FILE_BYTES / 1e9:.0f} GB. Split it."))
    if not size:
        raise InputError(Problem(file, "is empty."))
    for magic, what in _UNREAD_FORMATS.items():
        if start.startswith(magic):
            raise InputError(Problem(file, f"is {what}."))
    return start


def _chosen_sheets(file: str, sheets: Sequence[Grid], mapping: Mapping) -> Sequence[Grid]:
    if not sheets:
        raise InputError(Problem(file, "has no sheet of cells."))
    if mapping.sheet is None:
        return sheets
    wanted = mapping.sheet.strip().casefold()
    chosen = [sheet for sheet in sheets if str(sheet.sheet).strip().casefold() == wanted]
    if not chosen:
        hint = nearest(mapping.sheet, [str(sheet.sheet) for sheet in sheets])
        message = shortened(f'{file} has no sheet "{mapping.sheet}". {hint}')
        raise InputError(mapping.problem(("sheet",), message))
    return chosen


def _refuse_rival_sheets(file: str, sheets: list[str | None]) -> None:
    names = [f'"{name}"' for name in sheets if name is not None]
    if len(names) > 1:
        message = (
            f"{len(names)} sheets have the columns: {', '.join(names[:12])}. "
            f"Choose one in a mapping, as in `sheet: {names[0]}`."
        )
        raise InputError(Problem(file, shortened(message)))


def _refuse_faulty(file: str, grid: Grid, header: Header) -> None:
    messages = list(header.faults())
    if not any(header.headings):
        messages = ["has no header: the first lines are blank."]
    elif header.missing:
        messages.append(f"the headings are {listed(list(filter(None, header.headings)))}.")
    if messages:
        line = header.line or None
        raise InputError(*(Problem(file, shortened(m), line, sheet=grid.sheet) for m in messages))


def _refuse_data_above(
    file: str, grid: Grid, header: Header, titles: list[Record], finder: HeaderFinder
) -> None:
    """Sorting a sheet can move its header down among the data."""
    required = {
        positions[0]: finder.columns[name].is_numeric
        for name, positions in header.sources.items()
        if finder.columns[name].required
    }
    if finder.mapping.header_line or not any(required.values()):
        return
    for line, row in titles:
        cells = [(row[at].strip(), numeric) for at, numeric in required.items() if at < len(row)]
        fits = [text and looks_numeric(text) == numeric for text, numeric in cells]
        if len(fits) == len(required) and all(fits):
            message = (
                f"looks like data, but stands above the header in line {header.line}. Move the "
                f"header up, or set `header_line: {header.line}` in the mapping to skip it."
            )
            raise InputError(Problem(file, message, line, sheet=grid.sheet))
