"""A decision and a reason for every reference."""

from collections.abc import Iterator

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.tables.documents import Document
from flueprint.core.tables.library import ReasonCode, Reference
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import Assessment, Assessments, document_reference_id, reference_id
from flueprint.factors.reasons import REASONS, sentence


def screen_references(corpus: Corpus) -> list[Reference]:
    return [
        reference
        for document in corpus.documents.values()
        for reference in (
            _itself(document),
            *_cited(document, Assessments(corpus, document.document)),
        )
    ]


def rejection_code(document: str, assessment: Assessment) -> ReasonCode:
    """The assessment's reason, which must be one of the closed list."""
    code = assessment.rejection or ""
    if code not in REASONS:
        message = f'"{code}" ({assessment.where}) is no rejection code. {nearest(code, REASONS)}'
        raise InputError(Problem(f"raw/{document}", message))
    return code


def _itself(document: Document) -> Reference:
    return Reference(
        reference_id=document_reference_id(document.document),
        document="sources",
        number=document.document,
        citation=document.citation,
        decision="accepted",
        reason="It is a source document of the library.",
        year=document.year,
    )


def _cited(document: Document, assessments: Assessments) -> Iterator[Reference]:
    for row in document.references:
        if row["year"] and not row["year"].isdecimal():
            file = f"raw/{document.document}/references.csv"
            raise InputError(
                Problem(file, f'"{row["year"]}" is no year.', int(row["line"]), "year")
            )
        parts = assessments.parts(row["number"])
        code, reason = _decide(document.document, parts)
        ratings = sorted({rating for part in parts.values() for rating in part.ratings})
        yield Reference(
            reference_id=reference_id(document.document, row["number"]),
            document=document.document,
            number=row["number"],
            citation=row["citation"],
            decision="accepted" if code == "accepted" else "rejected",
            reason=reason,
            reason_code=code,
            data_rating=", ".join(ratings) or None,
            year=int(row["year"]) if row["year"] else None,
        )


def _decide(document: str, parts: dict[str, Assessment]) -> tuple[ReasonCode, str]:
    """A reference is rejected only if all of its parts are."""
    if not parts:
        return "accepted", "The document cites it and records no objection to it."
    rejected = {name: part for name, part in parts.items() if part.rejection}
    kept = [part for part in parts.values() if not part.rejection]
    if not kept:
        first = next(iter(rejected.values()))
        return rejection_code(document, first), sentence(
            rejection_code(document, first), first.where
        )
    exceptions = [
        f"{name} is left out: {sentence(rejection_code(document, part), part.where)}"
        for name, part in rejected.items()
    ]
    return "accepted", " ".join([sentence("accepted", kept[0].where), *exceptions])
