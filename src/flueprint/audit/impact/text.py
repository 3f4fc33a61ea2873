"""An impact as tables for people."""

from collections.abc import Iterator
from dataclasses import dataclass

from flueprint.audit.impact.analysis import FactorChange, Impact, ValueChange
from flueprint.audit.impact.totals import Replacement, TotalChange
from flueprint.core.text import count, mass, number, quantity


@dataclass(frozen=True)
class Listing:
    title: str
    header: list[str]
    rows: list[list[str]]
    numbers: list[str]  # the columns to align right


def headline(impact: Impact) -> str:
    counts = {
        "cell": len(impact.cells),
        "test": sum(test.id != impact.id for test in impact.tests),
        "factor": sum(factor.factor_id != impact.id for factor in impact.factors),
        "model result": len(impact.model_results),
        "activity line": impact.activity_lines,
        "total": len(impact.totals),
    }
    parts = [count(n, noun) for noun, n in counts.items() if n]
    return f"Resting on it: {', '.join(parts)}." if parts else "Nothing in this build rests on it."


def remarks(impact: Impact) -> Iterator[str]:
    yield from impact.notes
    if lost := impact.activity_lines_lost:
        yield f"Without it, the amount of {count(lost, 'activity line')} is not known."
    if any(total.coverage_without < total.coverage for total in impact.totals):
        yield "A total that loses coverage leaves those lines out: they are gaps, not zero."
    if any(total.change == 0 for total in impact.totals):
        yield "A total that does not move may still be wrong, in the part that rests on it."


def listings(impact: Impact) -> list[Listing]:
    totals = ["Total", "Resting", "Now", "Without", "Change", "Coverage"]
    factors = ["Factor", "Used", "Now", "Without", "Change"]
    replaced = ["Factor", "Lines", "Replaced by", "kg/Mg"]
    values = ["Now", "Without"]
    every = [
        Listing("Totals", totals, list(map(_total, impact.totals)), totals[1:]),
        Listing("Factors, in kg/Mg", factors, list(map(_factor, impact.factors)), factors[2:]),
        Listing(
            "Lines that lose their factor",
            replaced,
            list(map(_replacement, impact.replacements)),
            replaced[1::2],
        ),
        Listing("Tests", ["Test", *values], list(map(_value, impact.tests)), values),
        Listing(
            "Model results", ["Result", *values], list(map(_value, impact.model_results)), values
        ),
    ]
    return [listing for listing in every if listing.rows]


def _percent(share: float | None) -> str:
    return "" if share is None else f"{'+' if share > 0 else ''}{number(100 * share, 3)}%"


def _total(total: TotalChange) -> list[str]:
    share = (total.resting_kg or 0) / total.emission_kg if total.emission_kg else None
    coverages = dict.fromkeys([total.coverage, total.coverage_without])
    return [
        total.total_id,
        _percent(share).lstrip("+"),
        _amount(total.emission_kg, total.coverage),
        _amount(total.emission_kg_without, total.coverage_without),
        _percent(total.change),
        " → ".join(f"{coverage:.1%}" for coverage in coverages),
    ]


def _amount(kg: float | None, coverage: float) -> str:
    return "negligible" if kg is None and coverage else mass(kg)


def _rated(kg_per_Mg: float | None, rating: str | None) -> str:
    return "no number" if kg_per_Mg is None else f"{number(kg_per_Mg)} {rating}"


def _factor(factor: FactorChange) -> list[str]:
    before, after = factor.kg_per_Mg, factor.kg_per_Mg_without
    return [
        f"{factor.factor_id}\n  {factor.reason}",
        "yes" if factor.is_used else "no",
        _rated(before, factor.rating),
        "dropped" if factor.effect == "falls" else _rated(after, factor.rating_without),
        _percent(after / before - 1 if before and after is not None else None),
    ]


def _replacement(row: Replacement) -> list[str]:
    value = _rated(row.kg_per_Mg, row.rating) if row.replaced_by else ""
    return [row.factor_id, f"{row.lines:,}", row.replaced_by or "none, so a gap", value]


def _value(row: ValueChange) -> list[str]:
    after = "dropped" if row.effect == "falls" else quantity(row.value_without, row.unit)
    return [row.id, quantity(row.value, row.unit), after]
