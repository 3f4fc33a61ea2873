"""Everything that has an identifier, one level deep and in the words of `flueprint trace`."""

from collections.abc import Iterable
from typing import Any

from flueprint.audit.trace.formulas import Formula
from flueprint.audit.trace.library import CONVERSION, LibraryTracer, present
from flueprint.audit.trace.tree import Trace
from flueprint.core.grouping import grouped
from flueprint.core.tables.lineage import Node
from flueprint.publish.report.grounds import Grounds
from flueprint.results.store import Store

_NAMES = ("id", "kind", "title", "value", "unit", "facts", "below", "grounds", "formula", "scales")
_BREAK = "\x1f"


class _Tracer(LibraryTracer):
    """Keeps each formula in pieces too, so that the page can link its operands."""

    def __init__(self, store: Store) -> None:
        super().__init__(store)
        # By value: the pieces (text, operand's identifier, operand, text, ...) and conversions.
        self.formulas: dict[str, tuple[list[str], list[str]]] = {}

    def _formula(self, node: Node) -> Formula:
        formula = Formula(self.store, node, _set_apart)
        pieces = formula.text.split(_BREAK)
        self.formulas[node.value_id] = pieces.copy(), formula.scales
        del pieces[1::3]
        formula.text = "".join(pieces)
        return formula


class Entries:
    def __init__(self, store: Store) -> None:
        self._tracer = _Tracer(store)
        self._grounds = Grounds(store)
        self._rows: dict[str, list[Any]] = {}
        self._distinct_grounds: dict[frozenset[str], int] = {}
        self._wanted: list[str] = []

    def add(
        self, trace: Trace, below: Iterable[str | None] = (), rests_on: Iterable[str | None] = ()
    ) -> None:
        """Add an entry with the grounds of `rests_on`, and queue the library values `below` it."""
        keys = present(*below)
        self._wanted += keys
        grounds = self._grounds.of(rests_on)
        place = self._distinct_grounds.setdefault(grounds, len(self._distinct_grounds))
        # The page lists findings with the other grounds, and sets the formula apart.
        written = next((fact for fact in trace.facts if fact.startswith("= ")), None)
        facts = [
            f for f in trace.facts if f != written and not f.startswith(("Finding (", CONVERSION))
        ]
        formula = self._formula(trace.id, written) if written else ([], [])
        head = [trace.id, trace.kind, trace.title, trace.value, trace.unit]
        self._rows[trace.id] = [*head, facts, keys, place, *formula]

    def want(self, keys: Iterable[str | None]) -> None:
        self._wanted += filter(None, keys)

    def finish(self) -> dict[str, Any]:
        """A table for each prefix of an identifier, such as `cell:`, and their grounds."""
        while self._wanted:
            key = self._wanted.pop()
            if key not in self._rows:
                self.add(*self._tracer.describe(key), rests_on=[key])
        kinds = grouped(self._rows.values(), lambda row: row[0].partition(":")[0])
        tables = {f"{kind}:": {"names": _NAMES, "rows": rows} for kind, rows in kinds.items()}
        return tables | {"grounds": [sorted(grounds) for grounds in self._distinct_grounds]}

    def _formula(self, key: str, written: str) -> tuple[list[str], list[str]]:
        return self._tracer.formulas.get(key) or ([written.removeprefix("= ")], [])


def _set_apart(value_id: str, text: str) -> str:
    return _BREAK.join(["", value_id, text, ""])
