"""Lines that are named like a total, but are filled in like any other.

"Total" must add up, "Ohio total" is a total if it adds up, and "Total Energy" is a plant.
"""

import math
import re
from collections import defaultdict

import numpy as np
import pyarrow as pa

from flueprint.core.spellings import fold
from flueprint.tabular.grid import matches
from flueprint.tabular.reader import Batch, Table
from flueprint.tabular.steps.non_data_rows import ALL, TOTAL, TOTAL_WORD

_LIKELY_TOTAL = rf".*\b{TOTAL_WORD}\W*|{TOTAL_WORD}(?: (?:of|for|all|in)\b|\s*[:,-]).*|all"
_SUMMARY_WORD = rf"(?i)\b(?:{TOTAL_WORD}|average|mean)\b|^(?:{ALL}|all)\W*$"
_SUM_TOLERANCE = 0.005  # for a total that was rounded
_NOT_THE_SUM = (
    "names a total, but the amount is not the sum of the lines above. Remove the line or list it "
    "under `drop` in the mapping; if it is data, set `totals: keep` there."
)
_LIKE_A_TOTAL = "Counted, though named like a total; `drop` in a mapping would leave it out"


class TotalRows:
    """Keeps the amounts so far by year: from the top, and since the last total."""

    def __init__(self, table: Table) -> None:
        self._table, self._has_plants, self._run = table, False, 0.0
        self._from_top: dict[float, float] = defaultdict(float)
        self._recent: dict[float, float] = defaultdict(float)

    def set_aside(self, batch: Batch) -> None:
        if self._table.mapping.totals == "keep":
            return
        years, amounts = np.nan_to_num(batch.floats("year")), batch.floats("amount")
        suspects = {
            row: batch[name][row].as_py()
            for name in filter(self._table.has, ("unit_id", "country", "region", "facility"))
            for row in np.flatnonzero(matches(batch[name], _SUMMARY_WORD)).tolist()
        }
        self._has_plants |= len(suspects) < len(batch)  # a national statistic has only totals
        start = 0
        for row, words in sorted(suspects.items()) if self._has_plants else ():
            self._add(years[start:row], amounts[start:row])
            line = batch.lines[row : row + 1]
            is_bare = bool(re.fullmatch(TOTAL, words, re.I))
            is_likely = is_bare or _is_likely_total(words, batch, row)
            sums = [self._from_top[years[row]], self._recent[years[row]]]
            sums += [self._run, sum(self._from_top.values())] if is_bare else []
            is_sum = any(math.isclose(amounts[row], s, rel_tol=_SUM_TOLERANCE) for s in sums)
            if (is_likely and is_sum) or (is_bare and np.isnan(amounts[row])):
                batch.ignored[row] = True
                self._recent[years[row]] = self._run = 0.0
                self._table.remarks.add("ignored", "Ignored as a total", line, words)
            elif is_bare:
                batch.reject_each(np.array([row]), None, [f'"{words}" {_NOT_THE_SUM}'])
            else:
                self._table.remarks.add("possible-total", _LIKE_A_TOTAL, line, words)
            start = row + is_likely
        self._add(years[start:], amounts[start:])

    def _add(self, years: np.ndarray, amounts: np.ndarray) -> None:
        distinct = pa.array(years).dictionary_encode()
        sums = np.bincount(distinct.indices.to_numpy(), np.nan_to_num(amounts)).tolist()
        for year, amount in zip(distinct.dictionary.to_pylist(), sums, strict=True):
            self._from_top[year] += amount
            self._recent[year] += amount
            self._run += amount


def _is_likely_total(words: str, batch: Batch, row: int) -> bool:
    """A name such as "Total sludge" is, where the line's category or region says "sludge"."""
    of_what = re.fullmatch(rf"{TOTAL_WORD} (.+)", words, re.I)
    groups = (fold(batch[name][row].as_py() or "") for name in ("category", "region"))
    names_group = of_what and any(fold(of_what[1]) in group for group in groups)
    return bool(names_group or re.fullmatch(_LIKELY_TOTAL, words, re.I))
