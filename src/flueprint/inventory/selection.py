"""The choice of one factor for a plant and pollutant, with the rule that chose and the losers."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from flueprint.core.config import Config
from flueprint.core.tables.inventory import EmissionStatus, Gap
from flueprint.core.tables.library import Factor
from flueprint.core.vocabulary import RATINGS, UNKNOWN, basis_of, pollutant_order
from flueprint.documents.corpus import Corpus
from flueprint.factors.derivation import POOLED
from flueprint.factors.matching import control_distance, technology_distance
from flueprint.factors.measured.names import facility_key
from flueprint.factors.sizes import SIZE_FRACTION, TOTAL_PM, cut_of
from flueprint.inventory.plants import DocumentRules, Plant, Variant
from flueprint.inventory.sources import source_order


class _Rank(NamedTuple):
    """Smaller is better, field by field; each is named for the rule that it stands for."""

    source_order: int
    pooled_tests: bool
    exact_match: int
    closest_match: tuple[int, int, int]
    rating: int
    region: bool
    newer_reference: int
    first_printed: int


_BECAUSE = {
    "source_order": ("Its source comes first of those with a factor", "Its source comes later"),
    "pooled_tests": ("It pools the user's own tests", "It lacks the user's own tests"),
    "exact_match": ("It needs the fewest substitutions", "It needs more substitutions"),
    "closest_match": ("It is the most specific to this plant", "It is less specific"),
    "rating": ("It has the best rating of equal matches", "It has a worse rating"),
    "region": ("It is from the configured region", "It is from another region"),
    "newer_reference": ("It has the newest reference of equals", "Its reference is older"),
    "first_printed": ("Nothing ranks the equals, so the first is taken", "An equal comes first"),
}
RANKED_LOWER = {f"{why}." for _, why in _BECAUSE.values()}  # the losers that could have been used


@dataclass(frozen=True)
class _Candidate:
    factor: Factor
    rank: _Rank
    remarks: tuple[str, ...]


@dataclass(frozen=True)
class Selected:
    factor: Factor | None
    rule: str
    reason: str
    passed_over: dict[str, str] = field(default_factory=dict)
    gap: Gap | None = None

    @property
    def kg_per_Mg(self) -> float | None:
        return self.factor.kg_per_Mg if self.factor else None

    @property
    def heating_value(self) -> float | None:
        """The one that the factor's number assumes, in MJ/kg."""
        has_number = self.factor and self.kg_per_Mg is not None
        return self.factor.heating_value_MJ_per_kg if self.factor and has_number else None

    @property
    def status(self) -> EmissionStatus:
        if self.factor is None or self.factor.status == "illegible":
            return "NE"
        return "estimated" if self.factor.status == "ok" else self.factor.status


class Selector:
    def __init__(self, factors: Sequence[Factor], corpus: Corpus, config: Config) -> None:
        self.config = config
        self.all_factors = factors
        order = source_order(config, factors)
        self._order = {source: place for place, source in enumerate(order)}
        self.factors = [factor for factor in factors if factor.source in self._order]
        self.rules = {name: DocumentRules(corpus, name) for name in {f.document for f in factors}}
        self._offers: dict[tuple[str, str, str | None], list[Factor]] = defaultdict(list)
        self._fractions: dict[tuple[str | None, str], list[Factor]] = defaultdict(list)
        for factor in self.factors:
            if SIZE_FRACTION in factor.flags:
                self._fractions[factor.parent_id, factor.pollutant].append(factor)
            else:
                owner = facility_key(factor.facility) if factor.facility else None
                self._offers[factor.category, factor.pollutant, owner].append(factor)
        self._wholes: dict[str | None, Factor] = {
            factor.factor_id: factor for factor in factors if factor.pollutant == TOTAL_PM
        }
        sizes = {factor.pollutant: cut_of(factor.pollutant) for factor in self.factors}
        self._sizes = sorted(filter(sizes.get, sizes), key=lambda name: -(sizes[name] or 0))

    def pollutants(self, category: str, plants: Iterable[Plant] = ()) -> list[str]:
        """What is estimated for a category that has these plants."""
        if self.config.pollutants:
            return list(dict.fromkeys(self.config.pollutants))
        owners = {None} | {name for plant in plants for name in (plant.facility, plant.scenario)}
        found = {
            factor.pollutant
            for factor in self.factors
            if factor.category == category
            and (facility_key(factor.facility) if factor.facility else factor.scenario) in owners
        }
        return sorted(found, key=pollutant_order)

    def select(self, plant: Plant, pollutant: str) -> Selected:
        if pollutant in self._sizes:
            selected = self._select_size(plant, pollutant)
        else:
            selected = self._best(plant, pollutant, self._offered(plant, pollutant))
        assumed = self.config.selection.assume_control or UNKNOWN
        is_measured = selected.factor and selected.factor.facility
        if plant.control != UNKNOWN or assumed == UNKNOWN or is_measured:
            return selected
        selected = self.select(replace(plant, control=assumed), pollutant)
        remark = f"Its control is unknown, and the config assumes {assumed}."
        return replace(selected, reason=f"{selected.reason} {remark}")

    def _offered(self, plant: Plant, pollutant: str) -> list[Factor]:
        owners = dict.fromkeys([plant.facility, None])
        offers = [f for o in owners for f in self._offers.get((plant.category, pollutant, o), ())]
        return [factor for factor in offers if factor.scenario in (None, plant.scenario)]

    def _select_size(self, plant: Plant, pollutant: str) -> Selected:
        """A fraction of the PM factor, unless the user's own data have the size itself."""
        whole = self.select(plant, TOTAL_PM)
        coarser = [self.select(plant, size) for size in self._sizes[: self._sizes.index(pollutant)]]
        known = [each.kg_per_Mg for each in (whole, *coarser) if each.kg_per_Mg is not None]
        offers = [f for f in self._offered(plant, pollutant) if f.origin != "published"]
        ceiling = min(known, default=None)
        if parent := whole.factor:
            listed = [f for f in offers if f.origin == "imported" and f.source == parent.source]
            if self._best(plant, pollutant, listed, ceiling).factor is None:
                offers += self._fractions.get((parent.factor_id, pollutant), [])
        selected = self._best(plant, pollutant, offers, ceiling)
        if selected.factor and SIZE_FRACTION in selected.factor.flags:
            reason = "It is a size fraction times the PM factor that was selected."
            return replace(selected, rule=SIZE_FRACTION, reason=reason)
        if selected.factor is None and not selected.passed_over:
            reason = "No size distribution is known for this technology and control."
            return replace(selected, reason=reason if whole.factor else "PM is not estimated.")
        return selected

    def _best(
        self, plant: Plant, pollutant: str, offers: list[Factor], ceiling: float | None = None
    ) -> Selected:
        candidates, passed_over, unreadable = [], {}, False
        for place, factor in enumerate(offers):
            fit = self._fit(factor, plant, place)
            if fit is None:
                continue
            objection = fit if isinstance(fit, str) else self._objection(factor, plant, ceiling)
            if objection:
                passed_over[factor.factor_id] = objection
                unreadable |= factor.status == "illegible" and not isinstance(fit, str)
            elif isinstance(fit, _Candidate):
                candidates.append(fit)
        if not candidates:
            reason = _why_none(plant, pollutant, bool(passed_over))
            return Selected(
                None, "gap", reason, passed_over, "illegible" if unreadable else "no-factor"
            )
        best, *rest = sorted(candidates, key=lambda candidate: candidate.rank)
        rules = [_deciding_rule(best.rank, other.rank) for other in rest]
        lost = {o.factor.factor_id: f"{_BECAUSE[r][1]}." for o, r in zip(rest, rules, strict=True)}
        because = _BECAUSE[rules[0]][0] if rest else "It is the only factor that can be used"
        rule = rules[0].replace("_", "-") if rest else "only-candidate"
        return Selected(
            best.factor, rule, " ".join([f"{because}.", *best.remarks]), lost | passed_over
        )

    def _fit(self, factor: Factor, plant: Plant, place: int) -> _Candidate | str | None:
        """The factor as a candidate; or why its table is not for this plant; or None."""
        if factor.facility:  # its own test says what the line leaves vague
            if plant.control == UNKNOWN:
                plant = replace(plant, control=factor.control)
            if technology_distance(plant.technology, factor.technology) is not None:
                plant = replace(plant, technology=factor.technology)
        rules = self.rules[factor.document]
        out_of_scope = None
        # A size fraction may follow its PM factor into any substitution.
        whole = self._wholes.get(factor.parent_id) if SIZE_FRACTION in factor.flags else None
        for variant in rules.variants(plant, (whole or factor).pollutant):
            like = variant.plant
            technology = technology_distance(factor.technology, like.technology)
            if technology is None:
                continue
            control = control_distance(factor.control, factor.needs, factor.lacks, like.control)
            if control is None or not variant.holds_for((whole or factor).table):
                continue
            if rules.in_scope(factor.table, like):
                return self._candidate(factor, variant, (technology, control), place)
            out_of_scope = rules.scope_reason(factor.table)
        return out_of_scope

    def _candidate(
        self, factor: Factor, variant: Variant, distance: tuple[int, int], place: int
    ) -> _Candidate:
        rank = _Rank(
            source_order=self._order[factor.source],
            pooled_tests=POOLED not in factor.flags,
            exact_match=len(variant.substitutions),
            closest_match=(*distance, len(variant.dropped)),
            rating=RATINGS.index(factor.rating),
            region=factor.region != self.config.selection.region,
            newer_reference=-(factor.year or 0),
            first_printed=place,
        )
        remarks = [self.rules[factor.document].scope_reason(factor.table)]
        remarks += [rule.reason for rule in variant.substitutions]
        remarks += [
            f"Its {each} is assumed not to act on this pollutant." for each in variant.dropped
        ]
        basis = basis_of(variant.plant.category, variant.plant.technology)
        if factor.basis != basis:
            remarks.append(
                f"It is given per Mg of {factor.basis}, and is applied to Mg of {basis}."
            )
        return _Candidate(factor, rank, tuple(filter(None, remarks)))

    def _objection(self, factor: Factor, plant: Plant, ceiling: float | None) -> str | None:
        """Why a factor that fits may not be used."""
        settings = self.config.selection
        if factor.status == "illegible":
            return "It is illegible."
        if factor.derived_id and self.config.factors == "derived":
            return "The config asks for the derived factor."
        is_rederived = factor.origin == "derived" and {POOLED, SIZE_FRACTION}.isdisjoint(
            factor.flags
        )
        if is_rederived and self.config.factors == "published":
            return "The config asks for published factors."
        if factor.conflict and not settings.allow_conflicts:
            return f"It is in conflict: {factor.conflict}"
        if settings.min_rating and factor.rating > settings.min_rating and not factor.facility:
            return f"Its rating {factor.rating} is below the minimum, {settings.min_rating}."
        if not self._has_basis(factor, plant):
            basis = basis_of(plant.category, plant.technology)
            return f"It is per Mg of {factor.basis}, but the amount is of {basis}."
        if ceiling is not None and not factor.facility and (factor.kg_per_Mg or 0) > ceiling:
            return "It is above the factor selected for coarser particles."
        return None

    def _has_basis(self, factor: Factor, plant: Plant) -> bool:
        basis = basis_of(plant.category, plant.technology)
        is_per_own_feed = factor.facility and not factor.heating_value_id
        if factor.basis == basis or is_per_own_feed or factor.scenario:
            return True
        for_rdf = factor.technology == plant.technology or self.config.selection.msw_factors_for_rdf
        return (factor.basis, basis) == ("msw", "rdf") and for_rdf


def _deciding_rule(best: _Rank, other: _Rank) -> str:
    return next(name for name, a, b in zip(_Rank._fields, best, other, strict=True) if a != b)


def _why_none(plant: Plant, pollutant: str, had_candidates: bool) -> str:
    if had_candidates:
        return f"Every {pollutant} factor for such a plant was passed over."
    reason = (
        f"No source has a {pollutant} factor for {plant.category} with the technology "
        f"{plant.technology} and the control {plant.control}."
    )
    hint = " Give the control, or set selection.assume_control."
    return reason + hint if plant.control == UNKNOWN else reason
