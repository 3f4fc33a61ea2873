"""The word lists of `words.yaml`, and patterns made of them."""

import re
from collections.abc import Iterable
from pathlib import Path

from flueprint.core.yaml_files import StrictModel, load_yaml

Words = tuple[str, ...]


class _Lists(StrictModel):
    total: Words
    total_alone: Words
    total_endings: Words
    all: Words
    members: Words
    of_which: Words
    scales: dict[int, Words]
    wet: Words
    dry: Words
    periods: dict[str, Words]
    months: tuple[Words, ...]
    no_number: Words


def any_word(words: Iterable[str]) -> str:
    """A pattern for any of these as a whole word, which both Python and Arrow understand.

    Arrow knows word boundaries only in ASCII, and Chinese and Japanese have none.
    """

    def bounded(word: str) -> str:
        start, end = (r"\b" * (c.isascii() and c.isalnum()) for c in (word[0], word[-1]))
        return start + re.escape(word).replace("\\ ", " ") + end

    return f"(?:{'|'.join(map(bounded, sorted(words, key=len, reverse=True)))})"


WORDS = load_yaml(Path(__file__).with_name("words.yaml"), _Lists)
SCALES = {word: scale for scale, words in WORDS.scales.items() for word in words}
PERIODS = {word: period for period, words in WORDS.periods.items() for word in words}
TOTAL_WORD = any_word(WORDS.total)
TOTAL_ENDING = f"(?:{'|'.join(WORDS.total_endings)})$"
_ALL_MEMBERS = f"{any_word(WORDS.all)} {any_word(WORDS.members)}"
_OF_ALL = rf"\d{{4}}|\(.*\)|(?:of |for )?(?:{_ALL_MEMBERS}|all)"
# A whole cell that can only be the name of a total.
TOTAL = rf"(?:{TOTAL_WORD}(?:\W*(?:{_OF_ALL}))?|{_ALL_MEMBERS}(?: combined)?)[ :*]*"
NOTE = (
    r"#|//|```|©|\*+ |[-=_]{3}|[(\[]\w[)\]] |\(?\d+ (?:rows?|records?)\b|end of\b|copyright\b"
    r"|(?:data )?(?:sources?|notes?|footnotes?|legend|quelle|remarks?)(?: \d)? ?(?::|$)"
    r"|(?:report |data )?(?:generated|exported|printed|extracted|downloaded|prepared)\b"
    r"|last updated?\b"
)
# One quick search finds every cell that may mark its line as other than data.
NOTABLE = (
    rf"(?i){TOTAL_WORD}|{TOTAL_ENDING}|{any_word(WORDS.of_which)}|\b(?:average|mean)\b"
    rf"|^(?:{any_word([*WORDS.all, *WORDS.total_alone])}|oecd|eu\d|eu\b|ea\d|euro|world|{NOTE})"
)


def is_named_like_total(text: str) -> bool:
    return bool(
        re.search(rf"{TOTAL_WORD}|^{_ALL_MEMBERS}|^{any_word(WORDS.total_alone)}", text, re.I)
    )
