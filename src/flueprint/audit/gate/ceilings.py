"""The most that a factor can plausibly be, each figure with its ground."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.text import number
from flueprint.core.units import FACTOR_UNIT, conversion
from flueprint.core.vocabulary import UNKNOWN, abates
from flueprint.core.yaml_files import StrictModel, load_yaml
from flueprint.documents.corpus import Corpus

_Trait = Literal["category", "technology", "control", "abatement"]


class _Gas(StrictModel):
    element: str
    atoms: dict[str, int]


class _Precedent(StrictModel):
    same: tuple[_Trait, ...]
    fewest: int
    margin: float


class _Grounds(StrictModel):
    gases: dict[str, _Gas]
    precedents: tuple[_Precedent, ...]


class Ceiling(NamedTuple):
    kg_per_Mg: float
    ground: str


class _Printed(NamedTuple):
    kg_per_Mg: float
    identifier: str
    table: tuple[str, str | None]


class Ceilings:
    def __init__(
        self, factors: Sequence[Factor], tests: Sequence[TestResult], corpus: Corpus
    ) -> None:
        self._grounds = load_yaml(Path(__file__).with_name("ceilings.yaml"), _Grounds)
        self._corpus = corpus
        self._whole_feed = conversion("Mg/Mg", FACTOR_UNIT)
        self._printed: dict[str, _Printed] = {}
        self._alike: dict[tuple[str, ...], dict[str, _Printed]] = defaultdict(dict)
        for factor in factors:
            if factor.origin == "published" and factor.kg_per_Mg and not factor.conflict:
                highest = max(factor.kg_per_Mg, factor.high_kg_per_Mg or 0)
                self._note(highest, factor.factor_id, factor)
        for test in tests:
            if test.document in corpus.documents and test.decision == "accepted" and test.kg_per_Mg:
                self._note(test.kg_per_Mg, test.test_id, test)

    def _note(self, kg_per_Mg: float, identifier: str, row: Factor | TestResult) -> None:
        printed = _Printed(kg_per_Mg, identifier, (row.document, row.table))
        self._printed[identifier] = printed
        for _, kind in self._kinds(row):
            self._alike[kind][identifier] = printed

    def _kinds(self, row: Factor | TestResult) -> Iterator[tuple[_Precedent, tuple[str, ...]]]:
        """For each rule: the pollutant, and the traits that another value must share."""
        traits = _traits(row)
        for rule in self._grounds.precedents:
            yield rule, (row.pollutant, *(traits[name] for name in rule.same))

    def by_mass_balance(self, pollutant: str) -> Ceiling:
        gas = self._grounds.gases.get(pollutant)
        if gas is None:
            return Ceiling(self._whole_feed, "the whole mass of the waste")
        weights = {
            element: atoms * float(self._corpus.prose("atomic-weights", element))
            for element, atoms in gas.atoms.items()
        }
        kg_per_Mg = self._whole_feed * sum(weights.values()) / weights[gas.element]
        return Ceiling(kg_per_Mg, f"what waste of pure {gas.element} would yield")

    def by_precedent(self, factor: Factor) -> Ceiling | None:
        """A fraction is judged through the factor that it is a fraction of."""
        return None if factor.parent_id else min(self._precedents(factor), default=None)

    def _precedents(self, factor: Factor) -> Iterator[Ceiling]:
        own = {factor.factor_id, *factor.test_ids}
        tables = {self._printed[each].table for each in own if each in self._printed}
        for rule, kind in self._kinds(factor):
            alike = [each for name, each in self._alike[kind].items() if name not in own]
            # Other tables serve first, so that one in the wrong unit cannot raise its own ceiling.
            elsewhere = [each for each in alike if each.table not in tables]
            known = elsewhere if len(elsewhere) >= rule.fewest else alike
            if len(known) >= rule.fewest:
                highest = max(known, key=lambda each: each.kg_per_Mg)
                scope = ", ".join(kind[1:]) or "any waste"
                yield Ceiling(
                    rule.margin * highest.kg_per_Mg,
                    f"{rule.margin:g} times the highest printed elsewhere for {scope} "
                    f"({number(highest.kg_per_Mg)} kg/Mg, {highest.identifier})",
                )


def _traits(row: Factor | TestResult) -> dict[_Trait, str]:
    abated = " and ".join(sorted(abates(row.control)))
    return {
        "category": row.category,
        "technology": row.technology,
        "control": f"control {row.control}",
        "abatement": f"{abated or ('unknown' if row.control == UNKNOWN else 'no')} abatement",
    }
