"""The findings, errata, assumptions and references that a value rests on, however far below."""

from collections.abc import Iterable

from flueprint.documents.sources import document_reference_id
from flueprint.results.lineage import Lineage, Links
from flueprint.results.store import Store

Ids = frozenset[str]


class Grounds:
    """Tests that were left out, and factors shown only for comparison, do not count."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._lineage = Lineage(store, Links.PRINTED)
        self._found: dict[str, Ids] = {}

    def of(self, keys: Iterable[str | None]) -> Ids:
        found = {self._under(key) for key in keys if key}
        return found.pop() if len(found) == 1 else frozenset[str]().union(*found)

    def _under(self, key: str) -> Ids:
        if key not in self._found:
            self._found[key] = frozenset()  # two cells may be repaired from each other
            below, own = self.of(self._lineage.sources(key)), self._own(key)
            self._found[key] = below if below.issuperset(own) else below.union(own)
        return self._found[key]

    def _own(self, key: str) -> list[str]:
        store = self._store
        own = [finding.finding_id for finding in store.findings_by_cell.get(key, ())]
        if cell := store.cells.get(key):
            own += [document_reference_id(cell.document), *([key] if cell.erratum else [])]
        elif factor := store.factors.get(key):
            own += factor.reference_ids
        elif test := store.tests.get(key):
            own += filter(None, test.candidates or [test.reference_id])
        elif (node := store.nodes.get(key)) and node.kind == "assumption":
            own.append(key)
        return own
