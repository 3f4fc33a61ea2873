"""An agency's export covers every kind of source; few of its lines are about incinerators."""

import re
from collections.abc import Callable, Iterator
from functools import cache

import numpy as np

from flueprint.core.errors import InputError, Problem
from flueprint.factors.imported.ledger import Ledger
from flueprint.tabular.problems import LineProblems
from flueprint.tabular.reader import Batch, Row

_RANGE_OR_FORMULA = re.compile(r"[\d)]\s*[-–+*/^(]|^[>≥~]")


def own_rows(
    ledger: Ledger, columns: tuple[str, ...], other_source: Callable[..., str | None]
) -> Iterator[Row]:
    """The lines of our categories. A fault on any other line stops nothing.

    `other_source` takes the texts of `columns`, a code and its names, and says what to count the
    line under if it is not ours.
    """
    table, describe = ledger.table, cache(other_source)
    problems = LineProblems(table.file, table.sheet)
    has_any = False
    for batch in table.batches():
        texts = zip(*(batch[name].fill_null("").to_pylist() for name in columns), strict=True)
        for at, (line, described) in enumerate(zip(batch.lines.tolist(), texts, strict=True)):
            if other := describe(*described):
                ledger.other_sources[other].add_one(line)
                batch.ignored[at] = True
        has_any |= not batch.ignored.all()
        for at in np.flatnonzero(batch.invalid & ~batch.ignored).tolist():
            _refuse(batch, at, ledger, problems)
        yield from batch.rows()
    if problems:
        raise InputError(*problems)
    if not has_any:
        message = "has no line for a category of waste that is estimated here."
        raise InputError(Problem(table.file, message, sheet=table.sheet))


def _refuse(batch: Batch, at: int, ledger: Ledger, problems: LineProblems) -> None:
    """A range or formula is the agency's way; any other fault came with saving the file."""
    line, value = int(batch.lines[at]), batch.cells["value"].text[at].as_py() or ""
    if batch.failed("value")[at] and _RANGE_OR_FORMULA.search(re.sub(r"(?i)e[-+]", "e", value)):
        ledger.leave_out(line, "illegible", f'It is listed as "{value}", not as a number.')
        return
    for reason in batch.reasons[at]:
        heading, _, message = reason.partition(": ")
        is_headed = heading in ledger.table.header.headings
        problems.add(line, heading if is_headed else None, message if is_headed else reason)
