"""Bad input, reported with its place and cause."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input. The message says what was found and what to do."""

    file: str
    message: str
    line: int | None = None
    column: str | None = None
    sheet: str | None = None

    def __str__(self) -> str:
        place = [self.file]
        if self.sheet:
            place.append(f'sheet "{self.sheet}"')
        if self.line is not None:
            place.append(f"line {self.line}")
        if self.column:
            place.append(f'column "{self.column}"')
        return f"{', '.join(place)}: {self.message}"


class InputError(Exception):
    """Input that the user must mend. Commands print it without a traceback and exit 2."""

    exit_code = 2

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = problems
        super().__init__("\n".join(map(str, problems)))


class CheckFailed(Exception):
    """Results that fail the quality gate or verification. The message names each place."""

    exit_code = 1


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the known words most like a mistyped one."""
    by_folded = {name.casefold(): name for name in sorted(known)}
    close = get_close_matches(word.casefold(), by_folded, n=3, cutoff=0.5)
    if close:
        return "Did you mean " + " or ".join(f'"{by_folded[name]}"' for name in close) + "?"
    names = list(by_folded.values())
    if not names:
        return ""
    return "Known: " + ", ".join(names[:12]) + (", ..." if len(names) > 12 else ".")
