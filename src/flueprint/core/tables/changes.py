"""How totals moved between two builds."""

from dataclasses import dataclass
from typing import Annotated, Literal, get_args

from flueprint.core.schema import Doc

Part = Literal["activity", "factor_value", "factor_choice", "lines_added", "lines_removed"]
PARTS: tuple[Part, ...] = get_args(Part)


@dataclass(frozen=True, kw_only=True)
class Change:
    """One row per total that differs. The five parts sum to `change_kg`."""

    total_id: Annotated[str, Doc("The total", unique=True)]
    before_kg: Annotated[float | None, Doc("Empty if it was absent or had no number")]
    after_kg: Annotated[float | None, Doc("Empty if it is absent or has no number")]
    change_kg: Annotated[float, Doc("What its estimated lines gained")]
    activity_kg: Annotated[float, Doc("From new amounts, at the old factors")]
    factor_value_kg: Annotated[float, Doc("From new values of the same factors")]
    factor_choice_kg: Annotated[float, Doc("From other factors, and gaps opened or closed")]
    lines_added_kg: Annotated[float, Doc("From new lines")]
    lines_removed_kg: Annotated[float, Doc("From lines that are gone")]
    largest: Annotated[Part, Doc("The largest part")]
    activity_cause: Annotated[str | None, Doc("The line or cell behind most of that part")] = None
    factor_value_cause: Annotated[str | None, Doc("Likewise")] = None
    factor_choice_cause: Annotated[str | None, Doc("Likewise")] = None
    lines_added_cause: Annotated[str | None, Doc("Likewise")] = None
    lines_removed_cause: Annotated[str | None, Doc("Likewise")] = None

    def kg(self, part: Part) -> float:
        return float(getattr(self, f"{part}_kg"))

    def cause(self, part: Part) -> str | None:
        cause: str | None = getattr(self, f"{part}_cause")
        return cause

    @property
    def share(self) -> float | None:
        """The change over the earlier total, if there was one above zero."""
        return self.change_kg / self.before_kg if self.before_kg else None
