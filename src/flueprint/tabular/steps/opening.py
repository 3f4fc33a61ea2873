"""Step 1: open a user's file by what it holds, whatever its name says."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.tabular.formats.packed_columns import unpacked
from flueprint.tabular.formats.text_files import DELIMITERS, TextGrid, find_encoding
from flueprint.tabular.formats.typed_tables import parquet_grid
from flueprint.tabular.grid import Grid
from flueprint.tabular.mapping import Mapping
from flueprint.tabular.problems import Log, shortened

MOST_FILE_BYTES = 20_000_000_000
_UNREAD_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel file. Save it as plain xlsx or CSV",
    b"\x1f\x8b": "compressed. Unpack it first",
    b"%PDF": "a PDF. Give a CSV, TSV, xlsx or Parquet file",
}


def open_grids(mapping: Mapping, log: Log, held: ExitStack) -> Sequence[Grid]:
    """Each way in which the file could hold the table."""
    file, start = log.file, _first_bytes(log.file)
    if start.startswith(b"PK\x03\x04"):
        from flueprint.tabular.formats.workbooks import open_sheets  # most files need no calamine

        return _chosen_sheets(file, open_sheets(file, held), mapping)
    if start.startswith(b"PAR1"):
        return [parquet_grid(file)]
    encoding, guessed_at = find_encoding(file, mapping.encoding)
    if guessed_at:
        log.remarks.say(
            "encoding",
            f"Line {guessed_at} is not UTF-8, so the file is read as Windows-1252. If names look "
            "wrong, set `encoding` in the mapping.",
        )
    if packed := unpacked(TextGrid(file, encoding, "\t")):
        return [packed]
    delimiters = [mapping.delimiter] if mapping.delimiter else DELIMITERS
    return [TextGrid(file, encoding, delimiter) for delimiter in delimiters]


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
    names = {str(sheet.sheet).strip().casefold(): sheet for sheet in sheets}
    for name in mapping.sheet:
        if name.strip().casefold() not in names:
            hint = nearest(name, [str(sheet.sheet) for sheet in sheets])
            message = shortened(f'{file} has no sheet "{name}". {hint}')
            raise InputError(mapping.problem(("sheet",), message))
    wanted = {name.strip().casefold() for name in mapping.sheet}
    return [sheet for name, sheet in names.items() if name in wanted] or sheets
