"""What a reviewer of an inventory should know about the stack tests that came with it."""

from collections.abc import Collection, Iterable, Iterator

from flueprint.core.grouping import grouped
from flueprint.core.tables.documents import Finding
from flueprint.core.tables.inventory import Notice
from flueprint.core.tables.library import Factor
from flueprint.core.text import printable
from flueprint.core.vocabulary import UNKNOWN, pollutant_order
from flueprint.factors.measured.names import FINDING, MEASURED

_DATASET = "stack-tests"


def stack_test_notices(
    factors: Iterable[Factor], findings: Iterable[Finding], used_ids: Collection[str]
) -> list[Notice]:
    """Rejections and cautions, and the measured factors that no emission uses."""
    said = [(f.kind, f.message) for f in findings if f.kind.startswith(FINDING)]
    measured = [factor for factor in factors if factor.origin == MEASURED]
    said += [(f"{FINDING}-unused", message) for message in _unused(measured, used_ids)]
    said += [(f"{FINDING}-category", message) for message in _used_twice(measured, used_ids)]
    return [
        Notice(dataset=_DATASET, kind=kind, lines=0, message=printable(message))
        for kind, message in said
    ]


def _unused(factors: list[Factor], used_ids: Collection[str]) -> Iterator[str]:
    """A test of no stated category is behind several factors, and one use is enough."""
    used = {test for factor in factors if factor.factor_id in used_ids for test in factor.test_ids}
    idle = [factor for factor in factors if not used.issuperset(factor.test_ids)]
    for (plant, control), own in grouped(idle, lambda f: (f.facility, f.control)).items():
        pollutants = sorted({factor.pollutant for factor in own}, key=pollutant_order)
        categories = {factor.category for factor in own}
        traits = [*(categories if len(categories) == 1 else ()), *({control} - {UNKNOWN})]
        such = f" ({', '.join(traits)})" if traits else ""
        by_f_factor = any(f.heating_value_id and f.technology == UNKNOWN for f in own)
        rdf = ' If it burns RDF, give its tests that "technology".' if by_f_factor else ""
        yield (
            f'The accepted tests of "{plant}"{such} for {", ".join(pollutants)} are behind no '
            f"emission. Check that an activity line has that name, category and control.{rdf}"
        )


def _used_twice(factors: list[Factor], used_ids: Collection[str]) -> Iterator[str]:
    used = [factor for factor in factors if factor.factor_id in used_ids]
    by_test = grouped([(test, f) for f in used for test in f.test_ids], lambda pair: pair[0])
    for plant in sorted({pairs[0][1].facility or "" for pairs in by_test.values() if pairs[1:]}):
        yield (
            f'"{plant}" burns more than one category, and its tests are applied to each. '
            'Give the tests a "category".'
        )
