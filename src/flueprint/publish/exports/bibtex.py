"""BibTeX for the references that an inventory rests on.

The documents print citations as running text in many styles. Splitting them would mean guessing, so
each is kept whole. Authors are transcribed in the raw tables, and they, a title or a year are added
only where the citation shows them.
"""

import re
from collections.abc import Mapping
from pathlib import Path

from flueprint.core.tables.documents import Document
from flueprint.core.tables.library import Reference
from flueprint.core.text import printable, slug
from flueprint.documents.sources import document_reference_id
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.scope import Scope
from flueprint.results.layout import Layout

# BibTeX counts braces even after a backslash, so they are spelled out like the other signs.
_SIGNS = {
    "\\": "backslash", "{": "braceleft", "}": "braceright", "~": "asciitilde", "^": "asciicircum",
    "<": "less", ">": "greater", "|": "bar",
}  # fmt: skip
_ESCAPES = str.maketrans(
    {sign: f"\\text{name}{{}}" for sign, name in _SIGNS.items()}
    | {sign: f"\\{sign}" for sign in "&%$#_"}
    | {'"': '{"}', "@": "{@}"}
)


def write_bibtex(scope: Scope, path: Path) -> Notes:
    documents = {each.document: each for each in scope.store.layout.read(Layout.documents)}
    fields = [_fields(reference, documents) for reference in scope.references]
    notes = Notes(["Publishers as fields: each whole citation is its entry's note."])
    for name in ("author", "title", "year"):
        if lacking := sum(name not in own for own in fields):
            notes.not_carried.append(
                f"The {name} of {lacking:,} of {len(fields):,} entries, where the citation does "
                "not show it beyond doubt."
            )
    if unused := len(scope.store.references) - len(fields):
        notes.not_carried.append(f"The library's other references ({unused:,}), which are unused.")
    blocks = ["\n".join(f"% {kind}: {text}" for kind, text in notes)]
    keys: set[str] = set()
    for reference, own in zip(scope.references, fields, strict=True):
        key = _key(reference, keys)
        keys.add(key)
        body = "".join(f"  {name} = {{{value}}},\n" for name, value in own.items())
        blocks.append(f"@misc{{{key},\n{body}  key = {{{key}}}\n}}")  # sorts it without an author
    path.write_text("\n\n".join(blocks) + "\n", encoding="utf-8", newline="\n")
    return notes


def escape(text: str) -> str:
    return printable(" ".join(text.split())).translate(_ESCAPES)


def _fields(reference: Reference, documents: Mapping[str, Document]) -> dict[str, str]:
    fields = {}
    itself = documents.get(reference.number)
    is_document = reference.reference_id == document_reference_id(reference.number)
    citing = documents.get(reference.document)
    authors = itself.authors if is_document and itself else None
    for row in citing.references if citing else ():
        if row["number"] == reference.number:
            authors = row.get("authors")
    if author := author_field(authors or "", reference.citation):
        fields["author"] = author
    if is_document and itself and itself.title in reference.citation:
        fields["title"] = f"{{{escape(itself.title)}}}"  # the braces keep its capitals
    if reference.year and re.search(rf"\b{reference.year}\b", reference.citation):
        fields["year"] = str(reference.year)
    fields["note"] = escape(reference.citation)
    if citing:
        fields["addendum"] = escape(f"Cited as {reference.number} in {citing.title}")
    fields["annote"] = escape(reference.reference_id)
    return fields


def author_field(authors: str, citation: str) -> str | None:
    """None unless the citation holds every name, as it may not after someone has edited it."""
    names = [name.strip() for name in authors.split(";") if name.strip()]
    if not all(name == "et al." or name.partition(",")[0] in citation for name in names):
        return None
    # A name without a comma is an organization's, which braces keep in one piece.
    return " and ".join(
        "others" if name == "et al." else escape(name) if "," in name else f"{{{escape(name)}}}"
        for name in names
    )


def _key(reference: Reference, taken: set[str]) -> str:
    """Lower case, because BibTeX takes keys that differ only by case for the same."""
    name = slug(reference.reference_id.removeprefix("ref:").removeprefix("sources/")).lower()
    key = name = re.sub(r"[^a-z0-9.]+", "-", name).strip("-") or "reference"
    number = 1
    while key in taken:
        number += 1
        key = f"{name}:{number}"
    return key
