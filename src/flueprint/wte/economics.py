"""Equations 1 to 15, 30 and 31: electricity, recovered iron, costs and revenues."""

from flueprint.core.lineage import Value, constant, given, total
from flueprint.wte.assumptions import less_known
from flueprint.wte.cost_fit import capital_recovery_factor
from flueprint.wte.feed import Feed, PerTon
from flueprint.wte.plant import Plant
from flueprint.wte.source import Source
from flueprint.wte.waste import Component

REBUILT = "The text has lost this equation. It is rebuilt from the definitions of its terms."


def electricity(plant: Plant, feed: Feed, source: Source) -> PerTon:
    """Equations 8, 30 and 31. Gives kWh per ton."""
    heat = feed.each(
        "waste", "heating-value", "Btu/lb", "Heating value of {}", lambda c: c.heating_value
    )
    mean_heat = feed.yearly(heat) / feed.total
    feed.ledger.put("waste", "heating-value", mean_heat, "Btu/lb", "Heating value of the mix")

    def generated(component: Component) -> Value:
        if plant.no_recovery:
            return given(constant(0, "kWh/ton"), plant.no_recovery)
        return heat[component.key] * source.prose("lb-per-ton") / plant.heat_rate

    label = "Equation 8: electricity per ton of {}"
    per_ton = feed.each("electricity", "electricity-per-ton", "kWh/ton", label, generated)
    yearly = feed.sum("electricity", "electricity", "kWh/yr", "Equation 30: electricity", per_ton)
    feed.per_ton("electricity", "electricity", "kWh/ton", "Electricity per ton", yearly)
    hours = source.prose("hours-per-day") * source.prose("days-per-year")
    rating = yearly / (hours * source.prose("kw-per-mw") * plant.capacity_factor)
    feed.ledger.put("electricity", "rating", rating, "MW", "Equation 31: rating")
    return per_ton


def recovered_iron(plant: Plant, feed: Feed) -> PerTon:
    """Equation 5."""

    def recovered(component: Component) -> Value:
        iron = component.recyclable_iron
        return iron.to("ton/ton") * plant.ferrous_recovery if iron else constant(0, "ton/ton")

    label = "Equation 5: iron recovered per ton of {}"
    per_ton = feed.each("residues", "iron-recovered-per-ton", "ton/ton", label, recovered, REBUILT)
    feed.sum("residues", "iron-recovered", "ton/yr", "Iron recovered from the ash", per_ton)
    return per_ton


def costs(plant: Plant, feed: Feed, kwh: PerTon, iron: PerTon) -> None:
    """Equations 1 to 4, 6, 7 and 9 to 15."""
    put = feed.ledger.put
    crf = capital_recovery_factor(plant.discount_rate, plant.lifetime)
    crf = put("costs", "crf", crf, "1/yr", "Section 4.1: capital recovery factor")

    def ferrous_revenue(component: Component) -> Value:
        recovered = iron[component.key]
        if recovered.magnitude == 0:  # nothing to sell, whether or not the price is known
            return given(constant(0, "USD/ton"), recovered)
        return recovered * plant.scrap_price

    equations = {
        "capital-cost": (1, 2, "capital cost", lambda _: capital_cost_per_ton(plant, crf)),
        "om-cost": (3, 4, "O&M cost", lambda _: plant.unit_om_cost / plant.capacity_factor),
        "ferrous-revenue": (6, 7, "ferrous revenue", ferrous_revenue),
        "electricity-revenue": (
            9, 10, "electricity revenue", lambda c: kwh[c.key] * plant.electricity_price,
        ),
    }  # fmt: skip
    per_ton, yearly = {}, {}
    for key, (each, summed, name, equation) in equations.items():
        label = f"Equation {each}: {name} per ton of {{}}"
        per_ton[key] = feed.each("costs", f"{key}-per-ton", "USD/ton", label, equation)
        terms = feed.terms(per_ton[key])
        yearly[key] = put("costs", key, total(terms), "USD/yr", f"Equation {summed}: {name}")
        feed.per_ton("costs", key, "USD/ton", f"Equation {each}: {name} per ton", yearly[key])

    def coefficient(component: Component) -> Value:
        part = {key: values[component.key] for key, values in per_ton.items()}
        return _before_electricity(part) - part["electricity-revenue"]

    feed.each("costs", "cost-per-ton", "USD/ton", "Equation 13: cost per ton of {}", coefficient)
    key, name = "cost-before-electricity", "cost before electricity revenue"
    before = put("costs", key, _before_electricity(yearly), "USD/yr", f"Equation 11: {name}")
    feed.per_ton("costs", key, "USD/ton", f"Equation 14: {name}, per ton", before)
    cost = put(
        "costs", "cost", before - yearly["electricity-revenue"], "USD/yr", "Equation 12: cost"
    )
    feed.per_ton("costs", "cost", "USD/ton", "Equation 15: cost per ton", cost)


def capital_cost_per_ton(plant: Plant, crf: Value) -> Value:
    """Equation 1."""
    return plant.unit_capital_cost * crf / plant.capacity_factor


def _before_electricity(part: dict[str, Value]) -> Value:
    return less_known(part["capital-cost"] + part["om-cost"], part["ferrous-revenue"])
