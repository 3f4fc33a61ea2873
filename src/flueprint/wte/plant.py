"""A plant's inputs: the scenario's where it gives them, else the document's defaults."""

from flueprint.core.lineage import Value, cell_value, given
from flueprint.core.text import number
from flueprint.wte.assumptions import assumed, gap
from flueprint.wte.scenario import Scenario
from flueprint.wte.source import Source

_REAGENTS = ("lime", "ammonia", "carbon")
PRICES = {  # by parameter of Table 1
    "unit-capital-cost": "capital_cost_per_annual_ton",
    "unit-om-cost": "om_cost_per_annual_ton",
    "electricity-price": "electricity_price_per_kWh",
}


class Plant:
    """Every setting of one plant. Prices are in the dollars of the year `dollars`."""

    def __init__(self, scenario: Scenario, source: Source) -> None:
        self._scenario, self._source = scenario, source
        self.capacity_factor = self._setting("capacity_factor", "capacity-factor")
        self.feed = _feed(scenario, source, self.capacity_factor)  # ton/yr
        self.heat_rate = self._setting("heat_rate_btu_per_kWh", "heat-rate")
        _check_heat_rate(scenario, self.heat_rate, source.prose("heat-rate-perfect"))
        switch = scenario.input(("energy_recovery",), 0, "", "The plant recovers no energy")
        self.no_recovery = None if scenario.spec.energy_recovery else switch
        recovery = self._setting("ferrous_recovery", "ferrous-recovery-rate", "")
        self.ferrous_recovery = recovery.to("")

        self.reagents = {name: source.value("1", parameter=f"{name}-use") for name in _REAGENTS}
        units = dict.fromkeys(_REAGENTS, "ton/ton")
        self.reagents |= scenario.table("reagents_ton_per_ton", units, "Reagent")
        self.concentrations, self.removal = _performance(scenario, source)
        self.fixed_emissions, self.placeholders = _fixed_emissions(scenario, source)

        self.lifetime = self._setting("lifetime_years", "lifetime")
        rate = scenario.value("discount_rate", "", "Discount rate")
        self.discount_rate = rate or source.prose("discount-rate")
        self.dollars = _dollars(scenario, source)
        self.unit_capital_cost = self._price("unit-capital-cost")
        self.unit_om_cost = self._price("unit-om-cost")
        self.electricity_price = self._price("electricity-price")
        scrap = scenario.value("scrap_price_per_ton", "USD/ton", "Price of ferrous scrap")
        no_price = gap("ferrous revenue", "USD/ton", "Set scrap_price_per_ton.")
        self.scrap_price = _own_price(scenario, scrap) if scrap else no_price

    def controls(self, pollutant: str) -> bool:
        """Whether the plant removes some of a metal, or has Table 4's level after control."""
        if pollutant in self.removal:
            return bool(self.removal[pollutant].magnitude)
        level = self.concentrations.get(pollutant)
        return level is not None and level.kind != "input" and pollutant != "CO"

    def _setting(self, key: str, parameter: str, unit: str | None = None) -> Value:
        """The scenario's `key`, or else the `parameter` of Table 1."""
        default = self._source.cell("1", parameter=parameter)
        stated = self._scenario.value(key, default.unit if unit is None else unit, default.row)
        return stated or cell_value(default)

    def _price(self, parameter: str) -> Value:
        value = self._setting(PRICES[parameter], parameter)
        if value.kind == "input":
            return _own_price(self._scenario, value)
        capacity = self.feed / self.capacity_factor
        if parameter != "electricity-price" and not _fits_cost_line(capacity, self._source):
            value = given(value, assumed("cost-line-range"))
        inflator = self._scenario.value("inflator", "", "Inflator of the document's prices")
        return value * inflator if inflator else value


def _feed(scenario: Scenario, source: Source, capacity_factor: Value) -> Value:
    if capacity := scenario.value("capacity_tpd", "ton/day", "Design capacity"):
        feed = (capacity * source.prose("days-per-year") * capacity_factor).to("ton/yr")
        return feed.labelled("Waste burned in a year")
    burned = scenario.value("tons_per_year", "ton/yr", "Waste burned in a year")
    assert burned is not None, "a scenario gives its size in one of the two ways"
    return burned


def _own_price(scenario: Scenario, price: Value) -> Value:
    return price if scenario.spec.dollar_year else given(price, assumed("own-prices-year"))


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
    """Concentrations (Table 4) and metal removal (Table 6, where `standard` counts as `new`)."""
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
    """Emissions in lb/ton of any waste, and the pollutants whose zero stands for no data."""
    defaults = source.by("pollutant", "1")
    stated = scenario.table("air_lb_per_ton", dict.fromkeys(defaults, "lb/ton"), "Stack emission")
    placeholders = frozenset(
        name for name, cell in defaults.items() if cell.value == 0 and name not in stated
    )
    values = {name: cell_value(cell) for name, cell in defaults.items()}
    values |= {name: given(values[name], assumed("placeholder-zeros")) for name in placeholders}
    return values | stated, placeholders
