"""The table of what is assumed of a plant whose furnace or controls are unknown."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, RootModel

from flueprint.core import spellings
from flueprint.core.vocabulary import Period
from flueprint.core.yaml_files import StrictModel, load_yaml

_SET_IN_CONFIG = "The config says so."


class PlantDefault(StrictModel):
    """One assumption about plants whose lines leave their furnace or controls unknown."""

    category: str = Field(description="The category of the lines that it applies to")
    period: Period = Field("any", description="Their period")
    furnace: str | None = Field(None, description="Their furnace, if it is for one furnace only")
    technology: str | None = Field(
        None, description="The furnace to assume; with `furnace`, the one that stands in for it"
    )
    control: Annotated[str, AfterValidator(spellings.control)] | None = Field(
        None, description="The controls to assume"
    )
    reason: str = Field(_SET_IN_CONFIG, description="Why; the trace shows it")


@cache
def packaged_defaults() -> dict[str, PlantDefault]:
    path = Path(__file__).with_name("plant_defaults.yaml")
    return load_yaml(path, RootModel[dict[str, PlantDefault]]).root


def _over_packaged(rows: Any) -> Any:
    """A row with a packaged row's name changes only the keys that it gives, and its reason."""
    if not isinstance(rows, Mapping):
        return {} if rows is None else rows
    packaged = packaged_defaults()
    return {
        name: packaged[name].model_dump(exclude={"reason"}) | dict(row)
        if name in packaged and isinstance(row, Mapping)
        else row
        for name, row in rows.items()
    }


OwnDefaults = Annotated[dict[str, PlantDefault | None], BeforeValidator(_over_packaged)]


def all_defaults(own: Mapping[str, PlantDefault | None]) -> dict[str, PlantDefault]:
    """The config's new rows, then the packaged ones as it changes them; null removes a row."""
    added = {name: row for name, row in own.items() if name not in packaged_defaults()}
    rows = added | packaged_defaults() | dict(own)
    return {name: row for name, row in rows.items() if row is not None}
