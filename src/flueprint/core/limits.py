"""The most of each pollutant that a tonne of waste can physically yield.

A number above its limit is impossible, and no setting lets it through. A number that is only
implausible is left to the quality gate's ceilings, which the config can lift.
"""

from functools import cache
from pathlib import Path

from flueprint.core.text import number
from flueprint.core.yaml_files import StrictModel, load_yaml


class Limit(StrictModel):
    kg_per_Mg: float
    reason: str


class _Limits(StrictModel):
    default: Limit
    pollutants: dict[str, Limit]


@cache
def _limits() -> _Limits:
    return load_yaml(Path(__file__).with_name("limits.yaml"), _Limits)


def physical_limit(pollutant: str) -> Limit:
    """The limit for `pollutant`, which need not be one that the library knows."""
    return _limits().pollutants.get(pollutant, _limits().default)


def why_impossible(pollutant: str, kg_per_Mg: float) -> str | None:
    """A clause that says why no waste yields `kg_per_Mg` of `pollutant`; None if some could."""
    limit = physical_limit(pollutant)
    if 0 <= kg_per_Mg <= limit.kg_per_Mg:
        return None
    return (
        f"{number(kg_per_Mg)} kg of {pollutant} per Mg of waste is impossible: it must be between "
        f"0 and {number(limit.kg_per_Mg)} kg, {limit.reason}"
    )
