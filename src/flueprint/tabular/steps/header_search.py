"""Step 2: find the sheet or delimiter, and the line, that give the wanted columns."""

from collections.abc import Sequence

import numpy as np

from flueprint.core.errors import InputError
from flueprint.tabular.grid import MOST_COLUMNS, Grid, Record
from flueprint.tabular.header import Header, HeadingMatcher
from flueprint.tabular.numbers import looks_numeric
from flueprint.tabular.problems import Log, listed

HEADER_WITHIN_LINES = 100
_FULLER_HEADER_WITHIN_LINES = 10


def find_header(grids: Sequence[Grid], matcher: HeadingMatcher, log: Log) -> tuple[Grid, Header]:
    """The grid and header that fit best. Raises InputError if none fits, or several sheets do."""
    found = []
    for grid in grids:
        log.sheet = grid.sheet
        head = grid.head(matcher.mapping.header_line or HEADER_WITHIN_LINES)
        if any(len(fields) > MOST_COLUMNS for _, fields in head):
            raise InputError(log.problem(f"has more than {MOST_COLUMNS:,} columns."))
        found.append((grid, _best_header(head, matcher), head))
    log.sheet = None
    rivals = [f'"{grid.sheet}"' for grid, header, _ in found if grid.sheet and not header.missing]
    if len(rivals) > 1:
        advice = f"Choose one in a mapping, as in `sheet: {rivals[0]}`."
        message = f"{len(rivals)} sheets have the columns: {', '.join(rivals[:12])}. {advice}"
        raise InputError(log.problem(message))
    grid, header, head = max(found, key=lambda one: (one[1].score, len(one[1].headings)))
    log.sheet = grid.sheet
    _refuse_faulty(header, log)
    for line, row in head:
        if line < header.line and "".join(row).strip():
            _set_title_aside(line, row, header, log)
    for message in header.unread_column_hints():
        log.remarks.say("unread-column", message)
    return grid, header


def _best_header(records: list[Record], matcher: HeadingMatcher) -> Header:
    """The first of the rows that look most like the header."""
    given, best = matcher.mapping.header_line, None
    for line, fields in records:
        if best and not best.missing and line > best.line + _FULLER_HEADER_WITHIN_LINES:
            break
        if any(fields) and (given is None or line in (given, 0)):
            header = matcher.match(line, fields)
            best = header if best is None or header.score > best.score else best
    return best or matcher.match(given or 1, [])


def _refuse_faulty(header: Header, log: Log) -> None:
    messages = list(header.faults())
    if not any(header.headings):
        messages = ["has no header: the first lines are blank."]
    elif header.missing:
        messages.append(f"the headings are {listed(list(filter(None, header.headings)))}.")
    if messages:
        raise InputError(*(log.problem(message, header.line or None) for message in messages))


def _set_title_aside(line: int, row: list[str], header: Header, log: Log) -> None:
    """A line of data is refused: sorting a sheet can move its header down among the data."""
    required = {at: column.is_numeric for at, column in header.read.items() if column.required}
    cells = dict(enumerate(map(str.strip, row)))
    fits = (cells.get(at) and looks_numeric(cells[at]) == required[at] for at in required)
    if any(required.values()) and all(fits) and not header.mapping.header_line:
        message = (
            f"looks like data, but stands above the header in line {header.line}. Move the "
            f"header up, or set `header_line: {header.line}` in the mapping to skip it."
        )
        raise InputError(log.problem(message, line))
    text = next(filter(str.strip, row))
    log.remarks.add("ignored", "Ignored as a title above the header", np.array([line]), text)
    log.asides.append((line, " ".join(row)))
