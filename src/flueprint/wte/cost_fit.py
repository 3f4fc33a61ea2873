"""Appendix A: the added control costs, and the cost lines through four model plants."""

from dataclasses import dataclass

from flueprint.core.lineage import Value, assumption, cell_value, constant, given, total
from flueprint.wte.results import Ledger
from flueprint.wte.source import Source

APPENDIX_A = "appendix-a"
_CONTROLS = {"carbon-injection": "carbon injection", "nox-control": "NOx control"}
_COSTS = {"capital": "capital cost", "om": "O&M cost", "total": "total annual cost"}
_CRF_SIGN = assumption(
    "wte/crf-sign",
    None,
    "",
    "The sign of the capital recovery factor is corrected",
    "Section 4.1 prints the denominator as 1 − (1 + i)^n, which is negative. The document's own "
    "factors in A3 and A4 need (1 + i)^n − 1.",
)
_PER_TON_AS_PRINTED = assumption(
    "wte/control-cost-per-ton",
    None,
    "",
    "The control costs per ton are as printed, though they disagree with those per Mg",
    "Section A3 makes a ton cost more than a Mg, which is the larger. This is an open finding.",
)


def capital_recovery_factor(discount_rate: Value, lifetime: Value) -> Value:
    """Section 4.1. Without interest, the capital is spread evenly over the lifetime."""
    year = constant(1, "yr")
    rate = discount_rate.to("")
    growth = (1 + rate) ** (lifetime / year)
    if growth.magnitude == 1:
        return given(1 / lifetime, discount_rate)
    return given(rate * growth / (growth - 1) / year, _CRF_SIGN)


@dataclass(frozen=True)
class CostFit:
    """By `capital`, `om` and `total`, in the dollars of Table A-1."""

    slopes: dict[str, Value]
    unit_costs: dict[str, Value]


def fit_costs(source: Source, ledger: Ledger) -> CostFit:
    """Section A4."""
    plants = [row for row in source.rows("A-1", "plant").values() if row["capacity"].value]
    slopes, unit_costs = {}, {}
    for key, name in _COSTS.items():
        points = [(cell_value(row["capacity"]), cell_value(row[key])) for row in plants]
        slopes[key] = ledger.put(
            "costs",
            f"slope-{key}",
            _slope(points),
            source.prose(f"slope-{key}").unit,
            f"Section A4: {name} per daily ton of capacity",
            "The line through the origin with the least sum of squared percentage deviations.",
        )
        unit_costs[key] = ledger.put(
            "costs",
            f"unit-{key}-cost",
            slopes[key] / source.prose("days-per-year"),
            "USD/(ton/yr)" if key == "capital" else "USD/ton",
            f"Section A4: {name} per yearly ton of capacity",
        )
    return CostFit(slopes, unit_costs)


def _slope(points: list[tuple[Value, Value]]) -> Value:
    """The b that minimises the sum of ((b x − y) / y)²."""
    ratios = [x / y for x, y in points]
    return total(ratios) / total(ratio * ratio for ratio in ratios)


def control_costs(source: Source, ledger: Ledger) -> None:
    """Section A3. Table A-1 already includes these costs."""
    capacity = source.prose("control-plant-capacity").to("ton/day")
    burned = given(
        capacity * source.prose("cost-operating-hours") / source.prose("hours-per-day"),
        assumption(
            "wte/control-plant-hours",
            None,
            "",
            "The plant of section A3 runs for the hours of section A1",
            "Section A3 gives its capacity but not what it burns in a year.",
        ),
    )
    for key, name in _CONTROLS.items():
        capital = source.prose(f"{key}-capital").to("USD")
        ledger.put(
            "costs",
            f"{key}-capital",
            capital / capacity,
            "USD/(ton/day)",
            f"Section A3: capital cost of {name} per daily ton of capacity",
        )
        recovery = ledger.put(
            "costs",
            f"{key}-capital-recovery",
            capital * source.prose("control-crf") / burned,
            "USD/ton",
            f"Section A3: capital recovery of {name} per ton",
        )
        ledger.put(
            "costs",
            f"{key}-om",
            given(source.prose(f"{key}-cost"), _PER_TON_AS_PRINTED) - recovery,
            "USD/ton",
            f"Section A3: O&M cost of {name} per ton",
        )
