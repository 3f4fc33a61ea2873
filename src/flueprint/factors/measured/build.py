"""Plants' own factors: the means of the accepted tests in their stack-test files."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from flueprint.core.config import RatingCounts, StackTests, UserFile
from flueprint.core.grouping import grouped
from flueprint.core.lineage import Value, input_value, mean, record
from flueprint.core.tables.documents import Finding
from flueprint.core.tables.library import Factor, Reference
from flueprint.core.text import count
from flueprint.core.vocabulary import UNKNOWN, basis_of, vocabulary
from flueprint.documents.corpus import Corpus
from flueprint.factors.library import Library
from flueprint.factors.measured.grouping import StackTest, gather
from flueprint.factors.measured.names import FINDING, MEASURED, US_LIMITS, Names, facility_key
from flueprint.factors.measured.runs import read_runs
from flueprint.factors.measured.screening import (
    Caution,
    Screened,
    common_heating_value,
    mean_concentrations,
    outlier_cautions,
    reject_duplicates,
    screen,
)
from flueprint.factors.methods.gas import air_oxygen
from flueprint.factors.rating import rate
from flueprint.factors.user_files import read_each

_FACTOR_FLAGS = ("outlier", "f-factor", "odd-flow")
_AS_ITS_LINE_SAYS = "The file gives no {}, so the plant's activity line is taken to describe it."


class _Subject(NamedTuple):
    """What one measured factor is for."""

    plant: str
    category: str
    technology: str
    control: str
    pollutant: str
    year: int


def measure(stack_tests: StackTests, corpus: Corpus, rating: RatingCounts) -> Library:
    """Raises InputError with the problems of all the files."""
    files = sorted(stack_tests.files, key=lambda source: source.key)
    read = read_each(files, lambda source: _read(source, corpus, stack_tests), corpus.documents)
    library = sum((findings for _, findings in read), Library())
    tests = _with_identifiers([test for own, _ in read for test in own])
    screened = reject_duplicates([screen(test, corpus, stack_tests) for test in tests])
    screened = list(_with_cautions(screened, stack_tests.pool))
    values = [v for each in screened for v in (each.value, each.at_limits.get(US_LIMITS)) if v]
    rejected = grouped(
        (each for each in screened if not each.is_accepted),
        lambda each: (each.test.plant, each.result.pollutant, each.test.year),
    )
    names, subjects = Names(), _by_subject(screened)
    years = Counter(subject[:-1] for subject in subjects)
    for subject, members in sorted(subjects.items()):
        known = [None if part == UNKNOWN else part for part in subject[1:-1]]
        year = str(subject.year) if years[subject[:-1]] > 1 else None
        name = facility_key(members[0].test.facility)
        factor_id = "factor:" + names.new(MEASURED, name, *known, year)
        left_out = rejected.get((subject.plant, subject.pollutant, subject.year), [])
        factor, own = _factor(factor_id, subject, members, left_out, corpus, rating)
        library.factors.append(factor)
        values += own
    return library + Library(
        references=[_reference(each) for each in screened],
        tests=[each.result for each in screened],
        findings=[finding for each in screened for finding in _findings(each)],
        lineage=record(values),
    )


def _read(
    source: UserFile, corpus: Corpus, settings: StackTests
) -> tuple[list[StackTest], Library]:
    """A file's tests, and the findings on the file itself."""
    runs, remarks = read_runs(source, float(air_oxygen(corpus).to("%")), settings.periodic)
    tests = gather(source.key, runs)
    file = input_value(source.key, None, "", "Stack tests", file=source.file, line=None)
    names = Names()
    findings = [
        Finding(
            finding_id="finding:" + names.new(f"{FINDING}-{remark.kind}", source.key),
            cell_id=file.id,
            kind=f"{FINDING}-{remark.kind}",
            message=f"{Path(source.file).name}: {remark.message}",
            level=remark.level,
        )
        for remark in remarks
    ]
    return tests, Library(findings=findings, lineage=record([file] if findings else []))


def _with_identifiers(tests: list[StackTest]) -> list[StackTest]:
    """A name that one file ties to an identifier has it in the other files too."""
    coded = grouped((t for t in tests if t.facility_id), lambda t: facility_key(t.facility))
    known = {n: own[0].facility_id for n, own in coded.items() if len({t.plant for t in own}) == 1}
    return [
        test
        if test.facility_id
        else replace(test, facility_id=known.get(facility_key(test.facility)))
        for test in tests
    ]


def _by_subject(tests: list[Screened]) -> dict[_Subject, list[Screened]]:
    """Accepted outlet tests. One of no stated category stands under each that it may be of."""
    subjects: dict[_Subject, list[Screened]] = {}
    for each in tests:
        test = each.result
        if each.is_accepted and not each.test.first.is_inlet:
            possible = vocabulary().technologies[test.technology].categories
            for category in possible if test.category == UNKNOWN else [test.category]:
                traits = category, test.technology, test.control, test.pollutant
                subject = _Subject(each.test.plant, *traits, each.test.year)
                subjects.setdefault(subject, []).append(each)
    return subjects


def _with_cautions(tests: list[Screened], pool: bool) -> Iterator[Screened]:
    odd: dict[str, Caution | None] = {}
    # A plant that has become far cleaner since the 1990s has made no slip.
    decades = grouped(_by_subject(tests).items(), lambda item: (item[0][:-1], item[0].year // 10))
    for years in decades.values():
        members = [each for _, own in years for each in own]
        results = [(each.test.first, each.result.kg_per_Mg or 0) for each in members]
        cautions = outlier_cautions(results, "the plant's other tests")
        odd |= zip((each.test.name for each in members), cautions, strict=True)
    all_tests = Counter(each.result.document for each in tests)
    single = Counter(each.result.document for each in tests if each.result.reason_code == "one-run")
    for each in tests:
        test = each.result
        # Among full tests, a single run is a failed one. Otherwise the file is of periodic results.
        if test.reason_code == "one-run" and 2 * single[test.document] >= all_tests[test.document]:
            each = replace(each, cautions=tuple(c._replace(level="warning") for c in each.cautions))
        if caution := odd.get(each.test.name):
            each = each.cautioned(caution)
        if pool and each.is_accepted and UNKNOWN in (test.category, test.technology, test.control):
            message = "It cannot join a pool without its category, technology and control."
            each = each.cautioned(Caution("not-pooled", message))
        yield each


def _factor(
    factor_id: str,
    subject: _Subject,
    members: list[Screened],
    left_out: list[Screened],
    corpus: Corpus,
    counts: RatingCounts,
) -> tuple[Factor, list[Value]]:
    tests = [each.result for each in members]
    label = f"Mean of {count(len(tests), 'test')}"
    value = mean(each.value for each in members if each.value).named(factor_id, label)
    at_limits = mean_concentrations([each.at_limits for each in members], factor_id, corpus)
    heat = common_heating_value([each.assumed_heating_value for each in members])
    rating, reason = rate([replace(test, facility=subject.plant) for test in tests], counts)
    unsaid = [n for n in ("category", "control") if any(getattr(t, n) == UNKNOWN for t in tests)]
    factor = Factor(
        factor_id=factor_id,
        document=tests[0].document,
        origin="measured",
        category=subject.category,
        technology=subject.technology,
        control=subject.control,
        pollutant=subject.pollutant,
        kg_per_Mg=float(value),
        basis=basis_of(subject.category, subject.technology),
        rating=rating,
        rating_reason=reason,
        n_tests=len(tests),
        source=MEASURED,
        status="not-detected" if all("not-detected" in test.flags for test in tests) else "ok",
        cell_ids=tuple(each.id for each in at_limits.values()),
        reference_ids=tuple(filter(None, (test.reference_id for test in tests))),
        test_ids=tuple(test.test_id for test in tests),
        left_out_test_ids=tuple(each.result.test_id for each in left_out),
        n_facilities=1,
        year=subject.year,
        flags=tuple(flag for flag in _FACTOR_FLAGS if any(flag in test.flags for test in tests)),
        notes=(_AS_ITS_LINE_SAYS.format(" or ".join(unsaid)),) if unsaid else (),
        facility=min(each.test.facility for each in members),
        facility_id=members[0].test.facility_id,
        heating_value_id=heat.id if heat else None,
        heating_value_MJ_per_kg=float(heat.to("MJ/kg")) if heat else None,
    )
    return factor, [value, *at_limits.values()]


def _described(test: StackTest) -> str:
    first = test.first
    return f"{first.pollutant} test at {test.facility} on {first.date}"


def _reference(each: Screened) -> Reference:
    test, result = each.test, each.result
    rows = [run.row for run in test.runs.values()]
    reports, methods = (sorted({row[n] for row in rows if row[n]}) for n in ("report", "method"))
    own = ", ".join([_described(test), *methods]) + f". Runs in {Path(rows[0].file).name}."
    return Reference(
        reference_id=f"ref:{test.name}",
        document=test.document,
        number=test.name.partition("/")[2],
        citation=" ".join([*(f"{report.rstrip('.')}." for report in reports), own]),
        decision=result.decision,
        reason=result.reason,
        reason_code=result.reason_code,
        data_rating=result.data_rating,
        year=test.first.date.year,
    )


def _findings(each: Screened) -> Iterator[Finding]:
    test = each.test
    place = f"{Path(test.first.row.file).name}, line {min(r.row.line for r in test.runs.values())}"
    for flag, cautions in grouped(each.cautions, lambda caution: caution.flag).items():
        yield Finding(
            finding_id=f"finding:{FINDING}-{flag}/{test.name}",
            cell_id=each.result.test_id,
            kind=f"{FINDING}-{flag}",
            message=f"{place}, {_described(test)}: {' '.join(c.message for c in cautions)}",
            level="warning" if any(c.level == "warning" for c in cautions) else "note",
        )
