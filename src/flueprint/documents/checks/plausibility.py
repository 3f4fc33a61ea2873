"""A factor that is out of all proportion to the other figures for its pollutant."""

from collections.abc import Iterator
from itertools import pairwise

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Cell
from flueprint.core.text import number
from flueprint.core.units import FACTOR_UNIT, convertible
from flueprint.documents.checks.comparison import Comparison, both_twins, shown, where
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import Span, span

WIDEST_GAP = 1000  # the smallest slip of a metric prefix
FEWEST_PEERS = 4  # for each figure beyond the gap

Figure = tuple[Span, tuple[Cell, ...]]  # an average in kg/Mg, and its printings


def check_plausibility(corpus: Corpus) -> Iterator[Comparison]:
    """A few averages that a thousandfold gap parts from all others, whatever their control."""
    averages = [
        (span(twins[0], FACTOR_UNIT), twins)
        for table in corpus.of_kind("factors")
        for cell in corpus.select(table.document, table.table, role="average")
        if cell.status != "no-data" and not corpus.is_english_twin(cell)
        if (twins := both_twins(corpus, cell))
        if twins[0].value and convertible(twins[0].unit, FACTOR_UNIT)
    ]
    far_out = {found.cells[0].cell_id: found for found in _beyond_gaps(averages, corpus)}
    yield from far_out.values()
    yield from _in_doubtful_columns([twins for _, twins in averages], set(far_out))


def _in_doubtful_columns(
    averages: list[tuple[Cell, ...]], far_out: set[str]
) -> Iterator[Comparison]:
    """A wrong unit is wrong for all figures under its heading, so most of them taint the rest."""
    for column in grouped(
        averages, lambda t: (t[0].document, t[0].table, t[0].key, t[0].unit)
    ).values():
        rest = [twins for twins in column if twins[0].cell_id not in far_out]
        for twins in rest if len(rest) < len(column) / 2 else ():
            fault = (
                f"{where(twins[0])} has {shown(twins[0])}, and {len(column) - len(rest)} of the "
                f"{len(column)} factors in that column and unit are over {WIDEST_GAP:,} times "
                "away from all others. Its unit may be wrong."
            )
            yield Comparison("implausible", twins, fault)


def _beyond_gaps(averages: list[Figure], corpus: Corpus) -> Iterator[Comparison]:
    for peers in grouped(averages, lambda figure: _subject(figure[1][0], corpus)).values():
        peers.sort(key=lambda figure: figure[0].middle)
        for place, (lower, upper) in enumerate(pairwise(peers), 1):
            if upper[0].exceeds(lower[0].scaled(WIDEST_GAP)):
                yield from _apart(peers[:place], peers[place:], upper, "below the lowest")
                yield from _apart(peers[place:], peers[:place], lower, "above the highest")


def _subject(cell: Cell, corpus: Corpus) -> tuple[str, str | None, bool]:
    """A modern plant may truly emit a thousandth of an old one, so the two are no peers."""
    category, tier = cell.meaning.get("category", ""), cell.meaning.get("tier", "")
    is_modern = corpus.is_for_modern_plants(cell.document, category, tier, cell.table)
    return category, cell.meaning.get("pollutant"), is_modern


def _apart(
    few: list[Figure], rest: list[Figure], nearest: Figure, side: str
) -> Iterator[Comparison]:
    if len(rest) < FEWEST_PEERS * len(few):
        return
    peer = nearest[1][0]
    for size, twins in few:
        ratio = max(size.middle / nearest[0].middle, nearest[0].middle / size.middle)
        fault = (
            f"{where(twins[0])} has {shown(twins[0])}, {number(ratio)} times {side} of "
            f"{len(rest)} other factors for it ({shown(peer)} in {peer.document} Table "
            f"{peer.table}). Its unit may be wrong."
        )
        yield Comparison("implausible", twins, fault)
