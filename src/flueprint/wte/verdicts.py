"""Whether a recomputed value is the printed one, allowing for rounding and for nothing else."""

from collections import defaultdict
from collections.abc import Iterable
from functools import reduce
from operator import mul, sub, truediv
from typing import Literal

from flueprint.core.lineage import Value
from flueprint.core.tables.documents import Cell, Finding, Recomputed
from flueprint.core.text import count, number
from flueprint.core.units import conversion
from flueprint.documents.checks.comparison import finding_rows
from flueprint.documents.corpus import Corpus
from flueprint.documents.errata import uncorrected
from flueprint.documents.rounding import Span, half_step, span
from flueprint.wte.results import Caveats
from flueprint.wte.source import DOCUMENT

Verdict = Literal["agrees", "differs", "not-derivable"]
_ARITHMETIC = {"subtract": sub, "multiply": mul, "divide": truediv}


class Verdicts:
    """Collects the comparisons. Cells are exact unless they are declared rounded."""

    def __init__(self, corpus: Corpus) -> None:
        self.rows: list[Recomputed] = []
        self.values: list[Value] = []
        self._corpus = corpus
        self._rounded: dict[str, Span] = {}
        self._spans: dict[Value, Span] = {}
        self._caveats = Caveats(corpus)
        self._open: list[Finding] = []
        self._corrected: dict[str, list[Cell]] = defaultdict(list)

    def allow_rounding(self, cells: Iterable[Cell]) -> None:
        """Treat these inputs as rounded to their last printed digit, and not as exact."""
        for cell in cells:
            if cell.value is not None:
                self._rounded[cell.cell_id] = Span.around(cell.value, min(half_step(cell), 0.5))

    def check(self, cell: Cell, value: Value, *, circular: bool = False) -> None:
        """Compare a printed cell with `value`. `circular`: one was repaired from the other."""
        result = value.to(cell.unit)
        verdict, cause = self._judge(cell, value, result)
        if verdict == "agrees" and circular:
            verdict = "not-derivable"
            cause = "One was repaired from the other, so their agreement is no check."
        self.values.append(result)
        self._add(cell, verdict, cause, result)

    def check_prose(self, values: dict[str, Value]) -> None:
        """Compare each number of the running text, by its key, with a recomputed value."""
        for key, value in values.items():
            self.check(self._corpus.cell(f"cell:{DOCUMENT}/prose/{key}"), value)

    def skip(self, cell: Cell, cause: str) -> None:
        self._add(cell, "not-derivable", cause, None)

    def _add(self, cell: Cell, verdict: Verdict, cause: str | None, result: Value | None) -> None:
        row = Recomputed(
            cell_id=cell.cell_id,
            document=cell.document,
            table=cell.table,
            printed_value=cell.printed_value,
            recomputed_value=result.magnitude if result else None,
            verdict=verdict,
            cause=cause,
            value_id=result.id if result else None,
        )
        self.rows.append(row)

    def _judge(self, cell: Cell, value: Value, result: Value) -> tuple[Verdict, str | None]:
        if result.magnitude is None:
            return "not-derivable", "A figure that it needs is illegible."
        if cell.value is None:
            return "not-derivable", "The printed figure is illegible."
        possible = self._span(result)
        printed = _printed_span(uncorrected(cell))
        if printed.meets(possible):
            self._narrow(value, printed.scaled(conversion(cell.unit, value.unit)))
            exactly = printed.meets(Span.around(result.magnitude))
            return "agrees", None if exactly else "Within the rounding of its printed inputs."
        if cell.status == "corrected":
            erratum = cell if span(cell).meets(possible) else None
        else:
            erratum = self._erratum_behind(cell, result)
        if erratum:
            self._corrected[erratum.cell_id].append(cell)
            return "differs", f"Erratum: {erratum.erratum}"
        message = (
            f"{cell.place} has {cell.reading} {cell.unit}".strip()
            + f", but its inputs give {number(result.magnitude)}."
        )
        self.note("recomputed", cell.cell_id.removeprefix("cell:"), [cell], message)
        return "differs", "Its printed inputs give another figure."

    def _erratum_behind(self, cell: Cell, result: Value) -> Cell | None:
        """An erratum under the result, if undoing it in proportion gives the printed figure."""
        for erratum in map(self._corpus.cell, self._caveats.errata(result)):
            if erratum.value and erratum.printed_value is not None:
                undone = self._span(result).scaled(erratum.printed_value / erratum.value)
                if _printed_span(cell).meets(undone):
                    return erratum
        return None

    def _narrow(self, value: Value, printed: Span) -> None:
        """A result that agrees is known to its printed digits, which sharpens later checks."""
        possible = self._span(value)
        low, high = max(possible.low, printed.low), min(possible.high, printed.high)
        self._spans[value] = Span(min(low, high), max(low, high))

    def _span(self, value: Value) -> Span:
        if value not in self._spans:
            self._spans[value] = self._propagate(value)
        return self._spans[value]

    def _propagate(self, value: Value) -> Span:
        if value.operation == "same":
            return self._span(value.operands[0])
        parts = [self._span(operand) for operand in value.operands]
        if all(
            part.low == part.high == float(v) for part, v in zip(parts, value.operands, strict=True)
        ):
            return self._rounded.get(value.name or "", Span.around(float(value)))
        if value.operation == "convert":
            return parts[0].scaled(conversion(value.operands[0].unit, value.unit))
        if value.operation in ("sum", "mean"):
            return Span.total(parts).scaled(1 / len(parts) if value.operation == "mean" else 1)
        return reduce(_ARITHMETIC[str(value.operation)], parts)

    def note(self, kind: str, subject: str, cells: Iterable[Cell], message: str) -> None:
        """Record an open finding on these cells."""
        self._open += finding_rows(f"finding:{kind}/{subject}", kind, cells, message)

    @property
    def findings(self) -> list[Finding]:
        """The open findings, then one for each erratum, on all the cells that it explains."""
        found = list(self._open)
        for cell_id, cells in self._corrected.items():
            erratum = self._corpus.cell(cell_id)
            message = (
                f"{erratum.place} is printed as {erratum.printed} and recomputes to "
                f"{erratum.reading}. {erratum.erratum}"
            )
            if cells[1:]:
                message += f" It accounts for {count(len(cells), 'printed result')}."
            finding_id = f"finding:recomputed/{cell_id.removeprefix('cell:')}"
            found += finding_rows(finding_id, "recomputed", cells, message, "corrected")
        return found


def _printed_span(cell: Cell) -> Span:
    """A spreadsheet printed the tables: a bare 0 is zero, and a whole number's zeros count."""
    assert cell.value is not None
    if cell.reading == "0":
        return Span.around(0)
    is_whole = cell.reading.replace(",", "").isdigit() and cell.table != "prose"
    return Span.around(cell.value, 0.5) if is_whole else span(cell)
