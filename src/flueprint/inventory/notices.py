"""The notices about a data set's choices of factor: assumptions, doubts, old factors and gaps."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import pyarrow as pa

from flueprint.core.grouping import sum_by
from flueprint.core.tables.inventory import Choice, Level, Notice
from flueprint.core.tables.library import Factor
from flueprint.core.text import count, listing, quantity
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import pollutant_order
from flueprint.inventory.doubts import LEVELS, NAMES_ITS_POLLUTANT, OLD_FACTOR
from flueprint.inventory.library_factors import MODERN_FROM, REGION

_FAR = 2  # times a published factor, or as far below it
_POLLUTANTS_NAMED = 8


@dataclass(frozen=True)
class _Use:
    """A choice, and the lines with an amount that it serves."""

    choice: Choice
    factor: Factor | None
    lines: int
    years: tuple[int, int]


def choice_notices(
    dataset: str,
    choices: Sequence[Choice],
    contributions: pa.Table,
    factors: Mapping[str, Factor],
    old_factor_years: int,
) -> list[Notice]:
    uses = _uses(choices, contributions, factors)
    found = [
        *_assumptions(uses),
        *_changes_of_period(uses),
        *_old_factors(uses, old_factor_years),
        *_doubts(uses),
        *_doubtful_factors(uses, factors),
        *_gaps(uses),
    ]
    return [
        Notice(dataset=dataset, kind=kind, lines=_lines(own), message=message, level=_level(kind))
        for kind, own, message in found
    ]


_Finding = tuple[str, list[_Use], str]  # a kind of notice, what it concerns, and its message


def _uses(
    choices: Sequence[Choice], contributions: pa.Table, factors: Mapping[str, Factor]
) -> list[_Use]:
    burning = contributions.filter(contributions["activity_Mg"].is_valid())
    years: dict[str, dict[int, int]] = defaultdict(dict)
    for row in sum_by(burning, ["choice_id", "year"], ["lines"]).to_pylist():
        years[row["choice_id"]][row["year"]] = row["lines"]
    return [
        _Use(each, factors.get(each.factor_id or ""), sum(own.values()), (min(own), max(own)))
        for each in choices
        if (own := years.get(each.choice_id))
    ]


def _level(kind: str) -> Level:
    return LEVELS.get(kind, "note")


def _lines(uses: Iterable[_Use]) -> int:
    """A line has a choice for each pollutant, and counts once."""
    return sum({use.choice.choice_id.rpartition("/")[0]: use.lines for use in uses}.values())


def _pollutants(uses: Iterable[_Use]) -> str:
    names = sorted({use.choice.pollutant for use in uses}, key=pollutant_order)
    return listing(names, _POLLUTANTS_NAMED)


def _assumptions(uses: list[_Use]) -> Iterator[_Finding]:
    """One note for all that is assumed of a kind of line, where no warning says it already."""
    by_class: dict[str, list[_Use]] = defaultdict(list)
    for use in uses:
        if "scrubber-without-filter" not in (use.choice.doubts or {}):
            by_class[use.choice.choice_id.rpartition("/")[0]].append(use)
    alike: dict[tuple[str, str], list[_Use]] = defaultdict(list)
    for own in by_class.values():
        said = {key: text for use in own for key, text in (use.choice.assumptions or {}).items()}
        for key in sorted(said.keys() - {MODERN_FROM}):
            alike[key, said[key].partition(". ")[0].rstrip(".")] += own
    for (key, text), own in alike.items():
        kind = "assumed-region" if key == REGION else "default"
        yield kind, own, f"{text}: {count(_lines(own), 'line')} ({key})."


def _changes_of_period(uses: list[_Use]) -> Iterator[_Finding]:
    """Where a series passes from the sources on older plants to those on modern ones."""
    for category in dict.fromkeys(use.choice.plant["category"] for use in uses):
        own = [use for use in uses if use.factor and use.choice.plant["category"] == category]
        older = [use for use in own if not use.choice.plant.get("modern")]
        newer = [use for use in own if MODERN_FROM in (use.choice.assumptions or {})]
        if not (older and newer):
            continue
        last, first = max(use.years[1] for use in older), min(use.years[0] for use in newer)
        is_assumed = any(use.choice.evidence == "default" for use in (*older, *newer))
        plant = " and the plant that is assumed becomes a fully controlled one" * is_assumed
        message = (
            f"The assumption for {category} changes between {last} and {first}: the factors "
            f"become those for modern plants{plant}. A step in the series there comes from that, "
            f"and not from a change in one year ({MODERN_FROM})."
        )
        yield "assumption-changes", [*older, *newer], message


def _old_factors(uses: list[_Use], years: int) -> Iterator[_Finding]:
    """One note for each document with factors that are much older than the activity."""
    by_document: dict[str, list[tuple[_Use, int]]] = defaultdict(list)
    for use in uses:
        if (
            use.factor is None
            or use.factor.part_ids
            or MODERN_FROM in (use.choice.assumptions or {})
        ):
            continue
        age = use.years[1] - (use.factor.year or use.years[1])
        is_old = use.factor.year and use.factor.kg_per_Mg is not None and age >= years
        if is_old or OLD_FACTOR in (use.choice.doubts or {}):
            by_document[use.factor.document].append((use, age))
    for document, aged in sorted(by_document.items()):
        own = [use for use, _ in aged]
        said = (text for use in own if (text := (use.choice.doubts or {}).get(OLD_FACTOR)))
        message = (
            f"The factors from {document} for {_pollutants(own)} are up to "
            f"{max(age for _, age in aged)} years older than the activity. "
            f"{next(said, 'They may overstate modern plants.')}"
        )
        yield OLD_FACTOR, own, message


def _doubts(uses: list[_Use]) -> Iterator[_Finding]:
    alike: dict[tuple[str, str], list[_Use]] = defaultdict(list)
    for use in uses:
        for kind, message in (use.choice.doubts or {}).items():
            if kind != OLD_FACTOR:
                alike[kind, message].append(use)
    for (kind, message), own in sorted(alike.items(), key=lambda pair: pair[0]):
        scope = f" It concerns {_pollutants(own)} of {count(_lines(own), 'line')}."
        yield kind, own, message if kind in NAMES_ITS_POLLUTANT else message + scope


def _doubtful_factors(uses: list[_Use], factors: Mapping[str, Factor]) -> Iterator[_Finding]:
    """What the library itself says against the factors in use."""
    alike: dict[str, list[_Use]] = defaultdict(list)
    for use in uses:
        for message in _cautions(use.factor, factors) if use.factor else ():
            alike[message].append(use)
    for message, own in sorted(alike.items(), key=lambda pair: pair[0]):
        yield "doubtful-factor", own, message


def _cautions(factor: Factor, factors: Mapping[str, Factor]) -> Iterator[str]:
    derived = factors.get(factor.derived_id or "")
    own, mean = factor.kg_per_Mg, derived.kg_per_Mg if derived else None
    if own is not None and mean and not 1 / _FAR <= own / mean <= _FAR:
        yield (
            f"{factor.factor_id} is {quantity(own, FACTOR_UNIT)}, but its tests average "
            f"{quantity(mean, FACTOR_UNIT)}."
        )


def _gaps(uses: list[_Use]) -> Iterator[_Finding]:
    alike: dict[tuple[str, str], list[_Use]] = defaultdict(list)
    for use in uses:
        if use.choice.gap:
            alike[str(use.choice.plant["category"]), use.choice.reason].append(use)
    for (category, reason), own in alike.items():
        lines = count(_lines(own), "line")
        yield "gap", own, f"Not estimated for {lines} of {category}: {_pollutants(own)}. {reason}"
