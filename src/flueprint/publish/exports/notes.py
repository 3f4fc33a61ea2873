"""What an export could not carry, and what its reader should know."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from flueprint.core.vocabulary import pollutant_order

NOT_CARRIED = "Not carried"


@dataclass
class Notes:
    not_carried: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # the file may mislead, or be refused
    summary: str = ""  # for the terminal alone

    def __iter__(self) -> Iterator[tuple[str, str]]:
        """Each note, after its kind."""
        yield from ((NOT_CARRIED, text) for text in self.not_carried)
        yield from (("Note", text) for text in self.remarks)
        yield from (("Warning", text) for text in self.warnings)


def listed(pollutants: Iterable[str]) -> str:
    """Semicolons part them, because some names hold commas."""
    return "; ".join(sorted(set(pollutants), key=pollutant_order))


def percent(share: float) -> str:
    """Rounded down, so that a part never reads as the whole."""
    return f"{math.floor(share * 1000 + 1e-9) / 10:g}%"
