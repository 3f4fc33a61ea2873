"""A decision, a reason and a value for one stack test."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from flueprint.core.lineage import Value, mean
from flueprint.core.tables.library import ReasonCode, TestResult
from flueprint.core.text import count, quantity
from flueprint.core.vocabulary import UNKNOWN, basis_of
from flueprint.documents.corpus import Corpus
from flueprint.factors.measured.conversion import MUNICIPAL, Conversion, Converted, NonDetects
from flueprint.factors.measured.grouping import StackTest
from flueprint.factors.measured.names import INLET, concentration_id, facility_key
from flueprint.factors.measured.quality import OUTLIER_RATIO, answer, outliers, rate_data
from flueprint.factors.measured.runs import Run
from flueprint.factors.methods.gas import BasisError, us_reference_level
from flueprint.factors.reasons import sentence

Verdict = tuple[ReasonCode, str]
Caution = tuple[str, str]  # a flag, and what a reviewer is told

# Limits of plausibility, wide enough to catch only a wrong unit or a slip of the hand.
_DSCM_PER_MG = (1_000, 100_000)
_SAME_RESULT = 0.005  # two reports of one test may round differently
_NO_CONTROL = 'name it, or write "none"'


@dataclass(frozen=True)
class _Outcome:
    """Of one run."""

    run: Run
    converted: Converted | None
    objection: Verdict | None


@dataclass(frozen=True)
class Screened:
    test: StackTest
    result: TestResult
    value: Value | None
    at_reference: Value | None
    assumed_heating_value: Value | None  # if its value is in proportion to one
    cautions: tuple[Caution, ...]

    @property
    def is_accepted(self) -> bool:
        return self.result.decision == "accepted"

    def cautioned(self, flag: str, message: str) -> "Screened":
        flags = tuple(dict.fromkeys([*self.result.flags, flag]))
        result = replace(self.result, flags=flags)
        return replace(self, result=result, cautions=(*self.cautions, (flag, message)))


def screen(test: StackTest, corpus: Corpus, non_detects: NonDetects) -> Screened:
    outcomes = [_outcome(test, name, corpus, non_detects) for name in test.runs]
    counted = [each for each in outcomes if not each.objection]
    # A rejected test still shows the value that it would have had.
    shown = {o.run.row.line: o.converted for o in counted or outcomes if o.converted}
    runs = list(shown.values())
    code, detail = _decide(test, outcomes)
    test_id, first = f"test:{test.name}", test.first
    label = f"Mean of {count(len(runs), 'run')}"
    value = mean(run.factor for run in runs).named(test_id, label) if runs else None
    at_reference = mean_concentration([run.at_reference for run in runs], test_id, corpus)
    cautions = tuple(_cautions(outcomes, shown, first)) if code == "accepted" else ()
    rows = [run.row for run in test.runs.values()]
    rating, why = rate_data(rows, any(outliers([float(run.factor) for run in runs])))
    uses_f_factor = any(run.heating_value for run in runs)
    category = MUNICIPAL if uses_f_factor else first.category
    below = [each.run.is_non_detect for each in counted]
    flags = [
        INLET if first.is_inlet else "outlet",
        *(["not-detected" if all(below) else "partly-detected"] if any(below) else []),
        *(flag for flag, _ in cautions),
    ]
    result = TestResult(
        test_id=test_id,
        reference_id=f"ref:{test.name}",
        category=category,
        technology=first.technology,
        control=first.control,
        pollutant=first.pollutant,
        kg_per_Mg=value.magnitude if value else None,
        data_rating=rating,
        decision="accepted" if code == "accepted" else "rejected",
        reason=sentence(code, detail),
        reason_code=code,
        document=test.document,
        basis=UNKNOWN if category == UNKNOWN else basis_of(category, first.technology),
        facility=test.facility,
        flags=tuple(dict.fromkeys(flags)),
        notes=(why, *_notes(below, at_reference, non_detects)),
    )
    heats = common_heating_value([run.heating_value for run in runs])
    return Screened(test, result, value, at_reference, heats, cautions)


def mean_concentration(values: list[Value | None], owner: str, corpus: Corpus) -> Value | None:
    """Of all of them, or not at all."""
    known = [value for value in values if value]
    if not known or len(known) < len(values):
        return None
    label = f"Mean concentration at {us_reference_level(corpus)}"
    return mean(known).named(concentration_id(owner), label)


def common_heating_value(values: list[Value | None]) -> Value | None:
    """The document's heating value, if every one of these rests on the same."""
    is_common = len({value.id if value else None for value in values}) == 1
    return values[0] if is_common and values[0] and values[0].kind is None else None


def reject_duplicates(tests: list[Screened]) -> list[Screened]:
    """A test that another file or report has too counts once, where it is best rated."""
    kept: dict[object, list[TestResult]] = {}
    tests = list(tests)
    for place, each in sorted(enumerate(tests), key=lambda t: t[1].result.data_rating or ""):
        if not each.is_accepted:
            continue
        result, first = each.result, each.test.first
        point = facility_key(first.row["combustor"] or ""), first.is_inlet
        key = facility_key(each.test.facility), first.pollutant, first.date, point
        others = kept.setdefault(key, [])
        if same := next((other for other in others if _is_same(other, result)), None):
            reason = sentence("duplicate", same.test_id)
            result = replace(result, decision="rejected", reason=reason, reason_code="duplicate")
            tests[place] = replace(each, result=result, cautions=())
        else:
            others.append(result)
    return tests


def _is_same(one: TestResult, other: TestResult) -> bool:
    controls = {one.control, other.control} - {UNKNOWN}
    values = one.kg_per_Mg or 0, other.kg_per_Mg or 0
    return len(controls) < 2 and math.isclose(*values, rel_tol=_SAME_RESULT)


def _outcome(test: StackTest, name: str, corpus: Corpus, non_detects: NonDetects) -> _Outcome:
    run, path = test.runs[name], f"{test.name}/run-{name}"
    converted, objection = None, _objection(test, name)
    try:
        if run.result:
            converted = Conversion(run, path, corpus).convert(non_detects)
            label = f"Run {name} of {run.date}"
            converted = replace(converted, factor=converted.factor.named(f"run:{path}", label))
    except BasisError as error:
        objection = objection or ("units-not-convertible", str(error))
    return _Outcome(run, converted, objection)


def _objection(test: StackTest, name: str) -> Verdict | None:
    run = test.runs[name]
    if run.row["duplicate"]:
        return "duplicate", "the file marks it as a duplicate"
    if name in test.repeats:
        return "duplicate", f"the same run is on line {test.repeats[name]}"
    if run.row["normal_operation"] is False:
        return "biased", "the plant was not in normal operation"
    if run.result is None and run.is_non_detect:
        return "not-detected", "no detection limit is given"
    if run.result is None:
        return "insufficient-data", "no result is given"
    return None


def _decide(test: StackTest, outcomes: list[_Outcome]) -> Verdict:
    rows = [run.row for run in test.runs.values()]
    objections = [each.objection for each in outcomes if each.objection]
    counted = len(outcomes) - len(objections)
    if answer(rows, "primary") is False:
        return "not-primary", "the file says so"
    if test.first.lacks_control:
        return "control-not-specified", _NO_CONTROL
    if test.first.pollutant.startswith("PM") and any(row["back_half"] for row in rows):
        return "back-half-included", "the file says so"
    if not counted:
        return objections[0]
    if counted == 1 and objections:
        return "one-run", f"{count(len(objections), 'other')} left out, as {objections[0][1]}"
    if counted == 1:
        return "one-run", ""
    return "accepted", ""


def _cautions(
    outcomes: list[_Outcome], runs: dict[int, Converted], first: Run
) -> Iterator[Caution]:
    for each in outcomes:
        if each.objection:
            line = each.run.row.line
            yield "run-left-out", f"Line {line} is left out. {sentence(*each.objection)}"
    far = outliers([float(run.factor) for run in runs.values()])
    low, high = _DSCM_PER_MG
    for (line, run), is_far in zip(runs.items(), far, strict=True):
        if is_far:
            value = quantity(run.factor.magnitude, run.factor.unit)
            how = f"over {OUTLIER_RATIO} times above or below the other runs"
            yield "outlier", f"Line {line} gives {value}, {how}. It is kept in the mean."
        if run.gas_per_feed and not low <= float(run.gas_per_feed) <= high:
            gas = quantity(run.gas_per_feed.magnitude, run.gas_per_feed.unit)
            yield "odd-flow", f"Line {line} has {gas} of feed. Check its flow and feed units."
    for cause in sorted({run.why_not_flow for run in runs.values() if run.why_not_flow}):
        only = " It then holds only for municipal waste." if first.category == UNKNOWN else ""
        yield "f-factor", f"It is converted by the F-factor, as {cause}.{only}"


def _notes(below: list[bool], at_reference: Value | None, non_detects: NonDetects) -> Iterator[str]:
    if any(below):
        share = "half of the" if non_detects == "half" else "the"
        yield f"Not detected in {sum(below)} of {len(below)} runs, at {share} detection limit."
    if at_reference:
        value = quantity(at_reference.magnitude, at_reference.unit, 3)
        yield f"{at_reference.label}: {value} ({at_reference.id})."
