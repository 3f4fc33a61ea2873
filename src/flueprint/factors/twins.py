"""One printed value, read from whichever of its metric and English cells can give it."""

from dataclasses import dataclass
from typing import Literal

from flueprint.core.errors import InputError
from flueprint.core.lineage import Value, cell_value
from flueprint.core.tables.documents import Cell
from flueprint.core.units import FACTOR_UNIT, UnitError
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import raw_problem

_ABSENT = {"no-data", "ghost"}


@dataclass(frozen=True)
class Printed:
    cells: tuple[Cell, ...]  # the one used comes first

    @classmethod
    def of(cls, metric: Cell, corpus: Corpus) -> "Printed":
        english = corpus.english_twin(metric)
        if english is None:
            return cls((metric,))
        only_english = metric.value is None and english.value is not None
        return cls((english, metric) if only_english else (metric, english))

    @property
    def used(self) -> Cell:
        return self.cells[0]

    @property
    def is_absent(self) -> bool:
        """Nothing was printed here, as opposed to something that cannot be read."""
        return self.used.value is None and any(cell.status in _ABSENT for cell in self.cells)

    @property
    def cell_ids(self) -> tuple[str, ...]:
        return tuple(cell.cell_id for cell in self.cells)

    @property
    def flags(self) -> tuple[str, ...]:
        """Of either twin, since OCR often kept a footnote mark in only one."""
        return tuple(dict.fromkeys(flag for cell in self.cells for flag in cell.flags))

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(note for cell in self.cells for note in cell.notes))

    def support(self, in_conflict: bool) -> Literal["both-twins", "one-twin"] | None:
        if len(self.cells) == 1 or self.used.value is None:
            return None
        independent = all(
            cell.value is not None
            and not cell.erratum
            and not set(cell.repaired_from) & set(self.cell_ids)
            for cell in self.cells
        )
        return "both-twins" if independent and not in_conflict else "one-twin"

    def meaning(self, field: str) -> str:
        for cell in self.cells:
            if field in cell.meaning:
                return cell.meaning[field]
        message = f"nothing says what the {field} of this row is. Add a heading, label or meaning."
        raise InputError(raw_problem(self.used, message))

    def optional(self, field: str) -> str:
        return next((cell.meaning[field] for cell in self.cells if field in cell.meaning), "")

    def kg_per_Mg(self) -> Value:
        if self.used.value is not None and self.used.value < 0:
            raise InputError(raw_problem(self.used, f"{self.used.reading} is a negative emission."))
        try:
            return cell_value(self.used).to(FACTOR_UNIT)
        except UnitError as error:
            raise InputError(raw_problem(self.used, f"{error}.")) from None
