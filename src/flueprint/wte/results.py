"""The process model's results, each under an identifier that can be traced."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from flueprint.core.lineage import Value, given
from flueprint.core.tables.wte import Result, Section
from flueprint.documents.corpus import Corpus
from flueprint.wte.assumptions import is_gap

SEPARATOR = " | "


@dataclass
class Ledger:
    """One scenario's results, in the order in which they were computed."""

    scenario: str
    dollars: str
    caveats: "Caveats"
    doubts: Sequence[str] = ()
    rows: list[Result] = field(default_factory=list)
    values: list[Value] = field(default_factory=list)

    def put(
        self,
        section: Section,
        quantity: str,
        value: Value,
        unit: str,
        label: str,
        note: str = "",
        *,
        component: str | None = None,
        alert: str = "",
    ) -> Value:
        """Record a result. Use the returned value in later equations, so that traces show it."""
        path = "/".join(filter(None, [self.scenario, component, quantity]))
        value = value.to(unit)
        if value.label and value.name is None:  # keep its own labelled step in the trace
            value = given(value)
        named = value.named(f"wte:{path}", label, note)
        self.values.append(named)
        row = Result(
            result_id=named.id,
            scenario=self.scenario,
            component=component,
            section=section,
            quantity=quantity,
            value=named.magnitude,
            unit=unit,
            dollars=self.dollars if "USD" in unit else None,
            label=label,
            leaves_out=SEPARATOR.join(self.caveats.left_out(named)),
            alert=alert,
            doubts=SEPARATOR.join(self.doubts),
            notes=SEPARATOR.join(filter(None, [alert, *self.caveats.notes(named)])),
        )
        self.rows.append(row)
        return named


class Caveats:
    """The gaps, assumptions and errata that a value rests on, read from its lineage."""

    def __init__(self, corpus: Corpus) -> None:
        self._errata = {
            cell.cell_id: f"Erratum in {cell.document} Table {cell.table}: {cell.erratum}"
            for cell in corpus.cells.values()
            if cell.status == "corrected"
        }
        self._found: dict[Value, frozenset[Value]] = {}

    def left_out(self, value: Value) -> list[str]:
        """The inputs of `value` that are not estimated."""
        return sorted({each.label for each in self._behind(value) if is_gap(each)})

    def notes(self, value: Value) -> list[str]:
        """A sentence for each assumption and erratum behind `value`."""
        found = (each for each in self._behind(value) if not is_gap(each))
        return sorted({self._errata.get(each.id, f"{each.label}.") for each in found})

    def errata(self, value: Value) -> list[str]:
        """The identifiers of the corrected cells behind `value`."""
        return sorted({each.id for each in self._behind(value) if each.name in self._errata})

    def _behind(self, value: Value) -> frozenset[Value]:
        if value not in self._found:
            own = [value] if value.kind == "assumption" or value.name in self._errata else []
            self._found[value] = frozenset(own).union(*map(self._behind, value.operands))
        return self._found[value]
