"""The inventory as a workbook, in which emissions and totals are live formulas."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, fields
from functools import cache
from operator import attrgetter, itemgetter
from pathlib import Path
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from flueprint.core.errors import InputError
from flueprint.core.tables.inventory import Activity, Emission
from flueprint.core.tables.uncertainty import Interval
from flueprint.core.yaml_files import StrictModel, load_yaml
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
from flueprint.publish.exports.units import Unit, column_in
from flueprint.publish.greenhouse import GreenhouseRow, greenhouse_rows, warming_potentials
from flueprint.publish.interval_scope import what_intervals_hold
from flueprint.results.layout import Layout

Row = Mapping[str, Any]  # by the fields of workbook.yaml, in metric units
_FIRST_ROW = 2
_GASES_REMARK = (
    "Greenhouse gases and Fossil carbon hold fixed numbers. Plants that recover energy are "
    "reported under Energy, and the others under Waste. Biogenic CO2 is a memo item."
)
_TOTAL_KEY = ("dataset", "year", "category", "pollutant")


class _Layout(StrictModel):
    sheets: dict[str, dict[str, Column]]
    remarks: tuple[str, ...]


@cache
def _layout() -> _Layout:
    return load_yaml(Path(__file__).with_name("workbook.yaml"), _Layout)


def write_workbook(scope: Scope, path: Path) -> Notes:
    emissions = sum(total.lines for total in scope.totals)
    if emissions >= MOST_ROWS:
        raise InputError(
            f"No workbook was written: there are {emissions:,} emissions, and a "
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
    notes.remarks += _layout().remarks
    if intervals := scope.store.layout.read(Layout.uncertainty):
        notes.remarks.append(what_intervals_hold(scope.store.layout))
    else:
        notes.not_carried.append("Intervals: this folder has none.")
    sheets = [
        _sheet(scope, "Totals", _totals(scope, intervals, emissions + 1), frozen_columns=4),
        _sheet(scope, "Emissions", _emissions(scope), frozen_columns=3),
        _sheet(scope, "Activity", _activity(scope), keeps_order=True),
        _sheet(scope, "Factors", map(asdict, scope.factors), keeps_order=True),
        _sheet(scope, "References", map(asdict, scope.references)),
        _sheet(scope, "Findings", _findings(scope)),
    ]
    gases = [row for row in greenhouse_rows(scope.store, scope.datasets) if row.year in scope.years]
    if gases:
        sheets += [
            _sheet(scope, "Greenhouse gases", map(_gases, gases), frozen_columns=4),
            _sheet(scope, "Fossil carbon", _fossil_carbon(gases), frozen_columns=4),
        ]
        notes.remarks.append(_GASES_REMARK)
        if potentials := warming_potentials(scope.store):
            notes.remarks.append(
                f"CO2e is fossil CO2, CH4 and N2O by the 100-year potentials of {potentials}."
            )
    sheets += _uncertainty_sheets(scope)
    write_spreadsheet(path, [*sheets, notes_sheet(notes)])
    return notes


def _uncertainty_sheets(scope: Scope) -> Iterator[Sheet]:
    """A build of one year has no changes, and one of version 1 has neither table."""
    layout, chosen = scope.store.layout, {total.total_id for total in scope.totals}
    budgets = [asdict(row) for row in layout.read(Layout.budget) if row.total_id in chosen]
    trends = [asdict(row) for row in layout.read(Layout.trends) if row.total_id in chosen]
    for name, rows in {"Uncertainty": budgets, "Changes": trends}.items():
        if rows:
            yield _sheet(scope, name, rows, frozen_columns=4)


def notes_sheet(notes: Notes) -> Sheet:
    columns = [Column("Kind", 12), Column("What this export leaves out or assumes", 130, "wrapped")]
    return Sheet("Notes", columns, list(notes), filtered=False)


def _sheet(scope: Scope, name: str, rows: Iterable[Row], **options: Any) -> Sheet:
    declared = _layout().sheets[name]
    units = {field: column_in(scope.units, field)[1] for field in declared}
    columns = [
        column._replace(heading=column.heading.format(unit and unit.label))
        for column, unit in zip(declared.values(), units.values(), strict=True)
    ]
    cells = ([_cell(row.get(field), unit) for field, unit in units.items()] for row in rows)
    return Sheet(name, columns, cells, **options)


def _cell(value: Any, unit: Unit | None) -> Cell:
    if isinstance(value, Formula):
        return Formula(value.text, value.value * (unit.scale if unit else 1))
    return " ".join(value) if isinstance(value, list | tuple) else unit.of(value) if unit else value


@cache
def _letter(sheet: str, field: str) -> str:
    return str(xl_col_to_name(list(_layout().sheets[sheet]).index(field)))


def _formula(text: str, value: float | None) -> Formula | None:
    return None if value is None else Formula(text, value)


def _totals(scope: Scope, intervals: list[Interval], last_row: int) -> Iterator[Row]:
    # By number, since SUMIF would take CO for Co; by SUMIF, so that emissions can be sorted.
    numbers, masses = (
        f"Emissions!${letter}${_FIRST_ROW}:${letter}${last_row}"
        for letter in (_letter("Emissions", field) for field in ("total_number", "emission_kg"))
    )
    ends = {each.total_id: {"low_kg": each.low_kg, "high_kg": each.high_kg} for each in intervals}
    for number, total in enumerate(scope.totals, 1):
        yield {
            **asdict(total),
            **ends.get(total.total_id, {}),
            "emission_kg": _formula(f"SUMIF({numbers},{number},{masses})", total.emission_kg),
            "lines_without_factor": total.lines_no_factor + total.lines_illegible,
            "total_number": number,
        }


def _emissions(scope: Scope) -> Iterator[Row]:
    totals = {attrgetter(*_TOTAL_KEY)(total): n for n, total in enumerate(scope.totals, 1)}
    factors = {
        each.factor_id: _formula(f"Factors!${_letter('Factors', 'kg_per_Mg')}${n}", each.kg_per_Mg)
        for n, each in enumerate(scope.factors, _FIRST_ROW)
    }
    terms = [_letter("Emissions", field) for field in ("amount_Mg", "kg_per_Mg", "adjustment")]
    amounts = f"Activity!${_letter('Activity', 'amount_Mg')}$"
    row = first_line = _FIRST_ROW
    for dataset in scope.datasets:
        burned = scope.lines(dataset, ["amount_Mg"])["amount_Mg"].to_pylist()
        for batch, lines in scope.emissions(dataset, _stored(Emission, "Emissions")):
            for each, line in zip(rows_of(batch), lines, strict=True):
                if each["factor_id"] and each["adjustment"] is None:
                    each["adjustment"] = 1
                product = "*".join(f"{letter}{row}" for letter in terms)
                factor, mass = factors.get(each["factor_id"]), each["emission_kg"]
                yield each | {
                    "amount_Mg": _formula(f"{amounts}{first_line + line}", burned[line]),
                    "kg_per_Mg": factor,
                    "emission_kg": _formula(product, mass) if factor else mass,
                    "total_number": totals[itemgetter(*_TOTAL_KEY)(each)],
                }
                row += 1
        first_line += len(burned)


def _stored(table: type, sheet: str) -> list[str]:
    """The fields of a sheet that a table of the build holds."""
    return [field.name for field in fields(table) if field.name in _layout().sheets[sheet]]


def _activity(scope: Scope) -> Iterator[Row]:
    for dataset in scope.datasets:
        for line in rows_of(
            scope.lines(dataset, [*_stored(Activity, "Activity"), "key", "measure"])
        ):
            if line["measure"].startswith("wet"):
                line["unit"] += ", wet"
            yield line | {"activity_id": f"activity:{dataset}/{line['key']}"}


def _findings(scope: Scope) -> Iterator[Row]:
    store, users = scope.store, defaultdict(list)
    for factor in scope.factors:
        tested = [cell for key in factor.test_ids for cell in store.tests[key].cell_ids]
        for key in {factor.factor_id, *factor.cell_ids, *factor.test_ids, *tested}:
            users[key].append(factor.factor_id)
    for finding in store.findings:
        yield asdict(finding) | {"factor_ids": users.get(finding.cell_id)}


def _gases(row: GreenhouseRow) -> Row:
    partial = (f"{gas} ({lines:,})" for gas, lines in row.lines_missing.items() if lines)
    masses = {f"{gas}_kg": kg for gas, kg in row.emission_kg.items()}
    return asdict(row) | masses | {"partial": "; ".join(partial) or None}


def _fossil_carbon(rows: list[GreenhouseRow]) -> Iterator[Row]:
    for row in rows:
        for component, kg in row.fossil_kg.items():
            share = kg / sum(row.fossil_kg.values())
            yield asdict(row) | {"component": component, "CO2-fossil_kg": kg, "share": share}
