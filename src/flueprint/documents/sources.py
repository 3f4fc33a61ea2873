"""The references that rows cite, and what a document says of each."""

import re
from dataclasses import dataclass

from flueprint.core.errors import InputError, Problem
from flueprint.core.tables.documents import Cell
from flueprint.core.vocabulary import groups_of
from flueprint.documents.corpus import Corpus

UNKNOWN_SOURCE = "?"
_SOURCE = re.compile(r"(\d+)([a-z]?)(?:, ?([a-d]))?(?:, ?([a-d]))?", re.IGNORECASE)
_PARTS = re.compile(r"(\d+)(?:([a-z])-([a-z])|([a-z](?:,[a-z])*))?")


@dataclass(frozen=True)
class Source:
    """The reference of a test row, with the data ratings that the row gives."""

    number: str
    part: str  # the `o` of `5o`
    inlet_rating: str | None
    outlet_rating: str | None

    @property
    def name(self) -> str:
        return self.number + self.part

    def rating(self, stream: str) -> str | None:
        return self.inlet_rating if stream == "inlet" else self.outlet_rating


@dataclass(frozen=True)
class Assessment:
    """What the document says of a reference's data. `rejection` is a reason code."""

    ratings: tuple[str, ...] = ()
    rejection: str | None = None
    where: str = ""
    facility: str | None = None


def reference_id(document: str, number: str) -> str:
    return f"ref:{document}/{number}"


def document_reference_id(document: str) -> str:
    """The reference that cites the document itself."""
    return reference_id("sources", document)


def parse_source(text: str) -> list[Source]:
    """The one reference of `7,a`, the candidates of `88,a | 90,a`, or none for `?`."""
    if text == UNKNOWN_SOURCE:
        return []
    sources = []
    for candidate in text.split("|"):
        found = _SOURCE.fullmatch(candidate.strip())
        if not found:
            raise ValueError(f'"{text}" is neither a known heading nor a reference such as "7,a".')
        inlet, outlet = found[3] and found[3].upper(), found[4] and found[4].upper()
        sources.append(Source(found[1], found[2].lower(), inlet, outlet or inlet))
    return sources


def sources_of(cell: Cell) -> list[Source]:
    try:
        return parse_source(cell.meaning.get("source", UNKNOWN_SOURCE))
    except ValueError as error:
        raise InputError(raw_problem(cell, str(error))) from None


def raw_problem(cell: Cell, message: str) -> Problem:
    return Problem(f"raw/{cell.document}/{cell.table}.csv", message, cell.line)


def cited_numbers(text: str) -> list[str]:
    """Each reference of a list such as `6,10-14`."""
    numbers: list[str] = []
    for item in filter(None, map(str.strip, text.split(","))):
        span = re.fullmatch(r"(\d+)-(\d+)", item)
        numbers += map(str, range(int(span[1]), int(span[2]) + 1)) if span else [item]
    return numbers


class Assessments:
    """One document's table of rejections and its prose on each reference."""

    def __init__(self, corpus: Corpus, document: str) -> None:
        self.numbers = {row["number"] for row in corpus.documents[document].references}
        self._rows: dict[str, list[dict[str, str]]] = {}
        for row in corpus.documents[document].assessments:
            self._rows.setdefault(row["reference"], []).append(row)
        self._rejected: dict[str, Assessment] = {}
        for table in corpus.of_kind("rejections"):
            if table.document != document:
                continue
            for fields, meaning in zip(table.rows, table.meanings, strict=True):
                where = f'listed as "{fields[table.keys.index("reason")]}"'
                for name in _each_part(meaning.get("reference", "")):
                    self._rejected[name] = Assessment(rejection=meaning["reason"], where=where)

    def of(
        self, source: Source, stream: str = "", pollutant: str = "", sizes: bool = False
    ) -> Assessment:
        """The verdict on one kind of data from a reference; the most specific one wins."""
        if rejected := self._rejected.get(source.name) or self._rejected.get(source.number):
            return rejected
        traits = {stream, *groups_of(pollutant), *(["sizes"] if sizes else [])}
        rows = self._rows.get(source.number, []) + self._rows.get(source.name, [])
        fitting = [row for row in rows if set(row["applies_to"].split()) <= traits]
        if not fitting:
            return Assessment(facility=rows[0]["facility"] if rows else None)
        return _assessment(max(fitting, key=lambda row: len(row["applies_to"].split())))

    def parts(self, number: str) -> dict[str, Assessment]:
        """Every verdict on a reference, by the lettered part and kind of data that it is about."""
        found = {
            f"{name} {row['applies_to']}".strip(): _assessment(row)
            for name, rows in self._rows.items()
            for row in rows
        }
        return {
            name: assessment
            for name, assessment in sorted((found | self._rejected).items())
            if re.match(rf"{re.escape(number)}(?!\d)", name)
        }


def _assessment(row: dict[str, str]) -> Assessment:
    return Assessment(
        tuple(row["rating"].split()),
        row["reason"] or None,
        f"section {row['section']}",
        row["facility"] or None,
    )


def _each_part(printed: str) -> list[str]:
    """`41a-j` and `37a,b` as the names of their parts."""
    found = _PARTS.fullmatch(printed.replace(" ", ""))
    if not found:
        return [printed] if printed else []
    number, first, last, listed = found.groups()
    if first:
        return [number + chr(letter) for letter in range(ord(first), ord(last) + 1)]
    return [number + letter for letter in (listed or "").split(",")]
