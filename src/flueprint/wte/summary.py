"""Results as text for a terminal: one plant, two side by side, or a sweep."""

import math
import textwrap
from collections.abc import Iterable, Sequence

from flueprint.core.tables.wte import Result
from flueprint.core.text import number
from flueprint.wte.background import ENERGY, SOLID_WASTE, WATER
from flueprint.wte.results import SEPARATOR

Results = dict[str, Result]  # one plant's, by quantity
WIDTH = 100
SWEEP_COLUMNS = 5
_STAGES = ("direct", "offset", "offsite", "net")
_PLANT = {
    "feed": "Waste burned",
    "heating-value": "Heating value",
    "flue-gas-per-ton": "Flue gas at 7% O2",
    "electricity-per-ton": "Electricity per ton",
    "electricity": "Electricity",
    "rating": "Rating",
    "residue": "Residue",
    "iron-recovered": "Iron recovered",
}
_COSTS = {
    "capital-cost": "Capital",
    "om-cost": "O&M",
    "ferrous-revenue": "Ferrous revenue",
    "cost-before-electricity": "Cost before electricity",
    "electricity-revenue": "Electricity revenue",
    "cost": "Net cost",
}
_SWEPT_FIRST = ("cost-per-ton", "cost", "electricity", "net-CO2-fossil", "residue")
_WATER = "Water pollutants that the plant itself does not discharge are only in the written tables."
_NOT_COMPARABLE = (
    "No change is given where two figures leave out different things, or are in other dollars."
)
_LEGEND = "NE is not estimated, never zero. A ton is a wet short ton. NOx is as NO2."


def describe(plant: Results) -> str:
    name = plant["feed"].scenario
    overview = [[label, _shown(plant[key]), plant[key].unit] for key, label in _PLANT.items()]
    costs = [[f"Costs, in {plant['cost'].dollars} dollars", "USD/ton", "USD/yr"]] + [
        [label, _shown(plant[f"{key}-per-ton"]), _shown(plant[key])]
        for key, label in _COSTS.items()
    ]
    inventory = [["Inventory", "direct, lb/ton", *(f"{stage}, lb/yr" for stage in _STAGES)]] + [
        [_parameter_label(each), _shown(plant[f"direct-{each}-per-ton"])]
        + [_shown(plant[f"{stage}-{each}"]) for stage in _STAGES]
        for each in _parameters(plant)
    ]
    limits = [["Stack gas, mg/dscm", "modelled", "limit"]] + [
        [metal, _shown(plant[f"concentration-{metal}"]), _shown(plant[f"limit-{metal}"])]
        for metal in _names_after_prefix("limit-", plant)
    ]
    return _page(
        f"Waste-to-energy plant: {name}",
        [
            _table(overview, left=(0, 2)),
            _table(costs),
            f"{_table(inventory)}\n{_WATER}",
            _table(limits),
        ],
        [plant],
        plant.values(),
    )


def compare(first: Results, second: Results) -> str:
    names = [plant["feed"].scenario for plant in (first, second)]
    labels = _PLANT | {f"{key}-per-ton": label for key, label in _COSTS.items()}
    labels["cost"] = "Net cost, a year"
    for stage in ("direct", "net"):
        labels |= {
            f"{stage}-{each}": f"{stage.capitalize()} {each}"
            for each in _parameters(first)
            if any(plant[f"{stage}-{each}"].value for plant in (first, second))
        }
    rows = [["", "unit", *names, "change"]]
    for key, label in labels.items():
        pair = first[key], second[key]
        rows.append([label, first[key].unit, *map(_shown, pair), _change(*pair)])
    rows.append(["Dollars of", "", *(str(plant["cost"].dollars) for plant in (first, second)), ""])
    shown = [plant[key] for plant in (first, second) for key in labels]
    blocks = [_table(rows, left=(0, 1)), _NOT_COMPARABLE]
    return _page(" against ".join(names), blocks, [first, second], shown)


def tabulate_sweep(parameter: str, points: dict[str, Results]) -> str:
    """Tabulate the headline results that change, then the other results that change most."""
    plants = list(points.values())
    spreads = {key: _spread([plant[key].value for plant in plants]) for key in plants[0]}
    moved = [key for key, spread in spreads.items() if spread]
    leading = [key for key in _SWEPT_FIRST if key in moved or not moved]
    others = [key for key in moved if key not in leading and not key.endswith("-per-ton")]
    keys = (leading + sorted(others, key=lambda key: -spreads[key]))[:SWEEP_COLUMNS]
    rows = [[parameter, *keys], ["", *(plants[0][key].unit for key in keys)]]
    rows += [[setting, *(_shown(plant[key]) for key in keys)] for setting, plant in points.items()]
    years = ", ".join(dict.fromkeys(str(plant["cost"].dollars) for plant in plants))
    remark = f"{len(moved)} of {len(spreads)} results change; -o DIR writes them all. "
    blocks = [_table(rows), _wrapped(f"{remark}Costs are in {years} dollars.")]
    shown = [plant[key] for plant in plants for key in keys]
    return _page(f"Sweep of {parameter}", blocks, plants, shown)


def _page(title: str, blocks: list[str], plants: list[Results], shown: Iterable[Result]) -> str:
    alerts = [
        _wrapped(f"ALERT ({row.scenario}): {row.alert}")
        for plant in plants
        for row in plant.values()
        if row.alert
    ]
    doubts = _distinct(plant["feed"].doubts for plant in plants)
    alerts += [_wrapped(f"CHECK {doubt}") for doubt in doubts]
    rows = list(shown)
    left_out = _distinct(row.leaves_out for row in rows if row.value is not None)
    notes = sorted(set(_distinct(row.notes for row in rows)) - {row.alert for row in rows})
    remarks = [_LEGEND]
    if left_out:
        remarks.append(f"* Leaves out what is not estimated of: {'; '.join(left_out)}.")
    footer = [*map(_wrapped, remarks), *(_wrapped(f"- {note}") for note in notes)]
    return "\n\n".join(filter(None, [title, "\n".join(alerts), *blocks, "\n".join(footer)]))


def _distinct(lists: Iterable[str]) -> list[str]:
    return sorted({item for joined in lists if joined for item in joined.split(SEPARATOR)})


def _names_after_prefix(prefix: str, plant: Results) -> list[str]:
    return [key.removeprefix(prefix) for key in plant if key.startswith(prefix)]


def _parameters(plant: Results) -> list[str]:
    """The inventory's parameters, without water pollutants that the plant does not discharge."""
    names = [name for name in _names_after_prefix("net-", plant) if not name.endswith("-per-ton")]
    return [name for name in names if not name.startswith(WATER) or plant[f"direct-{name}"].value]


def _parameter_label(name: str) -> str:
    return {ENERGY: "energy, in Btu", SOLID_WASTE: "solid waste"}.get(name, name)


def _shown(row: Result) -> str:
    if row.value is None:
        return "NE "
    is_money = row.unit == "USD/ton"
    return (f"{row.value:,.2f}" if is_money else number(row.value)) + (
        "*" if row.leaves_out else " "
    )


def _change(first: Result, second: Result) -> str:
    alike = (first.leaves_out, first.dollars) == (second.leaves_out, second.dollars)
    if not first.value or second.value is None or not alike:
        return ""
    if first.value * second.value < 0:
        return "changes sign"
    if math.isclose(first.value, second.value):
        return "same"
    return f"{(second.value - first.value) / abs(first.value):+.1%}"


def _spread(values: list[float | None]) -> float:
    """The range of some values, as a share of the largest; floating-point noise counts as none."""
    known = [value for value in values if value is not None]
    if not any(known):
        return 0
    return round((max(known) - min(known)) / max(map(abs, known)), 9)


def _table(rows: list[list[str]], left: Sequence[int] = (0,)) -> str:
    """Plain columns, so that a narrow terminal or a pipe never cuts a number short."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            text.ljust(width) if place in left else text.rjust(width)
            for place, (text, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    )


def _wrapped(text: str) -> str:
    return textwrap.fill(text, WIDTH, subsequent_indent="  ", break_on_hyphens=False)
