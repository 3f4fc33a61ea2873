"""The names of the greenhouse gases, and the judgements of `method.yaml`."""

from functools import cache
from pathlib import Path

from flueprint.core.tables.library import Factor
from flueprint.core.vocabulary import UNKNOWN
from flueprint.core.yaml_files import StrictModel, load_yaml

CO2, FOSSIL, BIOGENIC, CH4, N2O, CO2E = "CO2", "CO2-fossil", "CO2-biogenic", "CH4", "N2O", "CO2e"
CO2_FAMILY = (CO2, FOSSIL, BIOGENIC)
CO2E_PARTS = (FOSSIL, CH4, N2O)
GREENHOUSE_GASES = (*CO2_FAMILY, CH4, N2O, CO2E)

GUIDELINES, REFINEMENT, WARMING_POTENTIALS = "ipcc-2006", "ipcc-2019", "ipcc-gwp"
US_HUB = "epa-ghg-2021"
OWN_COMPOSITION = "composition"  # the source of the factors from a user's composition
MUNICIPAL = "municipal-waste"

GREENHOUSE = "greenhouse"  # the flag of every factor that this package makes
COMBINED = "combined"  # the flag of those that are worked out from other factors
BORROWED = "borrowed"  # the flag of a factor that is taken from another kind of waste


class Screening(StrictModel):
    required_component: str
    reported_source: str
    most_times_reported: float


class DefaultCarbon(StrictModel):
    water: str | None = None
    carbon: str
    fossil: str
    note: str | None = None


class SludgeSolids(StrictModel):
    percent: float
    reason: str


class Gas(StrictModel):
    category: str
    technology: str = UNKNOWN
    pollutant: str
    cell: str
    per_wet_sludge: bool = False
    borrowed: str | None = None


class Rdf(StrictModel):
    heating_value: str
    raw_heating_value: str
    reason: str


class Method(StrictModel):
    components: dict[str, tuple[str, ...]]
    screening: Screening
    sum_tolerance_points: float
    carbon: dict[str, DefaultCarbon]
    sludge_solids: SludgeSolids
    gases: tuple[Gas, ...]
    rdf: Rdf


@cache
def method() -> Method:
    return load_yaml(Path(__file__).with_name("method.yaml"), Method)


def is_reported_mean(factor: Factor) -> bool:
    """Whether this is a mean of the US plants' own reports that suits any municipal furnace."""
    return (
        factor.source == method().screening.reported_source
        and (factor.category, factor.technology, factor.control) == (MUNICIPAL, UNKNOWN, UNKNOWN)
        and not factor.facility
        and GREENHOUSE not in factor.flags
    )


def composition_scope(facility: str | None, year: int | None) -> str:
    """`Factor.composition` for a user's composition; None stands for every plant or every year."""
    return f"{facility or '*'}/{year or '*'}"
