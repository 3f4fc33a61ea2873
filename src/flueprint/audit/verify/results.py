"""The process model's results, and its tables against the library's copies of them."""

from collections.abc import Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any

from flueprint.audit.verify.faults import Faults
from flueprint.audit.verify.files import Folder, is_study
from flueprint.audit.verify.reading import read_rows
from flueprint.audit.verify.tables import Tables, by_id
from flueprint.core.tables.documents import Recomputed
from flueprint.core.tables.library import Factor
from flueprint.core.tables.lineage import Node
from flueprint.core.tables.wte import Result
from flueprint.results.layout import Layout
from flueprint.wte.sweep import SweepResult

_MODEL_DOCUMENT = "wte-model"


def check_results(folder: Folder, tables: Tables) -> None:
    report = folder.report(Layout.wte_results)
    for key, result in tables.results.items():
        path = "/".join(filter(None, [result.scenario, result.component, result.quantity]))
        report.expect(key, result, "its labels", result_id=f"wte:{path}")
        if report.links(key, "result_id", [key], tables.nodes):
            report.copies(key, result, "the lineage", tables.nodes[key], "value", "unit", "label")
    for key in tables.nodes:
        if key.startswith("wte:") and key not in tables.results:
            report.add(key, "it is missing, though the lineage has it.")
    if folder.has_library:
        _check_shared_tables(folder, tables)
    if folder.kind == "wte" or (folder.kind == "estimate" and is_study(folder.layout.root)):
        _check_extracts(folder.layout.root, tables.results, folder.faults)


def _check_shared_tables(folder: Folder, tables: Tables) -> None:
    """The library takes over the model's rows unchanged."""
    layout, faults = folder.layout, folder.faults
    modelled = {key for key, factor in tables.factors.items() if factor.origin == "modelled"}
    factors = _copies(layout.wte_factors, Factor, tables.factors, modelled, faults)
    checked = {key for key, row in tables.recomputed.items() if row.document == _MODEL_DOCUMENT}
    recomputed = _copies(layout.wte_recomputed, Recomputed, tables.recomputed, checked, faults)
    roots = {*tables.results, *factors, *(row.value_id for row in recomputed.values())}
    wanted = roots & tables.nodes.keys()
    nodes = _copies(layout.wte_lineage, Node, tables.nodes, wanted, faults)
    report = folder.report(Layout.wte_lineage)
    known = nodes.keys() | tables.cells.keys()
    for key, node in nodes.items():
        report.links(key, "operands", node.operands, known)
    findings, report = set(tables.findings), folder.report(Layout.wte_findings)
    for finding in folder.rows(Layout.wte_findings) or ():
        if finding not in findings:
            report.add(finding.finding_id, "the library lacks this row.")


def _check_extracts(root: Path, results: Mapping[str, Result], faults: Faults) -> None:
    """The CSV files of `flueprint wte -o`."""
    whole = {key: row for key, row in results.items() if row.component is None}
    parts = {key: row for key, row in results.items() if row.component is not None}
    for name, own in (("plant.csv", whole), ("components.csv", parts)):
        _copies(root / name, Result, own, set(own), faults)
    if (sweep := root / "sweep.csv").exists():
        report = faults.of(sweep)
        for row in read_rows(sweep, SweepResult, faults) or ():
            if report.links(row.result_id, "result_id", [row.result_id], results):
                quoted = ("quantity", "value", "unit")
                report.copies(row.result_id, row, "the results", results[row.result_id], *quoted)


def _copies(
    path: Path, row_type: type, originals: Mapping[str, Any], wanted: set[str], faults: Faults
) -> dict[str, Any]:
    """The rows of a file that repeats rows of another, and must have at least the `wanted`."""
    rows: list[Any] | None = read_rows(path, row_type, faults)
    if rows is None:
        return {}
    report, copies = faults.of(path), by_id(rows)
    for key in sorted(wanted - copies.keys()):
        report.add(key, "it is missing.")
    for key, row in copies.items():
        if key not in originals:
            report.add(key, "the folder's other tables do not have it.")
        elif row != originals[key]:
            names = [field.name for field in fields(row)]
            report.copies(key, row, "its other copy", originals[key], *names)
    return copies
