"""Factors from the compositions that the config names: the user's tables, and the IPCC's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from flueprint.core.config import Composition
from flueprint.core.countries import country_code
from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.lineage import Value, assumption, given, input_value
from flueprint.core.spellings import fold
from flueprint.core.text import slug
from flueprint.core.vocabulary import vocabulary
from flueprint.documents.corpus import Corpus
from flueprint.factors.greenhouse.carbon import (
    CarbonBalance,
    Material,
    Split,
    co2_factors,
    ipcc_factor,
)
from flueprint.factors.greenhouse.composition_files import (
    PROPERTIES,
    Scope,
    Share,
    WrittenComposition,
    read_compositions,
)
from flueprint.factors.greenhouse.ipcc import IpccComposition, far_from_reported
from flueprint.factors.greenhouse.method import (
    GUIDELINES,
    MUNICIPAL,
    OWN_COMPOSITION,
    REFINEMENT,
    composition_scope,
)
from flueprint.factors.library import Library
from flueprint.factors.measured.names import Names, facility_key

_CONFIG_KEY = "compositions in the config"


@dataclass(frozen=True)
class _Own:
    scope: Scope
    split: Split
    described: str
    document: str  # the newest of the IPCC's that it rests on
    file: str = _CONFIG_KEY
    line: int | None = None
    caution: str | None = None
    municipal_caution: str | None = None  # holds only if the waste is municipal


class OwnCompositions:
    """Turns the entries of the config's `compositions` into factors."""

    def __init__(
        self,
        corpus: Corpus,
        balance: CarbonBalance,
        ipcc: Sequence[IpccComposition],
        reported_fossil: float | None,
    ) -> None:
        self._corpus, self._balance, self._ipcc = corpus, balance, ipcc
        self._reported_fossil = reported_fossil
        self._input_names, self._factor_names = Names(), Names()

    def factors(self, entries: Sequence[Composition]) -> Library:
        found = [own for entry in entries for own in self._read(entry)]
        _refuse_rivals(found)
        explicit = {_key(own.scope, own.scope.category) for own in found}
        library = Library()
        for own in found:
            for category in _categories(own):
                if own.scope.category or _key(own.scope, category) not in explicit:
                    made = self._factors(own, category)
                    library.factors += made.factors
                    library.lineage += made.lineage
        return library

    def _read(self, entry: Composition) -> Iterator[_Own]:
        if entry.ipcc:
            yield self._named(entry.ipcc, Scope(entry.facility, entry.year, entry.category))
        else:
            yield from map(self._written, read_compositions(entry))

    def _named(self, place: str, scope: Scope) -> _Own:
        code = country_code(place)
        matches = (
            c for c in self._ipcc if fold(c.place) == fold(place) or (code and c.country == code)
        )
        chosen = next(matches, None)
        if chosen is None:
            hint = nearest(place, [each.place for each in self._ipcc if not each.rejection])
            raise InputError(Problem(_CONFIG_KEY, f'the IPCC has none for "{place}". {hint}'))
        described = f"the IPCC's composition for {chosen.place}"
        if chosen.rejection:
            message = f"{described} is rejected. {chosen.rejection} Name another, or give a table."
            raise InputError(Problem(_CONFIG_KEY, message))
        key = f"compositions/{self._input_names.new(*_path(scope))}"
        named = assumption(key, None, "", f"The config names {described}{_for(scope)}")
        split = Split(given(chosen.split.fossil, named), given(chosen.split.biogenic, named))
        return _Own(scope, split, described, REFINEMENT, caution=chosen.caution)

    def _written(self, written: WrittenComposition) -> _Own:
        name = f"{OWN_COMPOSITION}/{self._input_names.new(*_path(written.scope))}"
        split = self._balance.of_mixture(
            self._component(share, written, name) for share in written.shares
        )
        described = f"the composition{_for(written.scope)}"
        caution, line = written.doubt, written.shares[0].line
        far = far_from_reported(float(split.fossil), self._reported_fossil)
        far = far and f"{written.file}, line {line}: {described} {far}. Check its plastics."
        return _Own(written.scope, split, described, GUIDELINES, written.file, line, caution, far)

    def _component(
        self, share: Share, written: WrittenComposition, name: str
    ) -> tuple[Material, Value]:
        # Identifiers leave out the line number, so that `diff` matches them when lines move.
        key = f"{name}/{slug(fold(share.written))}"

        def leaf(key: str, amount: float, unit: str, label: str) -> Value:
            file, sheet = written.file, written.sheet
            return input_value(key, amount, unit, label, file=file, sheet=sheet, line=share.line)

        own = {
            column: leaf(f"{key}/{column}", amount, "%", f"{column} of {share.written}")
            for column, amount in share.properties.items()
        }
        default = self._balance.components.get(share.component or "")
        material = default or Material(share.written, None, None, None)
        if own:
            dry_matter, carbon, fossil = map(own.get, PROPERTIES)
            material = Material(
                share.written,
                dry_matter or material.dry_matter,
                carbon or material.carbon,
                fossil or material.fossil,
            )
        label = f"Share of {share.written} in the composition{_for(written.scope)}"
        return material, leaf(key, share.amount, written.unit, label)

    def _factors(self, own: _Own, category: str) -> Library:
        facility, year, _ = own.scope
        path = self._factor_names.new(*_path(own.scope._replace(category=category)))
        cautions = own.caution, own.municipal_caution if category == MUNICIPAL else None
        like = ipcc_factor(f"factor:{OWN_COMPOSITION}/{path}", category, own.document, self._corpus)
        like = replace(
            like,
            source=OWN_COMPOSITION,
            year=year,
            composition=composition_scope(facility and facility_key(facility), year),
            rating_reason="A composition has no rating.",
            cautions=tuple(filter(None, cautions)),
        )
        return co2_factors(like, own.split, own.described)


def _categories(own: _Own) -> list[str]:
    """Without a category, a plant's composition is of all that it burns but for sludge.

    One for every plant is of municipal waste, as it would be far off for another waste.
    """
    wet = [name for name, category in vocabulary().categories.items() if not category.is_dry]
    category = own.scope.category
    if category is None:
        return wet if own.scope.facility else [MUNICIPAL]
    if category not in wet:
        message = (
            f"a composition is of wet waste, and {category} is counted dry. Give its "
            "fossil_carbon_percent in the activity file."
        )
        raise InputError(Problem(own.file, message, own.line))
    return [category]


def _key(scope: Scope, category: str | None) -> Scope:
    return Scope(scope.facility and facility_key(scope.facility), scope.year, category)


def _refuse_rivals(found: Sequence[_Own]) -> None:
    first: dict[Scope, _Own] = {}
    for own in found:
        implied = None if own.scope.facility else MUNICIPAL
        other = first.setdefault(_key(own.scope, own.scope.category or implied), own)
        if other is not own:
            message = (
                f"there are two compositions{_for(own.scope) or ' for all plants and years'}; "
                f"the other is from {other.file}. Keep one."
            )
            raise InputError(Problem(own.file, message, own.line))


def _path(scope: Scope) -> list[str | None]:
    facility = facility_key(scope.facility) if scope.facility else "all-plants"
    return [scope.category, facility, str(scope.year or "all-years")]


def _for(scope: Scope) -> str:
    named = ", ".join(str(part) for part in scope if part)
    return named and f" for {named}"
