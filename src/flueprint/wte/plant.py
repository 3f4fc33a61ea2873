"""A plant's inputs: the scenario's where it gives them, else the document's defaults."""

from dataclasses import dataclass

from flueprint.core.lineage import Value, assumption, cell_value, given
from flueprint.core.text import number
from flueprint.wte.gaps import gap
from flueprint.wte.scenario import Scenario
from flueprint.wte.source import Source

_REAGENTS = ("lime", "ammonia", "carbon")
PRICES = {  # by parameter of Table 1
    "unit-capital-cost": "capital_cost_per_annual_ton",
    "unit-om-cost": "om_cost_per_annual_ton",
    "electricity-price": "electricity_price_per_kWh",
}
_SAME_DOLLARS = assumption(
    "wte/own-prices-year",
    None,
    "",
    "The scenario's own prices are taken to be in the same dollars as the defaults",
    "If they are of another year, set dollar_year and inflator.",
)
_OFF_THE_LINE = assumption(
    "wte/cost-line-range",
    None,
    "",
    "The plant's size is outside the range in which section A4 finds its cost line close",
    "The line understates small plants' costs and overstates large ones'. Set your own costs.",
)


@dataclass(frozen=True)
class Plant:
    feed: Value  # ton/yr
    capacity_factor: Value
    heat_rate: Value
    no_recovery: Value | None  # the switch, if the plant recovers no energy
    lifetime: Value
    discount_rate: Value
    dollars: str
    unit_capital_cost: Value
    unit_om_cost: Value
    electricity_price: Value
    scrap_price: Value
    ferrous_recovery: Value
    reagents: dict[str, Value]  # ton/ton
    concentrations: dict[str, Value]  # of nonmetals, in the units of Table 4
    removal: dict[str, Value]  # of metals
    fixed_emissions: dict[str, Value]  # lb/ton, whatever the waste
    placeholders: frozenset[str]  # those of them whose zero stands for no data


def describe_plant(scenario: Scenario, source: Source) -> Plant:
    def setting(key: str, parameter: str, unit: str | None = None) -> Value:
        default = source.cell("1", parameter=parameter)
        stated = scenario.value(key, default.unit if unit is None else unit, default.row)
        return stated or cell_value(default)

    def price(parameter: str) -> Value:
        value = setting(PRICES[parameter], parameter)
        if value.kind == "input":
            return _own_price(scenario, value)
        if parameter != "electricity-price" and not _fits_cost_line(feed / capacity_factor, source):
            value = given(value, _OFF_THE_LINE)
        inflator = scenario.value("inflator", "", "Inflator of the document's prices")
        return value * inflator if inflator else value

    capacity_factor = setting("capacity_factor", "capacity-factor")
    feed = _feed(scenario, source, capacity_factor)
    scrap_price = scenario.value("scrap_price_per_ton", "USD/ton", "Price of ferrous scrap")
    heat_rate = setting("heat_rate_btu_per_kWh", "heat-rate")
    _check_heat_rate(scenario, heat_rate, source.prose("heat-rate-perfect"))
    reagents = {name: source.value("1", parameter=f"{name}-use") for name in _REAGENTS}
    reagents |= scenario.table(
        "reagents_ton_per_ton", dict.fromkeys(reagents, "ton/ton"), "Reagent"
    )
    concentrations, removal = _performance(scenario, source)
    fixed, placeholders = _fixed_emissions(scenario, source)
    switch = scenario.input(("energy_recovery",), 0, "", "The plant recovers no energy")
    return Plant(
        feed=feed,
        capacity_factor=capacity_factor,
        heat_rate=heat_rate,
        no_recovery=None if scenario.spec.energy_recovery else switch,
        lifetime=setting("lifetime_years", "lifetime"),
        discount_rate=scenario.value("discount_rate", "", "Discount rate")
        or source.prose("discount-rate"),
        dollars=_dollars(scenario, source),
        unit_capital_cost=price("unit-capital-cost"),
        unit_om_cost=price("unit-om-cost"),
        electricity_price=price("electricity-price"),
        scrap_price=_own_price(scenario, scrap_price)
        if scrap_price
        else gap("ferrous revenue", "USD/ton", "Set scrap_price_per_ton."),
        ferrous_recovery=setting("ferrous_recovery", "ferrous-recovery-rate", "").to(""),
        reagents=reagents,
        concentrations=concentrations,
        removal=removal,
        fixed_emissions=fixed,
        placeholders=placeholders,
    )


def _feed(scenario: Scenario, source: Source, capacity_factor: Value) -> Value:
    if capacity := scenario.value("capacity_tpd", "ton/day", "Design capacity"):
        feed = (capacity * source.prose("days-per-year") * capacity_factor).to("ton/yr")
        return feed.labelled("Waste burned in a year")
    burned = scenario.value("tons_per_year", "ton/yr", "Waste burned in a year")
    assert burned is not None, "a scenario gives its size in one of the two ways"
    return burned


def _own_price(scenario: Scenario, price: Value) -> Value:
    return price if scenario.spec.dollar_year else given(price, _SAME_DOLLARS)


def _fits_cost_line(yearly_capacity: Value, source: Source) -> bool:
    capacity = (yearly_capacity / source.prose("days-per-year")).to("ton/day")
    lowest, highest = (float(source.prose(f"fit-capacity-{end}")) for end in ("lowest", "highest"))
    return lowest <= round(float(capacity), 6) <= highest


def _check_heat_rate(scenario: Scenario, heat_rate: Value, perfect: Value) -> None:
    if heat_rate.kind == "input" and float(heat_rate) < float(perfect):
        raise scenario.fail(
            ("heat_rate_btu_per_kWh",),
            f"a heat rate of {number(float(heat_rate))} Btu/kWh gives more electricity than the "
            f"waste has heat. Perfect efficiency is {number(float(perfect))}.",
        )


def _dollars(scenario: Scenario, source: Source) -> str:
    spec = scenario.spec
    base = int(float(source.prose("dollar-year")))
    if spec.dollar_year is None:
        return str(base) if spec.inflator in (None, 1) else f"{base} × {spec.inflator:g}"
    if spec.dollar_year == base and spec.inflator not in (None, 1):
        raise scenario.fail(
            ("dollar_year",),
            f"the default prices are already in {base} dollars. Give the year to which the "
            '"inflator" takes them.',
        )
    used = [key for key in PRICES.values() if spec.energy_recovery or "electricity" not in key]
    defaulted = [key for key in used if getattr(spec, key) is None]
    if spec.dollar_year != base and spec.inflator is None and defaulted:
        raise scenario.fail(
            ("dollar_year",),
            f'the default prices are in {base} dollars. Give an "inflator" from {base} to '
            f"{spec.dollar_year}, or your own {', '.join(defaulted)}.",
        )
    return str(spec.dollar_year)


def _performance(scenario: Scenario, source: Source) -> tuple[dict[str, Value], dict[str, Value]]:
    """Tables 4 and 6. The standard sets no removal, so it takes that of new plants."""
    level = scenario.spec.performance
    nonmetals = source.by("pollutant", "4", performance=level)
    metals = source.by("pollutant", "6", performance="new" if level == "standard" else level)
    units = {pollutant: cell.unit for pollutant, cell in nonmetals.items()}
    concentrations = {pollutant: cell_value(cell) for pollutant, cell in nonmetals.items()}
    concentrations |= scenario.table("concentrations", units, "Stack concentration")
    removal = {metal: cell_value(cell) for metal, cell in metals.items()}
    removal |= scenario.table("removal", dict.fromkeys(metals, ""), "Removal efficiency")
    wanted = [
        f'"{key}" for {", ".join(blank)}'
        for key, values in (("concentrations", concentrations), ("removal", removal))
        if (blank := [name for name, value in values.items() if value.magnitude is None])
    ]
    if wanted:
        raise scenario.fail(
            ("performance",),
            f"Tables 4 and 6 have no figures for {level} plants. Give {' and '.join(wanted)}.",
        )
    return concentrations, removal


def _fixed_emissions(scenario: Scenario, source: Source) -> tuple[dict[str, Value], frozenset[str]]:
    defaults = source.by("pollutant", "1")
    stated = scenario.table("air_lb_per_ton", dict.fromkeys(defaults, "lb/ton"), "Stack emission")
    placeholders = frozenset(
        name for name, cell in defaults.items() if cell.value == 0 and name not in stated
    )
    caveat = assumption(
        "wte/placeholder-zeros",
        None,
        "",
        "Table 1's zeros for ammonia and hydrocarbons stand for no data",
        "Section 10.3 takes them to be small. Set air_lb_per_ton to use your own.",
    )
    values = {
        name: given(cell_value(cell), caveat) if name in placeholders else cell_value(cell)
        for name, cell in defaults.items()
    }
    return values | stated, placeholders
