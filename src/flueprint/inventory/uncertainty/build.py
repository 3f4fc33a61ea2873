"""A build's intervals, spreads, key sources and retest priorities."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from flueprint.core.config import BUNDLED_ACTIVITY, Uncertainty
from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.schema import from_arrow
from flueprint.core.tables.inventory import Contribution, Total
from flueprint.core.tables.uncertainty import Interval, KeySource, Retest
from flueprint.core.text import slug
from flueprint.inventory.uncertainty.draws import Draws
from flueprint.inventory.uncertainty.intervals import simulate
from flueprint.inventory.uncertainty.key_sources import key_classes, key_plants
from flueprint.inventory.uncertainty.plants import Plants, read_plants
from flueprint.inventory.uncertainty.spreads import Spreads
from flueprint.results.layout import Layout


def estimate_uncertainty(build: Layout, settings: Uncertainty) -> None:
    totals = build.read(Layout.totals)
    fleets = _fleets(settings, {total.dataset for total in totals})
    spreads = Spreads(build, settings.min_tests)
    draws = Draws(settings.seed, settings.iterations)
    intervals: list[Interval] = []
    sources: list[KeySource] = []
    retests: list[Retest] = []
    used: set[str] = set()
    for total, contributions, plants in _estimated(build, totals):
        division = plants.divide(contributions)
        scattered = None if total.dataset in fleets else division
        interval, ranked = simulate(total, contributions, scattered, spreads, draws)
        intervals.append(interval)
        retests += ranked
        sources += key_classes(total, contributions, settings.key_share)
        sources += key_plants(total, plants, division.kg, settings.key_share)
        used.update(each.factor_id for each in contributions if each.factor_id)
    used.update([spreads.draw_id(factor_id) for factor_id in used])
    places = {total.total_id: place for place, total in enumerate(totals)}

    def like_totals(row: Interval | KeySource | Retest) -> int:
        return places[row.total_id]

    build.write(Layout.uncertainty, sorted(intervals, key=like_totals))
    build.write(Layout.key_sources, sorted(sources, key=like_totals))
    build.write(Layout.retests, sorted(retests, key=like_totals))
    build.write(Layout.spreads, map(spreads.row, sorted(used)))


def _estimated(
    build: Layout, totals: Sequence[Total]
) -> Iterator[tuple[Total, list[Contribution], Plants]]:
    """Each total that has a number, with the contributions that have one, and its plants."""
    groups: dict[str, dict[tuple[int, str], list[Total]]] = defaultdict(lambda: defaultdict(list))
    for total in totals:
        if total.emission_kg is not None:
            groups[total.dataset][total.year, total.category].append(total)
    for dataset, by_year in groups.items():
        table = build.arrow(Layout.contributions, dataset)
        by_total = defaultdict(list)
        for each in from_arrow(Contribution, table.filter(table["emission_kg"].is_valid())):
            by_total[each.total_id].append(each)
        for key, plants in read_plants(build, dataset):
            for total in by_year[key]:
                yield total, by_total[total.total_id], plants


def _fleets(settings: Uncertainty, datasets: set[str]) -> set[str]:
    for name in settings.fleets:
        if slug(name) not in datasets and name not in BUNDLED_ACTIVITY:
            message = f'"{name}" is no data set of this inventory. {nearest(name, datasets)}'
            raise InputError(Problem("uncertainty.fleets in the config", message))
    return set(map(slug, settings.fleets))
