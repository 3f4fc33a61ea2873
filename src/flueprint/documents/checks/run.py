"""Every cross-check, run over the documents."""

from collections.abc import Iterable
from pathlib import Path

from flueprint.core.tables.documents import Finding
from flueprint.documents.corpus import Corpus


def cross_check(corpus: Corpus, raw: Path) -> list[Finding]:
    return []


def conflicts(findings: Iterable[Finding]) -> dict[str, str]:
    return {f.cell_id: f.message for f in findings if f.status == "open" and f.kind == "twin"}


def checked_cells(corpus: Corpus, raw: Path) -> set[str]:
    return set()
