"""The columns of NFR Annex I, from `nfr.yaml`."""

from functools import cache
from pathlib import Path

from flueprint.core.yaml_files import StrictModel, load_yaml


class PrintedSum(StrictModel):
    """A pollutant that, in one document, is the sum of a column's pollutants."""

    pollutant: str
    document: str


class AnnexColumn(StrictModel):
    heading: str
    unit: str
    pollutants: tuple[str, ...]
    printed_sum: PrintedSum | None = None

    @property
    def name(self) -> str:
        """For messages."""
        return self.heading if self.pollutants[1:] else self.pollutants[0]


class CalorificValues(StrictModel):
    basis: tuple[str, ...]
    source: str
    biomass_TJ_per_Gg: float
    other_TJ_per_Gg: float


class AnnexLayout(StrictModel):
    title: str
    version: str
    groups: dict[str, str]
    labels: tuple[str, ...]
    columns: tuple[AnnexColumn, ...]
    units: dict[str, str]
    fuels: tuple[str, ...]
    fuel_unit: str
    calorific_values: CalorificValues
    activity: tuple[str, str]
    activity_unit: str


@cache
def annex_layout() -> AnnexLayout:
    return load_yaml(Path(__file__).with_name("nfr.yaml"), AnnexLayout)
