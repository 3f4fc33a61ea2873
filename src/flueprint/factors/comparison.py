"""Published factors beside those derived from the same document's tests."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from statistics import fmean

from flueprint.core.tables.documents import Cell, Finding, Recomputed
from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.text import count, number
from flueprint.core.units import FACTOR_UNIT, conversion
from flueprint.core.vocabulary import RATINGS
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import agrees, half_step
from flueprint.factors.derivation import FactorClass, by_class, class_of
from flueprint.factors.library import Library

_IF_COUNTED = {
    "special-run": "The document counted a starred run",
    "repeated-inlet": "The document counted a repeated inlet again",
}


class Comparison:
    def __init__(
        self, tests: Sequence[TestResult], derived: Sequence[Factor], corpus: Corpus
    ) -> None:
        self.corpus = corpus
        self.derived = {class_of(factor, factor.source, corpus): factor for factor in derived}
        self.tests = by_class(tests, corpus)
        self.documents = {test.document for test in tests}

    def link(self, published: Sequence[Factor]) -> list[Factor]:
        """The published and the derived factors, each pointing to its counterpart."""
        derived = dict(self.derived)
        linked = []
        for factor in published:
            key = class_of(factor, factor.document, self.corpus)
            if other := derived.get(key):
                references = tuple(dict.fromkeys(factor.reference_ids + other.reference_ids))
                factor = replace(factor, derived_id=other.factor_id, reference_ids=references)
                if other.published_id is None:
                    derived[key] = replace(
                        other,
                        published_id=factor.factor_id,
                        published_kg_per_Mg=factor.kg_per_Mg,
                        published_rating=factor.rating,
                    )
            linked.append(factor)
        return [*linked, *derived.values()]

    def verdicts(self, published: Sequence[Factor]) -> Library:
        """A verdict on each published factor of a document that prints tests."""
        library = Library()
        for factor in published:
            if factor.document in self.documents:
                row = self._verdict(factor)
                library.recomputed.append(row)
                if row.verdict == "differs":
                    library.findings.append(self._finding(factor, row))
        return library

    def _verdict(self, factor: Factor) -> Recomputed:
        cell = self.corpus.cells[factor.cell_ids[0]]
        key = class_of(factor, factor.document, self.corpus)
        row = Recomputed(
            cell_id=cell.cell_id,
            document=cell.document,
            table=cell.table,
            printed_value=cell.printed_value,
            recomputed_value=None,
            verdict="not-derivable",
            printed_rating=factor.rating,
        )
        derived = self.derived.get(key)
        if derived is None or derived.kg_per_Mg is None:
            return replace(row, cause=self._why_underived(key))
        row = replace(
            row,
            recomputed_value=derived.kg_per_Mg * conversion(FACTOR_UNIT, cell.unit),
            value_id=derived.factor_id,
            recomputed_rating=derived.rating,
            rating_cause=_why_rated_otherwise(factor, derived),
        )
        if cell.value is None:
            return replace(row, cause="The published value is illegible")
        if self._gives(cell, [test for test in self.tests[key] if test.decision == "accepted"]):
            return replace(row, verdict="agrees")
        cause = next(self._causes(cell, factor, key), "No simple cause was found")
        return replace(row, verdict="differs", cause=cause)

    def _why_underived(self, key: FactorClass) -> str:
        if self.tests.get(key):
            return "All of its tests are left out"
        if any(other.pollutant == key.pollutant for other in self.tests):
            return "No test of that technology and control is printed"
        return "The text has no table of tests for the pollutant"

    def _gives(self, cell: Cell, tests: Sequence[TestResult], scale: float = 1) -> bool:
        """Whether these tests' mean is the printed value, allowing for the rounding of both."""
        cells = [self.corpus.cells[test.cell_ids[0]] for test in tests]
        units = [(c, conversion(c.unit, cell.unit) * scale) for c in cells if c.value is not None]
        if not units:
            return False
        slack = fmean(half_step(each) * size for each, size in units)
        return agrees(cell, fmean((each.value or 0) * size for each, size in units), slack)

    def _causes(self, cell: Cell, factor: Factor, key: FactorClass) -> Iterator[str]:
        """Other ways of averaging that give the printed value, the likeliest first."""
        members = self.tests[key]
        accepted = [test for test in members if test.decision == "accepted"]
        if self._gives(cell, [test for test in accepted if test.control == factor.control]):
            yield "The document did not pool controlled and uncontrolled tests"
        for code, cause in _IF_COUNTED.items():
            if self._gives(cell, [t for t in members if t.reason_code in ("accepted", code)]):
                yield cause
        if self._gives(cell, members):
            yield "The document counted tests that are left out here"
        if any(self._gives(cell, accepted, 10.0**power) for power in (-3, -2, -1, 1, 2, 3)):
            yield "The two differ by a power of ten"
        exact = fmean(t.kg_per_Mg or 0 for t in accepted) * conversion(FACTOR_UNIT, cell.unit)
        if math.isclose(exact // (2 * half_step(cell)) * 2 * half_step(cell), cell.value or 0):
            yield "The published value is cut off, not rounded"
        if any(self._gives(cell, [t for t in accepted if t is not one]) for one in accepted):
            yield "The mean without one of the tests gives it"

    def _finding(self, factor: Factor, row: Recomputed) -> Finding:
        cell = self.corpus.cells[row.cell_id]
        derived = self.derived[class_of(factor, factor.document, self.corpus)]
        return Finding(
            finding_id="finding:published-differs/" + cell.cell_id.removeprefix("cell:"),
            cell_id=cell.cell_id,
            kind="published-differs",
            message=(
                f"Table {cell.table} prints {cell.reading} {cell.unit} for {factor.pollutant} "
                f"({factor.technology}, {factor.control}), but the mean of its "
                f"{count(derived.n_tests or 0, 'accepted test')} is "
                f"{number(row.recomputed_value or 0)}. {row.cause}."
            ),
        )


def _why_rated_otherwise(published: Factor, derived: Factor) -> str | None:
    if published.rating == derived.rating:
        return None
    if derived.rating == "E":
        return "The mean includes a C-rated, D-rated or unrated test, which makes it E"
    if published.rating == "E":
        return "The document gives E to a few A- or B-rated tests, which its own rule makes D"
    if RATINGS.index(published.rating) < RATINGS.index(derived.rating):
        if derived.rating == "C":
            return "The mean includes a B-rated test, which allows C at best"
        return "The tests come from too few facilities for the published letter"
    return "The tests earn a better letter than the published one"
