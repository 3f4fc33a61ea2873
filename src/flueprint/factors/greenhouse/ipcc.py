"""The IPCC's defaults as factors, with its compositions screened."""

from dataclasses import dataclass, replace

from flueprint.core.lineage import assumption, cell_value, given, record
from flueprint.core.tables.documents import Cell
from flueprint.core.text import number, slug
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import vocabulary
from flueprint.documents.corpus import Corpus
from flueprint.factors.greenhouse.carbon import (
    CarbonBalance,
    Material,
    Split,
    co2_factors,
    ipcc_factor,
)
from flueprint.factors.greenhouse.method import BORROWED, MUNICIPAL, REFINEMENT, method
from flueprint.factors.library import Library


@dataclass(frozen=True)
class IpccComposition:
    """The municipal waste of a country or of a world region."""

    place: str
    country: str | None  # its ISO code; None for a region
    split: Split
    rejection: str | None
    caution: str | None


def ipcc_compositions(
    corpus: Corpus, balance: CarbonBalance, reported_fossil: float | None
) -> list[IpccComposition]:
    """Every composition with its CO2 and, if it may not be used, the reason.

    Args:
        corpus: The documents.
        balance: The carbon of each component.
        reported_fossil: The mean fossil CO2 that plants report, in kg/Mg, if the library has one.
    """
    rows = corpus.rows(corpus.tables[REFINEMENT, "compositions"])
    found = []
    for row in rows:
        described = row[0].meaning
        country = described.get("country")
        split = balance.of_mixture(
            (balance.components[cell.meaning["component"]], cell_value(cell)) for cell in row
        )
        found.append(
            IpccComposition(
                place=described.get("country_name", described["world_region"]),
                country=country,
                split=split,
                rejection=_rejection(row, split, reported_fossil),
                caution=None if country else _counted_zeros(described["world_region"], rows),
            )
        )
    return found


def composition_factors(compositions: list[IpccComposition], corpus: Corpus) -> Library:
    """A rejected composition keeps its factors, with the reason as their `conflict`."""
    library = Library()
    for each in compositions:
        name = f"factor:{REFINEMENT}/{MUNICIPAL}/{slug(each.place)}"
        like = replace(
            ipcc_factor(name, MUNICIPAL, REFINEMENT, corpus),
            region=each.country or each.place,
            conflict=each.rejection,
            notes=(
                "The composition is of waste as generated, not as burned.",
                *filter(None, [each.caution]),
            ),
        )
        library += co2_factors(like, each.split, f"the IPCC's composition for {each.place}")
    return library


def default_carbon_factors(corpus: Corpus, balance: CarbonBalance) -> Library:
    """The CO2 of the wastes that have one default for their carbon, such as sludge."""
    library = Library()
    for category, cells in method().carbon.items():
        if category not in vocabulary().categories:
            continue
        waste = category.replace("-", " ")
        material = Material(
            waste,
            1 - cell_value(corpus.cell(cells.water)) if cells.water else None,
            cell_value(corpus.cell(cells.carbon)),
            cell_value(corpus.cell(cells.fossil)),
        )
        like = ipcc_factor(f"factor:{REFINEMENT}/{category}", category, REFINEMENT, corpus)
        like = replace(like, notes=tuple(filter(None, [cells.note])))
        library += co2_factors(like, balance.of_material(material), waste)
    return library


def gas_factors(corpus: Corpus) -> Library:
    """CH4 and N2O by kind of waste and furnace."""
    library, values = Library(), []
    solids = method().sludge_solids
    for gas in method().gases:
        if gas.category not in vocabulary().categories:
            continue
        cell = corpus.cell(gas.cell)
        name = f"factor:{cell.document}/{gas.category}/{gas.technology}/{gas.pollutant}"
        value = cell_value(cell)
        if gas.per_wet_sludge:
            label = "Solids in the wet sludge"
            value /= assumption("sludge-solids", solids.percent, "%", label, solids.reason)
        value = value.to(FACTOR_UNIT)
        if gas.borrowed:
            key = f"borrowed/{gas.category}/{gas.pollutant}"
            value = given(value, assumption(key, None, "", gas.borrowed))
        values.append(value.named(name, f"The IPCC's default for {gas.pollutant}"))
        like = ipcc_factor(name, gas.category, cell.document, corpus)
        library.factors.append(
            replace(
                like,
                technology=gas.technology,
                pollutant=gas.pollutant,
                kg_per_Mg=value.magnitude,
                flags=(*like.flags, BORROWED) if gas.borrowed else like.flags,
                notes=tuple(filter(None, [gas.borrowed])),
            )
        )
    library.lineage = record(values)
    return library


def far_from_reported(fossil: float, reported_fossil: float | None) -> str | None:
    """A clause that says how far this fossil CO2 lies from the reported mean, if too far."""
    most = method().screening.most_times_reported
    if not reported_fossil or 1 / most <= fossil / reported_fossil <= most:
        return None
    return (
        f"gives {number(fossil, 3)} kg of fossil CO2 a tonne, {fossil / reported_fossil:.2f} times "
        f"the {number(reported_fossil, 3)} kg that US plants report"
    )


def _rejection(row: list[Cell], split: Split, reported_fossil: float | None) -> str | None:
    if not _has_required_component(row):
        required = method().screening.required_component
        return f"The composition has no {required}, which means that they were not reported."
    if split.fossil.magnitude is None or split.biogenic.magnitude is None:
        return "A share of the composition cannot be read."
    far = far_from_reported(split.fossil.magnitude, reported_fossil)
    return far and f"The composition {far}."


def _has_required_component(row: list[Cell]) -> bool:
    required = method().screening.required_component
    return any(cell.meaning["component"] == required and cell.value for cell in row)


def _counted_zeros(region: str, rows: list[list[Cell]]) -> str | None:
    members = [
        r for r in rows if r[0].meaning["world_region"] == region and "country" in r[0].meaning
    ]
    lacking = sum(not _has_required_component(row) for row in members)
    if not lacking:
        return None
    return (
        f"The IPCC's mean for {region} counts {lacking} of its {len(members)} countries as having "
        f"no {method().screening.required_component}, so its fossil CO2 may be as much as "
        f"{lacking / len(members):.0%} too low. Name a country, or give your own composition."
    )
