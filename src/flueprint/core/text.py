"""Text for identifiers, people and spreadsheets."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
FORMULA_PATTERN = f"^('*[{re.escape(''.join(FORMULA_STARTS))}])"  # `spreadsheet_safe`, for Arrow
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def slug(text: str) -> str:
    """Text that is safe in an identifier, a file name and a shell command. Case is kept."""
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)
    )
    return re.sub(r"[^\w.+]+", "-", letters).strip("-.+") or "unnamed"


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Text without its letter case, accents, spaces and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def spreadsheet_safe(text: str) -> str:
    """A CSV field that a spreadsheet shows as text rather than running it."""
    return "'" + text if text.lstrip("'").startswith(FORMULA_STARTS) else text


def from_spreadsheet(text: str) -> str:
    """Undo `spreadsheet_safe`."""
    is_guarded = text.startswith("'") and text.lstrip("'").startswith(FORMULA_STARTS)
    return text[1:] if is_guarded else text


def printable(text: str) -> str:
    """Text with its control characters spelled out, so that it cannot drive a terminal."""
    return _CONTROL.sub(lambda found: found[0].encode("unicode_escape").decode(), text)


def number(value: float, digits: int = 4) -> str:
    """A number to some significant digits; a large one keeps all its whole digits."""
    if 10 ** (digits - 1) <= abs(value) < 1e15:
        return f"{value:,.0f}"
    return f"{value:,.{digits}g}"


def quantity(value: float | None, unit: str | None, digits: int = 4) -> str:
    return "not estimated" if value is None else with_unit(number(value, digits), unit)


def with_unit(digits: str, unit: str | None) -> str:
    """A unit that starts with a scale reads as a product: 1.5 × 1e6 Mg."""
    if not unit or digits.endswith(unit):
        return digits
    return f"{digits} × {unit}" if unit[0].isdigit() else f"{digits} {unit}"


def mass(kg: float | None) -> str:
    """A mass in the metric unit that suits its size."""
    if kg is None:
        return "not estimated"
    for unit, size in (("t", 1e3), ("kg", 1.0), ("g", 1e-3), ("mg", 1e-6)):
        if abs(kg) >= size:
            return quantity(kg / size, unit)
    return quantity(kg / 1e-9, "µg") if kg else "0 kg"


def count(n: int, noun: str, plural: str | None = None) -> str:
    return f"{n:,} {noun if n == 1 else plural or noun + 's'}"


def listing(names: Sequence[str], most: int) -> str:
    """Names as in "PM, Pb and 3 more"."""
    shown = (
        list(names) if len(names) <= most + 1 else [*names[:most], f"{len(names) - most:,} more"]
    )
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))
