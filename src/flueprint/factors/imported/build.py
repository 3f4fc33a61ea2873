"""Newer factors from the lists that config names."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from typing import NamedTuple

from flueprint.core.config import FactorImport
from flueprint.core.errors import InputError, Problem
from flueprint.core.lineage import record
from flueprint.core.tables.library import Factor, Reference
from flueprint.core.text import slug
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import document_reference_id
from flueprint.factors.derivation import OWN_POOL
from flueprint.factors.imported import emep, plain, webfire
from flueprint.factors.imported.conversion import Made, convert
from flueprint.factors.imported.entries import Entry
from flueprint.factors.imported.ledger import Ledger
from flueprint.factors.imported.products import with_products
from flueprint.factors.imported.references import cited_works, list_reference
from flueprint.factors.imported.repeats import most_direct, report_repeats
from flueprint.factors.library import Library
from flueprint.tabular.reader import Column, Table, open_table

_RESERVED = ("sources", "measured", "modelled", OWN_POOL)


class _Format(NamedTuple):
    title: str
    columns: Sequence[Column]
    read: Callable[[Ledger, FactorImport], list[Entry]]


_FORMATS = {  # in the order in which they are tried
    "emep": _Format(emep.TITLE, emep.COLUMNS, emep.read_entries),
    "webfire": _Format(webfire.TITLE, webfire.COLUMNS, webfire.read_entries),
    "table": _Format(plain.TITLE, plain.COLUMNS, plain.read_entries),
}


def import_factors(imports: Sequence[FactorImport], corpus: Corpus, region: str) -> Library:
    """Raises InputError with the problems of all the lists. `region` is the one that wins ties."""
    library, problems = Library(), []
    for source in imports:
        try:
            library += _import(source, corpus, region)
        except InputError as error:
            problems += list(error.problems)
    if problems:
        raise InputError(*problems)
    return library


def _import(source: FactorImport, corpus: Corpus, region: str) -> Library:
    if source.key in _RESERVED:
        message = f'"{source.key}" names other factors. Give this import a `name` in the config.'
        raise InputError(Problem(source.file, message))
    with ExitStack() as held:
        name, table = _open(source, held)
        if source.tier and name != "emep":
            message = "is no EMEP/EEA export, so it has no tiers. Remove `tier` from the config."
            raise InputError(Problem(source.file, message))
        ledger = Ledger(source.key, table, is_export=name != "table")
        made = _make(_FORMATS[name].read(ledger, source), ledger, corpus)
        report_repeats(made, ledger, region)
    if not ledger.is_export:
        table.check()
    works = cited_works(ledger)
    library = _library(made, ledger, works)
    library.references = [list_reference(source, _FORMATS[name].title), *works.values()]
    return library


def _open(source: FactorImport, held: ExitStack) -> tuple[str, Table]:
    """The first format whose columns the file has, or the faults of the one it comes nearest to."""
    errors = []
    for name in _FORMATS if source.format == "auto" else [source.format]:
        try:
            return name, held.enter_context(open_table(source, _FORMATS[name].columns))
        except InputError as error:
            errors.append(error)
    raise min(reversed(errors), key=lambda error: len(error.problems))


def _make(entries: list[Entry], ledger: Ledger, corpus: Corpus) -> list[Made]:
    listed, multipliers = [], []
    for entry in entries:
        if entry.unit.kind in ("share", "efficiency"):
            multipliers.append(entry)
            continue
        with ledger.judging(entry.row):
            listed.append(convert(entry, ledger, corpus))
    return with_products(most_direct(listed, ledger), multipliers, ledger)


def _library(made: list[Made], ledger: Ledger, works: dict[str, Reference]) -> Library:
    findings, values = ledger.findings()
    names = Counter(map(_name, made))
    factors = []
    for each in made:
        name, lines = _name(each), [entry.row.line for entry in each.entries]
        if names[name] > 1:
            name += "/" + "+".join(f"r{line}" for line in lines)
        cited = [works[ledger.citations[n]].reference_id for n in lines if n in ledger.citations]
        references = tuple(dict.fromkeys([document_reference_id(ledger.key), *cited]))
        factors.append(replace(_completed(each), factor_id=name, reference_ids=references))
        values += [entry.figure for entry in each.entries]
        values += [each.value.named(name, "Imported factor")] if each.value else []
        values += [each.heating_value] if each.heating_value else []
    return Library(factors=factors, findings=findings, lineage=record(values))


def _name(made: Made) -> str:
    factor, tier = made.factor, made.entries[0].tier
    parts = map(slug, [factor.category, factor.technology, factor.control, factor.pollutant])
    return "/".join([f"factor:{factor.document}", *([f"tier-{tier}"] if tier else []), *parts])


def _completed(made: Made) -> Factor:
    factor, heating_value = made.factor, made.heating_value
    has_interval = factor.low_kg_per_Mg is not None or factor.high_kg_per_Mg is not None
    return replace(
        factor,
        kg_per_Mg=made.value.magnitude if made.value else None,
        cell_ids=tuple(entry.figure.id for entry in made.entries),
        interval="95%" if has_interval else None,
        heating_value_id=heating_value.id if heating_value else None,
        heating_value_MJ_per_kg=heating_value.magnitude if heating_value else None,
    )
