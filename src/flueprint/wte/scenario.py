"""A scenario file: one plant and its waste. Whatever it leaves unsaid comes from the document."""

import copy
import re
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, ValidationError, field_validator, model_validator

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.layout import bundled_project
from flueprint.core.lineage import Value, input_value
from flueprint.core.text import slug
from flueprint.core.yaml_files import KeyPath, StrictModel, YamlFile, explain

REST = "rest"
SWEEP = "--sweep"
_SMALLEST, _LARGEST = 1e-6, 1e15  # of a divisor and of any amount, so that no result overflows
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?")


def _plain(text: Any) -> Any:
    grouped = isinstance(text, str) and _THOUSANDS.fullmatch(text)
    return text.replace(",", "") if grouped else text


def _percent(text: Any) -> Any:
    return text.removesuffix("%").strip() if isinstance(text, str) else text


def _fraction(text: Any) -> float:
    try:
        number = Decimal(_percent(str(text))) / (100 if str(text).endswith("%") else 1)
        if 0 <= number <= 1:
            return float(number)
    except (InvalidOperation, ArithmeticError):
        pass
    raise ValueError(
        f'"{text}" is not between 0 and 1. Write a fraction such as 0.9, or a percentage as 90%.'
    )


def _share(text: Any) -> Any:
    if text is None:
        raise ValueError(f'give its percentage, or "{REST}".')
    return None if text == REST else _percent(text)


Amount = Annotated[float, Field(ge=0, le=_LARGEST), BeforeValidator(_plain)]
Positive = Annotated[float, Field(ge=_SMALLEST, le=_LARGEST), BeforeValidator(_plain)]
Percent = Annotated[float, Field(ge=0, le=100), BeforeValidator(_percent)]
Fraction = Annotated[float, BeforeValidator(_fraction)]
Share = Annotated[Percent | None, BeforeValidator(_share)]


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
    capacity_factor: Fraction | None = None
    mix: dict[str, Share] = Field(min_length=1)
    components: dict[str, ComponentSpec] = Field(default_factory=dict)

    energy_recovery: bool = True
    heat_rate_btu_per_kWh: Positive | None = None
    heating_value_btu_per_lb: Amount | None = None
    heating_values_btu_per_lb: dict[str, Amount] = Field(default_factory=dict)

    lifetime_years: Annotated[float, Field(ge=1, le=200)] | None = None
    discount_rate: Fraction | None = None
    inflator: Positive | None = None
    dollar_year: Annotated[int, Field(ge=1900, le=2200)] | None = None
    capital_cost_per_annual_ton: Amount | None = None
    om_cost_per_annual_ton: Amount | None = None
    electricity_price_per_kWh: Amount | None = None
    scrap_price_per_ton: Amount | None = None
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

    @field_validator("mix", mode="before")
    @classmethod
    def _one_name_is_all_of_it(cls, mix: Any) -> Any:
        return {mix: REST} if isinstance(mix, str) else mix

    @field_validator("capacity_factor")
    @classmethod
    def _plant_runs(cls, factor: float | None) -> float | None:
        if factor is not None and factor < _SMALLEST:
            raise ValueError("it must be above 0 and at most 1: a plant must burn something.")
        return factor

    @model_validator(mode="after")
    def _said_once(self) -> "ScenarioSpec":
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
    swept: KeyPath | None = None  # the key whose value came from the command line

    def problem(self, path: KeyPath, message: str) -> Problem:
        return Problem(SWEEP, message) if path == self.swept else self.file.problem(path, message)

    def fail(self, path: KeyPath, message: str) -> InputError:
        return InputError(self.problem(path, message))

    def input(self, path: KeyPath, magnitude: float, unit: str, label: str) -> Value:
        key = "/".join(["wte", self.name, *(slug(str(part)) for part in path)])
        if path == self.swept:
            return input_value(key, magnitude, unit, label, file=SWEEP, line=None)
        line = self.file.problem(path, "").line
        return input_value(key, magnitude, unit, label, file=_portable(self.file.name), line=line)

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
            self.problem((*path, name), f'"{path[-1]}" has no "{name}". {nearest(name, known)}')
            for name in names
            if name not in known
        ]
        if problems:
            raise InputError(*problems)

    def with_value(self, path: tuple[str, ...], text: str) -> "Scenario":
        """This scenario with one key set from the command line, under a name of its own."""
        data = copy.deepcopy(self.file.data)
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
        return Scenario(f"{self.name}+{point}", spec, self.file, path)


def load_scenario(path: Path) -> Scenario:
    file = YamlFile(path)
    spec = file.parse(ScenarioSpec)
    return Scenario(slug(spec.name or path.stem), spec, file)


def _portable(name: str) -> str:
    """A file's name as outputs hold it: the same wherever the project stands."""
    path = Path(name)
    if not path.is_absolute():
        return path.as_posix()
    for folder in (bundled_project(), Path.cwd()):
        if path.is_relative_to(folder):
            return path.relative_to(folder).as_posix()
    return path.name
