"""The documents' printed conversion factors, worked out again."""

from collections.abc import Iterator

from flueprint.core.lineage import Value, constant, record
from flueprint.core.tables.documents import Cell, Recomputed
from flueprint.core.text import number
from flueprint.documents.checks.comparison import finding_rows
from flueprint.documents.corpus import Corpus
from flueprint.documents.rounding import half_step
from flueprint.factors.library import Library
from flueprint.factors.methods import sludge
from flueprint.factors.methods.f_factor import assumed_heating_value, factor_from_concentration
from flueprint.factors.methods.gas import Concentration, GasLevel

# Wider than the printed digits, since the document gives no molar masses or molar volume.
TOLERANCE = 0.015
_DOCUMENT = "ap42-refuse"
_TABLES = ("2.1-10", "2.1-11")


def recompute_conversion_tables(corpus: Corpus) -> Library:
    """A verdict on each cell of Tables 2.1-10 and 2.1-11, and each constant of ap42-sludge 4.3."""
    return sum([*_table_verdicts(corpus), *_constant_verdicts(corpus)], Library())


def _table_verdicts(corpus: Corpus) -> Iterator[Library]:
    for table in _TABLES:
        for cell in corpus.select(_DOCUMENT, table):
            level = GasLevel("O2", corpus.prose(_DOCUMENT, "reference-oxygen"))
            one = Concentration(constant(1, cell.meaning["concentration"]), level)
            heating_value = assumed_heating_value(corpus, cell.meaning["basis"])
            pollutant = cell.meaning["pollutant"]
            factor = factor_from_concentration(corpus, one, pollutant, heating_value).to(cell.unit)
            yield _verdict(cell, factor, TOLERANCE * float(factor), "the F-factor method")


def _constant_verdicts(corpus: Corpus) -> Iterator[Library]:
    if sludge.DOCUMENT in corpus.documents:
        for key, exact in sludge.exact_constants(corpus).items():
            cell = corpus.cell(f"cell:{sludge.DOCUMENT}/prose/{key}")
            yield _verdict(cell, exact, half_step(cell), "dimensional arithmetic")


def _verdict(cell: Cell, value: Value, allowance: float, method: str) -> Library:
    subject = cell.cell_id.removeprefix("cell:")
    value = value.named(f"recomputed:{subject}", f"{cell.place}, by {method}")
    differs = cell.value is None or abs(cell.value - float(value)) > allowance
    cause = f"{cell.place} has {cell.reading}, but {method} gives {number(float(value))}."
    row = Recomputed(
        cell_id=cell.cell_id,
        document=cell.document,
        table=cell.table,
        printed_value=cell.value,
        recomputed_value=value.magnitude,
        verdict="differs" if differs else "agrees",
        cause=cause if differs else None,
        value_id=value.id,
    )
    findings = finding_rows(f"finding:conversion/{subject}", "conversion", [cell], cause)
    return Library(recomputed=[row], findings=findings if differs else [], lineage=record([value]))
