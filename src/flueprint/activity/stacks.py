"""A plant's stack: its height, diameter, gas temperature and exit velocity, in SI units."""

import re
import unicodedata
from dataclasses import dataclass

import numpy as np
import pyarrow as pa

from flueprint.core.units import conversion
from flueprint.tabular.batch import Batch, Coded
from flueprint.tabular.columns import Column
from flueprint.tabular.problems import Remarks

_LENGTHS = {
    "m": "m|met(er|re)s?",
    "cm": "cm",
    "mm": "mm",
    "ft": "ft|feet|foot",
    "inch": "in|inch(es)?",
}
_SPEEDS = {
    "m/s": "(m|met(er|re)s?)(per|p)?(s|sec|second)1?",
    "ft/s": "(f|ft|feet)(per|p)?(s|sec|second)1?",
    "ft/min": "(f|ft|feet)(per|p)?(m|min|minute)",
    "m/min": "m(per)?min",
    "km/hour": "km(per)?hr?",
}
_TEMPERATURES = {
    "K": "(deg(rees?)?)?(k|kelvin)",
    "degC": "(o|deg(rees?)?)?(c|celsius)",
    "degF": "(o|deg(rees?)?)?(f|fahrenheit)",
}
_ZEROS = {"degC": 273.15, "degF": 459.67}  # each scale's zero, in its degrees above absolute zero


@dataclass(frozen=True)
class StackMeasure:
    """One measure of a stack. Its limits are wide enough to catch only a wrong unit."""

    name: str
    spellings: tuple[str, ...]
    stored_as: str
    si_unit: str
    units: dict[str, str]  # by Pint's name: a pattern of its spellings, without punctuation
    limits: tuple[float, float]

    @property
    def columns(self) -> tuple[Column, Column]:
        unit = f"{self.name}_unit"
        number = Column(
            self.name, self.spellings, kind="number", unit_column=unit, is_unit=self.is_unit
        )
        return number, Column(unit)

    def is_unit(self, text: str) -> bool:
        return self._find_unit(text) is not None

    def in_si(self, batch: Batch, remarks: Remarks) -> pa.Array:
        """The measure on each line. A number that cannot be trusted is left out, with a remark."""
        given = batch.floats(self.name)
        units: Coded[str] = batch.convert(f"{self.name}_unit", self._find_unit)
        above_zero = given + units.floats(lambda unit: _ZEROS.get(unit, 0))
        values = above_zero * units.floats(self._size)
        is_given = ~np.isnan(given) & (given != 0)  # registers write 0 for "not known"
        low, high = self.limits
        is_possible = is_given & (values >= low) & (values <= high)
        example = f'"{self.name} ({self.si_unit})"'
        lacks_unit = f"`{self.name}` has no known unit, and is not used. Head it as in {example}"
        remarks.add(
            "stack", lacks_unit, batch.lines[is_given & ~units.where(bool)], level="warning"
        )
        impossible = (
            f"`{self.name}` is not between {low:g} and {high:g} {self.si_unit}, and is not used. "
            "Check its unit"
        )
        remarks.add(
            "stack",
            impossible,
            batch.lines[is_given & units.where(bool) & ~is_possible],
            level="warning",
        )
        return pa.array(values, mask=~is_possible)

    def _find_unit(self, text: str | None) -> str | None:
        word = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text or "").casefold())
        return next((unit for unit, form in self.units.items() if re.fullmatch(form, word)), None)

    def _size(self, unit: str) -> float:
        return conversion(f"delta_{unit}" if unit in _ZEROS else unit, self.si_unit)


STACK_MEASURES = (
    StackMeasure("stack_height", ("chimney height",), "stack_height_m", "m", _LENGTHS, (1, 450)),
    StackMeasure(
        "stack_diameter", ("chimney diameter",), "stack_diameter_m", "m", _LENGTHS, (0.03, 30)
    ),
    StackMeasure(
        "stack_temperature",
        ("stack temp", "exit temperature", "exit gas temperature", "stack gas temperature"),
        "stack_temperature_K",
        "K",
        _TEMPERATURES,
        (250, 1_700),
    ),
    StackMeasure(
        "stack_velocity",
        ("exit velocity", "exit gas velocity", "stack gas velocity"),
        "stack_velocity_m_per_s",
        "m/s",
        _SPEEDS,
        (0.1, 150),
    ),
)
