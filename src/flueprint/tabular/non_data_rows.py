"""Rows that are no data: blank lines, comments, repeated headers, footers and totals."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from flueprint.core.errors import InputError, Problem
from flueprint.core.spellings import fold
from flueprint.tabular.batch import Batch
from flueprint.tabular.columns import Column, Series
from flueprint.tabular.grid import Block, Mask, matches, to_mask
from flueprint.tabular.header import Header
from flueprint.tabular.headings import caution
from flueprint.tabular.numbers import looks_numeric
from flueprint.tabular.problems import LineProblems, Remarks

_TOTAL_WORD = r"(?:(?:grand|sub)[ -]?)?(?:totals?|totale|totaal|totalt|sum|summe|(?:ins)?gesamt)"
_ALL = r"all (?:plants|facilities|sites)"
_TOTAL = rf"(?:{_TOTAL_WORD}(?:\W*(?:\d{{4}}|\(.*\)|(?:of |for )?{_ALL}|all))?|{_ALL})[ :*]*"
_LIKELY_TOTAL = rf".*\b{_TOTAL_WORD}\W*|{_TOTAL_WORD}(?: (?:of|for|all|in)\b|\s*[:,-]).*|all"
_SUMMARY_WORD = rf"\b(?:{_TOTAL_WORD}|average|mean)\b|^(?:{_ALL}|all)\W*$"
_NOTE = (
    r"#|//|©|\*+ |[-=_]{3}|[(\[]\w[)\]] |\(?\d+ (?:rows?|records?)\b|end of\b|copyright\b"
    r"|(?:data )?(?:sources?|notes?|footnotes?|legend|quelle|remarks?)(?: \d)? ?(?::|$)"
    r"|(?:report |data )?(?:generated|exported|printed|extracted|downloaded|prepared)\b"
    r"|last updated?\b"
)
_SUSPECT = rf"(?i){_SUMMARY_WORD}|^(?:{_NOTE})"
_PARTS = ("region", "country", "unit_id")  # a plant's or a country's total may be marked here
_MOST_FOOTER_LINES = 200
_SENTENCE_WORDS = 5
_SUM_TOLERANCE = 0.005  # for a total that was rounded
_NOT_THE_SUM = (
    "names a total, but the amount is not the sum of the lines above. Remove the line or list it "
    "under `drop` in the mapping; if it is data, set `totals: keep` there."
)
_LIKE_A_TOTAL = "Counted, though named like a total; `drop` in a mapping would leave it out"
_LIKE_A_COMMENT = "Counted, though it starts like a comment"
_ANOTHER_TABLE = "starts another table, with other headings. Give each table a file of its own."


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

    def has(self, year: float, amount: float, *, of_any_years: bool) -> bool:
        sums = [self._from_top[year], self._recent[year]]
        sums += [self._run, sum(self._from_top.values())] if of_any_years else []
        return any(math.isclose(amount, known, rel_tol=_SUM_TOLERANCE) for known in sums)


def _is_summary(text: str) -> bool:
    return bool(re.search(_SUMMARY_WORD, text, re.I))


def _is_likely_total(words: str, batch: Batch, row: int) -> bool:
    """A name such as "Total sludge" is, where the line's category or region says "sludge"."""
    if re.fullmatch(_LIKELY_TOTAL, words, re.I):
        return True
    of_what = re.fullmatch(rf"{_TOTAL_WORD} (.+)", words, re.I)
    names = ("category", "region", "country")
    groups = (batch[name][row].as_py() for name in names if name in batch.cells)
    return bool(of_what and any(fold(of_what[1]) in fold(text or "") for text in groups))


class Furniture:
    """Tells data from what stands around it, in one pass over a file."""

    def __init__(
        self,
        header: Header,
        columns: Sequence[Column],
        series: Series | None,
        remarks: Remarks,
        problems: LineProblems,
        *,
        drop_totals: bool,
    ) -> None:
        self.header, self.series, self.remarks = header, series, remarks
        self.drop_totals, self._problems = drop_totals, problems
        read = {header.sources[c.name][0]: c for c in columns if c.name in header.sources}
        self._name = header.sources.get(series.name, (0,))[0] if series else 0
        self._amounts = [*header.years, *(at for at, c in read.items() if c.kind == "number")]
        self._numbers = [*header.years, *(at for at, c in read.items() if c.is_numeric)]
        self._required = [at for at, c in read.items() if c.required and c.kind != "number"]
        units = {column.unit_column for column in columns}
        self._labels = [at for at in self._required if read[at].name not in units]
        self._sums, self._has_plants = _Sums(), False
        parts = [at for at, c in read.items() if c.kind == "text" and c.name in _PARTS]
        self._named = [self._name, *parts]
        self._may_be_totals: dict[int, str] = {}  # by line: the words that suggest it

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
            line = block.lines[row : row + 1]
            self._refuse_another_table(fields, int(line[0]))
            if what := self._classify(fields):
                found[row] = what
            elif re.match(r"#+ (?!\d)|//", fields[0]):
                self.remarks.add("possible-comment", _LIKE_A_COMMENT, line, fields[0])
            elif words := [fields[at] for at in self._named if _is_summary(fields[at])]:
                self._may_be_totals[int(line[0])] = words[0]
        for what in set(found.values()):
            rows = np.array(sorted(row for row in found if found[row] == what))
            example = next(filter(None, block.fields(rows[:1])[0]))
            self.remarks.add("ignored", f"Ignored as {what}", block.lines[rows], example)
            is_data[rows] = False
        for row in sorted(row for row in found if found[row] == "a note or footer"):
            text = " ".join(block.fields(np.array([row]))[0])
            if message := caution(text, f"Line {block.lines[row]}"):
                self.remarks.say("unit", message)
        return is_data

    def check_totals(self, batch: Batch) -> None:
        """Judge the lines that are named like a total, but are filled in like any other.

        "Total" must add up, "Ohio total" is one if it adds up, and "Total Energy" is a plant.
        """
        if self.series is None or not self.drop_totals:
            return
        years = np.nan_to_num(batch.floats(self.series.year))
        amounts = batch.floats(self.series.amount)
        suspects = np.isin(batch.lines, list(self._may_be_totals))
        self._has_plants |= not suspects.all()  # a national statistic has nothing but totals
        start = 0
        for row in np.flatnonzero(suspects & self._has_plants).tolist():
            self._sums.add(years[start:row], amounts[start:row])
            line = batch.lines[row : row + 1]
            words = self._may_be_totals[int(line[0])]
            is_bare = bool(re.fullmatch(_TOTAL, words, re.I))
            is_likely = is_bare or _is_likely_total(words, batch, row)
            is_sum = self._sums.has(years[row], amounts[row], of_any_years=is_bare)
            if (is_likely and is_sum) or (is_bare and np.isnan(amounts[row])):
                batch.ignored[row] = True
                self._sums.restart(years[row])
                self.remarks.add("ignored", "Ignored as a total", line, words)
            elif is_bare:
                batch.reject_each(np.array([row]), None, [f'"{words}" {_NOT_THE_SUM}'])
            else:
                self.remarks.add("possible-total", _LIKE_A_TOTAL, line, words)
            start = row + is_likely
        self._sums.add(years[start:], amounts[start:])

    def _refuse_another_table(self, fields: list[str], line: int) -> None:
        """A second header's years would pass for amounts, and its lines get the first's years."""
        headings = self.header.headings
        filled = [at for at in self.header.years if fields[at]]
        if (
            fields[self._name] == headings[self._name]
            and all(re.search(r"(19|20)\d\d", fields[at]) for at in filled)
            and any(fields[at].casefold() != headings[at].casefold() for at in filled)
        ):
            file, sheet = self._problems.file, self._problems.sheet
            raise InputError(Problem(file, _ANOTHER_TABLE, line, sheet=sheet))

    def _suspects(self, block: Block) -> Mask:
        """A quick search for the few rows that `_classify` must see."""
        suspect = np.zeros(len(block), np.bool_)
        for at in {0, *self._named}:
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
        if is_note or (re.match(r"#+ (?!\d)", lead) and not (is_whole and self.series)):
            return "a note or footer"
        return "a total" if self.drop_totals and self._is_plain_total(fields, lead) else None

    def _is_plain_total(self, fields: list[str], lead: str) -> bool:
        """A total that its blanks give away. One that looks like any other line must add up."""
        name = fields[self._name] or lead
        others = [fields[at] for at in self._labels if at != self._name]
        is_filled = all(fields[at] for at in self._required)
        if re.fullmatch(_TOTAL, name, re.I):
            return not (is_filled and self._has(fields, self._amounts))
        if re.fullmatch(_TOTAL, lead, re.I):
            return not is_filled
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
        return any(looks_numeric(fields[at]) for at in positions)
