"""Runs gathered into tests, with names that do not depend on the order of the lines."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from flueprint.core.errors import InputError, Problem
from flueprint.core.grouping import grouped
from flueprint.core.vocabulary import UNKNOWN, vocabulary
from flueprint.factors.measured.names import INLET, Names, facility_key
from flueprint.factors.measured.runs import Run

MOST_DAYS_APART = 7  # a long run takes a day, so one test's runs may have different dates

_NUMBERS = ("concentration", "detection_limit", "o2", "co2", "flow", "feed_rate")
_MIXED = (
    "is also on line {}, with other values. If it is another furnace or test, say so in a column "
    '"combustor" or "test".'
)


@dataclass(frozen=True)
class StackTest:
    """The runs for one pollutant at one sampling point, within days of each other."""

    name: str
    document: str
    facility: str
    runs: dict[str, Run]  # by name
    repeats: dict[str, int]  # the runs that are listed twice, and where they are first

    @property
    def first(self) -> Run:
        return next(iter(self.runs.values()))


def gather(document: str, runs: Sequence[Run]) -> list[StackTest]:
    tests, names = [], Names()
    problems: list[Problem] = []
    plants = grouped(runs, lambda run: facility_key(run.row["facility"]))
    for plant, own in sorted(plants.items()):
        facility = min(" ".join(run.row["facility"].split()) for run in own)
        for _, alike in sorted(grouped(_completed(own), _sampling_point).items()):
            for label, members in _tests_among(sorted(alike, key=_run_order)):
                first = members[0]
                control = INLET if first.is_inlet else first.control
                point = _text(first, "combustor"), None if control == UNKNOWN else control
                name = names.new(document, plant, str(first.date), label, *point, first.pollutant)
                named = _named(members)
                tests.append(StackTest(name, document, facility, named, _repeats(named, problems)))
    if problems:
        raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))
    return tests


def _completed(runs: list[Run]) -> list[Run]:
    """One plant's runs. What its lines agree on holds for those that leave it blank."""
    categories = {run.category for run in runs} - {UNKNOWN}
    technologies = {run.technology for run in runs} - {UNKNOWN}
    if len(categories) > 1:
        return runs
    category = next(iter(categories), UNKNOWN)
    runs = [replace(run, category=category) for run in runs]
    if len(technologies) == 1:
        (technology,) = technologies
        if category in (*vocabulary().technologies[technology].categories, UNKNOWN):
            return [replace(run, technology=technology) for run in runs]
    return runs


def _text(run: Run, name: str) -> str:
    return facility_key(run.row[name] or "")


def _sampling_point(run: Run) -> tuple[str | bool, ...]:
    place = _text(run, "combustor"), _text(run, "location"), run.is_inlet
    return run.pollutant, run.category, run.technology, run.control, *place


def _numbers(run: Run) -> tuple[object, ...]:
    unit = run.result.written_unit if run.result else ""
    numbers = (-1 if run.row[name] is None else run.row[name] for name in _NUMBERS)
    return *numbers, unit, run.is_non_detect


def _run_order(run: Run) -> tuple[object, ...]:
    label = _text(run, "run")
    everything = [str(value) for value in run.row.values.values()]
    return run.date, len(label), label, _numbers(run), everything


def _tests_among(runs: list[Run]) -> Iterator[tuple[str, list[Run]]]:
    """Runs in order of date, split where there is a pause or the file names another test."""
    spells = [[runs[0]]]
    for earlier, run in pairwise(runs):
        if (run.date - earlier.date).days > MOST_DAYS_APART:
            spells.append([])
        spells[-1].append(run)
    for spell in spells:
        by_label = grouped(spell, lambda run: _text(run, "test") or _text(run, "report"))
        # People number runs "Test 1", "Test 2" and so on.
        labels_runs = len(by_label) == len(spell) and not any(run.row["run"] for run in spell)
        if labels_runs or len(by_label.keys() - {""}) < 2:
            yield "", spell
        else:
            yield from sorted(by_label.items())


def _named(runs: list[Run]) -> dict[str, Run]:
    names = Names()
    return {
        names.new(_text(run, "run").removeprefix("run").strip() or str(place)): run
        for place, run in enumerate(runs, 1)
    }


def _repeats(runs: dict[str, Run], problems: list[Problem]) -> dict[str, int]:
    """Only a run's number can show it twice: three runs may well give the same figures."""
    firsts: dict[object, Run] = {}
    repeats = {}
    for name, run in runs.items():
        if not run.row["run"] or run.row["duplicate"]:
            continue
        if (first := firsts.setdefault((run.date, _text(run, "run")), run)) is run:
            continue
        repeats[name] = first.row.line
        if _numbers(first) != _numbers(run):
            message = f'"{run.row["run"]}" {_MIXED.format(first.row.line)}'
            problems.append(run.row.problem("run", message))
    return repeats
