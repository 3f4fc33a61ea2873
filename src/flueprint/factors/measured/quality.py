"""A test's data rating by ap42-sludge 3.2, and its outliers."""

import re
import statistics
from collections.abc import Sequence
from typing import get_args

from flueprint.core.tables.library import DataRating
from flueprint.factors.measured.columns import DOCUMENTATION
from flueprint.tabular.reader import Row

OUTLIER_RATIO = 3  # ours: the document says "a large spread", and gives no figure

_RATINGS: tuple[DataRating, ...] = get_args(DataRating)
_STANDARD_METHOD = re.compile(
    r"^\d{1,3}[a-z]?\b|\b(?:EPA|methods?|R?M|CARB|SW|EN|ISO|ASTM|VDI|JIS)\W*\d|\bCEMS?\b", re.I
)
_DEPARTURE = re.compile(r"\b(?:new|untested|experimental|modified|draft|in.?house)\b", re.I)


def answer(rows: Sequence[Row], name: str) -> bool | None:
    """What a test's lines say. One may answer for all, and a no outweighs a yes."""
    return min((row[name] for row in rows if row[name] is not None), default=None)


def rate_data(rows: Sequence[Row], has_outlier: bool) -> tuple[DataRating, str]:
    """The rating, and the reason as a sentence."""
    rating, reason = _by_method(rows) or _by_documentation(rows)
    if has_outlier and not answer(rows, "spread_explained") and rating != _RATINGS[-1]:
        lower = _RATINGS[_RATINGS.index(rating) + 1]
        return lower, f"Rated {lower} for an unexplained spread. Otherwise {rating}: {reason}."
    return rating, f"Rated {rating}: {reason}."


def outliers(values: Sequence[float]) -> list[bool]:
    """Which values are far from their median. Of two that are far apart, both are suspect."""
    if len(values) == 2:
        return [max(values) > OUTLIER_RATIO * min(values)] * 2
    middle = statistics.median(values) if values else 0
    return [max(value, middle) > OUTLIER_RATIO * min(value, middle) for value in values]


def _by_method(rows: Sequence[Row]) -> tuple[DataRating, str] | None:
    """None for a sound method, whose rating its documentation decides."""
    is_sound = answer(rows, "sound_method")
    methods = sorted({row["method"] for row in rows if row["method"]})
    odd = [m for m in methods if _DEPARTURE.search(m) or not _STANDARD_METHOD.search(m)]
    if is_sound is False:
        return "D", "its method is not an accepted one"
    if any(row["new_method"] for row in rows):
        return "C", "its method is new or untested"
    if not is_sound and not methods:
        return "C", "its method is not stated"
    if not is_sound and odd:
        return "C", f'"{odd[0]}" is no standard method, and `sound_method` does not vouch for it'
    return None


def _by_documentation(rows: Sequence[Row]) -> tuple[DataRating, str]:
    answers = {name: answer(rows, name) for name in DOCUMENTATION}
    overall = answer(rows, "documented")
    if overall:
        answers = {name: said is not False for name, said in answers.items()}
    denied = [f"`{name}`" for name, said in answers.items() if said is False]
    lacking = [f"`{name}`" for name, said in answers.items() if not said]
    if len(denied) > 1:
        return "C", f"it lacks much background data ({', '.join(denied)})"
    if lacking or overall is False:
        which = ", ".join(lacking) or "`documented`"
        return "B", f"its method is sound, but it cannot be validated without a yes to {which}"
    return "A", "its method is sound, and it is reported in enough detail to validate"
