"""What happens away from the plant: the grid that it displaces, and the making of its lime."""

from collections.abc import Collection

from flueprint.core.lineage import Value, cell_value, given, total
from flueprint.core.tables.documents import Cell
from flueprint.wte.assumptions import assumed, gap, known_total
from flueprint.wte.combustion import Combustion
from flueprint.wte.scenario import Scenario
from flueprint.wte.source import Source

ENERGY = "energy"
SOLID_WASTE = "solid-waste"
WATER = "water-"  # before a pollutant's name
GRID_DOCUMENT = "epa-ghg-2021"


def default_grid(source: Source) -> dict[str, Value]:
    cells = source.corpus.select(GRID_DOCUMENT, "6", grid="non-baseload")
    choice = assumed("default-grid")
    rates = {cell.meaning["pollutant"]: given(cell_value(cell), choice) for cell in cells}
    return {"CO2-fossil" if name == "CO2" else name: rate for name, rate in rates.items()}


def grid_rates(scenario: Scenario, source: Source, parameters: Collection[str]) -> dict[str, Value]:
    """What a kWh displaces of each parameter. A scenario's table replaces the default whole."""
    units = {name: "lb/MWh" for name in parameters if name != ENERGY}
    stated = scenario.table("grid_lb_per_MWh", units, "Displaced from the grid")
    known = default_grid(source) if scenario.spec.grid_lb_per_MWh is None else stated
    unknown = gap("grid offset", "lb/kWh", "Set grid_lb_per_MWh.")
    rates = {name: known[name].to("lb/kWh") if name in known else unknown for name in units}
    energy = scenario.value("grid_btu_per_kWh", "Btu/kWh", "Energy displaced from the grid")
    return rates | {ENERGY: energy or gap("grid energy offset", "Btu/kWh", "Set grid_btu_per_kWh.")}


def lime_inventory(scenario: Scenario, combustion: Combustion) -> dict[str, Value]:
    """The brackets of Equation 25: each parameter per ton of lime."""
    source = combustion.source
    inventory = {}
    for process in source.cells("8", stage="process"):
        name = _parameter(process)
        fuel = source.corpus.cell(process.cell_id.removesuffix("process") + "fuel")
        amount = total([cell_value(fuel), cell_value(process)])
        if process.meaning.get("expressed_as") == "NO":
            amount = amount * combustion.no2_per_no()
        if amount.magnitude == 0:
            amount = given(amount, assumed("lime-zeros"))
        inventory[name] = amount.labelled(f"Equation 25: {name} per ton of lime")
    return inventory | {ENERGY: _lime_energy(scenario, source)}


def _parameter(cell: Cell) -> str:
    return (WATER if cell.meaning["medium"] == "water" else "") + cell.meaning["pollutant"]


def _lime_energy(scenario: Scenario, source: Source) -> Value:
    """Energy per ton of lime: a gap without fuel contents, as Table 7's heat items are minor."""
    fuels = {name: cell_value(cell) for name, cell in source.by("fuel", "7").items()}
    as_heat = [name for name, use in fuels.items() if "Btu" in use.unit]
    units = {
        name: f"Btu/({use.unit.removesuffix('/ton')})"
        for name, use in fuels.items()
        if name not in as_heat
    }
    contents = scenario.table("fuel_btu_per_unit", units, "Energy content")
    remedy = "Set fuel_btu_per_unit."
    if not contents:
        return gap("energy of the fuels for lime", "Btu/ton", remedy)
    terms = [fuels[name] for name in as_heat] + [
        fuels[name] * (contents.get(name) or gap(f"energy of {name} for lime", unit, remedy))
        for name, unit in units.items()
    ]
    energy = known_total(term.to("Btu/ton") for term in terms)
    return energy.labelled("Equation 25: energy per ton of lime")
