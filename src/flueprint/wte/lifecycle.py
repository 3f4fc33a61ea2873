"""Equations 18 and 22 to 28: the direct, offset, offsite and net life-cycle inventory."""

from dataclasses import dataclass

from flueprint.core.lineage import Value, assumption, constant, given, total
from flueprint.core.tables.wte import Section
from flueprint.core.vocabulary import pollutant_order
from flueprint.wte.background import (
    ENERGY,
    SOLID_WASTE,
    WATER,
    default_grid,
    grid_rates,
    lime_inventory,
)
from flueprint.wte.combustion import Combustion
from flueprint.wte.economics import REBUILT
from flueprint.wte.feed import Feed, PerTon
from flueprint.wte.gaps import gap, known_total, less_known
from flueprint.wte.plant import Plant
from flueprint.wte.scenario import Scenario

_NO_DISCHARGE = assumption(
    "wte/zero-discharge",
    0,
    "lb/ton",
    "The plant discharges no water",
    "The default of section 5.4. Set water_lb_per_ton to use your own.",
)
_NO_ENERGY_USE = assumption(
    "wte/no-energy-use", 0, "Btu/ton", "The plant uses no outside energy", "Sections 5.1 and 8."
)


@dataclass(frozen=True)
class _Direct:
    equation: str  # of the figures per ton
    sum_equation: str
    per_ton: PerTon


def inventory(
    scenario: Scenario,
    plant: Plant,
    feed: Feed,
    combustion: Combustion,
    *,
    air: dict[str, tuple[str, PerTon]],
    residue: PerTon,
    kwh: PerTon,
) -> dict[str, Value]:
    """Record every parameter's inventory. Gives each one's direct amount in a year."""
    source = combustion.source
    lime = lime_inventory(scenario, combustion)
    water = [name for name in lime if name.startswith(WATER)]
    others = {*air, *lime, *default_grid(source)} - {*water, SOLID_WASTE, ENERGY}
    unmodelled = gap("stack emission", "lb/ton", "The document does not model this pollutant.")
    nothing_known = "No equation", dict.fromkeys(kwh, unmodelled)

    direct = {}
    for name in sorted(others, key=pollutant_order):
        equation, per_ton = air.get(name, nothing_known)
        direct[name] = _Direct(equation, "Equation 18", per_ton)
    units = {name.removeprefix(WATER): "lb/ton" for name in water}
    discharges = scenario.table("water_lb_per_ton", units, "Discharge to water")
    for name in units:
        per_ton = dict.fromkeys(kwh, discharges.get(name, _NO_DISCHARGE))
        direct[WATER + name] = _Direct("Section 5.4", "Equation 22", per_ton)
    pounds = {key: tons * source.prose("lb-per-ton") for key, tons in residue.items()}
    direct[SOLID_WASTE] = _Direct("Equation 20", "Equation 21", pounds)
    direct[ENERGY] = _Direct("Section 5.1", "Section 8", dict.fromkeys(kwh, _NO_ENERGY_USE))

    rates = grid_rates(scenario, source, direct)
    no_lime_figure = gap("lime production", "lb/ton", "Table 8 does not list this pollutant.")
    return {
        name: _balance(
            feed,
            name,
            direct[name],
            {key: _offset(each, rates[name]) for key, each in kwh.items()},
            lime.get(name, no_lime_figure) * plant.reagents["lime"],
        )
        for name in direct
    }


def _offset(kwh: Value, rate: Value) -> Value:
    """Equation 23. No electricity displaces nothing, whether or not the rate is known."""
    if kwh.magnitude == 0 and rate.magnitude is None:
        return given(constant(0, (kwh * rate).unit), kwh)
    return kwh * rate


def net(direct: Value, offset: Value, offsite: Value) -> Value:
    """Equations 27 and 28, leaving out an offset or offsite amount that is not estimated.

    There is no net figure without the direct one, nor from a bare zero.
    """
    nothing_else = offset.magnitude is None and offsite.magnitude is None
    if direct.magnitude is None or (direct.magnitude == 0 and nothing_else):
        return direct - offset + offsite
    return known_total([less_known(direct, offset), offsite])


def _balance(feed: Feed, name: str, direct: _Direct, offset: PerTon, offsite: Value) -> Value:
    unit = "Btu" if name == ENERGY else "lb"
    shown = "NOx as NO2" if name == "NOx" else name

    def each(section: Section, equation: str, values: PerTon) -> PerTon:
        label = f"{equation}: {section} {shown} per ton of {{}}"
        quantity = f"{section}-{name}-per-ton"
        return feed.each(section, quantity, f"{unit}/ton", label, lambda c: values[c.key])

    def yearly(section: Section, equation: str, amount: Value, note: str = "") -> Value:
        quantity, what = f"{section}-{name}", f"{section} {shown}"
        named = feed.ledger.put(
            section, quantity, amount, f"{unit}/yr", f"{equation}: {what}", note
        )
        feed.per_ton(section, quantity, f"{unit}/ton", f"Mean {what} per ton", named)
        return named

    emitted = each("direct", direct.equation, direct.per_ton)
    displaced = each("offset", "Equation 23", offset)
    upstream = each("offsite", "Equation 25", dict.fromkeys(offset, offsite))
    each("net", "Equation 27", {k: net(emitted[k], displaced[k], upstream[k]) for k in emitted})
    totals = (
        yearly("direct", direct.sum_equation, feed.yearly(emitted)),
        yearly("offset", "Equation 24", total(feed.terms(displaced))),
        yearly("offsite", "Equation 26", feed.yearly(upstream)),
    )
    yearly("net", "Equation 28", net(*totals), REBUILT)
    return totals[0]
