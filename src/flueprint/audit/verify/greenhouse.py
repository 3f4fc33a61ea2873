"""Factors that are worked out from other factors, and greenhouse gases against their parts."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from flueprint.audit.verify.faults import FileFaults
from flueprint.audit.verify.tables import Tables
from flueprint.core.tables.inventory import Choice
from flueprint.core.tables.library import Factor

GREENHOUSE = "greenhouse"  # the flag of the factors that are checked here
_POTENTIALS = "cell:ipcc-gwp/prose/"
_SUMS = {"CO2": ("CO2-fossil", "CO2-biogenic"), "CO2e": ("CO2-fossil", "CH4", "N2O")}
_HEATING_VALUES = (None, 5.0, 20.0)  # MJ/kg; a sum that holds at two holds at any


def check_greenhouse_factor(factor: Factor, tables: Tables, report: FileFaults) -> None:
    """Its lineage is recomputed with all other lineage; this holds its labels to that lineage."""
    key = factor.factor_id
    if not report.links(key, "part_ids", factor.part_ids, tables.factors):
        return
    parts = [tables.factors[each] for each in factor.part_ids]
    behind = _behind(key, tables)
    for part in parts:
        if part.factor_id not in behind:
            report.add(key, f"its lineage does not rest on its part {part.factor_id}.")
    report.expect(key, factor, "its kind", origin="derived", status="ok")
    if parts:
        inherited = {name: getattr(parts[0], name) for name in ("category", "source", "document")}
        rating = max(part.rating for part in parts)
        report.expect(key, factor, "its parts", rating=rating, **inherited)
    elif not key.endswith(f"/{factor.pollutant}") or f"/{factor.category}/" not in key:
        report.add(key, "its category or pollutant is not its identifier's.")
    else:
        report.expect(key, factor, "its source", rating="U", scaled_share=None, control="unknown")


def check_sums(
    choices: Sequence[Choice], tables: Tables, gwp: str | None, report: FileFaults
) -> None:
    """In each class of lines, CO2 and CO2e follow from the parts chosen, at any heating value.

    Args:
        choices: Those of one data set.
        tables: The library, with the data set's own factors.
        gwp: The set of warming potentials that the config names, if the config is known.
        report: Where faults go.
    """
    if not any(key.startswith(_POTENTIALS) for key in tables.cells):
        return  # version 1 chose the parts of CO2 apart from the whole
    classes: dict[str, dict[str, Choice]] = defaultdict(dict)
    for choice in choices:
        classes[choice.choice_id.rpartition("/")[0]][choice.pollutant] = choice
    for chosen in classes.values():
        factors = {name: tables.factors.get(each.factor_id or "") for name, each in chosen.items()}
        for name, parts in _SUMS.items():
            if (whole := factors.get(name)) and factors.keys() >= set(parts):
                key = chosen[name].choice_id
                weights = _potentials(whole, tables, gwp) if name == "CO2e" else {}
                terms = [(factors[part], weights.get(part, 1.0)) for part in parts]
                if name == "CO2e" and not all(factor for factor, _ in terms):
                    report.add(key, "it has a number, though one of its parts is a gap.")
                elif all(factor for factor, _ in terms) and not _adds_up(whole, terms):
                    report.add(key, f"it does not follow from {', '.join(parts)}.")


def _behind(key: str, tables: Tables) -> list[str]:
    """The steps of a factor, down to the first factors and cells."""

    def operands(each: str) -> Sequence[str]:
        is_followed = each in tables.nodes and (each == key or each not in tables.factors)
        return tables.nodes[each].operands if is_followed else ()

    found = [key]
    for each in found:  # grows as it is walked
        found += [operand for operand in dict.fromkeys(operands(each)) if operand not in found]
    return found


def _potentials(co2e: Factor, tables: Tables, gwp: str | None) -> Mapping[str, float]:
    used = [key for key in _behind(co2e.factor_id, tables) if key.startswith(_POTENTIALS)]
    start = f"{_POTENTIALS}{gwp}-" if gwp else next(iter(used), "").removesuffix("CH4")
    cells = {gas: tables.cells.get(start.removesuffix("N2O") + gas) for gas in ("CH4", "N2O")}
    return {gas: cell.value or 0 for gas, cell in cells.items() if cell}


def _adds_up(whole: Factor, terms: Sequence[tuple[Factor | None, float]]) -> bool:
    return all(
        math.isclose(
            _kg_per_Mg(whole, heat),
            math.fsum(weight * _kg_per_Mg(part, heat) for part, weight in terms if part),
            rel_tol=1e-9,
        )
        for heat in _HEATING_VALUES
    )


def _kg_per_Mg(factor: Factor, heating_value: float | None) -> float:
    kg, assumed = factor.kg_per_Mg or 0.0, factor.heating_value_MJ_per_kg
    if heating_value is None or not assumed:
        return kg
    share = 1.0 if factor.scaled_share is None else factor.scaled_share
    return kg * (1 - share) + kg * share * heating_value / assumed
