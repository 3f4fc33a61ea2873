"""Rows that are no data: blank lines, comments, repeated headers, footers and totals."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from flueprint.intake.batch import Batch
from flueprint.intake.columns import Column, Series
from flueprint.intake.grid import Block, Mask, matches, to_mask
from flueprint.intake.header import Header
from flueprint.intake.problems import Remarks

_TOTAL_WORD = r"(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|sum|summe|gesamt|insgesamt)"
_ALL = r"all (?:plants|facilities|sites)"
_TOTAL = rf"(?:{_TOTAL_WORD}(?:\W*(?:\d{{4}}|\(.*\)|(?:of |for )?{_ALL}|all))?|{_ALL})[ :*]*"
_NOTE = (
    r"#|//|©|\*+ |[-=_]{3}|[(\[]\w[)\]] |\(?\d+ (?:rows?|records?)\b|end of\b|copyright\b"
    r"|(?:data )?(?:sources?|notes?|footnotes?|legend|quelle|remarks?)(?: \d)? ?(?::|$)"
    r"|(?:report |data )?(?:generated|exported|printed|extracted|downloaded|prepared)\b"
    r"|last updated?\b"
)
_SUSPECT = rf"(?i)^(?:{_TOTAL_WORD}\b|{_ALL}|{_NOTE})"
_DIGITS = re.compile(r"[<+−-]?[\d.,][\d\s.,'’eE+%-]*")
_MOST_FOOTER_LINES = 200
_SENTENCE_WORDS = 5
_SUM_TOLERANCE = 0.005  # for a total that was rounded
_NOT_THE_SUM = (
    "is named like a total, but is not the sum of the lines above. Remove it or list it under "
    "`drop` in the mapping; if it is data, set `totals: keep` there."
)
_LIKE_A_TOTAL = "Counted as a plant, though named like a total and equal to the sum above it"


class _Sums:
    """The amounts so far by year: from the top, and since the last total."""

    def __init__(self) -> None:
        self._from_top: dict[float, float] = defaultdict(float)
        self._recent: dict[float, float] = defaultdict(float)
        self._run = 0.0

    def add(self, years: NDArray[np.float64], amounts: NDArray[np.float64]) -> None:
        distinct = pa.array(years).dictionary_encode()
        sums = np.bincount(distinct.indices.to_numpy(), np.nan_to_num(amounts)).tolist()
        for year, amount in zip(distinct.dictionary.to_pylist(), sums, strict=True):
            self._from_top[year] += amount
            self._recent[year] += amount
            self._run += amount

    def restart(self, year: float) -> None:
        self._recent[year] = self._run = 0.0

    def has(self, year: float, amount: float) -> bool:
        sums = self._from_top[year], self._recent[year], self._run, sum(self._from_top.values())
        return any(math.isclose(amount, known, rel_tol=_SUM_TOLERANCE) for known in sums)


class Furniture:
    """Tells data from what stands around it, in one pass over a file."""

    def __init__(
        self,
        header: Header,
        columns: Sequence[Column],
        series: Series | None,
        remarks: Remarks,
        *,
        drop_totals: bool,
    ) -> None:
        self.header, self.series, self.remarks = header, series, remarks
        self.drop_totals = drop_totals
        read = {header.sources[c.name][0]: c for c in columns if c.name in header.sources}
        self._name = header.sources.get(series.name, (0,))[0] if series else 0
        self._amounts = [*header.years, *(at for at, c in read.items() if c.kind == "number")]
        self._numbers = [*header.years, *(at for at, c in read.items() if c.is_numeric)]
        self._required = [at for at, c in read.items() if c.required and c.kind != "number"]
        units = {column.unit_column for column in columns}
        self._labels = [at for at in self._required if read[at].name not in units]
        self._sums = _Sums()
        self._may_be_totals: dict[int, bool] = {}  # by line: whether the name is just "Total"

    def data_rows(self, block: Block, is_last: bool) -> Mask:
        is_data = np.zeros(len(block), np.bool_)
        for cells in block.columns:
            is_data |= ~cells.blank
            if is_data.all():
                break
        found = self._footer(block, is_data) if is_last else {}
        rows = np.flatnonzero(self._suspects(block) & is_data)
        self._may_be_totals = {}
        for row, fields in zip(rows.tolist(), block.fields(rows) if len(rows) else (), strict=True):
            if what := self._classify(fields):
                found[row] = what
            elif self.drop_totals and re.match(
                rf"{_TOTAL_WORD}\b|{_ALL}", fields[self._name], re.I
            ):
                is_bare = re.fullmatch(_TOTAL, fields[self._name], re.I)
                self._may_be_totals[int(block.lines[row])] = bool(is_bare)
        for what in set(found.values()):
            rows = np.array([row for row in found if found[row] == what])
            self.remarks.add("ignored", f"Ignored as {what}", block.lines[rows])
            is_data[rows] = False
        return is_data

    def check_totals(self, batch: Batch) -> None:
        """Judge the lines that are named like a total, but are filled in like any other."""
        if self.series is None or not self.drop_totals:
            return
        name = self.series.name
        years = np.nan_to_num(batch.floats(self.series.year))
        amounts = batch.floats(self.series.amount)
        start = 0
        for row in np.flatnonzero(np.isin(batch.lines, list(self._may_be_totals))).tolist():
            self._sums.add(years[start:row], amounts[start:row])
            is_sum = self._sums.has(years[row], amounts[row])
            line = batch.lines[row : row + 1]
            is_bare = self._may_be_totals[int(line[0])]
            start = row + is_bare
            if is_bare and (is_sum or np.isnan(amounts[row])):
                batch.ignored[row] = True
                self._sums.restart(years[row])
                self.remarks.add("ignored", "Ignored as a total", line)
            elif is_bare:
                batch.reject_each(np.array([row]), name, [_NOT_THE_SUM])
            elif is_sum:
                self.remarks.add("possible-total", _LIKE_A_TOTAL, line)
        self._sums.add(years[start:], amounts[start:])

    def _suspects(self, block: Block) -> Mask:
        """A quick search for the few rows that `_classify` must see."""
        suspect = np.zeros(len(block), np.bool_)
        for at in {0, self._name}:
            text = block.columns[at].typed
            suspect |= matches(text, _SUSPECT) | to_mask(pc.equal(text, self.header.headings[at]))
        sparse = np.zeros(len(block), np.bool_)
        for at in self._required:
            sparse |= block.columns[at].blank
        if sparse.any():
            rows = np.flatnonzero(sparse)
            for cells in block.columns:
                suspect[rows] |= matches(cells.typed.take(rows), rf"(?i){_TOTAL_WORD}|^({_NOTE})")
        return suspect

    def _classify(self, fields: list[str]) -> str | None:
        lead = next(filter(None, fields))
        pairs = zip(fields, self.header.headings, strict=True)
        same = [text.casefold() == heading.casefold() for text, heading in pairs if text]
        if all(same) and len(same) > 1:
            return "a repeated header"
        is_whole = all(fields[at] for at in self._required) and self._has(fields, self._numbers)
        is_note = re.match(_NOTE, lead, re.I) and not (is_whole or self._has(fields, self._amounts))
        if is_note or re.match(r"#+ (?!\d)", lead):
            return "a note or footer"
        return "a total" if self.drop_totals and self._is_plain_total(fields, lead) else None

    def _is_plain_total(self, fields: list[str], lead: str) -> bool:
        """A total that its blanks give away. One that looks like any other line must add up."""
        name = fields[self._name] or lead
        others = [fields[at] for at in self._labels if at != self._name]
        if re.fullmatch(_TOTAL, name, re.I) or re.fullmatch(_TOTAL, lead, re.I):
            is_whole = all(fields[at] for at in self._required) and self._has(fields, self._amounts)
            return not is_whole
        mentions = re.search(rf"^{_TOTAL_WORD}\b|\b{_TOTAL_WORD}\W*$", name, re.I)
        return bool(mentions) and len(others) > 1 and not any(others)

    def _footer(self, block: Block, is_data: Mask) -> dict[int, str]:
        """Lines of words at the end: those after a blank line, and those that read as sentences."""
        rows = np.flatnonzero(is_data)[-_MOST_FOOTER_LINES:]
        tail: list[tuple[int, list[str]]] = []
        for row, fields in zip(rows.tolist(), block.fields(rows), strict=True):
            filled = [text for text in fields if text]
            is_sparse = len(filled) == 1 or not all(fields[at] for at in self._required)
            is_unsplit = any(len(re.split(r"[;\t|]|,(?! )", text)) > 3 for text in filled)
            is_words = len(filled) <= 3 and not self._has(fields, self._numbers)
            tail = [*tail, (row, filled)] if is_words and is_sparse and not is_unsplit else []
        for start, (row, filled) in enumerate(tail):
            words = " ".join(filled)
            is_apart = row > 0 and not is_data[row - 1]
            if is_apart or ": " in words or len(words.split()) >= _SENTENCE_WORDS:
                return {row: "a note or footer" for row, _ in tail[start:]}
        return {}

    def _has(self, fields: list[str], positions: list[int]) -> bool:
        return any(_DIGITS.fullmatch(fields[at]) for at in positions)
