"""The US plants of 2014 as activity lines, with the tonnes worked out from heat input."""

from collections.abc import Iterator

from flueprint.core import spellings
from flueprint.core.errors import InputError
from flueprint.core.lineage import Value, assumption, cell_value, given, mean
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.inventory import Activity
from flueprint.core.text import slug
from flueprint.core.vocabulary import UNKNOWN
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import raw_problem

US_FLEET = "us-mwc-2014"


def fleet_lines(corpus: Corpus) -> Iterator[tuple[Activity, Value]]:
    """Each plant that has any heat input in the fleet's year, and the Mg that it burned."""
    year = corpus.documents[US_FLEET].year
    if year is None:
        raise InputError(f"raw/{US_FLEET}/document.yaml must give the year of its plants.")
    controls = _controls(corpus, year)
    for cells in _plants(corpus):
        if not _ran(cells):
            continue
        plant = cells["heat"].meaning
        heat, why_unknown = _heat_input(cells, corpus)
        burned = (heat / heating_value(corpus)).to("Mg")
        line = Activity(
            row=0,
            key=slug(f"{plant['facility']} {plant['state']}").lower(),
            file=f"raw/{US_FLEET}/plants.csv",
            line=cells["heat"].line,
            facility=plant["facility"],
            year=year,
            category="municipal-waste",
            technology=UNKNOWN,
            control=controls.get(plant["facility_id"], UNKNOWN),
            region=plant["state"],
            country="US",
            amount=None,
            unit="Mg",
            amount_Mg=None,
            note=why_unknown,
            heat_recovery=True,  # eGRID and Form 923 list only plants that make power or steam
            facility_id=plant["facility_id"],
            latitude=_degrees(cells["heat"], "latitude"),
            longitude=_degrees(cells["heat"], "longitude"),
        )
        yield line, burned.labelled("Waste burned, from heat input")


def idle_plants(corpus: Corpus) -> list[str]:
    """The names of the listed plants that have no heat input in the fleet's year."""
    return [cells["heat"].meaning["facility"] for cells in _plants(corpus) if not _ran(cells)]


def heating_value(corpus: Corpus) -> Value:
    """The heat in a ton of waste, by which heat input becomes tonnes."""
    why = "No source gives the tonnes burned. Auxiliary fuel is counted as waste."
    label = "All heat input is from waste of the US average heating value"
    stated = assumption("fleet_heat_input", None, "", label, why)
    return given(corpus.prose("epa-ghg-2021", "heating-value-msw"), stated)


def _plants(corpus: Corpus) -> Iterator[dict[str, Cell]]:
    """Each plant's cells, by role."""
    for row in corpus.rows(corpus.tables[US_FLEET, "plants"]):
        cells = {cell.meaning["role"]: cell for cell in row}
        if missing := sorted({"heat", "steam", "heat-before", "heat-after"} - set(cells)):
            message = f'the {missing[0]} field is empty. Write "-" for a figure that is not known.'
            raise InputError(raw_problem(row[0], message))
        yield cells


def _ran(cells: dict[str, Cell]) -> bool:
    return bool(cells["heat"].value or cells["steam"].value)


def _heat_input(cells: dict[str, Cell], corpus: Corpus) -> tuple[Value, str | None]:
    """A plant's heat input in the year and, if that is not known, why not."""
    rule = corpus.rules(US_FLEET).heat_input
    if rule is None:
        raise InputError(f"raw/{US_FLEET}/rules.yaml lacks the rule `heat_input`.")
    label = f"Two figures for heat input agree if they are within {rule.tolerance:.0%}"
    tolerance = assumption("fleet_heat_tolerance", None, "", label, rule.reason)
    listed, steam = cell_value(cells["heat"]).to("MMBtu"), cell_value(cells["steam"])
    neighbours = [cell_value(cells[role]) for role in ("heat-before", "heat-after")]
    low, high = sorted(each.magnitude or 0.0 for each in neighbours)
    neighbours_agree = low > 0 and high <= low * (1 + rule.tolerance)
    average = mean(neighbours).labelled("Heat input, as the mean of the years before and after")
    if not steam.magnitude:
        is_far_below = neighbours_agree and float(listed) * (1 + rule.tolerance) < float(average)
        return (given(average, listed, tolerance) if is_far_below else listed), None
    if neighbours_agree:
        return given(average, steam, tolerance), None
    unknown = assumption("fleet_heat_unknown", None, "MMBtu", "Its heat input is not known")
    why = (
        "It sells steam, so eGRID gives only part of its heat input, and EIA's figures for the "
        f"years before and after differ by more than {rule.tolerance:.0%}."
    )
    return given(unknown, steam, *neighbours, tolerance), why


def _controls(corpus: Corpus, year: int) -> dict[str, str]:
    """By plant code, the devices that were in service by `year`."""
    devices: dict[str, list[str]] = {}
    for cell in corpus.select(US_FLEET, "devices"):
        if cell.value is not None and cell.value <= year:
            devices.setdefault(cell.meaning["facility_id"], []).append(cell.meaning["device"])
    return {code: spellings.control("+".join(names)) for code, names in devices.items()}


def _degrees(cell: Cell, field: str) -> float | None:
    try:
        return float(cell.meaning[field]) if field in cell.meaning else None
    except ValueError:
        message = f'the {field} "{cell.meaning[field]}" is not a number.'
        raise InputError(raw_problem(cell, message)) from None
