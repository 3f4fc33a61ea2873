"""What a reviewer should know about the reports of one data set."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from flueprint.activity.reported.decisions import Ruling
from flueprint.activity.reported.reading import Reading
from flueprint.core.errors import Problem
from flueprint.core.grouping import grouped
from flueprint.core.tables.inventory import Level, Notice
from flueprint.core.tables.reported import COUNTED
from flueprint.core.text import count, listing, mass, printable
from flueprint.inventory.reported.entries import Entry
from flueprint.results.layout import Layout
from flueprint.tabular.problems import Remark

UNUSED_DECISION = "unused-decision"
SEE_COMPARISON = f"See {Layout.comparison.path.as_posix()}."
_MOST_WARNINGS = 100  # of one kind; the rest are counted
_MOST_NAMED = 8
_DOMINANT_SHARE = 0.25
_DECIDE = "Mend it, or decide on it in a file under `reported.decisions`."
_OUTCOMES = {
    "rejected-report": "is rejected, and the next best evidence is used.",
    "unusual-report": "is unusual. It counts for that plant and year only.",
    "idle-report": "is in no total.",
}


def notice(dataset: str, kind: str, lines: int, message: str, level: Level) -> Notice:
    return Notice(dataset=dataset, kind=kind, lines=lines, message=printable(message), level=level)


def first_few(texts: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(texts))
    rest = len(distinct) - _MOST_NAMED
    return "; ".join(distinct[:_MOST_NAMED]) + f"; and {rest:,} more" * (rest > 0)


def on_file(dataset: str, file: str, remarks: Iterable[Remark]) -> Iterator[Notice]:
    for kind, lines, message, level in remarks:
        yield notice(dataset, f"reports-{kind}", lines, f"{file}: {message}", level)


def on_joining(dataset: str, replaced: Sequence[Reading], unused: Iterable[Ruling]) -> list[Notice]:
    found = []
    if replaced:
        places = first_few(f"{each.file}, line {each.line}" for each in replaced)
        message = (
            f"Left out, as another line repeats them or a later file replaces them: "
            f"{count(len(replaced), 'reported value')} ({places})."
        )
        found.append(notice(dataset, "replaced-report", len(replaced), message, "note"))
    for ruling in unused:
        message = f"{ruling.place}: this decision matches no reported value. Mend or remove it."
        found.append(notice(dataset, UNUSED_DECISION, 0, message, "warning"))
    return found


def on_decisions(
    dataset: str, entries: Sequence[Entry], pollutants: Sequence[str]
) -> Iterator[Notice]:
    """`pollutants` are those that the config asks for, or empty for all."""
    kinds: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if (kind := _kind(entry)) and (not pollutants or entry.first.pollutant in pollutants):
            kinds["bundled" if entry.first.cell_id else kind].append(entry)
    for kind, outcome in _OUTCOMES.items():
        worst_first = sorted(kinds[kind], key=_distance, reverse=True)
        shown = set(worst_first[:_MOST_WARNINGS])
        for entry in (each for each in kinds[kind] if each in shown):
            yield notice(dataset, kind, 1, _on_value(entry, outcome), "warning")
        if rest := len(worst_first) - len(shown):
            message = f"{count(rest, 'more reported value')} like these. {SEE_COMPARISON}"
            yield notice(dataset, kind, rest, message, "warning")
    if zeros := kinds["zero-report"]:
        message = (
            f"A reported zero from a plant that burned waste is taken as not measured, and the "
            f"next best evidence is used: {_places(zeros)}. {_DECIDE}"
        )
        yield notice(dataset, "zero-report", len(zeros), message, "warning")
    if unchecked := kinds["unchecked-report"]:
        message = (
            "Reports count as they stand, though they cannot be checked while their plants' "
            f"activity lines lack an amount: {_places(unchecked)}. Give the amounts."
        )
        yield notice(dataset, "unchecked-report", len(unchecked), message, "warning")
    if part_years := kinds["part-year"]:
        message = (
            "Reports count in full, but are not carried to other years, as their plants' lines "
            f"cover only part of the year: {_places(part_years)}."
        )
        yield notice(dataset, "part-year-report", len(part_years), message, "note")
    if bounds := kinds["bound"]:
        used = sum(bool(entry.factor_ids) for entry in bounds)
        message = (
            "A report below a threshold, or of primary PM, is a bound on the estimate and not a "
            f"zero: {count(len(bounds), 'report')}, with {used:,} below the estimate."
        )
        yield notice(dataset, "bound-report", len(bounds), message, "note")
    if bundled := kinds["bundled"]:
        yield notice(dataset, "bundled-reports", len(bundled), _on_bundled(bundled), "note")
        yield from _on_dominant(dataset, bundled, entries)


def _kind(entry: Entry) -> str | None:
    if entry.lines is None or entry.decision == "accepted":
        return None
    if entry.decision == "no-activity":
        return "idle-report" if entry.kg and not entry.is_bound and not entry.ruling else None
    if entry.decision == "rejected":
        is_settled = entry.reason_code is None or (entry.reason_code == "ruled-out")
        return None if is_settled else "zero-report" if entry.kg == 0 else "rejected-report"
    if entry.decision == "unchecked" and not entry.lines.lines_without_amount:
        return "part-year"
    return "bound" if entry.decision == "bound" else f"{entry.decision}-report"


def _distance(entry: Entry) -> float:
    is_comparable = (entry.kg or 0) > 0 and entry.estimated_kg
    return abs(math.log((entry.kg or 1) / (entry.estimated_kg or 1))) if is_comparable else math.inf


def _on_value(entry: Entry, outcome: str) -> str:
    first = entry.first
    plant = entry.lines.site.name if entry.lines else first.facility
    message = f"{mass(entry.kg)} of {first.pollutant} from {plant} in {first.year} {outcome}"
    advice = _DECIDE if entry.decision != "no-activity" else "Check the plant's amount."
    problem = Problem(
        first.file, f"{message} {entry.reason} {advice}", first.line, None, first.sheet
    )
    return str(problem)


def _places(entries: Iterable[Entry]) -> str:
    pollutants: dict[str, list[str]] = defaultdict(list)
    for first in (entry.first for entry in entries):
        name = first.facility or first.facility_id
        pollutants[f"{first.file}, line {first.line} ({name}"].append(first.pollutant)
    return first_few(f"{place}: {', '.join(names)})" for place, names in pollutants.items())


def _on_dominant(dataset: str, flagged: list[Entry], entries: Sequence[Entry]) -> Iterator[Notice]:
    """A document's unusual reports are too many to warn of singly, but a few decide a total."""
    counted = grouped((e for e in entries if e.decision in COUNTED), lambda e: e.first.pollutant)
    unusual = grouped((e for e in flagged if e.decision == "unusual"), lambda e: e.first.pollutant)
    clauses = []
    for pollutant, own in unusual.items():
        high = [entry for entry in own if (entry.kg or 0) > (entry.estimated_kg or 0)]
        share = sum(e.kg or 0 for e in high) / sum(e.kg or 0 for e in counted[pollutant])
        if share >= _DOMINANT_SHARE:
            plants = listing([entry.first.facility or "" for entry in high], _MOST_NAMED)
            clauses.append(f"{share:.0%} of the {pollutant} ({plants})")
    if clauses:
        message = (
            "Unusually high reports make up much of what the plants reported: "
            f"{'; '.join(clauses)}. "
            "They count for those plants only. To accept or reject one, name it in a file under "
            "`reported.decisions`."
        )
        yield notice(dataset, "unusual-report", len(clauses), message, "warning")


def _on_bundled(entries: list[Entry]) -> str:
    decisions = [entry.decision for entry in entries]
    return (
        f"Of the plants' own reports, {decisions.count('rejected'):,} are rejected. Another "
        f"{decisions.count('unusual'):,} are unusual and {decisions.count('unchecked'):,} have no "
        f"amount to be checked by; these count as reported. {SEE_COMPARISON}"
    )
