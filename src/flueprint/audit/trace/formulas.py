"""A computed value's arithmetic as one line, with its unlabelled steps folded in."""

import math
from collections.abc import Callable

from flueprint.core.tables.lineage import Node
from flueprint.core.text import count, quantity
from flueprint.results.store import Store

_MOST_TERMS = 8
_MOST_FOLDED = 24
_SIGNS = {"sum": " + ", "subtract": " − ", "multiply": " × ", "divide": " / ", "power": " ^ "}
_BINDING = {"sum": 1, "subtract": 1, "multiply": 2, "divide": 2, "power": 3}
_TIGHTEST = 4


class Formula:
    """`text` is the arithmetic with values and units; `operands` are what it is made of.

    `scales` are the changes of unit that it folds in, without which it would seem not to hold.
    `show` turns an operand's identifier and text into what stands for it in `text`.
    """

    def __init__(
        self, store: Store, node: Node, show: Callable[[str, str], str] = lambda _, text: text
    ) -> None:
        self._show = show
        self._store = store
        self._folded = 0
        self._operands: dict[str, None] = {}
        self._scales: dict[str, None] = {}
        self.text = self._of(node)[0]
        self.operands, self.scales = list(self._operands), list(self._scales)

    def _of(self, node: Node) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        operation = node.operation or ""
        if operation == "weighted-mean":  # each weight shows under its value
            self._operands |= dict.fromkeys(node.operands[::2])
            return f"weighted mean of {count(len(node.operands) // 2, 'value')}", 0
        if len(node.operands) > _MOST_TERMS:
            self._operands |= dict.fromkeys(node.operands)
            return f"{operation} of {len(node.operands)} values", 0
        if operation == "convert":
            self._note_scale(node)
        terms = [self._term(operand) for operand in node.operands]
        if operation in ("same", "convert") or (
            len(terms) == 1 and operation not in ("log", "exp")
        ):
            return terms[0]
        if operation not in _SIGNS:
            return f"{operation}({', '.join(text for text, _ in terms)})", _TIGHTEST
        binding = _BINDING[operation]
        ordered = operation not in ("sum", "multiply")
        texts = [
            f"({text})" if own < binding + (ordered and place > 0) else text
            for place, (text, own) in enumerate(terms)
        ]
        return _SIGNS[operation].join(texts), binding

    def _note_scale(self, node: Node) -> None:
        before = self._store.value(node.operands[0])
        if before and before.value and node.value and not math.isclose(node.value, before.value):
            scale = quantity(node.value / before.value, node.unit, 6)
            self._scales[f"{quantity(1, before.unit)} = {scale}"] = None

    def _term(self, value_id: str) -> tuple[str, int]:
        row = self._store.value(value_id)
        if (
            isinstance(row, Node)
            and row.operation
            and not row.label
            and self._folded < _MOST_FOLDED
        ):
            self._folded += 1
            return self._of(row)
        text = quantity(row.value, row.unit, 6) if row else "?"
        if isinstance(row, Node) and row.kind == "constant":
            return text, _TIGHTEST
        self._operands[value_id] = None
        return self._show(value_id, text), _TIGHTEST
