"""Scenario values that are possible, but probably in the wrong unit. They are used as written."""

from collections.abc import Iterator

from flueprint.core.lineage import Value, cell_value
from flueprint.core.text import number
from flueprint.core.yaml_files import KeyPath
from flueprint.wte.background import default_grid
from flueprint.wte.plant import PRICES
from flueprint.wte.scenario import Scenario
from flueprint.wte.scenario_values import is_percentage
from flueprint.wte.source import Source

FAR = 30  # times the document's figure: more than inflation, less than a slip of 100 or 365
_PERCENT_FIELDS = ("moisture", "uncombusted", "fossil_carbon", "recyclable_iron")
_Doubt = tuple[KeyPath, str]


def doubts(scenario: Scenario, source: Source) -> list[str]:
    found = [*_far_from_the_document(scenario, source), *_fraction_or_percent(scenario)]
    return [scenario.remark(path, message) for path, message in found]


def _far_from_the_document(scenario: Scenario, source: Source) -> Iterator[_Doubt]:
    for path, stated, usual in _comparisons(scenario, source):
        if not stated or not usual.magnitude:
            continue
        ratio = stated / usual.magnitude
        if not 1 / FAR <= ratio <= FAR:
            unit = f" {usual.unit}".rstrip()
            message = (
                f'"{".".join(map(str, path))}" is read as {number(stated)}{unit}, far from the '
                f"usual {number(usual.magnitude)}{unit}. Is it in another unit?"
            )
            yield path, message


def _comparisons(
    scenario: Scenario, source: Source
) -> Iterator[tuple[KeyPath, float | None, Value]]:
    spec = scenario.spec
    size = source.prose("fit-capacity-lowest")
    heating_value = source.prose("example-heating-value")
    usual = {key: source.value("1", parameter=name) for name, key in PRICES.items()} | {
        "capacity_tpd": size,
        "tons_per_year": (size * source.prose("days-per-year")).to("ton/yr"),
        "capacity_factor": source.value("1", parameter="capacity-factor"),
        "heating_value_btu_per_lb": heating_value,
        "inflator": source.prose("unit-capital-cost-1997") / source.prose("unit-capital-cost-1987"),
    }
    for key, value in usual.items():
        yield (key,), getattr(spec, key), value
    if by_component := spec.heating_values_btu_per_lb:  # glass and metals are rightly low
        name = max(by_component, key=lambda each: by_component[each])
        yield ("heating_values_btu_per_lb", name), by_component[name], heating_value
    for name, cell in source.by("pollutant", "4", performance="new").items():
        yield ("concentrations", name), spec.concentrations.get(name), cell_value(cell)
    grid = (spec.grid_lb_per_MWh or {}).get("CO2-fossil")
    yield ("grid_lb_per_MWh", "CO2-fossil"), grid, default_grid(source)["CO2-fossil"].to("lb/MWh")


def _fraction_or_percent(scenario: Scenario) -> Iterator[_Doubt]:
    """A bare number up to 1 where a percentage is read. Sums catch the rest of these."""
    spec = scenario.spec
    percents: dict[KeyPath, float | None] = {
        ("components", name, field): getattr(component, field)
        for name, component in spec.components.items()
        for field in _PERCENT_FIELDS
    }
    if sum(share or 0 for share in spec.mix.values()) <= 1:
        percents |= {("mix", name): share for name, share in spec.mix.items()}
    for path, stated in percents.items():
        if stated and stated <= 1 and not is_percentage(scenario.typed(path)):
            message = (
                f'"{".".join(map(str, path))}" is read as {stated:g}%, not {100 * stated:g}%. '
                "Write it with % to say which."
            )
            yield path, message
    if spec.discount_rate == 1 and not is_percentage(scenario.typed(("discount_rate",))):
        message = '"discount_rate" is read as 100%, not 1%. Write it with % to say which.'
        yield ("discount_rate",), message
