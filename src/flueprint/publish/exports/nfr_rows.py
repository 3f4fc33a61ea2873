"""An inventory as rows of NFR Annex I, with what each row holds and leaves out."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from flueprint.core.categories import Category, nfr_rows
from flueprint.core.errors import InputError
from flueprint.core.text import count
from flueprint.core.units import conversion
from flueprint.publish.exports.nfr_layout import AnnexColumn, annex_layout
from flueprint.publish.exports.nfr_sectors import UNCODED, Sector, sum_sectors
from flueprint.publish.exports.notes import Notes, listed, percent
from flueprint.publish.exports.scope import Scope

_ALWAYS_SHOWN = ("5C1a", "5C1biv")
_GIVE_A_CODE = "Give `nfr` under `categories` in the config, and build again."


class Entry(NamedTuple):
    """What goes into one cell."""

    value: float | str  # a number in the column's unit, or a notation key
    is_complete: bool = False  # a number that covers every line of its row


@dataclass(frozen=True)
class AnnexRow:
    year: int
    code: str
    remark: str
    has_lines: bool
    emissions: list[Entry]  # one for each of the layout's columns
    fuels: list[float | str]
    amount: Entry


def annex_rows(scope: Scope, country: str | None = None) -> tuple[list[AnnexRow], Notes]:
    """The rows of every year, in order. With `country`, lines that name another are left out."""
    if overlaps := scope.overlaps():
        raise InputError("No NFR file was written.", *overlaps)
    sectors = sum_sectors(scope, country)
    uncoded = sorted({name for key in sectors if key[1] == UNCODED for name in sectors[key].wastes})
    sectors = {key: sector for key, sector in sectors.items() if key[1] != UNCODED}
    if not sectors:
        names = ", ".join(uncoded)
        raise InputError(f"No NFR file was written: {names} has no NFR code. {_GIVE_A_CODE}")
    notes = _notes(scope, sectors)
    for name in uncoded:
        notes.warnings.append(f"The file leaves out {name}, which has no NFR code. {_GIVE_A_CODE}")
    if not country and len(countries := scope.countries) > 1:
        notes.warnings.append(
            f"The lines of {len(countries):,} countries are added up as one. With --template, only "
            "those of the workbook's country are used."
        )
    rows: list[AnnexRow] = []
    for year in scope.years:
        own = {code: sector for (when, code), sector in sectors.items() if when == year}
        rows += _rows(scope, year, own)
    return rows, notes


def _rows(scope: Scope, year: int, sectors: Mapping[str, Sector]) -> Iterator[AnnexRow]:
    """A row without lines is NE, not NO: the activity files may not cover the whole country."""
    layout, categories = annex_layout(), scope.store.categories
    # A line that was set aside could belong to any row.
    is_whole = not any(total.lines_set_aside for total in scope.totals)
    for code, row in nfr_rows().items():
        sector, moved = sectors.get(code), _moved_to(code, sectors, categories)
        fuels: list[float | str] = ["NE" if row.shared else "NA"] * len(layout.fuels)
        if sector and sector.burns:
            remarks = [*_contents(code, sector, moved, categories), *_gaps(sector)]
            emissions = [_entry(sector, column, is_whole) for column in layout.columns]
            kt = sector.amount_Mg * conversion("Mg", "Gg")
            amount = Entry(kt or "NE", is_whole and not sector.lines_without_amount)
            if row.shared:
                fuels[-2:], fuel_remark = _fuels(sector, categories)
                remarks.append(fuel_remark)
            yield AnnexRow(year, code, " ".join(remarks), True, emissions, fuels, amount)
            continue
        if moved:
            key, remark = "IE", f"The plants recover energy, and are under {moved}."
        elif sector:
            key, remark = "NO", "Every amount is zero."
        elif code in _ALWAYS_SHOWN:
            key, remark = "NE", "The activity data have no such plant in this year."
        else:
            continue
        keys = [Entry(key)] * len(layout.columns)
        yield AnnexRow(year, code, remark, sector is not None, keys, fuels, Entry(key))


def _entry(sector: Sector, column: AnnexColumn, is_whole: bool) -> Entry:
    part = sector.part(column)
    if part.kg is None:
        return Entry("NE")
    value = part.kg * conversion("kg", annex_layout().units[column.unit])
    return Entry(value, is_whole and not part.has_gap)


def _fuels(sector: Sector, categories: Mapping[str, Category]) -> tuple[list[float | str], str]:
    """The TJ of the last two fuel columns, Biomass and Other Fuels, and how they were found."""
    values = annex_layout().calorific_values
    unknown = sorted(name for name in sector.wastes if categories[name].basis not in values.basis)
    if unknown or not sector.amount_Mg:
        lacking = f"a net calorific value of {' and '.join(unknown)}" if unknown else "an amount"
        return ["NE", "NE"], f"The fuel is NE for want of {lacking}."
    kt = sector.amount_Mg * conversion("Mg", "Gg")
    biogenic, fossil = (
        sector.part(AnnexColumn(heading=name, unit="kg", pollutants=(name,))).kg
        for name in ("CO2-biogenic", "CO2-fossil")
    )
    if biogenic is None or not fossil:
        return ["IE", kt * values.other_TJ_per_Gg], (
            f"The fuel is {values.other_TJ_per_Gg:g} TJ/kt ({values.source}); its biomass share "
            "is not known."
        )
    share = biogenic / (biogenic + fossil)
    return [kt * share * values.biomass_TJ_per_Gg, kt * (1 - share) * values.other_TJ_per_Gg], (
        f"The fuel is {values.biomass_TJ_per_Gg:g} TJ/kt of biomass and "
        f"{values.other_TJ_per_Gg:g} of the rest ({values.source}), taking the biomass share of "
        f"the waste to be that of its carbon, {percent(share)}."
    )


def _moved_to(code: str, sectors: Mapping[str, Sector], categories: Mapping[str, Category]) -> str:
    """The rows that hold this row's plants with energy recovery, as text."""
    return " and ".join(
        other
        for other, sector in sorted(sectors.items())
        if other != code
        and sector.burns
        and any(
            (categories[name].nfr, categories[name].nfr_with_energy_recovery) == (code, other)
            for name in sector.wastes
        )
    )


def _recovery_rows(code: str, sector: Sector, categories: Mapping[str, Category]) -> str:
    """The rows to which energy recovery would move this row's plants, as text."""
    rows = {categories[name].nfr_with_energy_recovery or code for name in sector.wastes}
    return " or ".join(sorted(rows - {code}))


def _contents(
    code: str, sector: Sector, moved: str, categories: Mapping[str, Category]
) -> Iterator[str]:
    """Which plants the row holds, and what its numbers rest on."""
    if moved:
        yield f"Plants that recover energy are under {moved}."
    if nfr_rows()[code].shared:
        names = " and ".join(sorted(sector.wastes)).replace("-", " ")
        yield f"Only plants that burn {names}: add it to the rest of the sector."
    elif recovering := sector.lines_by_recovery[True]:
        yield f"Includes {count(recovering, 'line')} with energy recovery."
    if (unknown := sector.lines_by_recovery[None]) and _recovery_rows(code, sector, categories):
        yield f"Includes {count(unknown, 'line')} whose heat_recovery is not given."
    for name in sorted(sector.wastes):
        if categories[name].is_dry:
            yield f"The amount is of {categories[name].basis.replace('-', ' ')}."
    parts = {column.name: sector.part(column) for column in annex_layout().columns}
    if limits := [name for name, part in parts.items() if "not-detected" in part.statuses]:
        yield f"Detection limits are counted in {listed(limits)}."
    if reported := [
        f"{name} {percent(part.reported_kg / part.kg)}"
        for name, part in parts.items()
        if part.kg and part.reported_kg
    ]:
        yield f"Reported by the plants themselves: {'; '.join(reported)}."


def _gaps(sector: Sector) -> Iterator[str]:
    """What the row's numbers leave out."""
    if sector.lines_without_amount:
        lines = count(sector.lines_without_amount, "line")
        yield f"Leaves out {lines} whose amount is not known, except for any reported emissions."
    columns = annex_layout().columns
    parts = {column.name: sector.part(column) for column in columns}
    if shares := [
        f"{name} {percent(part.covered_Mg / sector.amount_Mg)}"
        for name, part in parts.items()
        if part.kg is not None and part.covered_Mg < sector.amount_Mg * (1 - 1e-9)
    ]:
        yield f"For want of factors, these cover only part of the amount: {'; '.join(shares)}."
    if negligible := [name for name, part in parts.items() if "negligible" in part.statuses]:
        yield f"Factors printed as negligible give no number for {listed(negligible)}."
    for column in (column for column in columns if parts[column.name].kg is None):
        missing = [name for name in column.pollutants if parts[name].kg is None]
        if 0 < len(missing) < len(column.pollutants):
            yield f"{column.heading} is NE for want of {listed(missing)}."


def _notes(scope: Scope, sectors: Mapping[tuple[int, str], Sector]) -> Notes:
    notes = scope.notes()
    wastes = [waste for sector in sectors.values() for waste in sector.wastes.values()]
    estimated = {name for each in wastes for name in each.parts if each.parts[name].kg is not None}
    placed = {name for each in annex_layout().columns for name in (each.heading, *each.pollutants)}
    if homeless := estimated - placed:
        notes.not_carried.append(f"Pollutants without a column: {listed(homeless)}.")
    notes.not_carried.append("Single plants, ratings and intervals.")
    unknown: Counter[tuple[str, str]] = Counter()
    for (year, code), sector in sorted(sectors.items()):
        if gaps := " ".join(_gaps(sector)):
            notes.not_carried.append(f"{year}, {code}: {gaps}")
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
