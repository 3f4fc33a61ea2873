"""The factors that the documents print."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from flueprint.core.errors import InputError, nearest
from flueprint.core.lineage import Value, cell_value, record
from flueprint.core.tables.documents import Cell, Document, PrintedTable
from flueprint.core.tables.library import Factor, FactorStatus
from flueprint.core.text import slug
from flueprint.core.vocabulary import RATINGS, Rating, devices_of, vocabulary
from flueprint.documents.corpus import Corpus
from flueprint.documents.rules import Rules
from flueprint.documents.sources import (
    cited_numbers,
    document_reference_id,
    raw_problem,
    reference_id,
)
from flueprint.factors.library import Library
from flueprint.factors.shares import is_share, share_factors
from flueprint.factors.sizes import OWN_SIZES, TOTAL_PM
from flueprint.factors.twins import Printed


@dataclass(frozen=True)
class _Entry:
    """A printed factor: the cells that say what it is for, those with its value, and its range."""

    described: Printed
    value: Printed
    low: Printed | None
    high: Printed | None


def published_factors(corpus: Corpus, conflicts: Mapping[str, str]) -> Library:
    """`conflicts` gives, by cell, the open findings that keep a factor from being selected."""
    library = Library()
    values = []
    for table in corpus.of_kind("factors"):
        document = corpus.documents[table.document]
        rules = corpus.rules(table.document)
        entries = list(_entries(table, corpus, rules))
        names = [_name(table, entry.described) for entry in entries]
        repeated = Counter(names)
        for name, entry in zip(names, entries, strict=True):
            name += f"/r{entry.described.used.line}" if repeated[name] > 1 else ""
            factor = _factor(name, table, entry, document, conflicts)
            if factor.status in ("ok", "not-detected"):
                values.append(entry.value.kg_per_Mg().named(name, "Published factor"))
                factor = replace(factor, kg_per_Mg=values[-1].magnitude)
            if heating_value := _heating_value(factor, rules, corpus):
                values.append(heating_value)
                factor = replace(
                    factor,
                    heating_value_id=heating_value.id,
                    heating_value_MJ_per_kg=heating_value.magnitude,
                )
            library.factors.append(factor)
    library.lineage = record(values)
    return library + share_factors(library.factors, corpus, conflicts)


def _entries(table: PrintedTable, corpus: Corpus, rules: Rules) -> Iterator[_Entry]:
    for row in corpus.rows(table):
        metric = [cell for cell in row if not corpus.is_english_twin(cell)]
        for cell in metric:
            printed = Printed.of(cell, corpus)
            if cell.meaning.get("role") != "average" or printed.is_absent or is_share(cell):
                continue
            low, high = (_range_end(cell, metric, end, corpus) for end in ("low", "high"))
            if "bound" not in cell.meaning:
                yield _Entry(printed, printed, low, high)
            elif cell.meaning["bound"] == "low":
                yield _Entry(printed, _recommended(printed, rules, corpus), low, high)


def _range_end(average: Cell, row: list[Cell], end: str, corpus: Corpus) -> Printed | None:
    for cell in row:
        is_end = end in (cell.meaning.get("role"), cell.meaning.get("bound"))
        fields = ("control", "pollutant")
        if is_end and all(cell.meaning.get(f) == average.meaning.get(f) for f in fields):
            printed = Printed.of(cell, corpus)
            return printed if printed.used.value is not None else None
    return None


def _recommended(low_end: Printed, rules: Rules, corpus: Corpus) -> Printed:
    """A factor printed as a range is used only at the value that its document recommends."""
    cell = low_end.used
    key = rules.recommended.get(low_end.meaning("pollutant"))
    if key is None:
        message = "the factor is a range. Name the value to use under `recommended` in rules.yaml."
        raise InputError(raw_problem(cell, message))
    return Printed((corpus.cell(f"cell:{cell.document}/prose/{key}"),))


def _name(table: PrintedTable, printed: Printed) -> str:
    parts = [printed.meaning(field) for field in ("technology", "control", "pollutant")]
    return "/".join([f"factor:{table.document}", table.table, *map(slug, parts)])


def _factor(
    name: str, table: PrintedTable, entry: _Entry, document: Document, conflicts: Mapping[str, str]
) -> Factor:
    described, value = entry.described, entry.value
    _check_vocabulary(described)
    years = {row["number"]: row["year"] for row in document.references}
    cited = [
        number for number in cited_numbers(described.optional("references")) if number in years
    ]
    conflict = next((conflicts[cell] for cell in value.cell_ids if cell in conflicts), None)
    ends = [end for end in (entry.low, entry.high) if end]
    tier, condition = described.optional("tier"), described.optional("condition")
    rating = _rating(described)
    return Factor(
        factor_id=name,
        document=table.document,
        origin="published",
        category=described.meaning("category"),
        technology=described.meaning("technology"),
        control=described.meaning("control"),
        pollutant=described.meaning("pollutant"),
        kg_per_Mg=None,
        basis=described.meaning("basis"),
        rating=rating,
        rating_reason="It is printed without a rating." if rating == "U" else "As printed.",
        n_tests=1 if "one-data-point" in value.flags else None,
        source=f"{table.document}/{tier}" if tier else table.document,
        status=_status(value),
        table=table.table,
        cell_ids=(*value.cell_ids, *(end.used.cell_id for end in ends)),
        support=value.support(in_conflict=conflict is not None),
        reference_ids=(
            document_reference_id(table.document),
            *(reference_id(table.document, number) for number in cited),
        ),
        region=described.optional("region") or document.region,
        year=max((int(years[number]) for number in cited if years[number]), default=document.year),
        low_kg_per_Mg=entry.low.kg_per_Mg().magnitude if entry.low else None,
        high_kg_per_Mg=entry.high.kg_per_Mg().magnitude if entry.high else None,
        interval=_interval(described) if ends else None,
        needs=tuple(described.optional("needs").split()),
        lacks=tuple(described.optional("lacks").split()),
        flags=_flags(described),
        notes=(*described.notes, *([f"For {condition}."] if condition else [])),
        conflict=conflict,
    )


def _status(printed: Printed) -> FactorStatus:
    if printed.used.status == "negligible":
        return "negligible"
    if printed.used.value is None:
        return "illegible"
    return "not-detected" if "not-detected" in printed.flags else "ok"


def _flags(printed: Printed) -> tuple[str, ...]:
    is_particles = printed.meaning("pollutant").startswith(TOTAL_PM)
    has_own_sizes = is_particles and printed.optional("sizes") == "own"
    return (*printed.flags, OWN_SIZES) if has_own_sizes else printed.flags


def _interval(printed: Printed) -> Literal["range", "95%"]:
    return "95%" if printed.optional("interval") == "95%" else "range"


def _rating(printed: Printed) -> Rating:
    rating = printed.optional("rating").upper() or "U"
    if rating not in RATINGS:
        raise InputError(raw_problem(printed.used, f'"{rating}" is not a rating from A to E.'))
    return rating


def _check_vocabulary(printed: Printed) -> None:
    """A misspelt name would make a factor that no plant ever matches."""
    known = vocabulary()
    names = [
        ("category", printed.meaning("category"), list(known.categories)),
        ("technology", printed.meaning("technology"), list(known.technologies)),
        *(("device", name, list(known.devices)) for name in devices_of(printed.meaning("control"))),
    ]
    for kind, name, choices in names:
        if name not in choices:
            message = f'"{name}" is no {kind} of the vocabulary. {nearest(name, choices)}'
            if kind != "device":
                message += " A new one needs an entry under `categories` in the config."
            raise InputError(raw_problem(printed.used, message))


def _heating_value(factor: Factor, rules: Rules, corpus: Corpus) -> Value | None:
    """The heating value that a factor assumes, if its document lets it be scaled by another."""
    rule = rules.heating_values
    if rule is None:
        return None
    cited = {reference_id(factor.document, number) for number in rule.references}
    if cited and cited.isdisjoint(factor.reference_ids):
        return None
    cell = corpus.cell(rule.by_technology.get(factor.technology, rule.cell))
    return cell_value(cell).to("MJ/kg").labelled("The heating value that the factor assumes")
