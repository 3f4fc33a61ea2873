"""What a heading, a title or a note says about the unit of the numbers."""

import re

from flueprint.tabular.amount_units import is_unit, qualifies_unit, scale_of

BRACKETED = re.compile(r"(.*?\S)\s*[(\[](.+)[)\]]\W*", re.DOTALL)
_GAP = re.compile(r"(?!(?<=\d)[, ]\d{3})[\s_,/]+(?:in[\s_]+)?")  # but none inside 10,000
_SCALE = (
    r"\b(?:thous(?:ands?)?|millions?|billions?|ths|tsd|mio|mln|mn)\b|'000s?\b"
    r"|(?:(?<![^\W_x])|(?<=\s))(?:10{0,2}(?:[, ]?000)+s?\b|10 ?(?:\^|\*\*)[-−]?\d+|1e[-+]?\d+\b)"
)
_PERIOD = r"\b(?:hourly|daily|weekly|monthly|quarterly|per (?:week|month|quarter))\b"
SCALE = re.compile(_SCALE, re.I)
_CHANGES_AMOUNT = re.compile(rf"\bwet\b|{_SCALE}|{_PERIOD}", re.I)
_ASIDE = re.compile(rf"\bwet (?:weight|basis|mass|sludge|(?:\w+ )?ton\w*)|{_SCALE}", re.I)


def splits(heading: str) -> list[tuple[str, str]]:
    """Each way to split a heading at a gap, into a name and what follows it."""
    return [(heading[: gap.start()], heading[gap.end() :]) for gap in _GAP.finditer(heading)]


def says_unit(text: str) -> bool:
    try:
        return is_unit(text) or qualifies_unit(text) or scale_of(text) > 1
    except ValueError:
        return False


def unit_after_name(heading: str) -> str:
    """What is in brackets, whole, lest a part of it pass for the unit; or a unit at the end."""
    if bracketed := BRACKETED.fullmatch(heading):
        inside = bracketed[2].strip()
        ends = [rest for _, rest in splits(heading) if "(" in rest and says_unit(rest)]
        return max([inside, *ends], key=len)
    return max((rest for _, rest in splits(heading) if says_unit(rest)), key=len, default="")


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


def caution(text: str, where: str) -> str | None:
    """A warning if words that are not read speak of a scale or of wet mass."""
    found = _ASIDE.search(text)
    if found is None:
        return None
    return f'{where} says "{found[0]}", which counts only if the unit says it too.'
