"""The grammar of one field of a printed table."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

ILLEGIBLE = "[illegible]"
GHOST = "[ghost]"

_NUMBER = (
    r"[-+]?\$?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)"
    r"(?: ?[Ee][+-]?\d{1,2}| ?x ?10\^?[+-]?\d{1,2})?%?"
)
_MARKS = r"(?:\*+|†|\^\w+(?:,\w+)*)*"
_FIELD = re.compile(
    rf"(?P<first>{_NUMBER})(?P<first_marks>{_MARKS})"
    rf"(?: ?\((?P<english>{_NUMBER})(?P<english_marks>{_MARKS})\)| ?- ?(?P<high>{_NUMBER}))?"
    rf"(?: (?P<words>[^\s\d(.,-].*?))?(?P<last_marks>{_MARKS})",
    re.ASCII,
)
_MARKED = re.compile(rf"(.*?)({_MARKS})", re.DOTALL)


@dataclass(frozen=True)
class Field:
    parts: dict[str, str]  # the number's text by suffix: "", "-english", "-low", "-high"
    marks: tuple[str, ...]
    words: str | None


def parse_field(text: str) -> Field | None:
    """The numbers, footnote marks and words of a field, or None if it is not numbers."""
    found = _FIELD.fullmatch(text)
    if not found:
        return None
    if found["high"]:
        parts = {"-low": found["first"], "-high": found["high"]}
    elif found["english"]:
        parts = {"": found["first"], "-english": found["english"]}
    else:
        parts = {"": found["first"]}
    marks = found["first_marks"] + (found["english_marks"] or "") + found["last_marks"]
    return Field(parts, _each_mark(marks), found["words"])


@cache
def split_marks(text: str) -> tuple[str, tuple[str, ...]]:
    """A label without its footnote marks, and the marks."""
    found = _MARKED.fullmatch(text)
    assert found
    return found[1].strip(), _each_mark(found[2])


def damaged_parts(text: str, suffixes: list[str]) -> dict[str, str]:
    """What OCR has for each part of a field that needed repair."""
    field = parse_field(text)
    if field and list(field.parts) == suffixes and not field.words:
        return field.parts
    pair = re.fullmatch(r"(.*?)\s*\((.*)\)\W*", text)
    if pair and suffixes == ["", "-english"]:
        return dict(zip(suffixes, pair.groups(), strict=True))
    return dict.fromkeys(suffixes, text)


@cache
def to_decimal(number: str) -> Decimal:
    """A printed number with its digits kept, so that its rounding is known."""
    return Decimal(re.sub(r"[$,% ]", "", re.sub(r"x ?10\^?", "E", number)))


@cache
def _each_mark(marks: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(re.findall(r"\*+|†|\w+", marks)))
