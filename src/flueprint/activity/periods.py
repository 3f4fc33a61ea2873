"""The time that a line covers: a calendar or fiscal year, a half, a quarter, a month or a day."""

import calendar
import datetime
import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from flueprint.activity.unit_statements import read_statement, unit_in_heading
from flueprint.tabular.batch import Batch, Coded
from flueprint.tabular.dates import Order, month_number, order_shown, parse_date
from flueprint.tabular.numbers import is_notation_key

YEARS = (1900, 2100)
_Y = r"(?:18|19|20|21)\d\d"
_FY = r"(?:fy|(?:fiscal|financial)(?: year)?)[ _]?"
_YEAR = re.compile(rf"(?:y|x|yr|cy|year)?[ _]?({_Y})(?:[.,]0+|年)?\s*(?:\*+|\(?[bepr]\)?)?")
_FISCAL = re.compile(rf"(?:{_FY})?({_Y}|\d\d) ?[-–/_] ?({_Y}|\d\d)|{_FY}({_Y}|\d\d)|({_Y})年度")
_QUARTER = (
    r"(?:q|qtr|quarter|quartal|t|k)[ .]?([1-4])|([1-4])(?:st|nd|rd|th|\.)? ?(?:q|qtr|quarter)"
)
_PART_OF_YEAR = re.compile(
    rf"(?<![^\W\d_])(?:{_QUARTER}|[hs]([12])|m(\d\d?)|(\d\d?)月|([^\W\d_]{{3,10}})\.?)(?![^\W\d_])"
)
_YEAR_WITHIN = re.compile(
    rf"(?<!\d)(?:{_FY})?{_Y}(?:[-–/](?:{_Y}|\d\d?)(?!\d)(?:-\d\d)?|年度?)?(?!\d)", re.I
)
_SHORT_YEAR = re.compile(r"(\D*)(\d\d)([-/]\d\d)?")  # "Jan-22", "FY22" or "22/23"
_WHOLE_YEAR = re.compile(r"(?:whole |full )?year(?:ly)?|annual|all|total|jahr|jan\w*\W+dec\w*")
_ROMAN = {"i": 1, "ii": 2, "iii": 3, "iv": 4}


class Period(NamedTuple):
    year: int  # of a fiscal year, the first that it names
    first_month: int = 1
    months: int = 12
    day: int = 0
    is_fiscal: bool = False

    @property
    def label(self) -> str | None:
        """The part of the year, as in "Q1" or "03"; None for all of it."""
        if self.months == 1:
            return f"{self.first_month:02}" + (f"-{self.day:02}" if self.day else "")
        letter = {3: "Q", 6: "H"}.get(self.months)
        return letter and f"{letter}{self.first_month // self.months + 1}"

    @property
    def days(self) -> int:
        months = range(self.first_month, self.first_month + self.months)
        return 1 if self.day else sum(calendar.monthrange(self.year, m)[1] for m in months)

    @property
    def month_bits(self) -> int:
        """One bit for each month that it touches, January's the lowest."""
        return ((1 << self.months) - 1) << (self.first_month - 1)


class PeriodReader:
    """Reads the columns `year`, `period`, `quarter` and `month`.

    What "2011-12" or "2022-01-01" stands for shows only beside the column's other values.
    """

    def __init__(self, order: Order | None) -> None:
        self._order, self._texts = order, set[str]()
        self._has_numbered_months = False
        self._months_per_date = 12  # or 0, if dates are single days

    def read(self, batch: Batch) -> Coded[Period]:
        for name in {"year", "period", "month"} & batch.cells.keys():
            self._texts.update(filter(None, batch.cells[name].distinct.dictionary.to_pylist()))
        self._observe({text.casefold() for text in self._texts if len(text) > 4})
        batch.convert("month", lambda text: self._narrowed(None, text, 1))
        batch.convert("quarter", lambda text: self._narrowed(None, text, 3))
        return batch.convert("year", self._period, "period", "quarter", "month")

    def _observe(self, texts: set[str]) -> None:
        pairs = filter(None, (re.fullmatch(rf"({_Y})[-/](\d\d?)", text) for text in texts))
        self._has_numbered_months = any((int(p[1]) + 1) % 100 != int(p[2]) <= 12 for p in pairs)
        self._order = self._order or order_shown(texts)
        days = defaultdict(set)
        for date in _dates(texts, self._order):
            days[date.year, date.month].add(date.day)
        months = {month for _, month in days}
        if any(len(own) > 1 for own in days.values()):
            self._months_per_date = 0
        elif len(months) > 1:
            is_quarterly = months in ({1, 4, 7, 10}, {3, 6, 9, 12})
            self._months_per_date = 3 if is_quarterly else 1

    def _period(
        self, year: str | None, part: str | None, quarter: str | None, month: str | None
    ) -> Period | None:
        period = None if year is None else self._dated(year)
        try:
            self._narrowed(None, quarter, 3)
            self._narrowed(None, month, 1)
        except ValueError:  # reported under the quarter's or the month's own column
            return None
        if part and part != year and (not part.isdigit() or "12" in self._texts):
            with suppress(ValueError):  # version 1 did not read `period`, so it may hold anything
                period = self._narrowed(period, part, 1 if part.isdigit() else 0)
        period = self._narrowed(self._narrowed(period, quarter, 3), month, 1)
        if period is None or not period.year:
            raise ValueError("is blank. Fill it in.")
        if not YEARS[0] <= period.year <= YEARS[1]:
            raise ValueError(f'"{year or month}" is not between {YEARS[0]} and {YEARS[1]}.')
        return period

    def _narrowed(self, period: Period | None, text: str | None, months: int) -> Period | None:
        """A period, cut down to what a cell of the quarter's or the month's column says."""
        word = (text or "").casefold().removesuffix(".0")
        if not word or is_notation_key(word) or _WHOLE_YEAR.fullmatch(word):
            return period
        number = _ROMAN.get(word) or (int(word) if word.isdecimal() and len(word) < 3 else None)
        if months and number is not None and 1 <= number <= 12 // months:
            part = Period(0, (number - 1) * months + 1, months)
        elif found := _part_of_year(word) or self._dated_part(word, months):
            part = found
        else:
            example = '3, "Mar" or "2022-03"' if months == 1 else '1 or "Q1"'
            raise ValueError(
                f'"{text}" is no {"month" if months == 1 else "quarter"}. Write {example}.'
            )
        if period is None:
            return part
        is_within = part.month_bits & period.month_bits == part.month_bits
        if not is_within or part.year not in (0, period.year, period.year + period.is_fiscal):
            raise ValueError(f'does not hold "{text}", which the same line gives. Mend one.')
        finer = period if period.day else part
        return finer._replace(year=period.year, is_fiscal=period.is_fiscal)

    def _dated_part(self, text: str, months: int) -> Period | None:
        with suppress(ValueError):
            dated = self._dated(text, months)
            return dated if dated.months <= (months or 12) else None
        return None

    def _dated(self, text: str, months: int = 0) -> Period:
        """The period of a text that names its year. `months` is its length, if that is known."""
        word = " ".join(text.casefold().split())
        if whole := _YEAR.fullmatch(re.sub(r"^([12])[,. ](\d{3})$", r"\1\2", word)):
            return Period(int(whole[1]))
        if re.fullmatch(r"-?\d{1,4}", word):
            return Period(int(word) or -1)
        numbered = re.fullmatch(rf"({_Y})[-/.]?(\d\d)|({_Y})[-/](\d)|(\d\d?)[-/.]({_Y})", word)
        is_month = months or self._has_numbered_months or word.isdigit()
        if (fiscal := _fiscal_year(word)) and not (numbered and is_month and int(word[-2:]) <= 12):
            return Period(fiscal, is_fiscal=True)
        if numbered:
            month, year = sorted(map(int, filter(None, numbered.groups())))
            if 1 <= month <= 12:
                return Period(year, month, 1)
        years = re.findall(rf"{_FY}{_Y}|{_Y}|(?<=[a-z][-' ])\d\d$", word)
        if len(years) == 1 and (
            part := _part_of_year(word.replace(years[0], " ").strip(" -_/'年,"))
        ):
            year = _fiscal_year(years[0]) or _full_year(years[0])
            return part._replace(year=year, is_fiscal=not years[0].isdigit())
        return self._of_date(text, months)

    def _of_date(self, text: str, months: int) -> Period:
        try:
            date = parse_date(text, self._order)
        except ValueError as error:
            if "day or the month first" in str(error):
                raise
            advice = "Write it as 2022, 2022/23, 2022-Q1 or 2022-03."
            raise ValueError(f'"{text}" is no year, nor a part of one. {advice}') from None
        if not self._months_per_date:
            return Period(date.year, date.month, 1, date.day)
        months = months or self._months_per_date
        return Period(date.year, (date.month - 1) // months * months + 1, months)


def read_period_heading(heading: str) -> dict[str, str] | None:
    """What an amount's heading says, such as "2021", "Jan" or "Waste burned 2021 (kt)"."""
    year, part, rest = _split_heading(heading)
    if not (year or part) or read_statement(rest).others:
        return None
    said = {"year": year} if year else {}
    if part:
        said["quarter" if re.fullmatch(_QUARTER, part) else "month"] = part
    return said | ({"unit": unit} if (unit := unit_in_heading(rest)) else {})


def without_period(heading: str) -> str:
    """A heading without the year or month that it names."""
    return _split_heading(heading)[2]


def period_in_sheet_name(name: str) -> str | None:
    """The year, or the part of a year, that a sheet is named for."""
    year, part, rest = _split_heading(name)
    return None if not year or _YEAR_WITHIN.search(rest) else f"{part} {year}".strip()


def looks_like_period(text: str) -> bool:
    try:
        return YEARS[0] <= PeriodReader("day-first")._dated(text).year <= YEARS[1]
    except ValueError:
        return False


def _split_heading(heading: str) -> tuple[str, str, str]:
    """The year and the part of a year that a heading names, and the rest of it."""
    text = re.sub(r"(?i)^(?:y|x|yr|cy)(?=\d{4})|(?<=\d{4})\.0$", "", heading.replace("_", " "))
    short = _SHORT_YEAR.fullmatch(text)
    if short and (
        not short[1].strip(" -'") or short[1][:2].lower() == "fy" or month_number(short[1])
    ):
        text = f"{short[1]}{_full_year(short[2])}{short[3] or ''}" if short[1] or short[3] else text
    year = _YEAR_WITHIN.search(text)
    text = text.replace(year[0], " ", 1) if year else text
    for found in _PART_OF_YEAR.finditer(text.lower()):
        if _part_of_year(found[0]) and not re.fullmatch(r"m[23]|[tk]\W?\d", found[0]):
            return year[0] if year else "", found[0], text[: found.start()] + text[found.end() :]
    return year[0] if year else "", "", text


def _part_of_year(word: str) -> Period | None:
    """A quarter, half or month without its year."""
    if not (found := _PART_OF_YEAR.fullmatch(word)):
        return None
    quarter, half = found[1] or found[2], found[3]
    if quarter or half:
        months = 3 if quarter else 6
        return Period(0, (int(quarter or half) - 1) * months + 1, months)
    month = month_number(found[6]) if found[6] else int(found[4] or found[5])
    return Period(0, month, 1) if month and month <= 12 else None


def _fiscal_year(word: str) -> int | None:
    if not (found := _FISCAL.fullmatch(word)):
        return None
    first = _full_year(found[1] or found[3] or found[4])
    return first if not found[2] or int(found[2]) in (first + 1, (first + 1) % 100) else None


def _full_year(digits: str) -> int:
    return int(digits) if len(digits) > 2 else datetime.datetime.strptime(digits, "%y").year


def _dates(texts: Iterable[str], order: Order | None) -> Iterable[datetime.date]:
    for text in texts:
        with suppress(ValueError):
            yield parse_date(text, order)
