"""The names of categories, technologies, controls and ratings."""

from functools import cache
from pathlib import Path
from typing import Literal, get_args

from flueprint.core.categories import UNKNOWN as UNKNOWN
from flueprint.core.categories import Category, Technology, known_categories
from flueprint.core.yaml_files import StrictModel, load_yaml

NO_CONTROL = "none"

Rating = Literal["A", "B", "C", "D", "E", "U"]  # best first; U is unrated
RATINGS: tuple[Rating, ...] = get_args(Rating)


class Vocabulary(StrictModel):
    devices: dict[str, tuple[str, ...]]
    add_ons: dict[str, tuple[str, ...]]
    pollutant_groups: dict[str, tuple[str, ...]]
    leading_pollutants: tuple[str, ...]

    @property
    def categories(self) -> dict[str, Category]:
        return known_categories().categories

    @property
    def technologies(self) -> dict[str, Technology]:
        return known_categories().technologies


@cache
def vocabulary() -> Vocabulary:
    return load_yaml(Path(__file__).with_name("vocabulary.yaml"), Vocabulary)


def basis_of(category: str, technology: str) -> str:
    """What the amount of such an activity line is a mass of."""
    known = vocabulary().categories[category]
    return known.furnace(technology).basis or known.basis


def is_counted_dry(category: str) -> bool:
    """Whether a category's amounts are dry solids, as sludge's are, and not the mass as fired."""
    return category in vocabulary().categories and vocabulary().categories[category].is_dry


def family_of(technology: str) -> str | None:
    known = vocabulary().technologies.get(technology)
    return known.family if known else None


def devices_of(control: str) -> list[str]:
    return [] if control in (UNKNOWN, NO_CONTROL) else control.split("+")


@cache
def abates(control: str) -> frozenset[str]:
    """What a control train abates: `particle`, `acid-gas`, `nox`, `carbon`."""
    devices = vocabulary().devices
    return frozenset(effect for name in devices_of(control) for effect in devices.get(name, ()))


def groups_of(pollutant: str) -> set[str]:
    groups = {
        name for name, members in vocabulary().pollutant_groups.items() if pollutant in members
    }
    return groups | {"organics"} if pollutant.islower() else groups


@cache
def idle_devices(control: str, pollutant: str) -> tuple[str, ...]:
    """The devices of a train that are added for other pollutants than this."""
    names, aims = {pollutant, *groups_of(pollutant)}, vocabulary().add_ons
    fitted = devices_of(control)
    return tuple(device for device in aims if device in fitted and names.isdisjoint(aims[device]))


def pollutant_order(pollutant: str) -> tuple[int, bool, str]:
    """A sort key: the main pollutants, then other formulas and elements, then organics."""
    leading = vocabulary().leading_pollutants
    place = leading.index(pollutant) if pollutant in leading else len(leading)
    return place, pollutant.islower(), pollutant
