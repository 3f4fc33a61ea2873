"""The process model's results, each under an identifier that can be traced."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from flueprint.core.lineage import Value, given
from flueprint.core.tables.wte import Result, Section
from flueprint.documents.corpus import Corpus
from flueprint.wte.gaps import is_gap

SEPARATOR = " | "


@dataclass(frozen=True)
class _Entry:
    section: Section
    quantity: str
    component: str | None
    value: Value
    alert: str


@dataclass
class Ledger:
    """One scenario's results, in the order in which they were computed."""

    scenario: str
    dollars: str
    doubts: Sequence[str] = ()
    _entries: list[_Entry] = field(default_factory=list)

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
        """Name a value as a result. Later equations use the named value, so a trace shows it."""
        path = "/".join(filter(None, [self.scenario, component, quantity]))
        value = value.to(unit)
        if value.label and value.name is None:  # keep the step that it already is
            value = given(value)
        named = value.named(f"wte:{path}", label, note)
        self._entries.append(_Entry(section, quantity, component, named, alert))
        return named

    @property
    def values(self) -> list[Value]:
        return [entry.value for entry in self._entries]

    def rows(self, caveats: "Caveats") -> list[Result]:
        return [
            Result(
                result_id=entry.value.id,
                scenario=self.scenario,
                component=entry.component,
                section=entry.section,
                quantity=entry.quantity,
                value=entry.value.magnitude,
                unit=entry.value.unit,
                dollars=self.dollars if "USD" in entry.value.unit else None,
                label=entry.value.label,
                leaves_out=SEPARATOR.join(caveats.left_out(entry.value)),
                alert=entry.alert,
                doubts=SEPARATOR.join(self.doubts),
                notes=SEPARATOR.join(filter(None, [entry.alert, *caveats.notes(entry.value)])),
            )
            for entry in self._entries
        ]


class Caveats:
    """The gaps, assumptions and errata that a value rests on, read from its lineage."""

    def __init__(self, corpus: Corpus) -> None:
        self._errata = {
            cell.cell_id: f"Erratum in {cell.document} Table {cell.table}: {cell.erratum}"
            for cell in corpus.cells.values()
            if cell.status == "corrected"
        }
        self._found: dict[Value, frozenset[tuple[bool, str]]] = {}

    def left_out(self, value: Value) -> list[str]:
        return sorted(text for missing, text in self._under(value) if missing)

    def notes(self, value: Value) -> list[str]:
        return sorted(text for missing, text in self._under(value) if not missing)

    def _under(self, value: Value) -> frozenset[tuple[bool, str]]:
        if value not in self._found:
            found: frozenset[tuple[bool, str]] = frozenset()
            if value.kind == "assumption":
                found = frozenset(
                    {(True, value.label) if is_gap(value) else (False, f"{value.label}.")}
                )
            elif value.name in self._errata:
                found = frozenset({(False, self._errata[value.id])})
            self._found[value] = found.union(*map(self._under, value.operands))
        return self._found[value]
