"""Whether the plants with a control emit so much less that they get a factor of their own."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from flueprint.core.vocabulary import NO_CONTROL, UNKNOWN, abates, devices_of, groups_of
from flueprint.factors.reported.rules import ReportRules, Split

Average = Callable[[list[float]], float]


class ControlClass(NamedTuple):
    """The plants that a factor is for. The default is all plants."""

    control: str = UNKNOWN
    needs: tuple[str, ...] = ()
    lacks: tuple[str, ...] = ()

    def holds(self, control: str) -> bool:
        if not self.needs and not self.lacks:
            return True
        has = _devices_and_effects(control)
        return control != UNKNOWN and has.issuperset(self.needs) and has.isdisjoint(self.lacks)


def split_by_control(
    pollutant: str,
    plants: Sequence[tuple[str, float]],
    averages: Sequence[Average],
    rules: ReportRules,
) -> list[ControlClass]:
    """The plants with and without the first control whose difference holds; none if none does.

    Args:
        pollutant: What the plants reported.
        plants: Each plant's controls, and its implied factor.
        averages: The measures by each of which the difference must hold.
        rules: They list the controls to try, and how large a difference must be.
    """
    for split in rules.splits:
        if {pollutant, *groups_of(pollutant)}.isdisjoint(split.pollutants):
            continue
        sides = _sides(split, rules)
        fitted, unfitted = (
            sorted(value for control, value in plants if side.holds(control)) for side in sides
        )
        if _difference_holds(fitted, unfitted, averages, rules):
            return sides
    return []


@cache
def _devices_and_effects(control: str) -> frozenset[str]:
    return abates(control).union(devices_of(control))


def _sides(split: Split, rules: ReportRules) -> list[ControlClass]:
    rest = next((each.control for each in rules.splits if (each.by,) == split.needs), NO_CONTROL)
    return [
        ControlClass(split.control, needs=(split.by,)),
        ControlClass(rest, needs=split.needs, lacks=(split.by,)),
    ]


def _difference_holds(
    fitted: list[float], unfitted: list[float], averages: Sequence[Average], rules: ReportRules
) -> bool:
    """Leaving out the cleanest fitted plant or the dirtiest unfitted one narrows it the most."""
    return all(
        _separation(clean, dirty) >= rules.split_errors.value
        and all(average(dirty) >= rules.split_ratio.value * average(clean) for average in averages)
        for clean, dirty in ((fitted[1:], unfitted), (fitted, unfitted[:-1]))
    )


def _separation(clean: list[float], dirty: list[float]) -> float:
    """By how many standard errors `dirty` ranks above the sorted `clean`: the rank-sum test."""
    pairs = len(clean) * len(dirty)
    if not pairs:
        return 0.0
    higher = sum(bisect_left(clean, each) + bisect_right(clean, each) for each in dirty) / 2
    return (higher - pairs / 2) / math.sqrt(pairs * (len(clean) + len(dirty) + 1) / 12)
