"""The findings, errata, assumptions and references that a value rests on, however far below."""

from collections.abc import Iterable

from flueprint.documents.sources import document_reference_id
from flueprint.results.store import Store

Ids = frozenset[str]


class Grounds:
    """A test that was left out, or a factor that is only compared with, is no ground."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._found: dict[str, Ids] = {}

    def of(self, keys: Iterable[str | None]) -> Ids:
        return frozenset[str]().union(*(self._under(key) for key in keys if key))

    def _under(self, key: str) -> Ids:
        if key not in self._found:
            self._found[key] = frozenset()  # two cells may be repaired from each other
            own, below = self._step(key)
            self._found[key] = self.of(below).union(own)
        return self._found[key]

    def _step(self, key: str) -> tuple[list[str], list[str]]:
        store = self._store
        own = [finding.finding_id for finding in store.findings_by_cell.get(key, ())]
        below: list[str] = []
        if key in store.cells:
            cell = store.cells[key]
            own += [document_reference_id(cell.document), *([key] if cell.erratum else [])]
            return own, list(cell.repaired_from)
        if key in store.nodes:
            node = store.nodes[key]
            own += [key] if node.kind == "assumption" else []
            below += node.operands
        if key in store.factors:
            own += store.factors[key].reference_ids
            below += store.factors[key].cell_ids
        elif key in store.tests:
            test = store.tests[key]
            own += filter(None, test.candidates or [test.reference_id])
            below += test.cell_ids
        return own, below
