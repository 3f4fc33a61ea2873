"""The tables that comment on the library: references, recomputed figures and findings."""

from flueprint.audit.verify.faults import FileFaults, same
from flueprint.audit.verify.files import Folder
from flueprint.audit.verify.printed import value_in
from flueprint.audit.verify.tables import Tables
from flueprint.results.layout import Layout


def check_remarks(folder: Folder, tables: Tables) -> None:
    if folder.has_library:
        _check_references(tables, folder.report(Layout.references))
    _check_recomputed(tables, folder.report(Layout.recomputed))
    report = folder.report(Layout.findings)
    known = {*tables.values, *tables.factors, *tables.tests}
    for finding in tables.findings:
        report.links(finding.finding_id, "cell_id", [finding.cell_id], known)


def _check_references(tables: Tables, report: FileFaults) -> None:
    citations = {}
    for name, document in tables.documents.items():
        citations[f"ref:sources/{name}"] = document.citation
        citations |= {f"ref:{name}/{row['number']}": row["citation"] for row in document.references}
    for key in sorted(citations.keys() - tables.references.keys()):
        report.add(key, "it is missing, though its document cites it.")
    for key, reference in tables.references.items():
        decision = "accepted" if reference.reason_code == "accepted" else "rejected"
        report.expect(key, reference, "its reason", decision=decision)
        if key in citations:
            report.expect(key, reference, "its document", citation=citations[key])
        elif reference.document in tables.documents:
            report.add(key, f"{reference.document} cites no such work.")


def _check_recomputed(tables: Tables, report: FileFaults) -> None:
    for key, row in tables.recomputed.items():
        if not report.links(key, "cell_id", [key], tables.cells):
            continue
        cell = tables.cells[key]
        report.copies(key, row, "its cell", cell, "document", "table")
        if not same(row.printed_value, cell.value):  # either side of an erratum may be compared
            report.expect(key, row, "its cell", printed_value=cell.printed_value)
        if report.links(key, "value_id", [row.value_id], tables.values):
            value = value_in(cell.unit, tables.values.get(row.value_id or ""))
            report.expect(
                key, row, row.value_id or "the lack of a value_id", recomputed_value=value
            )
