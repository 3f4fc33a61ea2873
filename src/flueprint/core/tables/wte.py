"""The results of the process model."""

from dataclasses import dataclass
from typing import Annotated, Literal

from flueprint.core.schema import Doc

Section = Literal[
    "waste", "electricity", "costs", "residues", "limits", "direct", "offset", "offsite", "net"
]


@dataclass(frozen=True, kw_only=True, slots=True)
class Result:
    """One row per quantity of a modelled plant, or of one component of its waste."""

    result_id: Annotated[str, Doc("`wte:<scenario>/[<component>/]<quantity>`", unique=True)]
    scenario: Annotated[str, Doc("Its scenario; `appendix-a` for the document's cost fit")]
    component: Annotated[str | None, Doc("The waste component; empty for the whole plant")] = None
    section: Annotated[Section, Doc("The part of the model that it belongs to")]
    quantity: Annotated[str, Doc("Its short name, such as `net-CO2-fossil`")]
    value: Annotated[float | None, Doc("Empty if not estimated")]
    unit: Annotated[str, Doc("The value's unit; `ton` is the wet short ton")]
    dollars: Annotated[str | None, Doc("For money: the year of its dollars")] = None
    label: Annotated[str, Doc("What it is, with its equation")]
    leaves_out: Annotated[str, Doc("Inputs that are not estimated, separated by `|`")] = ""
    alert: Annotated[str, Doc("A limit that the plant would exceed (section C3.4)")] = ""
    doubts: Annotated[str, Doc("Warnings about the scenario, separated by `|`")] = ""
    notes: Annotated[str, Doc("Its alert, errata and assumptions, separated by `|`")] = ""
