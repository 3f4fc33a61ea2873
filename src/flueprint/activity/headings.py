"""What an activity file's headings, titles and footnotes say of its amounts."""

import re

from flueprint.core.spellings import fold
from flueprint.tabular.amount_units import is_unit, qualifies_unit
from flueprint.tabular.headings import BRACKETED, SCALE, says_unit, splits, unit_after_name
from flueprint.tabular.reader import Table

AMOUNT_HEADINGS = ("throughput", "quantity", "amount burned", "amount incinerated", "waste burned")
_YEAR = re.compile(r"(?:y|x|yr|fy|cy|year)?[ _]?((?:18|19|20|21)\d\d)(?:\.0)?\s*\**", re.I)
_YEAR_WITHIN = re.compile(r"(?<![\dA-Za-z])((?:18|19|20|21)\d\d)(?![\dA-Za-z])")
_PERIOD = r"\b(?:hourly|daily|weekly|monthly|quarterly|per (?:week|month|quarter))\b"
_CHANGES_AMOUNT = re.compile(rf"\bwet\b|{SCALE.pattern}|{_PERIOD}", re.I)
_ASIDE = re.compile(rf"\bwet (?:weight|basis|mass|sludge|(?:\w+ )?ton\w*)|{SCALE.pattern}", re.I)


def read_year_heading(heading: str) -> dict[str, str] | None:
    """The year, and any unit, of a heading such as "2021" or "Amount 2021 (kt)"."""
    bracketed = BRACKETED.fullmatch(heading)
    stem, rest = bracketed.groups() if bracketed else (heading, "")
    is_amount = fold(_YEAR_WITHIN.sub("", stem, 1)) in map(fold, ("", "amount", *AMOUNT_HEADINGS))
    if year := _YEAR.fullmatch(stem) or (is_amount and _YEAR_WITHIN.search(stem)):
        return {"year": year[1]} | ({"unit": rest, "heading_unit": rest} if says_unit(rest) else {})
    return None


def amount_unit_in(heading: str) -> str:
    """The unit that starts or ends a heading, with any word apart from it that changes it."""
    starts = [heading, *(start for start, _ in splits(heading))]
    start = max((text for text in starts if text[1:] and is_unit(text)), key=len, default="")
    end = "" if start == heading else unit_after_name(heading)
    if qualifies_unit(end):
        parts = [start, end]
    else:
        parts = [max(start, end, key=lambda text: (says_unit(text), len(text)))]
    for part in filter(None, parts):
        heading = " ".join(heading.rsplit(part, 1))
    return " ".join(filter(None, [*_CHANGES_AMOUNT.findall(heading.replace("_", " ")), *parts]))


def changes_amount(text: str) -> bool:
    return bool(_CHANGES_AMOUNT.search(text))


def note_unread_words(table: Table) -> None:
    """Remark on a scale or a wet mass that only words outside the amount's unit speak of."""
    header = table.header
    texts = {f"Line {line}": text for line, text in table.log.asides}
    for at, column in header.read.items():
        is_other = column.kind == "number" and column.name in {*header.mapping.columns} - {"amount"}
        if is_other and SCALE.search(heading := header.headings[at]):
            texts[f'The heading "{heading}"'] = heading
    for where, text in (texts | {"The sheet's name": table.sheet or ""}).items():
        if found := _ASIDE.search(text):
            remark = f'{where} says "{found[0]}", which counts only if the unit says it too.'
            table.remarks.say("unit", remark)
