"""Which formulas of a workbook depend on cells that have changed."""

from collections.abc import Mapping
from typing import NamedTuple

from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

Place = tuple[str, str]  # a sheet's name, and a cell's address
_INDIRECT = ("INDIRECT(", "OFFSET(")


class _Range(NamedTuple):
    """An open end, as in `A:A`, is None."""

    sheet: str
    left: int | None
    top: int | None
    right: int | None
    bottom: int | None

    def holds(self, row: int, column: int) -> bool:
        in_rows = (self.top or row) <= row <= (self.bottom or row)
        return in_rows and (self.left or column) <= column <= (self.right or column)


def dependent_formulas(formulas: Mapping[Place, str], changed: set[Place]) -> set[Place]:
    """The formulas that the changes reach, directly or not, and those that cannot be followed."""
    pending = {place: _ranges(place[0], text) for place, text in formulas.items()}
    found: set[Place] = set()
    while changed:
        cells: dict[str, list[tuple[int, int]]] = {}
        for sheet, address in changed:
            cells.setdefault(sheet.casefold(), []).append(coordinate_to_tuple(address))
        changed = {
            place
            for place, ranges in pending.items()
            if ranges is None
            or any(each.holds(*cell) for each in ranges for cell in cells.get(each.sheet, ()))
        }
        found |= changed
        pending = {place: ranges for place, ranges in pending.items() if place not in changed}
    return found


def _ranges(own_sheet: str, formula: str) -> list[_Range] | None:
    """What a formula reads in this workbook; None if that is hidden, as behind a defined name."""
    ranges = []
    try:
        for token in Tokenizer(formula).items:
            if token.value.upper() in _INDIRECT:
                return None
            if token.subtype == Token.RANGE and not token.value.lstrip("'").startswith("["):
                sheet, _, cells = token.value.rpartition("!")
                if ":" in sheet or cells.isalpha():  # several sheets, or a name
                    return None
                name = sheet.removeprefix("'").removesuffix("'").replace("''", "'") or own_sheet
                ranges.append(_Range(name.casefold(), *range_boundaries(cells)))
    except (TokenizerError, ValueError, IndexError):
        return None
    return ranges
