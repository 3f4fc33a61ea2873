"""Pollutants that are parts of each other: particle sizes, the metals in dust, and dioxins.

Each member is first chosen on its own. The family then follows its best-evidenced member, and the
others are derived from that, bounded by it, or left as gaps.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache

from flueprint.core.tables.library import Factor
from flueprint.core.vocabulary import DIOXIN_MASS, TEQ, UNKNOWN, abatement_of, vocabulary, wholes_of
from flueprint.factors.matching import control_distance, technology_distance
from flueprint.factors.sizes import SIZE_FRACTION, TOTAL_PM, cut_of
from flueprint.inventory.defaults import AssumedPlant
from flueprint.inventory.selected import ADVICE, LIBRARY, OWN, Selected, gap

BOUNDED = "bounded"  # the rule of a choice that takes another member's factor as its limit
FAMILY = "family"  # and of one that is derived from another member's


_ADDED = ("total-cdd", "total-cdf")

Children = Mapping[tuple[str | None, str], Sequence[Factor]]  # by parent and pollutant
Family = dict[str, Selected]


def is_size(pollutant: str) -> bool:
    return pollutant == TOTAL_PM or cut_of(pollutant) is not None


def is_dioxin(pollutant: str) -> bool:
    return pollutant == DIOXIN_MASS or DIOXIN_MASS in wholes_of(pollutant)


def is_in_dust(pollutant: str) -> bool:
    return abatement_of(pollutant).part_of_pm and not is_size(pollutant)


@cache
def is_part_of(part: str, whole: str) -> bool:
    """Whether one pollutant's mass can never exceed another's."""
    if is_size(part) and is_size(whole):
        return _diameter(part) < _diameter(whole)
    return whole in wholes_of(part) or (whole == TOTAL_PM and is_in_dust(part))


def _diameter(pollutant: str) -> float:
    return cut_of(pollutant) or float("inf")


def size_family(alone: Family, children: Children, assumed: AssumedPlant) -> Family:
    """PM and its sizes. A size is a fraction of the PM, unless as good a source has it."""
    whole, family = alone[TOTAL_PM], dict(alone)
    for name, direct in alone.items():
        parent = whole.factor.factor_id if whole.factor else ""
        fraction = _closest_fraction(children.get((parent, name), ()), assumed)
        is_possible = direct.rung == OWN or (direct.kg_per_Mg or 0) <= (whole.kg_per_Mg or 0)
        is_direct = direct.place < whole.place or (direct.place == whole.place and is_possible)
        if fraction and not is_direct:
            reason = f"It is a size fraction times the PM factor that was selected. {whole.reason}"
            why = "The sizes follow the PM factor that was selected."
            family[name] = _derived(whole, fraction, SIZE_FRACTION, reason).instead_of(direct, why)
        elif direct.factor is None and name != TOTAL_PM:
            reason = "No size distribution is known for this technology and control."
            family[name] = replace(direct, reason=reason if whole.factor else whole.reason)
    return _within_bounds(family, lambda name: -_diameter(name))


def _closest_fraction(fractions: Sequence[Factor], assumed: AssumedPlant) -> Factor | None:
    """A PM factor for any furnace or control has a fraction for each class of plant."""
    plant = assumed.plant
    furnace = assumed.furnace.value if assumed.furnace else plant.technology

    def distance(factor: Factor) -> tuple[float, ...]:
        steps = (
            technology_distance(factor.technology, furnace),
            control_distance(factor.control, factor.needs, factor.lacks, plant.control),
        )
        return *(float("inf") if each is None else each for each in steps), -(factor.kg_per_Mg or 0)

    if len(fractions) > 1 and plant.control == UNKNOWN:
        return None
    return min(fractions, key=distance, default=None)


def parts_of_sums(factors: Sequence[Factor]) -> dict[tuple[str | None, str], list[Factor]]:
    """For each dioxin mass that was added up from a table: the dioxins and furans in that sum."""
    parts = {
        (*_row_of(each), each.table, each.pollutant): each
        for each in factors
        if each.pollutant in _ADDED and each.origin == "published" and each.kg_per_Mg is not None
    }
    return {
        (mass.factor_id, name): [parts[key]]
        for mass in factors
        if mass.pollutant == DIOXIN_MASS and mass.parent_id
        for name in _ADDED
        if (key := (*_row_of(mass), mass.table, name)) in parts
    }


def dioxin_family(alone: Family, from_library: Family, children: Children) -> Family:
    """The dioxin totals, congeners and TEQ. Those from the library share one source."""
    first_choice, mass = _leader(from_library, children), from_library.get(DIOXIN_MASS)
    family = dict(alone)
    for name, member in alone.items():
        # An import may lead with a TEQ alone; the two halves of the mass still follow the mass.
        follows_mass = name in _ADDED and first_choice and first_choice.is_imported
        leader = mass if follows_mass and mass and mass.factor else first_choice
        if member.rung < LIBRARY or not (leader and leader.factor):
            continue
        if derived := children.get((leader.factor.factor_id, name)):
            if derived[0] == member.factor:
                continue
            reason = f"It follows the {leader.factor.pollutant} factor. {leader.reason}"
            why = "A family comes from one source."
            family[name] = _derived(leader, derived[0], FAMILY, reason).instead_of(member, why)
        elif member.gap == "no-factor" or (member.factor and _is_rival(member, leader)):
            reason = (
                f"The dioxins come from one source, and {leader.factor.source} has no such factor "
                f"for the plant. {ADVICE}"
            )
            family[name] = gap(reason).instead_of(member, "A family comes from one source.")
    first = [DIOXIN_MASS, TEQ]
    return _within_bounds(family, lambda name: first.index(name) if name in first else len(first))


def _leader(from_library: Family, children: Children) -> Selected | None:
    """The mass or the TEQ, whichever is from the earlier pool of sources.

    Within a pool the mass leads, as a TEQ can be derived from it. A mass that is only borrowed
    yields to a TEQ of the plant's own class, unless that is the higher.
    """
    mass, teq = from_library.get(DIOXIN_MASS), from_library.get(TEQ)
    if not (mass and mass.factor and teq and teq.factor):
        return mass if mass and mass.factor else teq
    if mass.place[-1] != teq.place[-1]:
        return min(mass, teq, key=lambda each: each.place)
    derived = children.get((mass.factor.factor_id, TEQ), ())
    is_lower = all((teq.kg_per_Mg or 0) < (each.kg_per_Mg or 0) for each in derived)
    return teq if teq.place < mass.place and is_lower else mass


def _is_rival(member: Selected, leader: Selected) -> bool:
    """Whether it is from another document. An import keeps its rank, and is only bounded."""
    assert member.factor and leader.factor
    is_imported = any(each.is_imported for each in (member, leader))
    return member.factor.document != leader.factor.document and not is_imported


def dust_family(metals: Family, dust: Selected) -> Family:
    """The metals, without those that would outweigh the PM that carries them.

    Factors that a source gives together with the PM stand as long as each is below it. Others are
    dropped, largest first and the main pollutants last, until the sum is below it too.
    """
    family = {
        name: _out_of_bounds(name, metal, TOTAL_PM, dust)
        if metal.rung != OWN and exceeds(metal, dust)
        else metal
        for name, metal in metals.items()
    }
    main = vocabulary().leading_pollutants
    if dust.factor is None or dust.kg_per_Mg is None:
        return family
    for name in sorted(family, key=lambda name: (name in main, -(family[name].kg_per_Mg or 0))):
        factor = family[name].factor
        if sum(each.kg_per_Mg or 0 for each in family.values()) <= dust.kg_per_Mg:
            break
        if factor and family[name].rung == LIBRARY and _row_of(factor) != _row_of(dust.factor):
            reason = "With it, the metals together would outweigh the PM that was selected."
            family[name] = gap(f"{reason} {ADVICE}").instead_of(family[name], reason)
    return family


def _row_of(factor: Factor) -> tuple[str, ...]:
    return factor.source, factor.technology, factor.control


def taking(limit: Selected, reason: str) -> Selected:
    """A member that takes the value of another."""
    assert limit.factor
    return _derived(limit, limit.factor, BOUNDED, reason)


def _derived(parent: Selected, factor: Factor, rule: str, reason: str) -> Selected:
    evidence = "plant-factor" if parent.evidence == "reported" else parent.evidence
    return replace(
        parent, factor=factor, rule=rule, reason=reason, passed_over={}, evidence=evidence
    )


def exceeds(part: Selected, whole: Selected) -> bool:
    if part.kg_per_Mg is None or whole.kg_per_Mg is None:
        return False
    return part.kg_per_Mg > whole.kg_per_Mg * (1 + 1e-9)


def _within_bounds(family: Family, tie_break: Callable[[str], float]) -> Family:
    """Each member in turn, best evidence first, held between those that are already settled.

    What a plant measured or reported in the same year stands even if it disagrees.
    """
    settled: Family = {}
    for name in sorted(family, key=lambda name: (family[name].place, tie_break(name), name)):
        member = family[name]
        for other, limit in list(settled.items()):
            is_out = (is_part_of(name, other) and exceeds(member, limit)) or (
                is_part_of(other, name) and exceeds(limit, member)
            )
            if is_out and not (family[name].rung == OWN and family[name].place[1] == 0):
                member = _out_of_bounds(name, member, other, limit)
        settled[name] = member
    return settled


def _out_of_bounds(name: str, member: Selected, other: str, limit: Selected) -> Selected:
    """A size or a TEQ is near its limit, and takes it. For any other part that is a guess."""
    assert limit.factor
    side = "above" if is_part_of(name, other) else "below"
    why = f"It is {side} the {other} that was selected, which is impossible."
    if is_size(name) or (name == TEQ and side == "below"):
        reason = f"Its own factor is {side} the {other} that was selected, so it takes that value."
        return taking(limit, reason).instead_of(member, why)
    reason = f"The factor is {side} the {other} that was selected, which is impossible. {ADVICE}"
    return gap(reason).instead_of(member, why)
