"""What a caller wants of a user's file."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Literal

Kind = Literal["text", "number", "integer", "yes/no", "date"]


@dataclass(frozen=True)
class Column:
    """A wanted column. Headings match in any letter case, with any spaces and punctuation."""

    name: str
    spellings: tuple[str, ...] = ()  # other headings, the likeliest first
    _: KW_ONLY
    kind: Kind = "text"
    required: bool = False  # the file or its mapping must give it, on every line
    may_be_blank: bool = False  # though required
    unless: str | None = None  # another column that can stand in for a required one
    unit_column: str | None = None  # is filled from a heading such as "Amount (tonnes)"
    is_unit: Callable[[str], bool] | None = None  # knows its units, if not masses or heat
    shares_heading: bool = False  # is found even under a heading that a mapping gives to another
    percent: bool = False  # a number may end in %
    censored: bool = False  # "<0.5" is 0.5 with the note "<"
    words: bool = False  # any text in a number column is a note, not a problem
    either_mark: bool = False  # too small for thousands, so "." and "," are both decimal marks

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "integer")


@dataclass(frozen=True)
class Series:
    """Says that a table gives an amount by name and year.

    Its years may then be columns, and it may have total rows.
    """

    name: str
    year: str
    amount: str
