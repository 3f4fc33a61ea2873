"""Factors that a document prints as a share of another, such as black carbon as % of PM2.5."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from flueprint.core.errors import InputError
from flueprint.core.lineage import cell_value, record, stored
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.library import Factor
from flueprint.core.units import FACTOR_UNIT, convertible
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import cited_numbers, raw_problem, reference_id
from flueprint.factors.library import Library

SHARE = "share"  # the flag of the factors made here


def is_share(cell: Cell) -> bool:
    return "share_of" in cell.meaning


def share_factors(
    published: Sequence[Factor], corpus: Corpus, conflicts: Mapping[str, str]
) -> Library:
    """Each printed share times the factor for its whole, from the same table and class.

    A share whose whole is blank gives no factor.
    """
    shares = [
        cell
        for table in corpus.of_kind("factors")
        for cell in corpus.select(table.document, table.table, role="average")
        if is_share(cell) and cell.value is not None
    ]
    wholes = {
        (each.document, each.table, each.technology, each.control, each.pollutant): each
        for each in published
        if each.kg_per_Mg is not None
    }
    factors, values = [], []
    for cell in shares:
        if not convertible(cell.unit, "") or not 0 <= float(cell_value(cell).to("")) <= 1:
            raise InputError(raw_problem(cell, f"{cell.reading} {cell.unit} is not a share."))
        technology, control = cell.meaning.get("technology", ""), cell.meaning.get("control", "")
        whole = wholes.get(
            (cell.document, cell.table, technology, control, cell.meaning["share_of"])
        )
        if whole is not None:
            factor = _factor(cell, whole, corpus, conflicts.get(cell.cell_id))
            product = stored(whole.factor_id, whole.kg_per_Mg, FACTOR_UNIT) * cell_value(cell).to(
                ""
            )
            values.append(product.named(factor.factor_id, f"{whole.pollutant} × printed share"))
            factors.append(replace(factor, kg_per_Mg=values[-1].magnitude))
    return Library(factors=factors, lineage=record(values))


def _factor(share: Cell, whole: Factor, corpus: Corpus, conflict: str | None) -> Factor:
    listed = {row["number"] for row in corpus.documents[share.document].references}
    cited = [
        reference_id(share.document, number)
        for number in cited_numbers(share.meaning.get("references", ""))
        if number in listed
    ]
    pollutant = share.meaning["pollutant"]
    return replace(
        whole,
        factor_id=f"{whole.factor_id}/{pollutant}",
        origin="derived",
        pollutant=pollutant,
        rating_reason=f"That of the {whole.pollutant} factor, of which it is a share.",
        n_tests=None,
        cell_ids=(share.cell_id,),
        support=None,
        reference_ids=tuple(dict.fromkeys([*whole.reference_ids, *cited])),
        low_kg_per_Mg=None,
        high_kg_per_Mg=None,
        interval=None,
        flags=(SHARE, *whole.flags),
        notes=share.notes,
        conflict=conflict or whole.conflict,
        parent_id=whole.factor_id,
        fraction_rating=whole.rating,
    )
