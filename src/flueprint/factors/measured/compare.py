"""A plant's measured factors beside the reference factors and the limits."""

from dataclasses import dataclass
from typing import Annotated

from flueprint.core.schema import Doc
from flueprint.documents.corpus import Corpus
from flueprint.factors.library import Library


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """One row per measured factor and what it is compared with."""

    factor_id: Annotated[str, Doc("The measured factor")]


def compare(library: Library, corpus: Corpus) -> list[Comparison]:
    return [Comparison(factor_id=f.factor_id) for f in library.factors if f.origin == "measured"]
