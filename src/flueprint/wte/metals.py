"""Appendix C: from the Burnaby study to each component's metal emissions before control."""

from collections.abc import Collection
from dataclasses import dataclass

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.lineage import Value, assumption, cell_value, given, mean, total
from flueprint.core.tables.documents import Cell
from flueprint.wte.assumptions import assumed
from flueprint.wte.source import DOCUMENT, Source


@dataclass(frozen=True)
class Metal:
    """Steps 2 to 9 of section C3.1, for one metal."""

    inputs: dict[str, Value]  # by Burnaby category, per Mg of mixed waste
    total_input: Value
    rate: Value
    emissions: Value
    derived_fraction: Value
    fraction: Value  # the derived one or, failing that, the printed one
    factors: dict[str, Value]  # by Burnaby category, in lb/ton


class Burnaby:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.categories = source.rows("C-1", "burnaby")
        self.shares = {key: cell_value(row["share"]) for key, row in self.categories.items()}
        self.feed_rate = self._feed_rate()
        runs = [run for run, flow in source.by("run", "C-4", quantity="flow").items() if flow.value]
        self.adjustments = {run: self._flow_adjustment(run) for run in runs}
        self.flows = {
            run: (source.value("C-4", quantity="flow", run=run) * adjustment).labelled(
                f"Table C-4: flow of run {run} at the reference oxygen"
            )
            for run, adjustment in self.adjustments.items()
        }
        self._printed_factors = source.rows("C-6", "burnaby")
        self.metals = {metal: self._metal(metal) for metal in source.rows("C-5", "pollutant")}
        self._printed_rows = source.rows("5", "component") | source.rows("C-7", "component")
        self.factors: dict[str, dict[str, Value]] = {}  # by component, then metal
        for component in sorted(self._printed_rows, key=lambda c: "mean_of" in self._mapping(c)):
            self.factors[component] = self._component_factors(component)

    def _feed_rate(self) -> Value:
        prose = self.source.prose
        minutes = prose("burnaby-test-days") * prose("hours-per-day") * prose("minutes-per-hour")
        burned = self.source.value("C-3", quantity="mass-burned")
        return (burned / minutes).labelled("Section C3.1, step 4: feed rate at Burnaby")

    def _flow_adjustment(self, run: str) -> Value:
        oxygen = self.source.value("C-4", quantity="oxygen", run=run).to("")
        co2 = self.source.value("C-4", quantity="carbon-dioxide", run=run).to("")
        reference = self.source.prose("burnaby-oxygen-fraction")
        air = self.source.prose("air-oxygen-fraction")
        nitrogen = 1 - oxygen - co2
        factor = (
            nitrogen * reference / oxygen + reference + co2 * (air - reference) / (air - oxygen)
        )
        return factor.labelled(f"Table C-4, note a: flow adjustment of run {run}")

    def _metal(self, metal: str) -> Metal:
        contents = {key: cell_value(row[metal.lower()]) for key, row in self.categories.items()}
        inputs = {key: content * self.shares[key].to("") for key, content in contents.items()}
        total_input = total(inputs.values()).labelled(
            f"Section C3.1, step 3: {metal} in a tonne of Burnaby waste"
        )
        rate = self._rate(metal).labelled(f"Section C3.1, step 5: {metal} before control")
        emissions = given(rate / self.feed_rate, assumed("burnaby-flow")).labelled(
            f"Section C3.1, step 6: {metal} before control per tonne burned"
        )
        derived = (emissions / total_input).labelled(
            f"Section C3.1, step 7: fraction of the {metal} fed that reaches the flue gas"
        )
        printed = self.source.cell("C-5", pollutant=metal, quantity="emission-fraction")
        fraction = _or_printed(derived, printed, f"emitted fraction of {metal}")
        factors = {
            key: _or_printed(
                factor(content, fraction, f"{metal} per ton of {key}"),
                self._printed_factors[key][metal.lower()],
                f"{metal} factor of {key}",
            )
            for key, content in contents.items()
        }
        return Metal(inputs, total_input, rate, emissions, derived, fraction, factors)

    def _rate(self, metal: str) -> Value:
        """The mean emission rate. As printed, runs with no flow count as zero (an erratum)."""
        cells = self.source.by("run", "C-5", pollutant=metal)
        measured = {run: cell_value(cell) for run, cell in cells.items() if cell.value is not None}
        rates = [level * self.flows[run] for run, level in measured.items() if run in self.flows]
        printed = self.source.cell("C-5", pollutant=metal, quantity="emission-rate")
        if not rates:
            raise InputError(
                Problem(f"raw/{DOCUMENT}/C-5.csv", f"no {metal} run has a flow.", printed.line)
            )
        if printed.status == "corrected":
            return given(mean(rates), cell_value(printed))
        if len(rates) == len(measured):
            return mean(rates)
        miscount = assumption(
            f"wte/{metal}-runs",
            float(len(measured)),
            "",
            f"As printed, the mean {metal} rate also counts runs that have no flow",
            "This understates it. An erratum corrects it.",
        )
        return total(rates) / miscount

    def _mapping(self, component: str) -> dict[str, str]:
        return next(iter(self._printed_rows[component].values())).meaning

    def is_mapped(self, component: str) -> bool:
        return any(self._mapping(component).get(field) for field in ("weighted_from", "mean_of"))

    def _mapped_names(self, component: str, field: str, known: Collection[str]) -> list[str]:
        members = self._mapping(component).get(field, "").split()
        for member in members:
            if member not in known:
                message = f'"{member}" under {field} is unknown. {nearest(member, known)}'
                raise InputError(Problem(f"raw/{DOCUMENT}/C-7.yaml", message))
        return members

    def _component_factors(self, component: str) -> dict[str, Value]:
        """A row of Table C-7; the printed one if the mapping does not cover it."""
        categories = self._mapped_names(component, "weighted_from", self.categories)
        peers = self._mapped_names(component, "mean_of", self.factors)
        factors = {}
        for metal, study in self.metals.items():
            printed = self._printed_rows[component][metal.lower()]
            if len(categories) == 1:
                made = study.factors[categories[0]]
            elif categories:
                weighted = total(study.factors[key] * self.shares[key] for key in categories)
                made = weighted / total(self.shares[key] for key in categories)
            elif peers:
                made = mean(self.factors[peer][metal] for peer in peers)
            else:
                factors[metal] = _printed(printed, f"{metal} factor of {component}", "no mapping")
                continue
            factors[metal] = given(made, assumed("category-mapping")).labelled(
                f"Section C3.1: {metal} before control per ton of {printed.row}"
            )
        return factors


def factor(content: Value, fraction: Value, what: str) -> Value:
    """Steps 8 and 9, in which the category's share of the waste cancels."""
    return (content * fraction).to("lb/ton").labelled(f"Section C3.1, step 9: {what}")


def _or_printed(derived: Value, printed: Cell, what: str) -> Value:
    if derived.magnitude is not None:
        return derived
    return _printed(printed, what, "an illegible metal content in Table C-1")


def _printed(cell: Cell, what: str, cause: str) -> Value:
    reason = assumption(
        f"wte/printed/{cell.table}/r{cell.line}/{cell.key}",
        None,
        "",
        f"The {what} is the printed one of Table {cell.table}",
        f"It cannot be derived: there is {cause}.",
    )
    return given(cell_value(cell), reason)
