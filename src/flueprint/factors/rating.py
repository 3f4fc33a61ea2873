"""Factor ratings by ap42-sludge 3.5, applied as written."""

from collections.abc import Sequence

from flueprint.core.config import RatingCounts
from flueprint.core.tables.library import TestResult
from flueprint.core.text import count
from flueprint.core.vocabulary import RATINGS, Rating


def count_facilities(tests: Sequence[TestResult]) -> int:
    """Plants known to be distinct. A test whose plant is unclear may be of one already counted."""
    return len({test.facility for test in tests if test.facility}) or 1


def rate(tests: Sequence[TestResult], counts: RatingCounts) -> tuple[Rating, str]:
    """The rating of the mean of these tests, and the reason as a sentence."""
    ratings = [test.data_rating for test in tests]
    if poor := sum(rating not in ("A", "B") for rating in ratings):
        kinds = "C- or D-rated" if all(ratings) else "C-rated, D-rated or unrated"
        return "E", f"The mean includes {count(poor, f'{kinds} test')} of {len(tests)}."
    facilities = count_facilities(tests)
    only_a = "B" not in ratings
    data = (
        f"The mean is of {count(len(tests), 'test')}, rated {'A' if only_a else 'A or B'}, "
        f"from {count(facilities, 'facility', 'facilities')}"
    )
    if only_a and facilities >= counts.many_facilities:
        return "A", f"{data}, which is many ({counts.many_facilities} or more)."
    if facilities >= counts.reasonable_facilities:
        reason = f"{data}, a reasonable number ({counts.reasonable_facilities} or more)."
        return "B" if only_a else "C", reason
    return "D", f"{data}, a small number (fewer than {counts.reasonable_facilities})."


def rate_reports(reports: Sequence[TestResult]) -> tuple[Rating, str]:
    """A reported emission is unrated data, so its mean is rated E however many plants report."""
    plants = count(count_facilities(reports), "plant")
    return "E", (
        f"The mean is of {count(len(reports), 'report')} from {plants}. Reports do not say how "
        "they were measured, and some rest on factors, so they count as unrated data."
    )


def worst(*ratings: Rating) -> Rating:
    return max(ratings, key=RATINGS.index)
