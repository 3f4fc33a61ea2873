"""A trace as W3C PROV-JSON. A PROV name is the flueprint identifier, percent-encoded."""

import json
from collections import defaultdict
from pathlib import Path
from typing import Any
from urllib.parse import quote

from flueprint.audit.trace.formulas import Formula
from flueprint.audit.trace.inventory import trace
from flueprint.audit.trace.tree import Trace
from flueprint.core.text import count
from flueprint.documents.sources import document_reference_id
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.units import System, unit_in
from flueprint.results.store import Store

_AGENT = "flueprint:software"
_COMPUTED = ("total", "contribution", "emission")


def write_prov(store: Store, identifier: str, units: System, lines: int, path: Path) -> Notes:
    tree = trace(store, identifier, lines)
    graph = _Graph(store, units)
    root = graph.add(tree, tree.id)
    graph.cite_documents(tree)
    notes = Notes(
        [
            "The printed tables around the cells, and intervals. Unlabelled steps are folded into "
            "their formulas, and the factors passed over are named but not traced."
        ]
    )
    if tree.kind == "total":
        shown = sum(each.kind == "emission" for each in tree.walk())
        if hidden := store.totals[tree.id].lines - shown:
            notes.not_carried.append(
                f"The {count(hidden, 'smallest emission')} one by one; the sums include them. "
                "A larger --lines keeps more."
            )
    if units == "us":
        notes.not_carried.append("US units in labels and formulas. Printed cells stay as printed.")
    graph.records["entity"][root]["flueprint:notCarried"] = notes.not_carried
    text = json.dumps(graph.records, indent=1, ensure_ascii=False)
    path.write_text(text + "\n", encoding="utf-8", newline="\n")
    return notes


def _typed(name: str) -> dict[str, str]:
    return {"$": name, "type": "xsd:QName"}


class _Graph:
    def __init__(self, store: Store, units: System) -> None:
        self._store, self._units = store, units
        self._links: dict[tuple[str, ...], dict[str, Any]] = {}
        self.records: dict[str, dict[str, Any]] = defaultdict(dict)
        self.records["prefix"]["flueprint"] = "urn:flueprint:"
        self.records["agent"][_AGENT] = {
            "prov:type": _typed("prov:SoftwareAgent"),
            "prov:label": "flueprint",
        }

    def add(self, node: Trace, key: str) -> str:
        """Record a node and all below it under `key`, and return its name."""
        name = self._name(key)
        if node.repeated or name in self.records["entity"]:
            return name
        self.records["entity"][name] = self._entity(node, key)
        below = [
            # A part of a total has no identifier of its own: the trace lends it its choice's.
            self.add(child, f"{key}/part-{place}" if child.kind == "contribution" else child.id)
            for place, child in enumerate(node.children, 1)
        ]
        step = self._store.nodes.get(node.id)
        operands = set(Formula(self._store, step).operands) if step and step.operation else None
        if operands is None and node.id in self._store.factors:  # it is printed without a number
            operands = set(self._store.factors[node.id].cell_ids)
        choices = [self._name(child.id) for child in node.children if child.kind == "choice"]
        for child, other in zip(node.children, below, strict=True):
            if child.kind == "reference":
                self._cite(name, other)
            elif operands is None or child.id in operands:
                self._derive(name, other, operands is not None or node.kind in _COMPUTED)
            else:  # such as a test that was left out, or the published twin of a derived factor
                self._link("wasInfluencedBy", influencee=name, influencer=other)
            if child.kind == "emission" and node.kind == "contribution":
                for choice in choices:  # the trace shows it once for all of the part's emissions
                    self._derive(other, choice, is_computed=True)
        return name

    def cite_documents(self, tree: Trace) -> None:
        """The trace cites a document under the first of its cells only."""
        for cell in (self._store.cells[each.id] for each in tree.walk() if each.kind == "cell"):
            source = self._name(document_reference_id(cell.document))
            if source in self.records["entity"]:
                self._cite(self._name(cell.cell_id), source)

    def _entity(self, node: Trace, key: str) -> dict[str, Any]:
        entity: dict[str, Any] = {
            "prov:type": _typed(f"flueprint:{node.kind}"),
            "prov:label": node.title,
        }
        if key == node.id:
            entity["flueprint:id"] = key
        if node.value is not None:
            unit = unit_in("metric" if node.kind == "cell" else self._units, node.unit or "")
            entity["prov:value"] = unit.of(node.value)
            entity["flueprint:unit"] = unit.name
        return entity | ({"flueprint:fact": node.facts} if node.facts else {})

    def _name(self, key: str) -> str:
        kind, _, rest = key.partition(":")
        prefix = quote(kind, safe="")
        self.records["prefix"][prefix] = f"urn:flueprint:{prefix}:"
        return f"{prefix}:{quote(rest, safe='/+')}"

    def _cite(self, name: str, source: str) -> None:
        link = self._link("wasDerivedFrom", generatedEntity=name, usedEntity=source)
        link["prov:type"] = _typed("prov:PrimarySource")

    def _derive(self, name: str, source: str, is_computed: bool) -> None:
        link = self._link("wasDerivedFrom", generatedEntity=name, usedEntity=source)
        if is_computed:
            link["prov:activity"] = activity = "flueprint:compute/" + name.replace(":", "/", 1)
            self.records["activity"][activity] = {"prov:type": _typed("flueprint:computation")}
            self._link("wasGeneratedBy", entity=name, activity=activity)
            self._link("wasAssociatedWith", activity=activity, agent=_AGENT)
            self._link("used", activity=activity, entity=source)

    def _link(self, relation: str, **ends: str) -> dict[str, Any]:
        """The relation's record, which is made only once."""
        key = relation, *ends.values()
        if key not in self._links:
            self._links[key] = {f"prov:{role}": name for role, name in ends.items()}
            self.records[relation][f"_:link{len(self._links)}"] = self._links[key]
        return self._links[key]
