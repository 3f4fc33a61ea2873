"""The faults that verification finds, each with its file and row."""

import csv
import math
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import pyarrow as pa

from flueprint.core.errors import CheckFailed
from flueprint.core.text import count

TOLERANCE = 1e-9  # relative; room for the order in which millions of numbers are added
SHOWN_PER_FILE = 10
_KEPT_PER_FILE = 1000
# What damaged bytes, or JSON of the wrong shape, raise on their way through a reader.
_DAMAGE = (
    OSError, ValueError, LookupError, TypeError, AttributeError, csv.Error, pa.ArrowException,
)  # fmt: skip


class VerificationFailed(CheckFailed):
    """The message has the first faults of each file; `faults` has them all, as lines."""

    def __init__(self, message: str, faults: list[str]) -> None:
        super().__init__(message)
        self.faults = faults


def same(found: object, expected: object) -> bool:
    """Numbers agree within the tolerance; NaN agrees with nothing, and empty only with empty."""
    if isinstance(found, float) and isinstance(expected, float | int):
        return math.isclose(found, expected, rel_tol=TOLERANCE)
    return found == expected


def shown(value: object) -> str:
    if isinstance(value, tuple | list):
        return "[" + ", ".join(map(str, value)) + "]"
    if isinstance(value, float):
        return f"{value:.12g}"
    return "empty" if value is None else f'"{value}"' if isinstance(value, str) else str(value)


class Faults:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.found: dict[str, dict[str, None]] = defaultdict(dict)  # each file's faults, in order
        self.unlisted: dict[str, int] = defaultdict(int)

    def of(self, path: Path) -> "FileFaults":
        return FileFaults(self, path.relative_to(self.root).as_posix())

    def failure(self, *remarks: str) -> VerificationFailed:
        lines, total = [], 0
        for file, found in self.found.items():
            own = len(found) + self.unlisted[file]
            total += own
            lines += list(found)[:SHOWN_PER_FILE]
            if own > SHOWN_PER_FILE:
                lines.append(f"{file}: and {own - SHOWN_PER_FILE:,} more.")
        message = "\n".join([f"{self.root} fails verification: {count(total, 'fault')}.", *lines])
        every = [line for found in self.found.values() for line in found]
        return VerificationFailed("\n".join([message, *remarks]), every)


class FileFaults:
    """Records the faults of one file."""

    def __init__(self, faults: Faults, file: str) -> None:
        self._faults, self._file = faults, file

    def add(self, place: str | None, message: str) -> None:
        found = self._faults.found[self._file]
        if len(found) < _KEPT_PER_FILE:
            found[": ".join(filter(None, [self._file, place, message]))] = None
        else:
            self.tally(1)

    def tally(self, more: int) -> None:
        """Count faults that are too many to list."""
        self._faults.unlisted[self._file] += more

    def differs(self, place: str, name: str, found: object, expected: object, by: str) -> None:
        self.add(place, f"{name} is {shown(found)}, but {shown(expected)} by {by}.")

    def expect(self, place: str, row: object, by: str, /, **expected: object) -> None:
        """Check a row's fields against expected values; `by` names where those come from."""
        for name, value in expected.items():
            if not same(found := getattr(row, name), value):
                self.differs(place, name, found, value, by)

    def copies(self, place: str, row: object, by: str, original: object, *names: str) -> None:
        """Check that a row repeats these fields of another."""
        self.expect(place, row, by, **{name: getattr(original, name) for name in names})

    def links(
        self, place: str, name: str, ids: Iterable[str | None], known: Container[str]
    ) -> bool:
        """Report identifiers that are not among `known`. True if all are."""
        dangling = [each for each in ids if each is not None and each not in known]
        for each in dangling:
            self.add(place, f"{name} names {each}, which is not there.")
        return not dangling

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Turns a file that cannot be read, or makes no sense, into a fault."""
        try:
            yield
        except FileNotFoundError:
            self.add(None, "the file is missing.")
        except _DAMAGE as error:
            cause = str(error).strip().partition("\n")[0].rstrip(".")
            self.add(None, f"the file is damaged ({type(error).__name__}: {cause}).")
