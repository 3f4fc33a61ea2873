"""Numbers that remember how they were made.

Doing arithmetic on values records it, so the record cannot drift from the result. A value without
a magnitude is not estimated, and so is everything computed from it.
"""

import hashlib
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from flueprint.core.tables.documents import Cell
from flueprint.core.tables.lineage import Node, NodeKind, Operation
from flueprint.core.units import conversion, product


@dataclass(frozen=True, eq=False, repr=False)
class Value:
    magnitude: float | None
    unit: str
    kind: NodeKind | None  # None for a cell or any other value that is recorded elsewhere
    name: str | None = None
    label: str = ""
    note: str = ""
    operation: Operation | None = None
    operands: tuple["Value", ...] = ()
    file: str | None = None
    sheet: str | None = None
    line: int | None = None

    @cached_property
    def id(self) -> str:
        """The name or, for an unnamed step, a digest of its operation and operands."""
        if self.name:
            return self.name
        recipe = [str(self.operation), self.unit, self.label, *(v.id for v in self.operands)]
        return "step:" + hashlib.blake2b("|".join(recipe).encode(), digest_size=8).hexdigest()

    def __repr__(self) -> str:
        return f"<{self.id} = {self.magnitude} {self.unit}>"

    def __float__(self) -> float:
        if self.magnitude is None:
            raise ValueError(f"{self.id} is not estimated")
        return float(self.magnitude)

    def named(self, name: str, label: str, note: str = "") -> "Value":
        """This value under an identifier that people can trace."""
        return replace(self.labelled(label, note), name=name)

    def labelled(self, label: str, note: str = "") -> "Value":
        """This value as a step that a trace shows on a line of its own."""
        step = self if self.name is None else _step("same", [self], self.unit, float)
        return replace(step, label=label, note=note)

    def to(self, unit: str) -> "Value":
        if unit == self.unit:
            return self
        scale = conversion(self.unit, unit)
        return _step("convert", [self], unit, lambda magnitude: magnitude * scale)

    def __add__(self, other: "Value | float") -> "Value":
        return _step("sum", [self, _value(other).to(self.unit)], self.unit, lambda a, b: a + b)

    def __sub__(self, other: "Value | float") -> "Value":
        return _step("subtract", [self, _value(other).to(self.unit)], self.unit, lambda a, b: a - b)

    def __mul__(self, other: "Value | float") -> "Value":
        other = _value(other)
        return _step("multiply", [self, other], product(self.unit, other.unit), lambda a, b: a * b)

    def __truediv__(self, other: "Value | float") -> "Value":
        other = _value(other)
        unit = product(self.unit, other.unit, -1)
        return _step("divide", [self, other], unit, lambda a, b: a / b)

    def __pow__(self, other: "Value | float") -> "Value":
        exponent = _value(other).to("")
        unit = product("", self.unit, float(exponent)) if self.unit else ""
        return _step("power", [self, exponent], unit, math.pow)

    def __radd__(self, other: float) -> "Value":
        return constant(other) + self

    def __rsub__(self, other: float) -> "Value":
        return constant(other) - self

    def __rmul__(self, other: float) -> "Value":
        return constant(other) * self

    def __rtruediv__(self, other: float) -> "Value":
        return constant(other) / self


def cell_value(cell: Cell) -> Value:
    return stored(cell.cell_id, cell.value, cell.unit)


def stored(value_id: str, magnitude: float | None, unit: str) -> Value:
    """A value that another table already records."""
    return Value(magnitude, unit, None, value_id)


def constant(magnitude: float, unit: str = "") -> Value:
    """A number of the arithmetic itself, such as the 1 in `1 - moisture`; never a document's."""
    return Value(float(magnitude), unit, "constant", f"constant:{magnitude:.15g} {unit}".strip())


def assumption(key: str, magnitude: float | None, unit: str, label: str, note: str = "") -> Value:
    """A config choice or a stated assumption. `magnitude` is None if it has no number."""
    return Value(magnitude, unit, "assumption", f"assumption:{key}", label, note)


def input_value(
    key: str,
    magnitude: float | None,
    unit: str,
    label: str,
    *,
    file: str,
    line: int | None,
    sheet: str | None = None,
) -> Value:
    """A number from a user's file."""
    return Value(magnitude, unit, "input", f"input:{key}", label, file=file, sheet=sheet, line=line)


def total(values: Iterable[Value]) -> Value:
    return _combine("sum", values, lambda *terms: math.fsum(terms))


def mean(values: Iterable[Value]) -> Value:
    return _combine("mean", values, lambda *terms: math.fsum(terms) / len(terms))


def weighted_mean(values: Sequence[Value], weights: Sequence[Value]) -> Value:
    """The step's operands are each value followed by its weight."""
    if not values:
        raise ValueError("the weighted mean of no values is not known")
    operands = [
        operand
        for value, weight in zip(values, weights, strict=True)
        for operand in (value.to(values[0].unit), weight.to(weights[0].unit))
    ]

    def compute(*terms: float) -> float:
        return math.fsum(map(operator.mul, terms[::2], terms[1::2])) / math.fsum(terms[1::2])

    return _step("weighted-mean", operands, values[0].unit, compute)


def minimum(values: Iterable[Value]) -> Value:
    return _combine("minimum", values, lambda *terms: min(terms))


def maximum(values: Iterable[Value]) -> Value:
    return _combine("maximum", values, lambda *terms: max(terms))


def log(value: Value) -> Value:
    return _step("log", [value.to("")], "", math.log)


def exp(value: Value) -> Value:
    return _step("exp", [value.to("")], "", math.exp)


def given(value: Value, *grounds: Value) -> Value:
    """The same value, with `grounds` (assumptions, or cells) added to its lineage."""
    return Value(value.magnitude, value.unit, "step", operation="same", operands=(value, *grounds))


def record(values: Iterable[Value]) -> list[Node]:
    """One lineage row for each of these values and each of their operands, at any depth."""
    nodes: dict[str, Node] = {}
    pending = list(values)
    while pending:
        value = pending.pop()
        if value.kind is None:
            continue
        if value.id in nodes:
            if nodes[value.id].value != value.magnitude:
                raise ValueError(f"two different values are both called {value.id}")
            continue
        nodes[value.id] = Node(
            value_id=value.id,
            kind=value.kind,
            value=value.magnitude,
            unit=value.unit,
            operation=value.operation,
            operands=tuple(operand.id for operand in value.operands),
            label=value.label,
            note=value.note,
            file=value.file,
            sheet=value.sheet,
            line=value.line,
        )
        pending += value.operands
    return sorted(nodes.values(), key=lambda node: node.value_id)


def recompute(step: Node, operands: Sequence[Value]) -> float | None:
    """Repeat a recorded step's arithmetic with other operands, giving a value in its unit."""
    of_many = {"sum": total, "mean": mean, "minimum": minimum, "maximum": maximum}
    others: dict[str, Callable[..., Value]] = {
        "same": given,
        "convert": given,
        "subtract": operator.sub,
        "multiply": operator.mul,
        "divide": operator.truediv,
        "power": operator.pow,
        "log": log,
        "exp": exp,
        "weighted-mean": lambda *terms: weighted_mean(terms[::2], terms[1::2]),
    }
    name = str(step.operation)
    result = of_many[name](operands) if name in of_many else others[name](*operands)
    return result.to(step.unit).magnitude


def _value(number: Value | float) -> Value:
    return number if isinstance(number, Value) else constant(number)


def _combine(operation: Operation, values: Iterable[Value], compute: Callable[..., float]) -> Value:
    terms = list(values)
    if not terms:
        raise ValueError(f"the {operation} of no values is not known")
    return _step(operation, [term.to(terms[0].unit) for term in terms], terms[0].unit, compute)


def _step(
    operation: Operation, operands: Sequence[Value], unit: str, compute: Callable[..., float]
) -> Value:
    magnitudes = [operand.magnitude for operand in operands]
    result = None if None in magnitudes else compute(*magnitudes)
    return Value(result, unit, "step", operation=operation, operands=tuple(operands))
