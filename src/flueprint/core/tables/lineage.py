"""How values were made."""

from dataclasses import dataclass
from typing import Annotated, Literal

from flueprint.core.schema import Doc

NodeKind = Literal["step", "input", "assumption", "constant"]
Operation = Literal[
    "same", "convert", "sum", "subtract", "multiply", "divide", "power", "mean", "minimum",
    "maximum", "log", "exp", "weighted-mean",
]  # fmt: skip


@dataclass(frozen=True, kw_only=True, slots=True)
class Node:
    """One row per computed value, and per leaf that is not a printed cell."""

    value_id: Annotated[str, Doc("A factor's or test's identifier, or a step's", unique=True)]
    kind: Annotated[NodeKind, Doc("A step has operands; the others are leaves")]
    value: Annotated[float | None, Doc("Empty if not estimated")]
    unit: Annotated[str, Doc("The value's unit")]
    operation: Annotated[
        Operation | None,
        Doc(
            "`same` takes its first operand and rests on the others; "
            "in a `weighted-mean`, each value is followed by its weight"
        ),
    ] = None
    operands: Annotated[tuple[str, ...], Doc("Identifiers of cells and other values")] = ()
    label: Annotated[str, Doc("What it is")] = ""
    note: Annotated[str, Doc("Why it is so")] = ""
    file: Annotated[str | None, Doc("An input's file")] = None
    sheet: Annotated[str | None, Doc("An input's sheet")] = None
    line: Annotated[int | None, Doc("An input's line")] = None
