"""The plant that is assumed where a line leaves its furnace or controls unknown."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from flueprint.core.config import Selection
from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.plant_defaults import PlantDefault, all_defaults
from flueprint.core.vocabulary import UNKNOWN, abates, devices_of, vocabulary
from flueprint.inventory.plants import Plant

_TABLE = "selection.defaults."


class Assumption(NamedTuple):
    """`key` is its place in the config."""

    key: str
    value: str
    text: str


@dataclass(frozen=True)
class AssumedPlant:
    """A plant with the controls assumed of it, and the furnace that stands in for its own."""

    plant: Plant
    furnace: Assumption | None = None
    control: Assumption | None = None
    missing_filter: Assumption | None = None
    is_fully_controlled: bool = False  # by the packaged assumption for a modern plant


class Defaults:
    def __init__(self, settings: Selection) -> None:
        self._settings = settings
        self._rows = all_defaults(settings.defaults) if settings.use_defaults else {}
        for name, row in settings.defaults.items():
            if row:
                _check_names(name, row)

    def assume(self, plant: Plant) -> AssumedPlant:
        furnace = self._furnace(plant)
        is_unknown = plant.technology == UNKNOWN
        technology = furnace.value if furnace and is_unknown else plant.technology
        usual = self._usual_control(plant, technology)
        if plant.control == UNKNOWN:
            control = self._configured_control() or usual
            assumed = replace(plant, control=control.value) if control else plant
            row = control.key.removeprefix(_TABLE).removesuffix(".control") if control else None
            is_packaged = row in self._rows and row not in self._settings.defaults
            return AssumedPlant(assumed, furnace, control, None, plant.modern and is_packaged)
        if usual and (missing := _missing_filter(plant, usual)):
            assumed = replace(plant, control=f"{plant.control}+{missing.value}")
            return AssumedPlant(assumed, furnace, missing_filter=missing)
        return AssumedPlant(plant, furnace)

    def _fitting(self, plant: Plant) -> list[tuple[str, PlantDefault]]:
        return [
            (f"{_TABLE}{name}", row)
            for name, row in self._rows.items()
            if row.category == plant.category and row.period in ("any", plant.period)
        ]

    def _furnace(self, plant: Plant) -> Assumption | None:
        for key, row in self._fitting(plant):
            if row.technology and (row.furnace or UNKNOWN) == plant.technology:
                said = f"The furnace is {plant.technology}, and is taken as {row.technology}."
                return Assumption(f"{key}.technology", row.technology, f"{said} {row.reason}")
        return None

    def _usual_control(self, plant: Plant, technology: str) -> Assumption | None:
        for key, row in self._fitting(plant):
            if row.control not in (None, UNKNOWN) and row.furnace in (None, technology):
                said = f"The controls are unknown, and are taken as {row.control}."
                return Assumption(f"{key}.control", str(row.control), f"{said} {row.reason}")
        return None

    def _configured_control(self) -> Assumption | None:
        control = self._settings.assume_control
        if control is None or control == UNKNOWN:
            return None
        said = f"The controls are unknown, and the config assumes {control}."
        return Assumption("selection.assume_control", control, said)


def _missing_filter(plant: Plant, usual: Assumption) -> Assumption | None:
    """The usual filter, for a modern plant that lists a scrubber, sorbent or NOx control only."""
    filters = vocabulary().filters
    usual_filter = next((each for each in devices_of(usual.value) if each in filters), None)
    lists_filter = any(each in filters for each in devices_of(plant.control))
    cleans_gas = not abates(plant.control).isdisjoint({"particle", "acid-gas", "carbon", "nox"})
    if not (plant.modern and usual_filter and cleans_gas) or lists_filter:
        return None
    said = (
        f"It lists {plant.control} but no filter or precipitator. For a modern plant that is more "
        f"likely an incomplete list than unabated dust, so a {usual_filter} is assumed."
    )
    return Assumption(usual.key, usual_filter, said)


def _check_names(name: str, row: PlantDefault) -> None:
    where, categories = f"selection.defaults.{name} in the config", vocabulary().categories
    if row.category not in categories:
        hint = nearest(row.category, categories)
        raise InputError(Problem(where, f'"{row.category}" is not a category. {hint}'))
    furnaces = categories[row.category].furnaces
    for furnace in (row.furnace, row.technology):
        if furnace and furnace != UNKNOWN and furnace not in furnaces:
            message = f'"{furnace}" is not a furnace of {row.category}.'
            raise InputError(Problem(where, f"{message} {nearest(furnace, furnaces)}"))
