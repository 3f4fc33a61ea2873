"""The decision on each report of a data set.

The rules are those of `factors.reported.screening`. This module gives them each plant's amount,
controls and library factor, and settles the cases that depend on the plant's activity lines.
"""

import math
from collections.abc import Sequence
from statistics import median
from typing import Any

import pandas as pd

from flueprint.core.limits import why_impossible
from flueprint.core.tables.library import Factor, ReasonCode
from flueprint.core.tables.reported import FILTERABLE_PART, ReportDecision
from flueprint.core.text import mass, number
from flueprint.core.vocabulary import NO_CONTROL, UNKNOWN
from flueprint.factors.greenhouse.method import CO2, CO2E, FOSSIL, GREENHOUSE_GASES
from flueprint.factors.reasons import sentence
from flueprint.factors.reported.rules import report_rules
from flueprint.factors.reported.screening import screen_reports
from flueprint.inventory.own_factors import identifier_key
from flueprint.inventory.plants import Plant
from flueprint.inventory.reported.entries import Entry
from flueprint.inventory.reported.site_years import SiteYear, SiteYears
from flueprint.inventory.selection import Selected, Selector

_OVERSTATING = {"old-factor", "factor-overstates"}  # the doubts of a factor for older plants
_NO_AMOUNT = "The plant's amount is not known, so it counts as it stands, for its own year only."
_PART_AMOUNT = (
    "Some of the plant's lines have no amount, so the others carry all of it, and it counts for "
    "its own year only."
)
_PART_YEAR = (
    "The plant's lines cover only {} of the year's months, so it counts for its own year only."
)


def decide(entries: Sequence[Entry], years: SiteYears, selector: Selector) -> None:
    """Fill in each entry's estimate, decision and reason."""
    screened, rows = [], []
    for entry in entries:
        if (lines := entry.lines) is None:
            no_line = f"The plant has no activity line for {entry.first.year}."
            entry.reason = entry.join.why_not or no_line
            continue
        pollutant = FILTERABLE_PART.get(entry.first.pollutant, entry.first.pollutant)
        choices = [selector.select(part.without_evidence, pollutant) for part in lines.known]
        entry.estimated_kg = lines.estimate(selector, choices)
        if not _decide_alone(entry, lines):
            screened.append(entry)
            expected = _expected(entry, lines, choices, selector)
            rows.append(_for_screening(entry, lines, years, expected))
    if rows:
        outcomes = screen_reports(pd.DataFrame(rows)).itertuples()
        for entry, outcome in zip(screened, outcomes, strict=True):
            _record(entry, outcome)
        _reject_far_above_unabated(screened, selector.all_factors)
        _flag_fossil_given_as_whole(screened, selector)


def _set(entry: Entry, decision: ReportDecision, reason: str, code: ReasonCode | None) -> None:
    entry.decision, entry.reason, entry.reason_code = decision, reason, code


def _decide_alone(entry: Entry, lines: SiteYear) -> bool:
    """Decide what needs no comparison. False if the entry is left to the screening."""
    ruling, pollutant, kg = entry.ruling, entry.first.pollutant, entry.kg
    is_accepted = ruling is not None and ruling.ruling == "accept"
    if ruling and not is_accepted:
        _set(entry, "rejected", _ruled(entry), "ruled-out")
    elif entry.first.rejection and not is_accepted:
        _set(entry, "rejected", entry.first.rejection, "ruled-out")
    elif kg is not None and kg < 0:
        _set(entry, "rejected", "It is negative.", "impossible")
    elif lines.Mg == 0 and not lines.lines_without_amount:
        _set(entry, "no-activity", f"The plant burned nothing in {lines.year}.", "no-activity")
    elif (missing := _unreported_units(entry, lines)) and not is_accepted:
        reason = f"It covers only some of the plant's units, and lacks {', '.join(missing)}."
        _set(entry, "rejected", reason, "insufficient-data")
    elif kg == 0 and not is_accepted and entry.estimated_kg != 0:
        _set(entry, "rejected", sentence("zero"), "zero")
    elif entry.is_bound and not kg:
        _set(entry, "bound", "It is below a threshold that is not given, so it caps nothing.", None)
    elif entry.is_bound:
        _set(entry, "bound", "It is below its threshold, which caps the estimate.", None)
    elif pollutant in FILTERABLE_PART:
        reason = (
            f"It includes condensable PM, so it caps the filterable {FILTERABLE_PART[pollutant]}."
        )
        _set(entry, "bound", reason, None)
    elif pollutant == CO2E:
        reason = "CO2e is worked out from its gases, as a report may use other warming potentials."
        _set(entry, "rejected", reason, None)
    elif kg == 0 and not is_accepted:
        _set(entry, "accepted", "It is zero, as the library expects.", "accepted")
    else:
        return False
    return True


def _ruled(entry: Entry) -> str:
    assert entry.ruling
    return f"Decided in {entry.ruling.place}: {entry.ruling.reason}"


def _unreported_units(entry: Entry, lines: SiteYear) -> list[str]:
    """The units that burned waste but are not in a report by unit, if both name units alike."""
    reported = {identifier_key(each.unit_id) for each in entry.readings if each.unit_id}
    if not reported:
        return []
    units = {identifier_key(p.unit_id): p.unit_id for p in lines.parts if p.unit_id and p.Mg != 0}
    missing = [name for key, name in units.items() if key not in reported]
    return missing if len(missing) < len(units) else []


def _for_screening(
    entry: Entry, lines: SiteYear, years: SiteYears, expected_kg_per_Mg: float
) -> dict[str, Any]:
    return {
        "plant": lines.site.key,
        "year": lines.year,
        "pollutant": entry.first.pollutant,
        "emission_kg": entry.kg,
        "activity_Mg": _likely_Mg(lines, years),
        "unit": entry.first.unit,
        "control": lines.control,
        "peers": " ".join([*lines.categories, lines.parts[0].plant.period]),
        "expected_kg_per_Mg": expected_kg_per_Mg,
        "ruling": entry.ruling.ruling if entry.ruling else "",
        "ruling_reason": _ruled(entry) if entry.ruling else "",
    }


def _likely_Mg(lines: SiteYear, years: SiteYears) -> float:
    """Where an amount is missing, the plant's other years are near enough to show a slip."""
    if not lines.lines_without_amount:
        return lines.Mg or math.nan
    whole = [each.Mg for each in years[lines.site].values() if not each.lines_without_amount]
    usual = median(filter(None, whole)) if any(whole) else 0
    return max(usual, lines.Mg or 0) or math.nan


def _expected(entry: Entry, lines: SiteYear, choices: list[Selected], selector: Selector) -> float:
    """What the library finds typical of the plant, if it is a fair reference for the report.

    A factor that may overstate the plant is only the top of a range. A report within that range
    has no reference, and one below it is set against the bottom.
    """
    is_circular = entry.first.cell_id is not None  # the library's factor is their own mean
    if is_circular or not (entry.estimated_kg and lines.Mg and entry.kg):
        return math.nan
    typical = _median_over_mean(choices[0]) * entry.estimated_kg / lines.Mg
    implied, pollutant = entry.kg / lines.Mg, entry.first.pollutant
    if implied >= typical or pollutant in GREENHOUSE_GASES or not _may_overstate(lines, choices):
        return typical
    plant, rule = lines.known[0].without_evidence, report_rules().cleanest_plant
    cleanest = Plant(
        rule.category, rule.technology, rule.control, modern=plant.modern, country=plant.country
    )
    lowest = selector.select(cleanest, pollutant)
    if not lowest.kg_per_Mg:
        return math.nan if implied * report_rules().too_low_ratio.value > typical else typical
    bottom = _median_over_mean(lowest) * lowest.kg_per_Mg
    return math.nan if implied >= bottom else min(bottom, typical)


def _median_over_mean(choice: Selected) -> float:
    """A few dirty plants pull a fleet's mean far above its usual plant."""
    factor = choice.factor
    if factor and factor.median_kg_per_Mg and factor.kg_per_Mg:
        return factor.median_kg_per_Mg / factor.kg_per_Mg
    return 1


def _may_overstate(lines: SiteYear, choices: list[Selected]) -> bool:
    """Whether the plant may be much better controlled than those behind its factor."""
    measured_category = report_rules().cleanest_plant.category
    return any(_OVERSTATING.intersection(each.doubts) for each in choices) or any(
        plant.category != measured_category if plant.modern else plant.control == UNKNOWN
        for plant in (part.plant for part in lines.known)
    )


def _reject_far_above_unabated(entries: Sequence[Entry], factors: Sequence[Factor]) -> None:
    """The physical limits alone would let a plant emit most of its waste as mercury or dioxins."""
    highest: dict[str, float] = {}
    for factor in factors:
        if factor.control == NO_CONTROL and factor.origin == "published" and factor.kg_per_Mg:
            highest[factor.pollutant] = max(factor.kg_per_Mg, highest.get(factor.pollutant, 0))
    for entry in entries:
        lines, most = entry.lines, highest.get(entry.first.pollutant)
        if entry.decision != "unusual" or not (most and entry.kg and lines and lines.Mg):
            continue
        times = entry.kg / lines.Mg / most
        if times > report_rules().unabated_ratio.value and not lines.lines_without_amount:
            reason = (
                f"It is impossible: {number(times, 3)} times the highest factor of any plant with "
                f"no controls ({number(most, 3)} kg/Mg). {entry.reason}"
            )
            _set(entry, "rejected", reason, "impossible")


def _flag_fossil_given_as_whole(entries: Sequence[Entry], selector: Selector) -> None:
    """A fossil figure taken for the whole would be split again, and so be far too low."""
    with_fossil = {entry.lines for entry in entries if entry.first.pollutant == FOSSIL}
    for entry in entries:
        lines, whole_kg = entry.lines, entry.estimated_kg
        if entry.first.pollutant != CO2 or entry.decision != "accepted" or entry.ruling:
            continue
        if not (lines and whole_kg and entry.kg) or lines in with_fossil:
            continue
        if entry.kg * report_rules().fossil_only_ratio.value > whole_kg:
            continue
        choices = [selector.select(part.without_evidence, FOSSIL) for part in lines.known]
        if fossil_kg := lines.estimate(selector, choices):
            reason = (
                f"The library expects {mass(whole_kg)} of CO2 in all, of which {mass(fossil_kg)} "
                f"is fossil. If the report leaves out biogenic CO2, name its pollutant {FOSSIL}: "
                f"as it stands, only {fossil_kg / whole_kg:.0%} of it counts as fossil."
            )
            _set(entry, "unusual", reason, "unusual")


def _record(entry: Entry, outcome: Any) -> None:
    lines = entry.lines
    assert lines and entry.kg is not None
    _set(entry, outcome.decision, outcome.reason, outcome.reason_code)
    entry.slip = outcome.slip or None
    if entry.decision == "rejected":
        return
    if lines.Mg and (why := why_impossible(entry.first.pollutant, entry.kg / lines.Mg)):
        overruled = " No decision can accept that." if entry.ruling else ""
        _set(entry, "rejected", f"{why}.{overruled}", "impossible")
    elif lines.lines_without_amount:
        why = _PART_AMOUNT if lines.Mg else _NO_AMOUNT
        if entry.ruling:
            _set(entry, "accepted", _ruled(entry), "no-activity")
        elif entry.decision == "unusual":
            entry.reason += " Its amount is not known, so that is by a likely one."
        else:
            _set(entry, "unchecked", why, "no-activity")
    elif lines.months < report_rules().fewest_months.value and not entry.ruling:
        why = _PART_YEAR.format(lines.months)
        if entry.decision == "accepted":
            _set(entry, "unchecked", why, "no-activity")
