"""A document's `rules.yaml`: which of its factors suit which plants."""

from pydantic import Field

from flueprint.core.yaml_files import StrictModel


class Bounds(StrictModel):
    """Limits on a number, each the key of a prose cell."""

    below: str | None = None
    up_to: str | None = None
    at_least: str | None = None
    above: str | None = None


class Condition(StrictModel):
    """What a plant must be; everything given must hold."""

    start_year: Bounds | None = None
    combustor_capacity_tpd: Bounds | None = None
    cofired: bool | None = None


class Scope(StrictModel):
    """The plants that a table is for: those that meet any one condition."""

    any_of: tuple[Condition, ...]
    reason: str


class Traits(StrictModel):
    """Plants that a substitution applies to."""

    technology: str | None = None
    device: str | None = None
    needs: tuple[str, ...] = ()
    lacks: tuple[str, ...] = ()
    pollutants: tuple[str, ...] = ()
    even_if_unknown: bool = False


class StandIn(StrictModel):
    """What such a plant may be treated as."""

    technology: str | None = None
    control: str | None = None
    device: str | None = None
    start_year: str | None = None


class Substitution(StrictModel):
    when: Traits
    treat_as: StandIn
    tables: tuple[str, ...] = ()  # all of the document's, unless some are named
    reason: str


class Pooling(StrictModel):
    """Pollutants whose controlled and uncontrolled tests make one factor."""

    pollutants: tuple[str, ...]
    reason: str


class HeatingValues(StrictModel):
    """Factors that scale with the waste's heating value, and the values that they assume."""

    references: tuple[str, ...] = ()
    cell: str
    by_technology: dict[str, str] = Field(default_factory=dict)


class HeatInput(StrictModel):
    """How far two figures for a plant's heat input may differ and still agree."""

    tolerance: float = Field(ge=0)
    reason: str


class Rules(StrictModel):
    scopes: dict[str, Scope] = Field(default_factory=dict)
    substitutions: tuple[Substitution, ...] = ()
    pooling: Pooling | None = None
    heating_values: HeatingValues | None = None
    recommended: dict[str, str] = Field(default_factory=dict)
    heat_input: HeatInput | None = None
