"""The judgements by which reports are screened and averaged; `rules.yaml` holds them."""

from functools import cache
from pathlib import Path

from pydantic import Field

from flueprint.core.lineage import Value, assumption
from flueprint.core.yaml_files import StrictModel, load_yaml


class Threshold(StrictModel):
    value: float = Field(ge=1)
    reason: str


class Split(StrictModel):
    """A control by which a factor may be split."""

    control: str  # the control of the factor for the plants that have it
    by: str  # a device, or what devices abate
    needs: tuple[str, ...] = ()
    pollutants: tuple[str, ...]


class ReferencePlant(StrictModel):
    category: str
    technology: str
    control: str
    reason: str


class ReportRules(StrictModel):
    widest_ratio: Threshold
    narrowest_ratio: Threshold
    deviations: Threshold
    own_years_ratio: Threshold
    too_low_ratio: Threshold
    fewest_plants: Threshold
    steady_ratio: Threshold
    steady: tuple[str, ...]
    cleanest_plant: ReferencePlant
    unabated_ratio: Threshold
    fossil_only_ratio: Threshold
    fewest_months: Threshold
    fewest_in_own_fleet: Threshold
    split_errors: Threshold
    split_ratio: Threshold
    sizes: tuple[str, ...]
    size_rounding: float
    parts: dict[str, str]
    together: tuple[tuple[str, ...], ...]
    splits: tuple[Split, ...]
    slips: tuple[tuple[str, str], ...]
    unit_names: dict[str, str]

    def assumed(self, name: str) -> Value:
        """One threshold as an assumption, which traces show.

        It enters no arithmetic, so its number stands in its identifier, where `verify` reads it.
        """
        threshold: Threshold = getattr(self, name)
        label = f"Screening of reports, {name.replace('_', ' ')}: {threshold.value:g}"
        return assumption(f"reports/{name}/{threshold.value:g}", None, "", label, threshold.reason)


@cache
def report_rules() -> ReportRules:
    return load_yaml(Path(__file__).with_name("rules.yaml"), ReportRules)
