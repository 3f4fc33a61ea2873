"""The checks on factors."""

import math
from collections.abc import Iterable, Mapping, Sequence

from flueprint.audit.gate.ceilings import Ceiling, Ceilings
from flueprint.audit.gate.expectations import Case, Check
from flueprint.core.tables.library import Factor
from flueprint.core.text import number

_ADVICE = (
    "Check the factor's value and unit with `flueprint trace`. If it is right, give its pollutant "
    "a ceiling under gate.max_kg_per_Mg in the config."
)


def factor_checks(
    factors: Sequence[Factor], used: Iterable[str], ceilings: Ceilings, given: Mapping[str, float]
) -> list[Check]:
    in_use = _with_parents(used, {factor.factor_id: factor for factor in factors})
    firm, unusual, unused = [], [], []
    for factor in factors:
        if factor.pollutant in given:
            ceiling = Ceiling(given[factor.pollutant], "set by gate.max_kg_per_Mg in the config")
            precedent = None
        else:
            ceiling = ceilings.by_mass_balance(factor.pollutant)
            precedent = ceilings.by_precedent(factor)
        lowest = min(ceiling, precedent or ceiling)
        if factor.factor_id not in in_use:
            if not factor.conflict:  # a finding has said so, and selection has blocked it
                unused.append(_case(factor, lowest))
        elif precedent and _may_be_unusual(factor):
            firm.append(_case(factor, ceiling))
            unusual.append(_case(factor, precedent))
        else:
            firm.append(_case(factor, lowest))
    return [
        Check("factors", "Each factor in use is within its ceiling", firm, advice=_ADVICE),
        Check(
            "unusual-factors",
            "Each measured, modelled or disputed factor in use has a precedent",
            unusual,
            blocks=False,
        ),
        Check("unused-factors", "Each other factor is within its ceiling", unused, blocks=False),
    ]


def _with_parents(used: Iterable[str], factors: Mapping[str, Factor]) -> set[str]:
    found = list(used)
    for factor_id in found:  # grows as it is walked
        if factor_id in factors and (parent := factors[factor_id].parent_id):
            found.append(parent)
    return set(found)


def _may_be_unusual(factor: Factor) -> bool:
    """One plant or waste may be unlike all others; a conflict is used only if config allows it."""
    return bool(factor.facility or factor.scenario or factor.conflict)


def _case(factor: Factor, ceiling: Ceiling) -> Case:
    value = factor.kg_per_Mg
    if value is None or not 0 <= value < math.inf:
        message = f"{factor.factor_id} is {value}, which no factor can be."
        return Case(math.inf, 0, (message,))
    message = (
        f"{factor.factor_id} is {number(value)} kg/Mg. Its ceiling is "
        f"{number(ceiling.kg_per_Mg)} kg/Mg: {ceiling.ground}."
    )
    return Case(value, ceiling.kg_per_Mg, (message,))
