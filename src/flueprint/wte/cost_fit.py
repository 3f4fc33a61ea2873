"""Appendix A: the added control costs, and the cost lines through four model plants."""

from dataclasses import dataclass

from flueprint.core.lineage import Value, cell_value, constant, given, total
from flueprint.wte.assumptions import assumed
from flueprint.wte.results import Ledger
from flueprint.wte.source import Source

APPENDIX_A = "appendix-a"
_CONTROLS = {"carbon-injection": "carbon injection", "nox-control": "NOx control"}
_COSTS = {"capital": "capital cost", "om": "O&M cost", "total": "total annual cost"}
_FIT_METHOD = "The line through the origin with the least sum of squared percentage deviations."


def capital_recovery_factor(discount_rate: Value, lifetime: Value) -> Value:
    """Section 4.1. Without interest, the capital is spread evenly over the lifetime."""
    year = constant(1, "yr")
    rate = discount_rate.to("")
    growth = (1 + rate) ** (lifetime / year)
    if growth.magnitude == 1:
        return given(1 / lifetime, discount_rate)
    return given(rate * growth / (growth - 1) / year, assumed("crf-sign"))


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
        unit = source.prose(f"slope-{key}").unit
        label = f"Section A4: {name} per daily ton of capacity"
        slopes[key] = ledger.put("costs", f"slope-{key}", _slope(points), unit, label, _FIT_METHOD)
        yearly = slopes[key] / source.prose("days-per-year")
        unit = "USD/(ton/yr)" if key == "capital" else "USD/ton"
        label = f"Section A4: {name} per yearly ton of capacity"
        unit_costs[key] = ledger.put("costs", f"unit-{key}-cost", yearly, unit, label)
    return CostFit(slopes, unit_costs)


def _slope(points: list[tuple[Value, Value]]) -> Value:
    """The b that minimises the sum of ((b x − y) / y)²."""
    ratios = [x / y for x, y in points]
    return total(ratios) / total(ratio * ratio for ratio in ratios)


def control_costs(source: Source, ledger: Ledger) -> None:
    """Section A3. Table A-1 already includes these costs."""
    capacity = source.prose("control-plant-capacity").to("ton/day")
    yearly = capacity * source.prose("cost-operating-hours") / source.prose("hours-per-day")
    burned = given(yearly, assumed("control-plant-hours"))

    for key, name in _CONTROLS.items():
        capital = source.prose(f"{key}-capital").to("USD")
        label = f"Section A3: capital cost of {name} per daily ton of capacity"
        ledger.put("costs", f"{key}-capital", capital / capacity, "USD/(ton/day)", label)
        recovery = capital * source.prose("control-crf") / burned
        label = f"Section A3: capital recovery of {name} per ton"
        recovery = ledger.put("costs", f"{key}-capital-recovery", recovery, "USD/ton", label)
        om = given(source.prose(f"{key}-cost"), assumed("control-cost-per-ton")) - recovery
        ledger.put("costs", f"{key}-om", om, "USD/ton", f"Section A3: O&M cost of {name} per ton")
