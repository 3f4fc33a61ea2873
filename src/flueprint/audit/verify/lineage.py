"""A lineage table: each step follows from its operands, and every path ends at a leaf.

Each step is held to its operands as they are stored. With no cycle and no dangling link, that
recomputes every value from the leaves, and it names the step that is wrong, not all above it.
"""

import hashlib
from collections.abc import Container, Mapping
from graphlib import CycleError, TopologicalSorter

from flueprint.audit.verify.evaluator import evaluate
from flueprint.audit.verify.faults import FileFaults
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.lineage import Node

_LEAVES = ("input", "assumption", "constant")


def check_lineage(
    nodes: Mapping[str, Node],
    cells: Mapping[str, Cell],
    report: FileFaults,
    recorded_elsewhere: Mapping[str, Node] | None = None,
) -> None:
    known: dict[str, Cell | Node] = {**(recorded_elsewhere or {}), **nodes, **cells}
    for key, node in nodes.items():
        _check_name(node, report)
        if key in cells:
            report.add(key, "it has the identifier of a cell.")
        elif node.kind != "step":
            report.expect(key, node, "its kind", operation=None, operands=())
        elif report.links(key, "operands", node.operands, known):
            _check_step(node, [known[each] for each in node.operands], report)
    _check_idle_numbers(nodes, report)
    try:
        TopologicalSorter({key: node.operands for key, node in nodes.items()}).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        report.add(cycle[0], f"it rests on itself, in a cycle: {' → '.join(cycle)}.")


def check_all_used(nodes: Mapping[str, Node], roots: Container[str], report: FileFaults) -> None:
    """A value that nothing leads to was added, or the row that had it was removed."""
    operands = {each for node in nodes.values() for each in node.operands}
    for key in nodes:
        if key not in operands and key not in roots:
            report.add(key, "no row and no other value rests on it.")


def _check_step(step: Node, operands: list[Cell | Node], report: FileFaults) -> None:
    by = f"`{step.operation}` of {', '.join(step.operands)}"
    try:
        value = evaluate(step, [(operand.value, operand.unit) for operand in operands])
    except (ValueError, ArithmeticError, TypeError) as error:
        report.add(step.value_id, f"{by} cannot be worked out: {error}.")
    else:
        report.expect(step.value_id, step, by, value=value)


def _check_name(node: Node, report: FileFaults) -> None:
    """An identifier tells a leaf's kind, a constant's number and an unnamed step's recipe."""
    key = node.value_id
    prefix, _, name = key.partition(":")
    report.expect(key, node, "its identifier", kind=prefix if prefix in _LEAVES else "step")
    if prefix == "constant":
        if node.value is None or name != f"{node.value:.15g} {node.unit}".strip():
            report.add(key, f"it is {node.value} {node.unit}, not what its identifier says.")
    elif prefix == "step":
        recipe = "|".join([str(node.operation), node.unit, node.label, *node.operands])
        if name != hashlib.blake2b(recipe.encode(), digest_size=8).hexdigest():
            message = "its operation, operands, unit or label does not match its identifier."
            report.add(key, message)


def _check_idle_numbers(nodes: Mapping[str, Node], report: FileFaults) -> None:
    """An assumption that enters no arithmetic must have no number, since no step checks it."""
    worked_with = {
        each
        for node in nodes.values()
        for each in (node.operands[:1] if node.operation == "same" else node.operands)
    }
    for key, node in nodes.items():
        if node.kind == "assumption" and node.value is not None and key not in worked_with:
            report.add(key, f"it has the number {node.value:g}, which enters no arithmetic.")
