"""Warnings of a waste that the model is not meant for, or whose composition does not add up."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from flueprint.core.lineage import Value, total
from flueprint.core.text import number, quantity
from flueprint.core.yaml_files import StrictModel, YamlFile
from flueprint.documents.sources import raw_problem
from flueprint.wte.combustion import Combustion
from flueprint.wte.metals import Burnaby
from flueprint.wte.scenario import Scenario
from flueprint.wte.waste import ANALYSIS_TOLERANCE, BURNABY, Component, to_key

BURNABY_TOLERANCE = 3  # percentage points; as printed, the shares of Table C-1 are 2.7 short


class _Range(StrictModel):
    unit: str
    lowest: float = 0
    highest: float
    too_low: str = ""
    too_high: str
    unless: tuple[str, str] | None = None


_RANGES = {
    name: _Range.model_validate(entry)
    for name, entry in YamlFile(Path(__file__).with_suffix(".yaml")).data.items()
}


def range_warnings(
    scenario: Scenario, components: Sequence[Component], combustion: Combustion
) -> Iterator[str]:
    """A warning for each property of the whole mix that is outside waste_ranges.yaml."""
    by_component = [(each.share, _properties(each, combustion)) for each in components]
    for name, limits in _RANGES.items():
        mean = total(share * own[name].to(limits.unit) for share, own in by_component)
        level = mean.to(limits.unit).magnitude
        if level is None or limits.lowest <= round(level, 6) <= limits.highest:
            continue
        if limits.unless and limits.unless[1] in getattr(scenario.spec, limits.unless[0]):
            continue
        yield scenario.remark(
            ("mix",),
            f"the waste's {name} is {quantity(level, limits.unit, 3)}, outside the model's range "
            f"of {number(limits.lowest)} to {quantity(limits.highest, limits.unit)}. "
            + (limits.too_low if level < limits.lowest else limits.too_high),
        )


def _properties(component: Component, combustion: Combustion) -> dict[str, Value]:
    burned = component.burned
    return {
        "chlorine": burned.masses["Cl"] / combustion.sample,
        "sulfur": burned.masses["S"] / combustion.sample,
        "moisture": component.analysis.moisture,
        "ash": burned.residue,
        "heating value": component.heating_value,
    }


def composition_warnings(
    scenario: Scenario, components: Sequence[Component], burnaby: Burnaby
) -> Iterator[str]:
    """A warning for each raw composition that the scenario uses and that does not sum to 100%.

    The same fault in the scenario's own file is an error, which `Waste` raises.
    """
    rows = burnaby.source.rows("B-3", "component")
    for component in components:
        percent = total(component.analysis.elements.values()).magnitude
        if component.key not in rows or percent is None or abs(percent - 100) <= ANALYSIS_TOLERANCE:
            continue
        message = (
            f'the elements of "{component.name}" sum to {number(percent)}%, not 100%. They are '
            "used as they are, so its CO2, flue gas and heating value may be off by "
            f"{number(abs(percent - 100), 2)}% or more. Correct the row."
        )
        yield str(raw_problem(rows[component.key]["moisture"], message))
    percent = total(burnaby.shares.values()).magnitude
    is_used = BURNABY in map(to_key, scenario.spec.mix)
    if is_used and percent is not None and abs(percent - 100) > BURNABY_TOLERANCE:
        message = (
            f"the shares sum to {number(percent)}%, not 100%. They are scaled to 100%, so one "
            "wrong share changes all the others. Correct the table."
        )
        yield str(raw_problem(burnaby.source.cell("C-1", aggregate="total"), message))
