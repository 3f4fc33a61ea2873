"""The arithmetic of a lineage step, written apart from the code that recorded it."""

import math
from collections.abc import Sequence

from flueprint.core.tables.lineage import Node
from flueprint.core.units import conversion, product

Operand = tuple[float | None, str]  # a value and its unit
_OPERANDS = {
    "convert": 1, "log": 1, "exp": 1, "subtract": 2, "multiply": 2, "divide": 2, "power": 2,
}  # fmt: skip


def evaluate(step: Node, operands: Sequence[Operand]) -> float | None:
    """The step's value in its own unit; None if an operand has none.

    Raises ValueError or ArithmeticError if the operands do not suit the operation or the unit.
    """
    operation = step.operation
    if not operation or not operands or len(operands) != _OPERANDS.get(operation, len(operands)):
        raise ValueError(f"the operation {operation} cannot take {len(operands)} operands")
    terms = operands[:1] if operation == "same" else operands
    values = [value for value, _ in terms if value is not None]
    if len(values) < len(terms):
        return None
    units = [unit for _, unit in terms]
    match operation:
        case "multiply":
            return values[0] * values[1] * conversion(product(units[0], units[1]), step.unit)
        case "divide":
            return values[0] / values[1] * conversion(product(units[0], units[1], -1), step.unit)
        case "power":
            exponent = values[1] * conversion(units[1], "")
            unit = units[0] and product("", units[0], exponent)
            return math.pow(values[0], exponent) * conversion(unit, step.unit)
        case "log" | "exp":
            function = math.log if operation == "log" else math.exp
            return function(values[0] * conversion(units[0], "")) * conversion("", step.unit)
        case "weighted-mean":
            weights = [
                w * conversion(u, units[1]) for w, u in zip(values[1::2], units[1::2], strict=True)
            ]
            products = zip(values[::2], units[::2], weights, strict=True)
            weighted = (value * conversion(unit, step.unit) * w for value, unit, w in products)
            return math.fsum(weighted) / math.fsum(weights)
    alike = [value * conversion(unit, step.unit) for value, unit in zip(values, units, strict=True)]
    match operation:
        case "same" | "convert":
            return alike[0]
        case "sum":
            return math.fsum(alike)
        case "subtract":
            return alike[0] - alike[1]
        case "mean":
            return math.fsum(alike) / len(alike)
        case "minimum":
            return min(alike)
        case "maximum":
            return max(alike)
    raise ValueError(f"the operation {operation} is not known")
