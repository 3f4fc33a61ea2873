"""A decision and a reason for every printed test result. No rule is for a single factor."""

from dataclasses import dataclass, replace
from typing import cast

from flueprint.core.lineage import record
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.library import DataRating, ReasonCode, TestResult
from flueprint.core.vocabulary import NO_CONTROL
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import Assessment, Assessments, Source, reference_id, sources_of
from flueprint.factors.library import Library
from flueprint.factors.reasons import sentence
from flueprint.factors.references import rejection_code
from flueprint.factors.twins import Printed

_SPECIAL_RUNS = {"low-co", "high-thc"}


@dataclass(frozen=True)
class _Candidate:
    source: Source
    assessment: Assessment
    code: ReasonCode


def screen_tests(corpus: Corpus) -> Library:
    """Every inlet and outlet of the documents' test tables."""
    tests, values = [], []
    assessments = {name: Assessments(corpus, name) for name in corpus.documents}
    for table in corpus.of_kind("tests"):
        for row in corpus.rows(table):
            for cell in row:
                printed = Printed.of(cell, corpus)
                is_result = cell.meaning.get("role") in ("inlet", "outlet")
                if not is_result or corpus.is_english_twin(cell) or printed.is_absent:
                    continue
                test = screen(cell, printed, row, assessments[table.document])
                value = printed.kg_per_Mg().named(test.test_id, f"{test.pollutant} test result")
                tests.append(replace(test, kg_per_Mg=value.magnitude))
                values.append(value)
    return Library(tests=_count_inlets_once(tests), lineage=record(values))


def screen(
    cell: Cell, printed: Printed, row: list[Cell], assessments: Assessments, sizes: bool = False
) -> TestResult:
    """The decision on one result, still without its value."""
    stream = cell.meaning.get("stream") or printed.meaning("role")
    pollutant = printed.meaning("pollutant")
    candidates = [
        _candidate(cell.document, source, assessments, stream, pollutant, sizes)
        for source in sources_of(cell)
    ]
    usable = [candidate for candidate in candidates if candidate.code == "accepted"] or candidates
    # A star on either end of a run marks the whole run.
    run = [other for other in row if other.meaning.get("pollutant") == pollutant]
    flags = tuple(dict.fromkeys(flag for other in run for flag in other.flags))
    code, detail = _decide(printed, usable, flags)
    rating, rating_notes = _data_rating(usable, stream)
    facilities = {candidate.assessment.facility for candidate in usable}
    numbers = dict.fromkeys(c.source.number for c in usable if c.code != "unknown-reference")
    references = tuple(reference_id(cell.document, number) for number in numbers)
    return TestResult(
        test_id="test:" + cell.cell_id.removeprefix("cell:"),
        reference_id=references[0] if references else None,
        category=printed.meaning("category"),
        technology=printed.meaning("technology"),
        control=NO_CONTROL if stream == "inlet" else printed.meaning("control"),
        pollutant=pollutant,
        kg_per_Mg=None,
        data_rating=rating,
        decision="accepted" if code == "accepted" else "rejected",
        reason=sentence(code, detail),
        reason_code=code,
        document=cell.document,
        basis=printed.meaning("basis"),
        facility=facilities.pop() if len(facilities) == 1 else None,
        table=cell.table,
        source=" or ".join(candidate.source.name for candidate in candidates) or None,
        candidates=references if len(candidates) > 1 else (),
        cell_ids=printed.cell_ids,
        flags=(*flags, stream),
        notes=rating_notes,
    )


def _candidate(
    document: str,
    source: Source,
    assessments: Assessments,
    stream: str,
    pollutant: str,
    sizes: bool,
) -> _Candidate:
    assessment = assessments.of(source, stream, pollutant, sizes)
    if source.number not in assessments.numbers:
        return _Candidate(source, assessment, "unknown-reference")
    code = rejection_code(document, assessment) if assessment.rejection else "accepted"
    return _Candidate(source, assessment, code)


def _decide(
    printed: Printed, candidates: list[_Candidate], flags: tuple[str, ...]
) -> tuple[ReasonCode, str]:
    if candidates and candidates[0].code != "accepted":
        first = candidates[0]
        detail = f"reference {first.source.name} is rejected, {first.assessment.where}"
        return first.code, detail if first.assessment.rejection else first.source.name
    if special := _SPECIAL_RUNS.intersection(flags):
        return "special-run", f"starred as {min(special)}"
    if printed.used.value is None:
        return "not-detected" if printed.used.status == "not-detected" else "illegible", ""
    if len(candidates) == 1:
        return "accepted", ""
    return "accepted", "the text does not show which reference it is from"


def _data_rating(
    candidates: list[_Candidate], stream: str
) -> tuple[DataRating | None, tuple[str, ...]]:
    """The row's rating; where the prose contradicts it, or the source is unclear, the worst."""
    ratings, notes = [], []
    for candidate in candidates:
        in_row, in_prose = candidate.source.rating(stream), candidate.assessment.ratings
        ratings += [in_row] if in_row else []
        if in_prose and in_row not in in_prose:
            ratings.append(max(in_prose))
            if in_row:
                notes.append(
                    f"The row rates it {in_row} but {candidate.assessment.where} says "
                    f"{' or '.join(in_prose)}; the worse counts."
                )
    return cast(DataRating | None, max(ratings, default=None)), tuple(notes)


def _count_inlets_once(tests: list[TestResult]) -> list[TestResult]:
    """A table repeats a plant's inlet under each control that was tested there."""
    first: dict[tuple[object, ...], str] = {}
    screened = []
    for test in tests:
        if test.decision == "accepted" and "inlet" in test.flags:
            key = (test.document, test.source, test.technology, test.pollutant, test.kg_per_Mg)
            if first.setdefault(key, test.test_id) != test.test_id:
                reason = sentence("repeated-inlet", first[key])
                test = replace(
                    test, decision="rejected", reason=reason, reason_code="repeated-inlet"
                )
        screened.append(test)
    return screened
