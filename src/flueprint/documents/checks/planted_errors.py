"""How many planted errors the cross-checks catch.

`flueprint check-planted` prints the figures that the docs give.
"""

import random
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell
from flueprint.core.units import conversion, convertible
from flueprint.documents.checks.run import checked_cells, comparisons, cross_check
from flueprint.documents.checks.spec import read_checks
from flueprint.documents.corpus import Corpus
from flueprint.documents.fields import to_decimal
from flueprint.documents.reading import read_corpus
from flueprint.documents.rounding import half_step

BATCH = 100
Pair = tuple[Cell, Cell]  # a cell, and its twin or repeat


def planted_error_rate(
    corpus: Corpus, raw: Path, seed: int = 0, n: int = 1000, *, beyond_rounding: bool = True
) -> float:
    """The share of `n` wrong digits, in cells with a twin or repeat, that a new finding names.

    An error is beyond rounding if it exceeds the half steps of the cell and its partner together.
    """
    rng = random.Random(seed)
    pairs = paired_cells(corpus, raw)
    if n < 1 or not pairs:
        raise ValueError("There must be an error to plant, and a cell with a twin or a repeat.")
    known = {(finding.finding_id, finding.message) for finding in cross_check(corpus, raw)}
    planted = caught = 0
    while planted < n:
        wrong = _batch(pairs, min(BATCH, n - planted), rng, beyond_rounding)
        if not wrong:
            raise ValueError("No digit of these cells can be wrong by more than rounding.")
        planted += len(wrong)
        caught += len(_caught(corpus, raw, wrong, known))
    return caught / planted


def paired_cells(corpus: Corpus, raw: Path) -> list[Pair]:
    """Each cell that has a twin or a repeat, once, with that partner."""
    pairs: dict[str, Pair] = {}
    for found in comparisons(corpus, read_checks(corpus, raw)):
        if found.kind in ("twin", "repeat") and found.pins == 2:
            one, other = found.cells
            for cell, partner in ((one, other), (other, one)):
                if cell.status != "nil" and convertible(partner.unit, cell.unit):
                    pairs.setdefault(cell.cell_id, (cell, partner))
    return list(pairs.values())


def _batch(
    pairs: list[Pair], size: int, rng: random.Random, beyond_rounding: bool
) -> dict[str, Cell]:
    """Errors in cells drawn at random, no two of them partners."""
    wrong: dict[str, Cell] = {}
    for cell, partner in rng.sample(pairs, len(pairs)):
        rounding = half_step(cell) + half_step(partner) * conversion(partner.unit, cell.unit)
        errors = list(_misprints(cell, rounding if beyond_rounding else 0))
        if errors and partner.cell_id not in wrong:
            reading = rng.choice(errors)
            value = float(to_decimal(reading))
            wrong[cell.cell_id] = replace(cell, reading=reading, value=value)
        if len(wrong) == size:
            break
    return wrong


def _misprints(cell: Cell, least: float) -> Iterator[str]:
    """Every reading with one digit changed that moves the value by more than `least`."""
    right = to_decimal(cell.reading)
    mantissa = re.split("[Eex]", cell.reading)[0]
    for found in re.finditer(r"\d", mantissa):
        for digit in "0123456789":
            reading = cell.reading[: found.start()] + digit + cell.reading[found.end() :]
            if float(abs(to_decimal(reading) - right)) > least * (1 + 1e-9):
                yield reading


def _caught(
    corpus: Corpus, raw: Path, wrong: dict[str, Cell], known: set[tuple[str, str]]
) -> set[str]:
    """A finding that names several planted cells counts for none: one may have caused it alone."""
    cells = (corpus.cells | wrong).values()
    findings = cross_check(Corpus(corpus.documents.values(), corpus.tables.values(), cells), raw)
    new = (
        finding
        for finding in findings
        if finding.status == "open"
        and finding.cell_id in wrong
        and (finding.finding_id, finding.message) not in known
    )
    by_finding = grouped(new, lambda finding: finding.finding_id)
    return {rows[0].cell_id for rows in by_finding.values() if len(rows) == 1}


def describe(raw: Path) -> Iterator[str]:
    corpus = read_corpus(raw)
    checked = checked_cells(corpus, raw)
    numbers = [cell for cell in corpus.cells.values() if cell.value is not None]
    yield f"Caught, beyond rounding: {planted_error_rate(corpus, raw):.1%}"
    yield f"Caught, of any size: {planted_error_rate(corpus, raw, beyond_rounding=False):.1%}"
    by_document = grouped(numbers, lambda cell: cell.document)
    for name, cells in (by_document | {"all": numbers}).items():
        n = sum(cell.cell_id in checked for cell in cells)
        yield f"Checked, {name}: {n:,} of {len(cells):,} numbers ({n / len(cells):.0%})"
