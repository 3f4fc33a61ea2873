"""The inventory as a workbook, in which emissions and totals are live formulas."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from openpyxl.utils import get_column_letter

from flueprint.core.errors import InputError
from flueprint.core.schema import read_table
from flueprint.core.tables.uncertainty import LEFT_OUT, Interval
from flueprint.core.units import FACTOR_UNIT
from flueprint.publish.exports import workbook_columns as headings
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.scope import Scope, rows_of
from flueprint.publish.exports.spreadsheet import (
    MOST_ROWS,
    Cell,
    Column,
    Formula,
    Sheet,
    write_spreadsheet,
)
from flueprint.publish.exports.units import unit_in

_FIRST_ROW = 2
_LINE = ("facility", "year", "category", "technology", "control")
_REMARKS = (
    "An emission is activity × factor × adjustment, and a total sums the emissions that bear its "
    "number. Change a blue number in Activity or Factors, and both follow. Those two sheets are "
    "locked, without a password, because sorting them would break the links.",
    "The adjustment is the line's heating value over the one that the factor assumes, or 1.",
    "A blank is never a zero: the status says whether it is not estimated (NE) or negligible. "
    "A not-detected emission is at the detection limit. Coverage is the share of the known amount "
    "that a total covers.",
    "Sludge is dry, and RDF is as fired. Data sets may overlap, and so do pollutants such as PM "
    "and PM10, so the totals are not to be added up.",
)


def write_workbook(scope: Scope, path: Path) -> Notes:
    book = _Workbook(scope)
    if book.last_emission_row > MOST_ROWS:
        raise InputError(
            f"No workbook was written: there are {book.last_emission_row - 1:,} emissions, and a "
            f"sheet holds {MOST_ROWS - 1:,}. Choose a part with --dataset or --year, list fewer "
            "`pollutants` in the config, or use `flueprint export datapackage`."
        )
    notes = scope.notes()
    unused = len(scope.store.factors) - len(scope.factors)
    notes.not_carried += [
        f"The library's factors that are not in use ({unused:,}), and the tests, printed cells and "
        "choices behind the others. `flueprint trace` shows them for any identifier here.",
        "The arithmetic behind amounts, factors and adjustments. Coverage and intervals are fixed "
        "numbers, which do not follow an edit.",
    ]
    notes.remarks += _REMARKS
    if book.intervals:
        notes.remarks.append(LEFT_OUT)
    else:
        notes.not_carried.append("Intervals: this folder has none.")
    write_spreadsheet(path, [*book.sheets(), notes_sheet(notes)])
    return notes


def notes_sheet(notes: Notes) -> Sheet:
    columns = [Column("Kind", 12), Column("What this export leaves out or assumes", 130, "wrapped")]
    return Sheet("Notes", columns, list(notes), filtered=False)


def _letter(columns: Sequence[Column], start: str) -> str:
    """Of the first column whose heading starts so."""
    place = next(n for n, column in enumerate(columns, 1) if column.heading.startswith(start))
    return get_column_letter(place)


class _Workbook:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.mass, self.amount, self.factor = (
            unit_in(scope.units, unit) for unit in ("kg", "Mg", FACTOR_UNIT)
        )
        self.activity_columns = headings.activity(self.amount.label)
        self.factor_columns = headings.factors(self.factor.label)
        self.emission_columns = headings.emissions(
            self.amount.label, self.factor.label, self.mass.label
        )
        self.last_emission_row = 1 + sum(total.lines for total in scope.totals)
        path = scope.store.layout.uncertainty
        intervals = read_table(path, Interval) if path.exists() else []
        self.intervals = {interval.total_id: interval for interval in intervals}

    def sheets(self) -> list[Sheet]:
        totals = headings.totals(self.mass.label, self.amount.label)
        return [
            Sheet("Totals", totals, self._totals(), frozen_columns=4),
            Sheet("Emissions", self.emission_columns, self._emissions(), frozen_columns=3),
            Sheet("Activity", self.activity_columns, self._activity(), keeps_order=True),
            Sheet("Factors", self.factor_columns, self._factors(), keeps_order=True),
            Sheet("References", headings.REFERENCES, self._references()),
            Sheet("Findings", headings.FINDINGS, self._findings()),
        ]

    def _totals(self) -> Iterator[list[Cell]]:
        # By number, since SUMIF would take CO for Co; by SUMIF, so that emissions can be sorted.
        numbers, masses = (
            f"Emissions!${letter}${_FIRST_ROW}:${letter}${self.last_emission_row}"
            for letter in (_letter(self.emission_columns, h) for h in ("Total no", "Emission ("))
        )
        for number, total in enumerate(self.scope.totals, 1):
            mass = self.mass.of(total.emission_kg)
            interval = self.intervals.get(total.total_id)
            ends = (interval.low_kg, interval.high_kg) if interval else (None, None)
            yield [
                total.dataset,
                total.year,
                total.category,
                total.pollutant,
                None if mass is None else Formula(f"SUMIF({numbers},{number},{masses})", mass),
                *map(self.mass.of, ends),
                total.status,
                total.coverage,
                self.amount.of(total.activity_Mg),
                self.mass.of(total.not_detected_kg),
                total.lines,
                total.lines_no_factor + total.lines_illegible,
                total.lines_no_activity,
                number,
                total.total_id,
            ]

    def _emissions(self) -> Iterator[list[Cell]]:
        scope = self.scope
        totals = {
            (total.dataset, total.year, total.category, total.pollutant): number
            for number, total in enumerate(scope.totals, 1)
        }
        letter = _letter(self.factor_columns, "Factor (")
        factors = {
            factor.factor_id: Formula(f"Factors!${letter}${row}", value)
            for row, factor in enumerate(scope.factors, _FIRST_ROW)
            if (value := self.factor.of(factor.kg_per_Mg)) is not None
        }
        terms = [_letter(self.emission_columns, h) for h in ("Activity (", "Factor (", "Adjust")]
        for row, (each, activity) in enumerate(self._emissions_with_activity(), _FIRST_ROW):
            mass = self.mass.of(each["emission_kg"])
            adjustment = 1 if each["adjustment"] is None else each["adjustment"]
            product = "*".join(f"{letter}{row}" for letter in terms)
            yield [
                each["facility"],
                each["year"],
                each["pollutant"],
                activity,
                factors.get(each["factor_id"]),
                *([None, None] if mass is None else [adjustment, Formula(product, mass)]),
                *(each[name] for name in ("status", "gap", "rating", *_LINE[2:], "dataset")),
                totals[each["dataset"], each["year"], each["category"], each["pollutant"]],
                each["factor_id"],
                each["emission_id"],
            ]

    def _emissions_with_activity(self) -> Iterator[tuple[dict[str, Any], Formula | None]]:
        names = [*_LINE, "dataset", "pollutant", "emission_kg", "adjustment", "status", "gap"]
        names += ["rating", "factor_id", "emission_id"]
        letter, first = _letter(self.activity_columns, "Activity ("), _FIRST_ROW
        for dataset in self.scope.datasets:
            amounts = self.scope.lines(dataset, ["amount_Mg"])["amount_Mg"].to_pylist()
            links = [
                None if amount is None else Formula(f"Activity!${letter}${row}", amount)
                for row, amount in enumerate(map(self.amount.of, amounts), first)
            ]
            first += len(links)
            for batch, lines in self.scope.emissions(dataset, names):
                for emission, line in zip(rows_of(batch), lines, strict=True):
                    yield emission, links[line]

    def _activity(self) -> Iterator[list[Cell]]:
        source = ["region", "amount", "unit", "note", "file", "sheet", "line"]
        for dataset in self.scope.datasets:
            names = [*_LINE, *source, "amount_Mg", "key", "measure"]
            for line in rows_of(self.scope.lines(dataset, names)):
                if line["measure"].startswith("wet"):
                    line["unit"] += ", wet"
                yield [
                    *(line[name] for name in _LINE),
                    self.amount.of(line["amount_Mg"]),
                    *(line[name] for name in source),
                    f"activity:{dataset}/{line['key']}",
                ]

    def _factors(self) -> Iterator[list[Cell]]:
        for factor in self.scope.factors:
            yield [
                factor.pollutant,
                factor.category,
                factor.technology,
                factor.control,
                self.factor.of(factor.kg_per_Mg),
                factor.basis,
                factor.status,
                factor.rating,
                factor.n_tests,
                factor.origin,
                factor.document,
                factor.table,
                factor.factor_id,
                " ".join(factor.reference_ids),
            ]

    def _references(self) -> Iterator[list[Cell]]:
        for each in self.scope.references:
            yield [each.reference_id, each.citation, each.decision, each.reason]

    def _findings(self) -> Iterator[list[Cell]]:
        store, users = self.scope.store, defaultdict(list)
        for factor in self.scope.factors:
            tested = [cell for key in factor.test_ids for cell in store.tests[key].cell_ids]
            for key in {factor.factor_id, *factor.cell_ids, *factor.test_ids, *tested}:
                users[key].append(factor.factor_id)
        for each in store.findings:
            concerned = " ".join(users.get(each.cell_id, ()))
            yield [each.kind, each.status, each.message, each.cell_id, concerned, each.finding_id]
