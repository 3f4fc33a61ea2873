"""A scenario file: one plant and its waste. Keys that it omits take the document's values."""

import copy
import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import reduce
from operator import getitem
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field, ValidationError, ValidationInfo, field_validator, model_validator

from flueprint.core.errors import InputError, Problem
from flueprint.core.lineage import Value, input_value
from flueprint.core.packaged import portable_name
from flueprint.core.scenarios import scenario_name
from flueprint.core.text import slug
from flueprint.core.yaml_files import MOST_BYTES, KeyPath, StrictModel, YamlFile, explain
from flueprint.wte.scenario_values import (
    REST,
    Amount,
    Fraction,
    Money,
    Percent,
    Positive,
    PositiveFraction,
    Share,
    suggest,
)

SWEEP = "--sweep"
_TABLES = ("mix", "components", "heating_values_btu_per_lb", "concentrations", "removal",
           "air_lb_per_ton", "water_lb_per_ton", "reagents_ton_per_ton", "grid_lb_per_MWh",
           "fuel_btu_per_unit")  # fmt: skip
_PERFORMANCE = {"newer": "new", "old": "older"}  # the headings of Tables 4 and 6
_NUMBERED_NAME = re.compile(rb"^[^#'\"]*[A-Za-z] #\d+\s*:")


class ComponentSpec(StrictModel):
    """A user's own component, in percent, on the bases of Table B-3."""

    C: Percent
    H: Percent
    O: Percent  # noqa: E741
    N: Percent
    Cl: Percent
    S: Percent
    moisture: Percent
    uncombusted: Percent
    fossil_carbon: Percent
    recyclable_iron: Percent | None = None
    metals_g_per_Mg: dict[str, Annotated[Amount, Field(le=1e6)]] = Field(default_factory=dict)
    metals_like: str | None = None


class ScenarioSpec(StrictModel):
    name: str | None = None
    capacity_tpd: Positive | None = None
    tons_per_year: Positive | None = None
    capacity_factor: PositiveFraction | None = None
    mix: dict[str, Share] = Field(min_length=1)
    components: dict[str, ComponentSpec] = Field(default_factory=dict)

    energy_recovery: bool = True
    heat_rate_btu_per_kWh: Positive | None = None
    heating_value_btu_per_lb: Amount | None = None
    heating_values_btu_per_lb: dict[str, Amount] = Field(default_factory=dict)

    lifetime_years: Annotated[Amount, Field(ge=1, le=200)] | None = None
    discount_rate: Fraction | None = None
    inflator: Positive | None = None
    dollar_year: Annotated[int, Field(ge=1900, le=2200)] | None = None
    capital_cost_per_annual_ton: Money | None = None
    om_cost_per_annual_ton: Money | None = None
    electricity_price_per_kWh: Money | None = None
    scrap_price_per_ton: Money | None = None
    ferrous_recovery: Fraction | None = None

    performance: Literal["new", "standard", "older"] = "new"
    concentrations: dict[str, Amount] = Field(default_factory=dict)
    removal: dict[str, Fraction] = Field(default_factory=dict)
    air_lb_per_ton: dict[str, Amount] = Field(default_factory=dict)
    water_lb_per_ton: dict[str, Amount] = Field(default_factory=dict)
    reagents_ton_per_ton: dict[str, Fraction] = Field(default_factory=dict)

    grid_lb_per_MWh: dict[str, Amount] | None = None
    grid_btu_per_kWh: Amount | None = None
    fuel_btu_per_unit: dict[str, Amount] = Field(default_factory=dict)

    @model_validator(mode="before")
    @classmethod
    def _drop_blank_keys(cls, data: dict[str, Any]) -> dict[str, Any]:
        optional = cls.model_fields.keys() - {"mix"}
        return {key: text for key, text in data.items() if text is not None or key not in optional}

    @field_validator(*_TABLES, mode="before")
    @classmethod
    def _require_mapping(cls, table: Any, info: ValidationInfo) -> Any:
        if info.field_name == "mix" and isinstance(table, str):
            return {table: REST}
        if isinstance(table, dict):
            return table
        remedy = 'write one "name: value" a line under it, indented and without a dash.'
        if info.field_name == "heating_values_btu_per_lb":
            remedy += ' One figure for the whole mix is "heating_value_btu_per_lb".'
        raise ValueError(remedy)

    @field_validator("performance", mode="before")
    @classmethod
    def _normalize_performance(cls, level: Any) -> str:
        folded = str(level).strip().casefold()
        return _PERFORMANCE.get(folded, folded)

    @model_validator(mode="after")
    def _refuse_conflicting_keys(self) -> "ScenarioSpec":
        if (self.capacity_tpd is None) == (self.tons_per_year is None):
            raise ValueError(
                'give the size once: "capacity_tpd" (design capacity, short tons a day) or '
                '"tons_per_year" (short tons burned).'
            )
        if self.heating_value_btu_per_lb is not None and self.heating_values_btu_per_lb:
            raise ValueError(
                'give "heating_value_btu_per_lb" for the whole mix or '
                '"heating_values_btu_per_lb" by component, not both.'
            )
        return self


@dataclass(frozen=True)
class Scenario:
    name: str
    spec: ScenarioSpec
    file: YamlFile
    data: dict[str, Any]  # as typed
    swept: KeyPath | None = None  # the key whose value came from the command line

    def problem(self, path: KeyPath, message: str) -> Problem:
        return Problem(SWEEP, message) if path == self.swept else self.file.problem(path, message)

    def fail(self, path: KeyPath, message: str) -> InputError:
        return InputError(self.problem(path, message))

    def remark(self, path: KeyPath, message: str) -> str:
        """The message after its file and line, with no absolute path, for use in outputs."""
        problem = self.problem(path, message)
        return str(replace(problem, file=_name_in_outputs(problem.file)))

    def typed(self, path: KeyPath) -> Any:
        return reduce(getitem, map(str, path), self.data)

    def input(self, path: KeyPath, magnitude: float, unit: str, label: str) -> Value:
        key = "/".join(["wte", self.name, *(slug(str(part)) for part in path)])
        place = self.problem(path, "")
        file = _name_in_outputs(place.file)
        return input_value(key, magnitude, unit, label, file=file, line=place.line)

    def value(self, key: str, unit: str, label: str) -> Value | None:
        """A number of the file's top level, if it is given."""
        magnitude = getattr(self.spec, key)
        return None if magnitude is None else self.input((key,), magnitude, unit, label)

    def table(self, key: str, units: dict[str, str], label: str) -> dict[str, Value]:
        """The numbers under a key, whose names must be among those of `units`."""
        numbers = getattr(self.spec, key) or {}
        self.check_names((key,), numbers, units)
        return {
            name: self.input((key, name), magnitude, units[name], f"{label}: {name}")
            for name, magnitude in numbers.items()
        }

    def check_names(self, path: KeyPath, names: Collection[str], known: Collection[str]) -> None:
        problems = [
            self.problem((*path, name), f'"{path[-1]}" has no "{name}". {suggest(name, known)}')
            for name in names
            if name not in known
        ]
        if problems:
            raise InputError(*problems)

    def with_value(self, path: tuple[str, ...], text: str) -> "Scenario":
        """This scenario with one key set from the command line, under a name of its own."""
        data = copy.deepcopy(self.data)
        if isinstance(data["mix"], str):
            data["mix"] = {data["mix"]: REST}
        holder = data
        for key in path[:-1]:
            if holder.get(key) is None:
                holder[key] = {}
            holder = holder[key]
            if not isinstance(holder, dict):
                raise InputError(Problem(SWEEP, f'"{key}" has no keys under it.'))
        holder[path[-1]] = text
        try:
            spec = ScenarioSpec.model_validate(data)
        except ValidationError as error:
            found = explain(ScenarioSpec, error)
            raise InputError(*(Problem(SWEEP, message) for _, message in found)) from None
        point = slug(f"{'.'.join(path)}-{text.replace('%', 'pct')}")
        return Scenario(f"{self.name}+{point}", spec, self.file, data, path)


def load_scenario(path: Path) -> Scenario:
    try:
        file = YamlFile(path)
        _refuse_misleading_keys(file)
        spec = file.parse(ScenarioSpec)
    except InputError as error:
        raise InputError(*_names_cut_by_comments(path), *error.problems) from None
    return Scenario(scenario_name(file), spec, file, file.data)


def _refuse_misleading_keys(file: YamlFile) -> None:
    """Unknown keys for which the nearest known one would be bad advice."""
    for key in file.data:
        if key == "errata":
            message = '"errata" is a key of the config, for all scenarios. Or pass --no-errata.'
        elif "tonne" in key.casefold():
            message = (
                f'"{key}": the model works in short tons. Convert the figure, and give it under '
                'a key such as "tons_per_year" or "capacity_tpd".'
            )
        else:
            continue
        raise InputError(file.problem((key,), message))


def _names_cut_by_comments(path: Path) -> list[Problem]:
    """Find lines such as `Paper Other #1: 20`, which YAML reports at the wrong line."""
    try:
        lines = path.read_bytes().splitlines() if 0 < path.stat().st_size <= MOST_BYTES else []
    except OSError:
        return []
    message = 'YAML takes " #" for the start of a comment. Put the name in quotes, or drop the #.'
    return [
        Problem(str(path), message, number)
        for number, line in enumerate(lines, 1)
        if _NUMBERED_NAME.match(line)
    ]


def _name_in_outputs(name: str) -> str:
    """A file's name for outputs, which must not depend on where the project's folder is."""
    path = Path(portable_name(name))
    if path.is_relative_to(Path.cwd()):
        return path.relative_to(Path.cwd()).as_posix()
    return path.name if path.is_absolute() else path.as_posix()
