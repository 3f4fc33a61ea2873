"""Warnings about the process model's scenarios, and about the activity lines that name them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from statistics import median

import pyarrow.compute as pc

from flueprint.core.errors import Problem
from flueprint.core.grouping import sum_by
from flueprint.core.scenarios import CONTROLLED_FLAG, MODELLED_CATEGORY
from flueprint.core.tables.inventory import Notice
from flueprint.core.tables.library import Factor
from flueprint.core.text import count, number
from flueprint.results.layout import Layout

_NO_CONTROL = "none"


def scenario_notices(
    build: Layout, datasets: Sequence[str], factors: Mapping[str, Factor]
) -> Iterator[Notice]:
    """Each scenario's warnings, under every data set that uses it.

    A build publishes the results of a scenario that no line names too, so its warnings are given
    under the first data set.
    """
    by_scenario = defaultdict(list)
    for factor in factors.values():
        if factor.scenario:
            by_scenario[factor.scenario].append(factor)
    usage = {dataset: _modelled_lines(build, dataset, factors) for dataset in sorted(datasets)}
    for scenario, own in sorted(by_scenario.items()):
        cautions = dict.fromkeys(text for factor in own for text in factor.cautions)
        users = [dataset for dataset in usage if scenario in usage[dataset]]
        for dataset in users or list(usage)[:1]:
            lines = usage[dataset].get(scenario, {})
            for text in cautions:
                message = f"Scenario {scenario}: {text}"
                yield _warning(dataset, "doubtful-factor", sum(lines.values()), message)
            if _NO_CONTROL in lines and any(CONTROLLED_FLAG in factor.flags for factor in own):
                message = (
                    f'control "none" on {count(lines[_NO_CONTROL], "line")}, but the scenario '
                    f"{scenario} is a plant with controls, and its factors are used"
                    f"{_pm_comparison(own, factors)}. Correct the control, or remove the scenario."
                )
                message = str(_at_first_line(build, dataset, scenario, message))
                yield _warning(dataset, "scenario-control", lines[_NO_CONTROL], message)


def _warning(dataset: str, kind: str, lines: int, message: str) -> Notice:
    return Notice(dataset=dataset, kind=kind, lines=lines, message=message, level="warning")


def _modelled_lines(
    build: Layout, dataset: str, factors: Mapping[str, Factor]
) -> dict[str, dict[str, int]]:
    """How many lines take modelled factors, by scenario and by the line's control."""
    contributions = build.arrow(Layout.contributions, dataset, ["factor_id", "control", "lines"])
    lines: dict[str, dict[str, int]] = defaultdict(dict)
    for row in sum_by(contributions, ["factor_id", "control"], ["lines"]).to_pylist():
        factor = factors.get(row["factor_id"])
        if factor and factor.scenario:  # each line counts once for each pollutant
            own = lines[factor.scenario]
            own[row["control"]] = max(own.get(row["control"], 0), row["lines"])
    return dict(lines)


def _pm_comparison(modelled: list[Factor], factors: Mapping[str, Factor]) -> str:
    own = next((factor.kg_per_Mg for factor in modelled if factor.pollutant == "PM"), None)
    uncontrolled = [
        each.kg_per_Mg
        for each in factors.values()
        if (each.category, each.control, each.pollutant) == (MODELLED_CATEGORY, _NO_CONTROL, "PM")
        if each.origin == "published" and each.kg_per_Mg
    ]
    if own is None or not uncontrolled:
        return ""
    typical = number(median(uncontrolled), 2)
    return f": its PM is {number(own, 2)} kg/Mg, where plants with no control emit about {typical}"


def _at_first_line(build: Layout, dataset: str, scenario: str, message: str) -> Problem:
    wanted = (pc.field("scenario") == scenario) & (pc.field("control") == _NO_CONTROL)
    names = ["scenario", "control", "file", "sheet", "line"]
    for batch in build.batches(Layout.activity, dataset, names):
        for row in batch.filter(wanted).slice(0, 1).to_pylist():
            return Problem(row["file"], message, row["line"], sheet=row["sheet"])
    return Problem(dataset, message)
