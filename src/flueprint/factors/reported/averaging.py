"""Factors as the mean of accepted reports, with lineage as for tests.

Each report is weighted by the Mg burned. The factor times the plants' tonnes then gives back what
they reported, which a plain mean does not if small plants differ from large ones.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import fmean, median
from typing import Any

import pandas as pd

from flueprint.core.lineage import Value, assumption, given, minimum, record, stored, weighted_mean
from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.text import count, quantity, slug
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import UNKNOWN
from flueprint.factors.library import Library
from flueprint.factors.rating import count_facilities, rate_reports
from flueprint.factors.reported.rules import ReportRules, report_rules
from flueprint.factors.reported.splits import ControlClass, split_by_control
from flueprint.factors.shares import SHARE
from flueprint.factors.sizes import OWN_SIZES, TOTAL_PM

_SCREENING = ("widest_ratio", "narrowest_ratio", "deviations", "too_low_ratio", "fewest_plants")
_SPLITTING = ("split_ratio", "split_errors")


@dataclass(frozen=True)
class Fleet:
    """The plants whose reports are averaged, and what their factors say of themselves.

    Attributes:
        source: The factors' document and source, and part of their identifiers.
        category: What the plants burn.
        basis: What their Mg is of.
        region: Where they are.
        reference_ids: The works that every factor cites, besides those of its reports.
        heating_value: If the amounts come from heat input, the heating value that was assumed.
    """

    source: str
    category: str
    basis: str
    region: str | None = None
    reference_ids: tuple[str, ...] = ()
    heating_value: Value | None = None


def fleet_factors(
    screened: pd.DataFrame, fleet: Fleet, rules: ReportRules | None = None
) -> Library:
    """A factor for each pollutant, with its reports as rows of the library's tests.

    Args:
        screened: What `screen_reports` gave for one category and basis, with three more columns:
            `test_id`, which starts with `test:`; and `emission` and `activity`, the lineage values
            behind `emission_kg` and `activity_Mg`. `plant` is shown as the facility. The columns
            `reference_id` and `table` are kept if they are there.
        fleet: The plants that reported.
        rules: Those that the reports were screened by.
    """
    rules = rules or report_rules()
    tests, values = [], []
    burned = dict(zip(screened["test_id"], screened["activity"], strict=True))
    by_pollutant: dict[str, list[TestResult]] = {}
    for row in screened.itertuples():
        test, implied = _report(row, fleet)
        tests.append(test)
        values += [implied] if test.kg_per_Mg is not None else []
        by_pollutant.setdefault(test.pollutant, []).append(test)
    factors: list[Factor] = []
    coarsest_first = [size for size in reversed(rules.sizes) if size in by_pollutant]
    for pollutant in dict.fromkeys([*coarsest_first, *by_pollutant]):
        reports = by_pollutant[pollutant]
        for plants in _classes(pollutant, by_pollutant, rules):
            members = [report for report in reports if plants.holds(report.control)]
            if _accepted(members):
                factor = _factor(members, plants, fleet, rules)
                values.append(_mean(factor, members, burned, factors, rules))
                factors.append(replace(factor, kg_per_Mg=values[-1].magnitude))
    for factor, value in _total_particles(factors):
        factors.append(factor)
        values.append(value)
    if factors and fleet.heating_value:
        values.append(fleet.heating_value)
    return Library(tests=tests, factors=factors, lineage=record(values))


def _report(row: Any, fleet: Fleet) -> tuple[TestResult, Value]:
    has_value = row.kg_per_Mg >= 0  # false for NaN too
    implied = row.emission
    if has_value:
        label = f"{row.pollutant} reported by {row.plant} for {row.year}, per Mg burned"
        implied = (row.emission.to("kg") / row.activity.to("Mg")).to(FACTOR_UNIT)
        implied = implied.named(row.test_id, label)
    test = TestResult(
        test_id=row.test_id,
        reference_id=getattr(row, "reference_id", None),
        category=fleet.category,
        technology=UNKNOWN,
        control=row.control,
        pollutant=row.pollutant,
        kg_per_Mg=implied.magnitude if has_value else None,
        data_rating=None,
        decision="accepted" if row.reason_code == "accepted" else "rejected",
        reason=row.reason,
        reason_code=row.reason_code,
        document=fleet.source,
        basis=fleet.basis,
        facility=row.plant,
        table=getattr(row, "table", None),
        cell_ids=(row.emission.id,) if row.emission.id.startswith("cell:") else (),
        year=int(row.year),
        emission_kg=row.emission_kg,
        activity_Mg=None if math.isnan(row.activity_Mg) else row.activity_Mg,
    )
    return test, implied


def _accepted(reports: Iterable[TestResult]) -> list[TestResult]:
    return [report for report in reports if report.decision == "accepted"]


def _classes(
    pollutant: str, by_pollutant: dict[str, list[TestResult]], rules: ReportRules
) -> list[ControlClass]:
    """The particle sizes are all split as the coarsest is, so that they stay in order."""
    family = reversed(rules.sizes) if pollutant in rules.sizes else [pollutant]
    for member in family:
        if accepted := _accepted(by_pollutant.get(member, [])):
            sides = split_by_control(member, _by_plant(accepted), [fmean, median], rules)
            return [ControlClass(), *sides]
    return []


def _by_plant(reports: Iterable[TestResult]) -> list[tuple[str, float]]:
    """Each plant's controls, and its mean over the years that it had them."""
    years: dict[tuple[str | None, str], list[float]] = {}
    for report in reports:
        years.setdefault((report.facility, report.control), []).append(report.kg_per_Mg or 0.0)
    return [(control, fmean(values)) for (_, control), values in years.items()]


def _mean(
    factor: Factor,
    reports: Sequence[TestResult],
    burned: Mapping[str, Value],
    made: Sequence[Factor],
    rules: ReportRules,
) -> Value:
    terms = [stored(each.test_id, each.kg_per_Mg, FACTOR_UNIT) for each in _accepted(reports)]
    label = f"Mean of {count(len(terms), 'report')}, weighted by the Mg burned"
    value = weighted_mean(terms, [burned[term.id].to("Mg") for term in terms])
    # Two sizes may be reported by different plants, and then their means can cross.
    coarser = [
        stored(other.factor_id, other.kg_per_Mg, FACTOR_UNIT)
        for other in made
        if {factor.pollutant, other.pollutant} <= set(rules.sizes)
        and (other.needs, other.lacks) == (factor.needs, factor.lacks)
        and (other.kg_per_Mg or 0) < float(value)
    ]
    if coarser:
        value = minimum([value.labelled(label), *coarser])
        label += ", but no more than the coarser size"
    grounds = [*_SCREENING, *(_SPLITTING if factor.needs or factor.lacks else ())]
    return given(value, *map(rules.assumed, grounds)).named(factor.factor_id, label)


def _factor(
    reports: Sequence[TestResult], plants: ControlClass, fleet: Fleet, rules: ReportRules
) -> Factor:
    accepted, pollutant = _accepted(reports), reports[0].pollutant
    middle = median(report.kg_per_Mg or 0.0 for report in accepted)
    judged = [report for report in reports if report.kg_per_Mg is not None]
    reported_kg = math.fsum(report.emission_kg or 0 for report in judged)
    left_out_kg = math.fsum(r.emission_kg or 0 for r in judged if r.decision != "accepted")
    share = left_out_kg / reported_kg if reported_kg else 0.0
    shown = quantity(middle, FACTOR_UNIT, 3)
    notes = [f"Each report is weighted by the Mg burned. Their median is {shown}."]
    if left_out := len(judged) - len(accepted):
        notes.append(
            f"Screening left out {left_out} of {count(len(judged), 'report')}, with {share:.1%} "
            "of the reported mass."
        )
    rating, rating_reason = rate_reports(accepted)
    heating_value = fleet.heating_value
    return Factor(
        factor_id=(
            f"factor:{fleet.source}/{fleet.category}/{fleet.basis}/{plants.control}/"
            f"{slug(pollutant)}"
        ),
        document=fleet.source,
        origin="derived",
        category=fleet.category,
        technology=UNKNOWN,
        control=plants.control,
        pollutant=pollutant,
        kg_per_Mg=None,
        basis=fleet.basis,
        rating=rating,
        rating_reason=rating_reason,
        n_tests=len(accepted),
        source=fleet.source,
        reference_ids=tuple(
            dict.fromkeys([*fleet.reference_ids, *filter(None, (r.reference_id for r in accepted))])
        ),
        test_ids=tuple(report.test_id for report in accepted),
        left_out_test_ids=tuple(r.test_id for r in reports if r.decision != "accepted"),
        n_facilities=count_facilities(accepted),
        region=fleet.region,
        year=max(report.year or 0 for report in accepted),
        needs=plants.needs,
        lacks=plants.lacks,
        flags=(OWN_SIZES,) if pollutant in rules.sizes else (),
        notes=tuple(notes),
        heating_value_id=heating_value.id if heating_value else None,
        heating_value_MJ_per_kg=heating_value.magnitude if heating_value else None,
        median_kg_per_Mg=middle,
        left_out_share=share,
    )


def _total_particles(factors: Sequence[Factor]) -> list[tuple[Factor, Value]]:
    """Where the plants report PM10 but no PM, a PM factor that equals their PM10."""
    if any(factor.pollutant == TOTAL_PM for factor in factors):
        return []
    why = (
        "The plants report no total PM. Particles that pass a modern filter are nearly all below "
        "10 µm: the Guidebook's Tier 1 has the same figure for both."
    )
    all_fine = assumption("reports/pm_is_pm10", None, "", "PM equals PM10", why)
    made = []
    for pm10 in (factor for factor in factors if factor.pollutant == "PM10"):
        factor = replace(
            pm10,
            factor_id=f"{pm10.factor_id}/{TOTAL_PM}",
            pollutant=TOTAL_PM,
            rating_reason="That of the PM10 factor.",
            n_tests=None,
            test_ids=(),
            left_out_test_ids=(),
            n_facilities=None,
            flags=(SHARE, OWN_SIZES),
            notes=(),
            parent_id=pm10.factor_id,
            fraction_rating=pm10.rating,
            median_kg_per_Mg=None,
            left_out_share=None,
        )
        value = given(stored(pm10.factor_id, pm10.kg_per_Mg, FACTOR_UNIT), all_fine)
        made.append((factor, value.named(factor.factor_id, "PM, taken as PM10")))
    return made
