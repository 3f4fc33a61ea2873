"""Every emission, streamed beside the activity lines that it must follow from.

A line has one row for each pollutant of its category, in the order of the choices. So the place of
every row is known, and a missing, repeated or added row is found without storing identifiers.
"""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from flueprint.audit.verify.choices import CLASS_LABELS, ChoiceColumns
from flueprint.audit.verify.columns import (
    NO_MATCH,
    Expected,
    Indices,
    Text,
    compare,
    differs,
    floats,
    places,
)
from flueprint.audit.verify.faults import FileFaults
from flueprint.audit.verify.reading import batches, first_rows
from flueprint.audit.verify.sums import Sums
from flueprint.core.tables.inventory import Emission
from flueprint.core.text import slug

ROWS_AT_ONCE = 262_144
_LINE_TEXT = ("facility", *CLASS_LABELS, "file", "sheet")
_CODED = (
    *_LINE_TEXT,
    "pollutant",
    "status",
    "factor_id",
    "rating",
    "gap",
    "dataset",
    "choice_id",
    "evidence",
)


class Emissions:
    def __init__(self, path: Path, choices: ChoiceColumns, report: FileFaults) -> None:
        self.count = 0
        self.sums = Sums()
        self._dataset, self._choices, self._report = path.stem, choices, report
        self._batches = batches(path, Emission, ROWS_AT_ONCE, coded=_CODED)
        self._rest: pa.RecordBatch | None = None
        lists = choices.by_category.values()
        self._categories = pa.array(list(choices.by_category), pa.string())
        self._pollutants = pa.array([name for own in lists for name in own], pa.string())
        self._slugs = pa.array([slug(name) for own in lists for name in own], pa.string())
        self._widths = np.array([*map(len, lists), 0])  # the last is for an unknown category
        self._starts = np.cumsum(self._widths) - self._widths
        self.lines_at_once = max(1, ROWS_AT_ONCE // max(1, self._widths.max()))

    def check(self, lines: pa.RecordBatch) -> bool:
        """The emissions of the next lines. False if the rows have fallen out of step with them."""
        category = places(lines["category"], self._categories)
        starts = pc.binary_join_element_wise(f"emission:{self._dataset}", lines["key"], "", "/")
        for at in np.flatnonzero(category == NO_MATCH)[:1]:
            place = f"activity:{self._dataset}/{lines['key'][at]}"
            self._report.add(place, "no factor was chosen for its category.")
            return False
        widths = self._widths[category]
        line = np.repeat(np.arange(len(lines)), widths)
        slot = np.arange(len(line)) - (np.cumsum(widths) - widths)[line]
        pollutant = self._starts[category][line] + slot
        ids = pc.binary_join_element_wise(starts.take(line), self._slugs.take(pollutant), "")
        classes = np.full(len(lines), NO_MATCH)
        done = 0
        for found in self._take(len(line)):
            part = slice(done, done + len(found))
            if not self._is_in_step(found, ids[done:], lines["row"].take(line[part])):
                return False
            self._check_rows(found, ids[part], lines, line[part], pollutant[part], classes)
            done += len(found)
        self.count += done
        if done < len(line):
            self._report.add(ids[done].as_py(), "it is missing: the file ends before it.")
        return done == len(line)

    def finish(self) -> None:
        for found in self._take(1):
            message = "it comes after the emissions of the last activity line."
            self._report.add(found["emission_id"][0].as_py() or "the last row", message)

    def _take(self, wanted: int) -> Iterator[pa.RecordBatch]:
        while wanted:
            batch = self._rest if self._rest else next(self._batches, None)
            if batch is None:
                return
            taken, self._rest = batch.slice(0, wanted), batch.slice(min(wanted, len(batch)))
            wanted -= len(taken)
            yield taken

    def _is_in_step(self, found: pa.RecordBatch, ids: pa.Array, rows: pa.Array) -> bool:
        stored = found["emission_id"]
        for at in np.flatnonzero(differs(stored, ids[: len(found)]))[:1]:
            wanted, got = ids[at].as_py(), stored[at].as_py()
            if at + 1 < len(ids) and got == ids[at + 1].as_py():
                self._report.add(wanted, "it is missing.")
            else:
                message = f"{wanted} was expected here, so this row is repeated, added or renamed."
                self._report.add(got or f"an emission of row {rows[at]}", message)
            return False
        return True

    def _check_rows(
        self,
        found: pa.RecordBatch,
        ids: pa.Array,
        lines: pa.RecordBatch,
        line: Indices,
        pollutant: Indices,
        classes: Indices,
    ) -> None:
        def place(row: int) -> str:
            return str(ids[row].as_py())

        choices, report = self._choices, self._report
        copied: dict[str, Expected] = {name: Text(lines[name], line) for name in _LINE_TEXT}
        copied |= {name: lines[name].take(line) for name in ("year", "row", "line")}
        copied["dataset"] = Text(pa.array([self._dataset]), np.zeros(len(line), np.int64))
        copied["pollutant"] = Text(self._pollutants, pollutant)
        compare(found, copied, place, "its activity line", report)

        choice = places(found["choice_id"], choices.ids)
        suits = self._suits(choice, lines, line, pollutant, classes)
        for row in first_rows(~suits, report):
            named = found["choice_id"][row].as_py()
            report.add(place(row), f"choice_id is {named}, which is not its activity line's.")
        Mg, MJ_per_kg = (floats(lines[n])[line] for n in ("amount_Mg", "heating_value_MJ_per_kg"))
        kg, adjustment = choices.emit(choice, Mg, MJ_per_kg)
        compare(found, choices.outcomes(choice, ~np.isnan(Mg)), place, "its choice", report, suits)
        numbers: dict[str, Expected] = {"emission_kg": kg, "adjustment": adjustment}
        compare(found, numbers, place, "its amount and factor", report, suits)
        year = lines["year"].to_numpy()[line]
        self.sums.add(*(column[suits] for column in (choice, year, Mg, MJ_per_kg, kg, adjustment)))

    def _suits(
        self,
        choice: Indices,
        lines: pa.RecordBatch,
        line: Indices,
        pollutant: Indices,
        classes: Indices,
    ) -> np.ndarray:
        """Whether each choice is for its row's pollutant, and for the one class of its line."""
        choices = self._choices
        suits = choice != NO_MATCH
        for name, own, at in (
            *((choices.plants[name], lines[name], line) for name in choices.plants),
            (choices.pollutants, self._pollutants, pollutant),
        ):
            suits &= places(name, name)[choice] == places(own, name)[at]
        cofired = lines["cofired"].fill_null(False).to_numpy(zero_copy_only=False)
        suits &= choices.cofired[choice] == cofired[line]
        chosen_for, stated = choices.fossil_percent[choice], floats(lines["fossil_carbon_percent"])
        suits &= np.isclose(chosen_for, stated[line], rtol=0, atol=0, equal_nan=True)
        country = lines["country"].cast(pa.string())
        suits &= choices.suits_setting(
            choice, floats(lines["year"].cast(pa.float64())), country, line
        )
        # Any of a line's choices may stand for its class, since all must be of the same one.
        is_first = suits & (classes[line] == NO_MATCH)
        classes[line[is_first]] = choices.classes[choice[is_first]]
        suits &= choices.classes[choice] == classes[line]
        return np.asarray(suits)
