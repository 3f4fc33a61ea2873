"""The added error of a factor that was not made for the plant that takes it.

Every plant that borrows in the same way from the same source is off in the same direction, so a
misfit is drawn once for all of them. Its size is a multiple of the scatter of like plants.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from flueprint.core.countries import country_code
from flueprint.core.tables.library import Factor
from flueprint.core.vocabulary import UNKNOWN
from flueprint.factors.greenhouse.method import GREENHOUSE
from flueprint.inventory.doubts import OLD_FACTOR
from flueprint.inventory.families import BOUNDED
from flueprint.inventory.library_factors import REGION
from flueprint.inventory.uncertainty.defaults import class_of_pollutant
from flueprint.inventory.uncertainty.spreads import INTERNATIONAL, Spreads, is_plants_own
from flueprint.results.layout import Layout

# The doubts that a factor is of another period, and the side on which the truth likely lies.
_OTHER_PERIOD = {OLD_FACTOR: -1, "factor-overstates": -1, "factor-understates": 1}
_RECENT_COMPOSITION = "recent-composition"
_BORROWED = "borrowed-factor"
_USERS_OWN = ("imported", "modelled")  # origins that the user has chosen for these very plants


class Misfit(NamedTuple):
    """A multiplier exp(centre + log_sd × z). A negative `log_sd` takes the draw reversed."""

    draw_id: str
    log_sd: float
    centre: float = 0.0


@dataclass(frozen=True)
class Fit:
    """What a choice says of how well its factor suits its plant."""

    country: str | None = None
    is_default: bool = False
    is_bounded: bool = False
    doubts: frozenset[str] = frozenset()


def read_fits(build: Layout, dataset: str) -> dict[str, Fit]:
    """By `choice_id`."""

    @cache
    def country_of(plant: str) -> str | None:
        return str(found) if (found := json.loads(plant).get("country")) else None

    @cache
    def fit(country: str | None, evidence: str, rule: str, assumed: str, doubts: str) -> Fit:
        country = country or json.loads(assumed or "{}").get(REGION)
        kinds = frozenset(json.loads(doubts or "{}"))
        return Fit(country, evidence == "default", rule == BOUNDED, kinds)

    names = ["choice_id", "plant", "evidence", "rule", "assumptions", "doubts"]
    table = build.arrow(Layout.choices, dataset, names)
    rows = zip(*(table[name].to_pylist() for name in names), strict=True)
    return {key: fit(country_of(plant), *rest) for key, plant, *rest in rows}


class Misfits:
    def __init__(self, spreads: Spreads) -> None:
        self._spreads, self._multiples = spreads, spreads.settings.misfit
        # An international factor is foreign in a country whose own plants the library describes.
        self._self_described = {sample.factor.region for sample in spreads.samples}
        self._found: dict[tuple[str, Fit, int], tuple[Misfit, ...]] = {}

    def of(self, root: Factor, fit: Fit, year: int) -> tuple[Misfit, ...]:
        key = root.factor_id, fit, year
        if key not in self._found:
            self._found[key] = tuple(
                Misfit(f"{kind}/{root.source}/{root.pollutant}", log_sd, side * log_sd)
                for kind, log_sd, side in self._kinds(root, fit, year)
                if log_sd
            )
        return self._found[key]

    def _kinds(self, root: Factor, fit: Fit, year: int) -> Iterator[tuple[str, float, int]]:
        multiples, scatter = self._multiples, self._spreads.scatter(root)
        is_for_any_plant = root.technology == root.control == UNKNOWN and not root.needs
        if fit.is_default and not is_for_any_plant:
            yield "assumed", multiples.assumed_plant * scatter, 0
        elif fit.is_bounded or _BORROWED in fit.doubts:
            yield "stand-in", multiples.stand_in * scatter, 0
        elif fit.is_default:
            yield "default", multiples.default * scatter, 0
        if is_plants_own(root):
            return
        if self._is_foreign(root, fit.country):
            yield "country", multiples.other_country * scatter, 0
        else:
            yield "country", self._spreads.width(root).countries, 0
        side = _period_side(root, fit)
        if side is not None:
            yield "period", multiples.other_period * scatter, side
        elif root.year and self._spreads.is_mean_of_reports(root):
            yield "trend", multiples.per_year * scatter * (year - root.year), 0

    def _is_foreign(self, root: Factor, country: str | None) -> bool:
        if not country or root.region in (None, country) or root.origin in _USERS_OWN:
            return False
        if root.region == INTERNATIONAL:
            return country in self._self_described
        return _code(root.region) != _code(country)


def _period_side(root: Factor, fit: Fit) -> int | None:
    """None if the factor is of the plant's period. A choice of CO2e has the doubts of each part."""
    if class_of_pollutant(root.pollutant) == "fuel":
        return 0 if _RECENT_COMPOSITION in fit.doubts else None
    sides = (side for kind, side in _OTHER_PERIOD.items() if kind in fit.doubts)
    return None if GREENHOUSE in root.flags else next(sides, None)


@cache
def _code(region: str) -> str:
    return country_code(region) or region
