"""Size-specific factors: a size fraction times a PM factor."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from flueprint.core.config import RatingCounts
from flueprint.core.lineage import Value, assumption, cell_value, mean, record, stored
from flueprint.core.tables.library import OWN_YEAR_ONLY, Factor, TestResult
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import UNKNOWN, Rating, abatement_of, devices_of
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import Assessments, document_reference_id
from flueprint.factors.library import Library
from flueprint.factors.matching import control_distance, technology_distance
from flueprint.factors.rating import rate, worst
from flueprint.factors.screening import screen
from flueprint.factors.spline import fraction_below
from flueprint.factors.twins import Printed

TOTAL_PM = "PM"
SIZE_FRACTION = "size-fraction"  # the flag of the factors made here
OWN_SIZES = "own-sizes"  # the flag of particle factors that neither lend nor borrow a size fraction


@dataclass(frozen=True)
class Distribution:
    """One test's cumulative mass by particle size."""

    test: TestResult
    points: list[tuple[Value, Value]]


@dataclass(frozen=True)
class _Fraction:
    share: Value
    pollutant: str
    like: Factor | TestResult  # gives its category, technology and control
    rating: Rating
    reference_ids: tuple[str, ...]
    needs: tuple[str, ...] = ()
    lacks: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


def cut_of(pollutant: str) -> float | None:
    """The diameter in micrometres that a name such as `PM2.5` stands for."""
    size = pollutant.removeprefix(TOTAL_PM)
    return float(size) if size != pollutant and size.replace(".", "", 1).isdecimal() else None


def size_distributions(corpus: Corpus) -> list[Distribution]:
    """The measured distributions whose references are accepted."""
    found: dict[tuple[str | None, ...], Distribution] = {}
    for table in corpus.of_kind("sizes"):
        assessments = Assessments(corpus, table.document)
        for row in corpus.rows(table):
            cut = next((c for c in row if c.meaning.get("role") == "cut" and c.value), None)
            for cell in row:
                if cut and cell.value and cell.meaning.get("role") == "cumulative":
                    test = screen(cell, Printed((cell,)), row, assessments, sizes=True)
                    key = (test.document, test.table, test.source, test.technology, test.control)
                    distribution = found.setdefault(key, Distribution(test, []))
                    distribution.points.append((cell_value(cut), cell_value(cell)))
    return [each for each in found.values() if each.test.decision == "accepted"]


def size_factors(
    factors: Sequence[Factor], corpus: Corpus, cuts_um: Sequence[float], counts: RatingCounts
) -> Library:
    """For every PM factor, a factor for each size whose fraction is known for its class."""
    factors = [factor for factor in factors if OWN_SIZES not in factor.flags]
    fractions = [*_measured_fractions(corpus, cuts_um, counts), *_printed_ratios(factors)]
    library = Library()
    values = []
    for parent in factors:
        if parent.pollutant != TOTAL_PM or parent.kg_per_Mg is None:
            continue
        for pollutant in dict.fromkeys(fraction.pollutant for fraction in fractions):
            for fraction in _suiting(parent, [f for f in fractions if f.pollutant == pollutant]):
                factor = _factor(parent, fraction)
                whole = stored(parent.factor_id, parent.kg_per_Mg, FACTOR_UNIT)
                values.append(
                    (whole * fraction.share).named(factor.factor_id, "PM × size fraction")
                )
                library.factors.append(replace(factor, kg_per_Mg=values[-1].magnitude))
    library.lineage = record(values)
    return library


def _measured_fractions(
    corpus: Corpus, cuts_um: Sequence[float], counts: RatingCounts
) -> Iterator[_Fraction]:
    classes = defaultdict(list)
    for each in size_distributions(corpus):
        classes[each.test.category, each.test.technology, each.test.control].append(each)
    for size in dict.fromkeys(cuts_um):
        cut = assumption(f"size_cuts_um/{size:g}", size, "um", "The particle diameter asked for")
        for members in classes.values():
            shares = [(each.test, fraction_below(each.points, cut)) for each in members]
            known = [(test, share) for test, share in shares if share]
            if not known:
                continue
            tests = [test for test, _ in known]
            label = f"Fraction of PM below {size:g} µm, from Table {tests[0].table}"
            cited = [document_reference_id(tests[0].document), *(t.reference_id for t in tests)]
            yield _Fraction(
                share=mean(share for _, share in known).labelled(label),
                pollutant=f"{TOTAL_PM}{size:g}",
                like=tests[0],
                rating=rate(tests, counts)[0],
                reference_ids=tuple(filter(None, cited)),
            )


def _printed_ratios(factors: Sequence[Factor]) -> Iterator[_Fraction]:
    """The ratio of a published size-specific factor to the PM factor of its row."""
    printed = [f for f in factors if f.origin == "published" and f.kg_per_Mg and not f.conflict]
    wholes = {_row_of(factor): factor for factor in printed if factor.pollutant == TOTAL_PM}
    for part in printed:
        if cut_of(part.pollutant) and (whole := wholes.get(_row_of(part))):
            above, below = (stored(f.factor_id, f.kg_per_Mg, FACTOR_UNIT) for f in (part, whole))
            yield _Fraction(
                share=(above / below).labelled(f"{part.pollutant} over PM in Table {part.table}"),
                pollutant=part.pollutant,
                like=part,
                rating=part.rating,
                reference_ids=part.reference_ids,
                needs=part.needs,
                # The ratios tell particle abatement from none; acid-gas abatement has no row.
                lacks=tuple(each for each in part.lacks if each != "acid-gas"),
            )


def _row_of(factor: Factor) -> tuple[str | None, ...]:
    return factor.document, factor.table, factor.technology, factor.control


def _suiting(parent: Factor, fractions: list[_Fraction]) -> list[_Fraction]:
    """The closest fraction; or all, if the parent leaves the technology or control to the plant."""
    fractions = [each for each in fractions if each.like.category == parent.category]
    ranked = []
    for fraction in fractions:
        like = fraction.like
        technology = technology_distance(like.technology, parent.technology)
        control = control_distance(like.control, fraction.needs, fraction.lacks, parent.control)
        if (technology is not None or parent.technology == UNKNOWN) and (
            control is not None or parent.control == UNKNOWN
        ):
            ranked.append(((technology, control, like.document != parent.document), fraction))
    if any(None in distance for distance, _ in ranked):
        by_class = {(f.like.technology, f.like.control): f for _, f in reversed(ranked)}
        return list(reversed(by_class.values()))
    return [min(ranked, key=lambda pair: pair[0])[1]] if ranked else _nearest(parent, fractions)


def _nearest(parent: Factor, fractions: list[_Fraction]) -> list[_Fraction]:
    """For a train with no size distribution: the finest of those measured after as much control.

    More control leaves finer dust. The furnace's own tests come first, then those of trains that
    share a device.
    """
    is_controlled = abatement_of(TOTAL_PM).is_controlled_by
    devices = set(devices_of(parent.control))

    def distance(fraction: _Fraction) -> tuple[bool, bool, float]:
        like = fraction.like
        is_other_train = devices.isdisjoint(devices_of(like.control))
        return like.technology != parent.technology, is_other_train, -float(fraction.share)

    alike = [f for f in fractions if is_controlled(f.like.control) == is_controlled(parent.control)]
    if UNKNOWN in (parent.technology, parent.control) or not alike:
        return []
    nearest = min(alike, key=distance)
    note = (
        "No size distribution was measured for this furnace and control. It takes that of "
        f"{nearest.like.technology} with {nearest.like.control}."
    )
    return [replace(nearest, rating=worst(nearest.rating, "E"), notes=(note,))]


def _factor(parent: Factor, fraction: _Fraction) -> Factor:
    like = fraction.like
    name = f"{parent.factor_id}/{fraction.pollutant}"
    if parent.technology == UNKNOWN and like.technology != UNKNOWN:
        parent, name = replace(parent, technology=like.technology), f"{name}/{like.technology}"
    if parent.control == UNKNOWN:
        parent = replace(parent, control=like.control, needs=fraction.needs, lacks=fraction.lacks)
        name = f"{name}/{like.control}"
    return replace(
        derived_from(parent, name, fraction.pollutant, SIZE_FRACTION),
        rating=worst(parent.rating, fraction.rating),
        rating_reason=(
            f"The worse of its PM factor's ({parent.rating}) and its size fraction's "
            f"({fraction.rating})."
        ),
        reference_ids=tuple(dict.fromkeys(parent.reference_ids + fraction.reference_ids)),
        notes=fraction.notes,
        fraction_rating=fraction.rating,
    )


def derived_from(parent: Factor, factor_id: str, pollutant: str, flag: str) -> Factor:
    """A factor for the same plants as its parent, without what belongs to the parent's number."""
    return replace(
        parent,
        factor_id=factor_id,
        origin="derived",
        pollutant=pollutant,
        n_tests=None,
        table=None,
        cell_ids=(),
        support=None,
        test_ids=(),
        left_out_test_ids=(),
        n_facilities=None,
        low_kg_per_Mg=None,
        high_kg_per_Mg=None,
        interval=None,
        flags=(flag, *(each for each in parent.flags if each == OWN_YEAR_ONLY)),
        notes=(),
        published_id=None,
        published_kg_per_Mg=None,
        published_rating=None,
        derived_id=None,
        parent_id=parent.factor_id,
    )
