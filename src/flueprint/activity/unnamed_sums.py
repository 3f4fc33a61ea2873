"""A line that is the sum of its neighbours, though nothing in its name says so."""

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from flueprint.core.text import fold
from flueprint.tabular.grid import Indices
from flueprint.tabular.problems import Remarks
from flueprint.tabular.reader import Batch

Floats = NDArray[np.float64]

_MOST_ROWS = 20_000  # among more, chance would explain nearly any sum
_MOST_SUMS = 200
_CHANCE = 0.05  # that a file without totals has such a sum; above this, nothing is said
_DETAILS = ("unit_id", "facility_id", "technology", "control")
_REMARK = (
    "Counted, though the amount is the sum of the neighbouring lines. If it is their total, they "
    "are counted twice: remove it, or list it under `drop` in a mapping"
)


def run_lengths(parts: Floats, amounts: Floats, groups: Indices, tolerance: Floats) -> Indices:
    """For each row, how many rows just above it and just below it add up to its amount; or 0.

    Args:
        parts: What each row adds to a run; never negative.
        amounts: The sum to look for beside each row.
        groups: Sorted; a run stays within its row's group.
        tolerance: By how much a sum may miss.
    """
    size = len(parts)
    sums, rows = np.concatenate([[0], np.cumsum(parts)]), np.arange(size)
    counts = np.concatenate([[0], np.cumsum(parts > 0)])
    lengths = np.zeros((2, size), np.int64)
    wanted = sums[:-1] - amounts
    start = (np.searchsorted(sums, wanted + tolerance, "right") - 1).clip(0, size - 1)
    is_run = (abs(sums[start] - wanted) <= tolerance) & (groups[start] == groups) & (start < rows)
    lengths[0] = np.where(is_run, counts[:-1] - counts[start], 0)
    wanted = sums[1:] + amounts
    end = np.searchsorted(sums, wanted - tolerance).clip(1, size)
    is_run = (abs(sums[end] - wanted) <= tolerance) & (groups[end - 1] == groups) & (end > rows + 1)
    lengths[1] = np.where(is_run, counts[end] - counts[1:], 0)
    return lengths


def warn_of_sums(batch: Batch, Mg: Floats, times: Indices, remarks: Remarks) -> None:
    """Warn where chance hardly explains the sum, or where the line's blanks or name support it."""
    rows = np.flatnonzero(batch.valid & (Mg > 0))
    if not 2 < len(rows) <= _MOST_ROWS:
        return
    rows = rows[np.argsort(times[rows], kind="stable")]
    amounts, groups, given = Mg[rows], times[rows], batch.floats("amount")[rows]
    step = _last_digit(given) * amounts / given
    tolerance = (
        np.where(step / amounts < 1e-3, np.minimum(step, amounts / given), 0) + 1e-9 * amounts
    )
    lengths = run_lengths(amounts, amounts, groups, tolerance)
    _, group, sizes = np.unique(groups, return_inverse=True, return_counts=True)
    for side, at in np.argwhere(lengths > 1)[:_MOST_SUMS].tolist():
        length = int(lengths[side, at])
        parts = rows[at + 1 : at + 1 + length] if side else rows[at - length : at]
        # Only a group's largest line can be the sum of all the others; any line can be of a few.
        is_whole_group = length + 1 == sizes[group[at]]
        trials = len(sizes) if is_whole_group else 2 * len(rows) * length
        is_unlikely = trials * max(step[at], 2 * tolerance[at]) / amounts[at] < _CHANCE
        if is_unlikely or _looks_like_their_total(batch, int(rows[at]), parts):
            name, line = batch["facility"][rows[at]].as_py(), batch.lines[rows[at : at + 1]]
            remarks.add("possible-total", _REMARK, line, name, "warning")


def _last_digit(numbers: Floats) -> Floats:
    """The place of each number's last digit that is not zero: 100 for 6,500."""
    step = np.full(len(numbers), 1e-4)
    for power in 10.0 ** np.arange(-3, 10):
        is_multiple = abs(numbers / power - np.round(numbers / power)) < 1e-7
        step = np.where(is_multiple & (numbers >= power), power, step)
    return step


def _looks_like_their_total(batch: Batch, row: int, parts: Indices) -> bool:
    """It lacks a detail that all the parts have, or is named for what they share."""

    def texts(name: str) -> pa.Array:
        return batch[name].take(parts[:50])

    if any(not batch[name][row].is_valid and not texts(name).null_count for name in _DETAILS):
        return True
    own = fold(batch["facility"][row].as_py())
    for name in ("facility", "region", "country"):
        others = [fold(text or "") for text in texts(name).to_pylist()]
        is_prefix = name == "facility"
        if all(text.startswith(own) and (text != own) == is_prefix for text in others):
            return True
    return False
