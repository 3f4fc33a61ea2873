"""Resolve an identifier to the values that it removes."""

import json
from dataclasses import dataclass

from flueprint.audit.impact.activity import is_file, lines_at
from flueprint.audit.impact.counterfactual import Removed
from flueprint.audit.trace.inventory import trace
from flueprint.core.errors import InputError
from flueprint.core.tables.documents import Cell
from flueprint.core.text import count
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import document_reference_id
from flueprint.factors.sizes import size_distributions
from flueprint.results.layout import Layout
from flueprint.results.store import Store

_WHOLE_DOCUMENT = document_reference_id("")
_HINT = (
    "Give a reference, cell, test, factor, assumption, activity line or FILE:LINE. "
    "`flueprint trace` shows those that it rests on."
)


@dataclass(frozen=True)
class Subject:
    title: str
    removed: Removed
    notes: tuple[str, ...] = ()


def find_subject(store: Store, key: str) -> Subject:
    if key.startswith(_WHOLE_DOCUMENT) and (whole := _document(store, key)):
        return whole
    if key in store.references:
        return _reference(store, key)
    if inputs := _inputs(store, key):
        return Subject(f"{count(len(inputs), 'value')} from an input file", Removed(inputs))
    tree = trace(store, key, lines=0)  # refuses an unknown identifier, and offers those like it
    if key.partition(":")[0] in ("total", "emission", "choice", "finding"):
        raise InputError(f'"{key}" is a result, not something that results rest on. {_HINT}')
    if tree.kind == "assumption" and key not in store.nodes:
        raise InputError(
            f'"{key}" decides which factors are chosen, and has no value to take away. Change '
            f"`{key.partition(':')[2]}` in the config, build again, and run `flueprint diff`."
        )
    notes = _cell_notes(store, store.cells[key]) if key in store.cells else ()
    burned = key.replace("activity:", "input:burned/", 1)  # a plant's own factors rest on it
    return Subject(
        tree.title, Removed(frozenset({key, *[burned] * (burned in store.nodes)})), notes
    )


def _inputs(store: Store, key: str) -> frozenset[str]:
    """The values of a line of a file, or the inputs whose identifiers start with `key`."""
    file, _, line = key.rpartition(":")
    if key in store.nodes:
        return frozenset()
    if key.startswith("input:"):
        return frozenset(each for each in store.nodes if each.startswith(f"{key}/"))
    if "." not in file or not line.isdecimal() or len(line) > 15:
        return frozenset()
    number = int(line)
    nodes = (n.value_id for n in store.nodes.all() if n.line == number and is_file(n.file, file))
    cells = (
        cell.cell_id
        for cell in store.cells.all()
        if cell.line == number and is_file(f"raw/{cell.document}/{cell.table}.csv", file)
    )
    found = frozenset({*nodes, *cells, *lines_at(store, file, number)})
    if not found:
        raise InputError(f'This build took nothing from line {number} of a file "{file}".')
    return found


def _document(store: Store, key: str) -> Subject | None:
    name = key.removeprefix(_WHOLE_DOCUMENT)
    lost = {cell.cell_id for cell in store.cells.all() if cell.document == name}
    lost |= {test.test_id for test in store.tests.all() if test.document == name}
    # A mean is dropped only if all of its tests are, and some may be the user's own.
    lost |= {
        factor.factor_id
        for factor in store.factors.all()
        if factor.document == name and not factor.test_ids and not factor.parent_id
    }
    reference = store.references.get(key)
    if not lost and not reference:
        return None
    title = f"The whole of {reference.citation if reference else name}"
    return Subject(title, Removed(frozenset(lost), _citing(store, key)))


def _reference(store: Store, key: str) -> Subject:
    reference = store.references[key]
    tests = [test for test in store.tests.all() if key in (test.reference_id, *test.candidates)]
    lost = {test.test_id for test in tests} | _size_cells(store, key)
    citing = _citing(store, key)
    for factor in (store.factors[each] for each in citing):
        works = {each for each in factor.reference_ids if not each.startswith(_WHOLE_DOCUMENT)}
        if works == {key} and not (factor.test_ids or factor.derived_id or factor.parent_id):
            lost.add(factor.factor_id)
    notes = []
    if reference.decision == "rejected":
        notes.append(f"It is rejected already. {reference.reason}")
    if unclear := sum(len(test.candidates) > 1 for test in tests):
        notes.append(
            f"This leaves out {count(unclear, 'test')} that may be from another reference."
        )
    title = f"Reference {reference.number} of {reference.document}: {reference.citation}"
    return Subject(title, Removed(frozenset(lost), citing), tuple(notes))


def _citing(store: Store, key: str) -> frozenset[str]:
    return frozenset(f.factor_id for f in store.factors.all() if key in f.reference_ids)


def _size_cells(store: Store, key: str) -> set[str]:
    """The particle sizes that a reference measured, which are not among the tests."""
    return {
        share.id
        for each in size_distributions(Corpus.load(store.layout))
        if key in (each.test.reference_id, *each.test.candidates)
        for _, share in each.points
    }


def _cell_notes(store: Store, cell: Cell) -> tuple[str, ...]:
    notes = []
    printed = [test.cell_ids for test in store.tests.all()]
    printed += [factor.cell_ids for factor in store.factors.all()]
    for twin in (store.cells[ids[1]] for ids in printed if ids[1:] and ids[0] == cell.cell_id):
        if twin.value is not None and twin.unit != cell.unit:
            notes.append(f"The same value in other units, {twin.cell_id}, is not used instead.")
    for document in store.layout.read(Layout.documents):
        is_named = cell.table == "prose" and f'"{cell.key}"' in json.dumps(document.rules)
        if document.document == cell.document and is_named:
            notes.append("Its document's rules use it to choose factors; that is not undone here.")
    return tuple(dict.fromkeys(notes))
