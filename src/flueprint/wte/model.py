"""One scenario, run through every equation."""

from dataclasses import dataclass

from flueprint.core.lineage import Value
from flueprint.core.scenarios import MODELLED_CATEGORY
from flueprint.core.tables.library import Factor
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import UNKNOWN, basis_of, pollutant_order
from flueprint.wte import economics, lifecycle, stack
from flueprint.wte.combustion import Combustion
from flueprint.wte.doubts import doubts
from flueprint.wte.feed import Feed
from flueprint.wte.metals import Burnaby
from flueprint.wte.plant import describe_plant
from flueprint.wte.results import Caveats, Ledger
from flueprint.wte.scenario import Scenario
from flueprint.wte.source import DOCUMENT
from flueprint.wte.waste import Waste


@dataclass(frozen=True)
class Run:
    ledger: Ledger
    stack_factors: dict[str, Value]  # by pollutant, in kg/Mg
    alerts: dict[str, str]

    def factors(self, caveats: Caveats) -> list[tuple[Factor, Value]]:
        """The factors that an inventory may use: those that cover the whole of the waste."""
        return [
            (self._factor(pollutant, value, caveats), value)
            for pollutant, value in self.stack_factors.items()
            if value.magnitude is not None and not caveats.left_out(value)
        ]

    def _factor(self, pollutant: str, value: Value, caveats: Caveats) -> Factor:
        cautions = tuple(filter(None, [self.alerts.get(pollutant), *self.ledger.doubts]))
        return Factor(
            factor_id=value.id,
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
            scenario=self.ledger.scenario,
        )


def run_scenario(scenario: Scenario, combustion: Combustion, burnaby: Burnaby) -> Run:
    source = combustion.source
    plant = describe_plant(scenario, source)
    ledger = Ledger(scenario.name, plant.dollars, doubts(scenario, source))
    feed = Feed(Waste(scenario, combustion, burnaby).components(), plant.feed, ledger)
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
    factors = {
        name: (emitted[name] / feed.total)
        .to(FACTOR_UNIT)
        .named(f"factor:modelled/{scenario.name}/{name}", f"Stack {name} of {scenario.name}")
        for name in sorted(emitted, key=pollutant_order)
    }
    return Run(ledger, factors, stack.check_limits(feed, emitted, gas, source))
