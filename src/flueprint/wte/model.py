"""One scenario, run through every equation."""

from flueprint.core.scenarios import CONTROLLED_FLAG, MODELLED_CATEGORY
from flueprint.core.tables.library import Factor
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import UNKNOWN, basis_of, pollutant_order
from flueprint.wte import economics, lifecycle, stack
from flueprint.wte.combustion import Combustion
from flueprint.wte.doubts import doubts
from flueprint.wte.feed import Feed
from flueprint.wte.metals import Burnaby
from flueprint.wte.plant import Plant
from flueprint.wte.results import Caveats, Ledger
from flueprint.wte.scenario import Scenario
from flueprint.wte.source import DOCUMENT
from flueprint.wte.waste import Waste
from flueprint.wte.waste_ranges import composition_warnings, range_warnings


def run_scenario(
    scenario: Scenario, combustion: Combustion, burnaby: Burnaby, caveats: Caveats
) -> tuple[Ledger, list[Factor]]:
    """The scenario's results, and the stack factors that an inventory may use."""
    source = combustion.source
    plant = Plant(scenario, source)
    components = Waste(scenario, combustion, burnaby).components()
    warnings = [
        *doubts(scenario, source),
        *composition_warnings(scenario, components, burnaby),
        *range_warnings(scenario, components, combustion),
    ]
    ledger = Ledger(scenario.name, plant.dollars, caveats, warnings)
    feed = Feed(components, plant.feed, ledger)
    gas_per_ton, gas = stack.flue_gas(feed)
    kwh = economics.electricity(plant, feed, source)
    iron = economics.recovered_iron(plant, feed)
    residue = stack.residues(plant, feed)
    economics.costs(plant, feed, kwh, iron)
    air = stack.air_emissions(plant, feed, gas_per_ton, combustion)
    direct = lifecycle.inventory(
        scenario, plant, feed, combustion, air=air, residue=residue, kwh=kwh
    )
    emitted = {name: direct[name] for name in air if name not in plant.placeholders}
    co2 = emitted["CO2-fossil"] + emitted["CO2-biogenic"]
    emitted["CO2"] = ledger.put("direct", "direct-CO2", co2, "lb/yr", "Fossil and biogenic CO2")
    as_no = emitted["NOx"] / combustion.no2_per_no()
    feed.per_ton("direct", "direct-NOx-as-NO", "lb/ton", "NOx per ton, as NO", as_no)
    alerts = stack.check_limits(feed, emitted, gas, source)
    factors = []
    for pollutant in sorted(emitted, key=pollutant_order):
        value = (emitted[pollutant] / feed.total).to(FACTOR_UNIT)
        if value.magnitude is None or caveats.left_out(value):
            continue  # a factor must cover the whole of the waste
        factor_id = f"factor:modelled/{scenario.name}/{pollutant}"
        ledger.values.append(value.named(factor_id, f"Stack {pollutant} of {scenario.name}"))
        cautions = tuple(filter(None, [alerts.get(pollutant), *ledger.doubts]))
        factor = Factor(
            factor_id=factor_id,
            document=DOCUMENT,
            origin="modelled",
            category=MODELLED_CATEGORY,
            technology=UNKNOWN,
            control=UNKNOWN,
            pollutant=pollutant,
            kg_per_Mg=value.magnitude,
            basis=basis_of(MODELLED_CATEGORY, UNKNOWN),
            rating="U",
            rating_reason="Modelled from the waste's composition, not measured.",
            source="modelled",
            reference_ids=(f"ref:sources/{DOCUMENT}",),
            notes=(*cautions, *caveats.notes(value)),
            cautions=cautions,
            flags=(CONTROLLED_FLAG,) if plant.controls(pollutant) else (),
            scenario=scenario.name,
        )
        factors.append(factor)
    return ledger, factors
