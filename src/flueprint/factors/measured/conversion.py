"""One run's emission factor, by measured flow or else by the F-factor."""

from dataclasses import dataclass
from typing import Literal

from flueprint.core.lineage import Value, assumption, input_value
from flueprint.core.units import FACTOR_UNIT, convertible
from flueprint.core.vocabulary import UNKNOWN, basis_of
from flueprint.documents.corpus import Corpus
from flueprint.factors.measured.columns import read_heading
from flueprint.factors.measured.readings import Reading
from flueprint.factors.measured.runs import Run
from flueprint.factors.measured.units import NORMAL_M3
from flueprint.factors.methods import f_factor, gas
from flueprint.factors.methods.gas import BasisError, Concentration, Gas, GasLevel

MUNICIPAL = "municipal-waste"
NonDetects = Literal["limit", "half"]

_SHARE_OF_LIMIT = {"limit": 1.0, "half": 0.5}
_LABELS = {
    "concentration": "Result",
    "detection_limit": "Detection limit",
    "flow": "Gas flow",
    "feed_rate": "Feed rate",
}


@dataclass(frozen=True)
class Converted:
    factor: Value
    at_reference: Value | None  # in mg/dscm, if the oxygen level is known
    gas_per_feed: Value | None = None  # if the flow was measured
    heating_value: Value | None = None  # if the F-factor was used
    why_not_flow: str | None = None


class Conversion:
    """`convert` raises BasisError, with the cause, if the run has no value in kg/Mg."""

    def __init__(self, run: Run, name: str, corpus: Corpus) -> None:
        self.run, self.row, self.name, self.corpus = run, run.row, name, corpus

    def convert(self, non_detects: NonDetects) -> Converted:
        reading = self.run.result
        assert reading is not None
        result = self._reading(reading)
        if self.run.is_non_detect:
            label = "The share of its detection limit at which a non-detect counts"
            result *= assumption("stack_tests.non_detects", _SHARE_OF_LIMIT[non_detects], "", label)
        is_by_volume = reading.unit.kind == "in-gas" and convertible(result.unit, "ppmv")
        if reading.conditions.counted_as == "NO" and not is_by_volume:
            ratio = gas.molar_mass(self.corpus, "NOx") / gas.molar_mass(self.corpus, "NO")
            result = (result * ratio.to("")).labelled("As NO2")
        if reading.unit.kind == "per-feed":
            return Converted(result.to(FACTOR_UNIT), None)
        if reading.unit.kind == "rate":
            return Converted((result / self._feed()).to(FACTOR_UNIT), None)
        return self._from_concentration(self._dry_mass(result, reading), self._level_of(reading))

    def _from_concentration(self, dry: Value, level: GasLevel | None) -> Converted:
        reference = gas.us_reference_level(self.corpus)
        try:
            at_reference: Value | None = self._diluted(dry, level, reference)
        except BasisError:
            at_reference = None
        try:
            flow, feed = self._flow(), self._feed()
            assert self.run.flow is not None
            in_flow = self._diluted(dry, level, self._level_of(self.run.flow))
        except BasisError as error:
            return self._by_f_factor(at_reference, reference, str(error))
        factor = (in_flow * flow / feed).to(FACTOR_UNIT)
        return Converted(factor, at_reference, (flow / feed).to("dscm/Mg"))

    def _by_f_factor(self, at_reference: Value | None, level: GasLevel, cause: str) -> Converted:
        run = self.run
        if run.category not in (MUNICIPAL, UNKNOWN):
            raise BasisError(f"{cause}, and the F-factor is only for municipal waste")
        if at_reference is None:
            raise BasisError(f"{cause}, and the F-factor needs the O2 of the gas")
        if run.heating_value_unit:
            heat = self._input("heating_value", run.heating_value_unit, "Higher heating value")
        else:
            heat = f_factor.assumed_heating_value(self.corpus, basis_of(MUNICIPAL, run.technology))
        concentration = Concentration(at_reference, level)
        factor = f_factor.factor_from_concentration(self.corpus, concentration, run.pollutant, heat)
        return Converted(factor, at_reference, heating_value=heat, why_not_flow=cause)

    def _dry_mass(self, value: Value, reading: Reading) -> Value:
        """A concentration in mg/dscm."""
        if NORMAL_M3 in reading.unit.name:
            value = value / gas.dscm_per_normal_m3(self.corpus)
        if reading.conditions.state == "wet":
            value = value / self._dry_share()
        pollutant = self.run.pollutant
        substance = pollutant if pollutant == "NOx" else reading.conditions.counted_as or pollutant
        return gas.as_mass(self.corpus, value, substance)

    def _flow(self) -> Value:
        if (reading := self.run.flow) is None:
            raise BasisError("there is no gas flow")
        flow = self._reading(reading)
        if NORMAL_M3 in reading.unit.name:
            flow = flow * gas.dscm_per_normal_m3(self.corpus)
        if reading.conditions.state == "wet":
            flow = flow * self._dry_share()
        return flow.to("dscm/hour")

    def _feed(self) -> Value:
        if (reading := self.run.feed) is None:
            raise BasisError("there is no feed rate")
        feed = self._reading(reading)
        if reading.conditions.state == "wet":
            feed = feed * self._input("solids_percent", "%", "Solids in the sludge").to("")
        return feed.to("Mg/hour")

    def _dry_share(self) -> Value:
        if self.row["moisture"] is None:
            raise BasisError("a figure is for wet gas, whose moisture is not given")
        return 1 - self._input("moisture", "%", "Moisture of the gas")

    def _diluted(self, value: Value, old: GasLevel | None, new: GasLevel | None) -> Value:
        """A concentration at another level. None is the stack's, which links O2 and CO2."""
        if old and new and old.gas == new.gas:
            steps = [] if float(old.share) == float(new.share) else [(old, new)]
        else:
            steps = [(old, self._stack(old.gas))] if old else []
            steps += [(self._stack(new.gas), new)] if new else []
        for source, target in steps:
            value = gas.correct(self.corpus, Concentration(value, source), target).value
        return value

    def _stack(self, which: Gas) -> GasLevel:
        column = which.lower()
        if self.row[column] is None:
            raise BasisError(f"a figure is corrected for {which}, but the stack's is not given")
        if read_heading(column, self.row.headings[column]).conditions.state != "wet":
            return GasLevel(which, self._input(column, "%", f"{which} of the dry gas"))
        return GasLevel(which, self._input(column, "%", f"{which} of wet gas") / self._dry_share())

    def _level_of(self, reading: Reading) -> GasLevel | None:
        if reading.conditions.level is None:
            return None
        which, percent = reading.conditions.level
        label = f"{which} that the {_LABELS[reading.column].lower()} is corrected to"
        return GasLevel(which, self._input(f"{reading.column}_level", "%", label, percent))

    def _reading(self, reading: Reading) -> Value:
        unit, said = reading.unit, reading.conditions
        if unit.doubt:
            raise BasisError(f'"{reading.written_unit}" {unit.doubt}')
        is_limit = reading is self.run.result and self.run.is_non_detect
        parts = [
            _LABELS["detection_limit" if is_limit else reading.column],
            said.state,
            "at 0 °C" if NORMAL_M3 in unit.name else None,
            said.level and f"at {said.level[1]:g}% {said.level[0]}",
            said.counted_as and f"as {said.counted_as.replace('NOx', 'NO2')}",
        ]
        label = ", ".join(part for part in parts if part)
        return self._input(reading.column, unit.name, label, reading.number)

    def _input(self, key: str, unit: str, label: str, number: float | None = None) -> Value:
        """The line's column `key`, or else `number`, as a leaf of the lineage."""
        row, name = self.row, f"{self.name}/{key}"
        number = row[key] if number is None else number
        return input_value(name, number, unit, label, file=row.file, sheet=row.sheet, line=row.line)
