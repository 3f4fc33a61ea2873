"""Test results against their cells, their lineage and their references."""

import re
from collections import Counter

from flueprint.audit.verify.faults import FileFaults
from flueprint.audit.verify.printed import (
    in_order_of_use,
    kg_per_Mg,
    labels,
    meaning,
    printed_values,
)
from flueprint.audit.verify.tables import Tables
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.library import TestResult
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import NO_CONTROL


def check_tests(tables: Tables, report: FileFaults) -> None:
    printed = {
        "test:" + cells[0].cell_id.removeprefix("cell:"): cells
        for cells in printed_values(tables, "tests", ("inlet", "outlet"))
    }
    for key in (*printed, *tables.nodes):
        if key.startswith("test:") and key not in tables.tests and _is_test(key, printed, tables):
            report.add(key, "it is missing, though its cell or its lineage is there.")
    averaged = Counter(key for factor in tables.factors.values() for key in factor.test_ids)
    for key, test in tables.tests.items():
        _check_links(test, tables, report)
        decision = "accepted" if test.reason_code == "accepted" else "rejected"
        report.expect(key, test, "its reason", decision=decision)
        if test.is_report:
            continue
        if key in printed:
            _check_printed(test, printed[key], report)
            if test.decision == "accepted" and not averaged[key]:
                report.add(key, "it is accepted, but no factor averages it.")
        elif test.document in tables.documents:
            report.add(key, f"{test.document} prints no such test.")


def _is_test(key: str, printed: dict[str, list[Cell]], tables: Tables) -> bool:
    """As opposed to a step that is named under its test, such as a run."""
    parts = key.split("/")
    return key in printed or not any("/".join(parts[:n]) in tables.tests for n in range(len(parts)))


def _check_links(test: TestResult, tables: Tables, report: FileFaults) -> None:
    key = test.test_id
    report.links(key, "reference_id", [test.reference_id, *test.candidates], tables.references)
    report.links(key, "cell_ids", test.cell_ids, tables.values)
    if node := tables.nodes.get(key):
        report.expect(key, test, "the lineage", kg_per_Mg=node.value)
        report.expect(key, node, "the table of tests", unit=FACTOR_UNIT)
    elif test.kg_per_Mg is not None or test.decision == "accepted":
        report.add(key, "the lineage does not have its value.")
    reference = tables.references.get(test.reference_id or "")
    if reference and reference.decision == "rejected":
        report.expect(key, test, reference.reference_id, decision="rejected")


def _check_printed(test: TestResult, cells: list[Cell], report: FileFaults) -> None:
    used = in_order_of_use(cells)
    expected = labels(used) | {"table": cells[0].table}
    is_inlet = (cells[0].meaning.get("stream") or meaning(used, "role")) == "inlet"
    if is_inlet:
        expected["control"] = NO_CONTROL
    report.expect(
        test.test_id,
        test,
        used[0].cell_id,
        kg_per_Mg=kg_per_Mg(used[0]),
        cell_ids=tuple(cell.cell_id for cell in used),
        **expected,
    )
    cited = cells[0].meaning.get("source", "")
    # A row such as `7,a,b` rates its inlet and outlet. A note says so if the prose overrules it.
    ratings = [each.strip().upper() for each in cited.split(",")[1:]]
    if ratings and "|" not in cited and not test.notes:
        rating = ratings[0] if is_inlet else ratings[-1]
        report.expect(test.test_id, test, f'its row\'s "{cited}"', data_rating=rating)
    if test.reference_id and test.reference_id.rpartition("/")[2] not in re.findall(r"\d+", cited):
        report.add(test.test_id, f'it cites {test.reference_id}, but its row has "{cited}".')
