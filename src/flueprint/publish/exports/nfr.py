"""The waste incineration rows of NFR Annex I, a sheet for each year."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from xlsxwriter.utility import xl_cell_to_rowcol

from flueprint.core.categories import Category, nfr_rows
from flueprint.core.csv_files import write_rows
from flueprint.core.errors import InputError
from flueprint.core.text import count
from flueprint.core.units import conversion
from flueprint.core.yaml_files import StrictModel, load_yaml
from flueprint.publish.exports.nfr_sectors import UNCODED, Part, Sector, sum_sectors
from flueprint.publish.exports.notes import Notes, listed, percent
from flueprint.publish.exports.scope import Scope
from flueprint.publish.exports.spreadsheet import Cell, Column, Sheet, write_spreadsheet
from flueprint.publish.exports.workbook import notes_sheet

_ALWAYS_SHOWN = ("5C1a", "5C1biv")
_FIRST_HEADING_ROW = 10
_LABEL_WIDTHS = (18, 10, 32, 70)


class _Column(StrictModel):
    heading: str
    unit: str
    pollutants: tuple[str, ...]


class _Layout(StrictModel):
    title: str
    version: str
    groups: dict[str, str]
    labels: tuple[str, ...]
    columns: tuple[_Column, ...]
    units: dict[str, str]
    fuels: tuple[str, ...]
    fuel_unit: str
    activity: tuple[str, str]
    activity_unit: str

    @property
    def pollutants(self) -> list[str]:
        return [name for column in self.columns for name in column.pollutants]


@cache
def _layout() -> _Layout:
    return load_yaml(Path(__file__).with_name("nfr.yaml"), _Layout)


def write_nfr(scope: Scope, path: Path) -> Notes:
    if overlaps := scope.overlaps():
        raise InputError("No NFR file was written.", *overlaps)
    sectors = sum_sectors(scope)
    uncoded = {name for key in sectors if key[1] == UNCODED for name in sectors[key].categories}
    sectors = {key: sector for key, sector in sectors.items() if key[1] != UNCODED}
    advice = "Give `nfr` under `categories` in the config, and build again."
    if not sectors:
        names = ", ".join(sorted(uncoded))
        raise InputError(f"No NFR file was written: {names} has no NFR code. {advice}")
    notes = _notes(scope, sectors)
    notes.not_carried[:0] = [f"{name}, which has no NFR code. {advice}" for name in sorted(uncoded)]
    sheets = []
    for year in scope.years:
        own = {code: sector for (when, code), sector in sectors.items() if when == year}
        sheets.append(_sheet(year, list(_rows(own, scope.store.categories))))
    sheets.append(notes_sheet(notes))
    if path.suffix.lower() == ".csv":
        _write_csv(path, sheets)
    else:
        write_spreadsheet(path, sheets)
    return notes


def _rows(
    sectors: Mapping[str, Sector], categories: Mapping[str, Category]
) -> Iterator[list[Cell]]:
    """A row without lines is NE, not NO: the activity files may not cover the whole country."""
    layout = _layout()
    for code, row in nfr_rows().items():
        sector, moved = sectors.get(code), _moved_to(code, sectors, categories)
        if sector is None and code not in _ALWAYS_SHOWN and not moved:
            continue
        key = None
        if moved and not _burns(sector):
            key, remark = "IE", f"The plants recover energy, and are under {moved}."
        elif sector is None:
            key, remark = "NE", "The activity data have no such plant in this year."
        elif not _burns(sector):
            key, remark = "NO", "Every amount is zero."
        else:
            remark = " ".join([*_contents(code, sector, moved, categories), *_gaps(sector)])
        fuels = ["NE" if row.shared else "NA"] * len(layout.fuels)
        cells: list[Cell] = [key or "NE"] * len(layout.columns)
        activity: list[Cell] = [key or "NE"] * 2
        if sector and sector.amount_Mg:
            cells = [_cell(sector, column) for column in layout.columns]
            activity = [sector.amount_Mg * conversion("Mg", "Gg"), layout.activity_unit]
        yield [row.group, code, row.name, remark, *cells, None, *fuels, *activity]


def _burns(sector: Sector | None) -> bool:
    """Whether anything was or may have been burned."""
    return sector is not None and bool(sector.amount_Mg or sector.lines_without_amount)


def _cell(sector: Sector, column: _Column) -> Cell:
    masses = [sector.parts[name].kg for name in column.pollutants]
    if None in masses:
        return "NE"
    return sum(kg or 0 for kg in masses) * conversion("kg", _layout().units[column.unit])


def _moved_to(code: str, sectors: Mapping[str, Sector], categories: Mapping[str, Category]) -> str:
    """The rows that hold this row's plants with energy recovery, as text."""
    return " and ".join(
        other
        for other, sector in sorted(sectors.items())
        if other != code
        and _burns(sector)
        and any(
            (categories[name].nfr, categories[name].nfr_with_energy_recovery) == (code, other)
            for name in sector.categories
        )
    )


def _recovery_rows(code: str, sector: Sector, categories: Mapping[str, Category]) -> str:
    """The rows to which energy recovery would move this row's plants, as text."""
    rows = {categories[name].nfr_with_energy_recovery or code for name in sector.categories}
    return " or ".join(sorted(rows - {code}))


def _contents(
    code: str, sector: Sector, moved: str, categories: Mapping[str, Category]
) -> Iterator[str]:
    """Which plants the row holds."""
    names = " and ".join(sorted(sector.categories)).replace("-", " ")
    if moved:
        yield f"Plants that recover energy are under {moved}."
    if nfr_rows()[code].shared:
        yield f"Only plants that burn {names}: add it to the rest of the sector."
    elif recovering := sector.lines_by_recovery[True]:
        yield f"Includes {count(recovering, 'line')} with energy recovery."
    if (unknown := sector.lines_by_recovery[None]) and _recovery_rows(code, sector, categories):
        yield f"Includes {count(unknown, 'line')} whose heat_recovery is not given."
    for name in sorted(sector.categories):
        if categories[name].is_dry:
            yield f"The amount is of {categories[name].basis.replace('-', ' ')}."
    if limits := _with_status(sector, "not-detected"):
        yield f"Detection limits are counted in {listed(limits)}."


def _gaps(sector: Sector) -> Iterator[str]:
    """What the row's numbers leave out."""
    if sector.lines_without_amount:
        yield f"Leaves out {count(sector.lines_without_amount, 'line')} whose amount is not known."
    amount = sector.amount_Mg or 0
    shares = [
        f"{name} {percent(part.covered_Mg / amount)}"
        for name, part in _parts(sector).items()
        if part.kg is not None and not math.isclose(part.covered_Mg, amount)
    ]
    if shares:
        yield f"For want of factors, these cover only part of the amount: {'; '.join(shares)}."
    if negligible := _with_status(sector, "negligible"):
        yield f"Factors printed as negligible give no number for {listed(negligible)}."
    for column in _layout().columns:
        missing = [name for name in column.pollutants if sector.parts[name].kg is None]
        if 0 < len(missing) < len(column.pollutants):
            yield f"{column.heading} is NE for want of {listed(missing)}."


def _with_status(sector: Sector, status: str) -> list[str]:
    return [name for name, part in _parts(sector).items() if status in part.statuses]


def _parts(sector: Sector) -> dict[str, Part]:
    """Those that have a column, in the columns' order."""
    return {name: sector.parts[name] for name in _layout().pollutants}


def _notes(scope: Scope, sectors: Mapping[tuple[int, str], Sector]) -> Notes:
    notes, columns = scope.notes(), _layout().pollutants
    estimated = {total.pollutant for total in scope.totals if total.emission_kg is not None}
    if homeless := estimated.difference(columns):
        notes.not_carried.append(f"Pollutants without a column: {listed(homeless)}.")
    notes.not_carried.append(
        "Single plants, ratings, intervals and fuel use. The country, date and version are left "
        "for you to fill in."
    )
    for (year, code), sector in sorted(sectors.items()):
        if gaps := " ".join(_gaps(sector)):
            notes.not_carried.append(f"{year}, {code}: {gaps}")
    unknown: Counter[tuple[str, str]] = Counter()
    for (_, code), sector in sorted(sectors.items()):
        if others := _recovery_rows(code, sector, scope.store.categories):
            unknown[code, others] += sector.lines_by_recovery[None]
    for (code, others), lines in (+unknown).items():
        notes.remarks.append(
            f"{code} has {count(lines, 'line')} whose heat_recovery is not given. Those "
            f"that recover energy belong under {others}."
        )
    for code in sorted({code for _, code in sectors if nfr_rows()[code].shared}):
        notes.remarks.append(f"{code} holds only these plants. Add it to the rest of the sector.")
    if len(regions := {name for sector in sectors.values() for name in sector.regions}) > 1:
        notes.remarks.append(f"The {len(regions):,} regions are added up as one country.")
    notes.remarks.append(
        "SOx holds SO2 alone. Particles have no condensable part added. Dioxins are I-TEQ alone, "
        "never their mass."
    )
    return notes


def _sheet(year: int, rows: list[list[Cell]]) -> Sheet:
    layout = _layout()
    columns = [
        *(Column(*each, "wrapped") for each in zip(layout.labels, _LABEL_WIDTHS, strict=True)),
        *(Column(column.unit, 13, "number") for column in layout.columns),
        Column("", 2),
        *(Column(layout.fuel_unit, 10, "number") for _ in layout.fuels),
        Column("", 14, "number"),
        Column("", 22),
    ]
    names = [*(column.heading for column in layout.columns), "", *layout.fuels, *layout.activity]
    headings: list[list[Cell]] = [[""] * len(columns), [""] * len(columns)]
    headings.append([*[""] * len(layout.labels), *names])
    for cells, text in layout.groups.items():
        row, column = xl_cell_to_rowcol(cells.partition(":")[0])
        headings[row - _FIRST_HEADING_ROW + 1][column] = text
    preamble: list[list[Cell]] = [
        [layout.title],
        [layout.version],
        [],
        ["COUNTRY:", None, "(as ISO2 code)"],
        ["DATE:", None, "(as DD.MM.YYYY)"],
        ["YEAR:", year, "(as YYYY)"],
        ["Version:", None, "(as v1.0)"],
        [],
        [],
    ]
    return Sheet(
        f"NFR-19 {year}",
        columns,
        rows,
        preamble,
        headings,
        merged=list(layout.groups),
        frozen_columns=2,
        filtered=False,
    )


def _write_csv(path: Path, sheets: Sequence[Sheet]) -> None:
    """The sheets one below the other."""
    with path.open("w", encoding="utf-8", newline="") as file:
        width = len(sheets[0].columns)
        rows = (row for sheet in sheets for row in (*sheet.head(), *sheet.rows, []))
        write_rows(file, ([*row, *[None] * (width - len(row))] for row in rows))
