"""A plant's measured factors beside the reference factors and the limits."""

from collections.abc import Iterator
from dataclasses import replace

from flueprint.core.grouping import grouped
from flueprint.core.lineage import Value, stored
from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.tables.stack_tests import Comparison
from flueprint.core.text import number
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import NO_CONTROL, UNKNOWN, vocabulary
from flueprint.documents.corpus import Corpus
from flueprint.factors.coverage import covers_control, covers_furnace
from flueprint.factors.library import Library
from flueprint.factors.measured.names import EU_LIMITS, MEASURED, US_LIMITS, concentration_id
from flueprint.factors.methods import gas

_US_LIMITED = "municipal-waste"  # the EU's limits are for any waste
_REFERENCE_ORIGINS = ("published", "imported")


def compare(library: Library, corpus: Corpus) -> list[Comparison]:
    measured = [factor for factor in library.factors if factor.origin == MEASURED]
    own_tests = {t.test_id: t for t in library.tests if t.document not in corpus.documents}
    if not own_tests:
        return []
    concentrations = {
        node.value_id: stored(node.value_id, node.value, node.unit)
        for node in library.lineage
        if node.value_id.startswith(concentration_id(""))
    }
    references = [f for f in library.factors if f.origin in _REFERENCE_ORIGINS and f.kg_per_Mg]
    plants, rows = grouped(measured, _occasion), []
    for factor in measured:
        concentration = concentrations.get(concentration_id(factor.factor_id))
        own = _own_row(factor, concentration)
        is_sure = any(own_tests[each].category != UNKNOWN for each in factor.test_ids)
        if_so = _condition([] if is_sure else [f"category {own.category}"])
        limits = list(_limits(own, factor, plants[_occasion(factor)], concentrations, corpus))
        possible = vocabulary().technologies[factor.technology].categories
        if not is_sure and _US_LIMITED in possible and own.category != _US_LIMITED:
            limits = []  # the same test stands under each category, and once is enough
        found = [
            *(replace(row, note=f"{row.note} {if_so}".strip()) for row in limits),
            *_references(own, factor, references, is_sure),
        ]
        rows += found or [replace(own, note="No reference factor or limit suits it.")]
    averaged = {test_id for factor in measured for test_id in factor.test_ids}
    rows += [
        _own_row(test, concentrations.get(concentration_id(test_id)))
        for test_id, test in own_tests.items()
        if test_id not in averaged
    ]
    return sorted(rows, key=lambda row: (row.facility, row.pollutant))


def _occasion(factor: Factor) -> tuple[object, ...]:
    return factor.facility, factor.facility_id, factor.category, factor.control, factor.year


def _own_row(result: Factor | TestResult, concentration: Value | None) -> Comparison:
    row = Comparison(
        facility=result.facility or "",
        pollutant=result.pollutant,
        decision="accepted",
        kg_per_Mg=result.kg_per_Mg,
        mg_per_dscm_at_7_percent_O2=concentration.magnitude if concentration else None,
        category=result.category,
        control=result.control,
        factor_id=None,
        test_ids=(),
        concentration_id=concentration.id if concentration else None,
    )
    if isinstance(result, Factor):
        return replace(row, factor_id=result.factor_id, test_ids=result.test_ids, year=result.year)
    is_inlet = result.decision == "accepted"
    note = "It is of an inlet, so it is not what the plant emits." if is_inlet else result.reason
    return replace(row, decision=result.decision, test_ids=(result.test_id,), note=note)


def _limits(
    own: Comparison,
    factor: Factor,
    plant: list[Factor],
    concentrations: dict[str, Value],
    corpus: Corpus,
) -> Iterator[Comparison]:
    """`plant` has the factors of the same plant, year and controls, for a limit on a sum."""
    for limits in (US_LIMITS, EU_LIMITS) if own.category == _US_LIMITED else (EU_LIMITS,):
        value = concentrations.get(concentration_id(factor.factor_id, limits))
        for cell in corpus.select(limits, "limits") if value else ():
            members = cell.meaning.get("sum_of", "").split()
            if not value or own.pollutant not in (cell.meaning.get("pollutant"), *members):
                continue
            if limits == US_LIMITS:
                at_level = gas.Concentration(value, gas.us_reference_level(corpus))
                measured = float(gas.in_unit(corpus, at_level, own.pollutant, cell.unit).value)
            else:
                measured = float(value.to(cell.unit))
            parts = {
                f.pollutant: concentrations.get(concentration_id(f.factor_id, limits))
                for f in plant
                if f.pollutant in members
            }
            yield replace(
                own,
                kind="limit",
                compared_with=(
                    f"{corpus.documents[limits].title}; "
                    f"{cell.column if limits == US_LIMITS else cell.row}"
                ),
                measured_value=measured,
                compared_value=cell.value,
                unit=cell.unit.replace("m**3", "Nm3"),
                ratio=measured / cell.value if cell.value else None,
                note=_of_sum(parts),
                concentration_id=value.id,
                compared_id=cell.cell_id,
            )


def _of_sum(parts: dict[str, Value | None]) -> str:
    known = {name: float(value) for name, value in parts.items() if value}
    added = f"{number(sum(known.values()))} mg/Nm3 ({', '.join(known)})"
    return f"The limit is on a sum. The metals measured add up to {added}." if known else ""


def _references(
    own: Comparison, factor: Factor, references: list[Factor], is_sure: bool
) -> Iterator[Comparison]:
    """Those that suit the plant; from a source with none, those for the furnace uncontrolled."""
    alike = [
        other
        for other in references
        if (other.category, other.pollutant) == (factor.category, factor.pollutant)
        and _suits_furnace(other, factor)
    ]
    suiting = [f for f in alike if factor.control == UNKNOWN or covers_control(f, factor)]
    covered = {other.source for other in suiting}
    uncontrolled = [f for f in alike if f.control == NO_CONTROL and f.source not in covered]
    for other in suiting + uncontrolled:
        assert factor.kg_per_Mg is not None and other.kg_per_Mg
        needs = [] if is_sure else [f"category {factor.category}"]
        for name in ("technology", "control"):
            if getattr(factor, name) == UNKNOWN != getattr(other, name):
                needs.append(f"{name} {getattr(other, name)}")
        notes = [
            _condition(needs),
            "Its source has no factor for this control." if other in uncontrolled else "",
            "The reference is a detection limit." if other.status == "not-detected" else "",
            f"The reference is in conflict: {other.conflict}" if other.conflict else "",
        ]
        table = f" Table {other.table}" if other.table else ""
        yield replace(
            own,
            kind="factor",
            compared_with=(
                f"{other.document}{table}: {other.technology}, {other.control}, "
                f"rated {other.rating}"
            ),
            measured_value=factor.kg_per_Mg,
            compared_value=other.kg_per_Mg,
            unit=FACTOR_UNIT,
            ratio=factor.kg_per_Mg / other.kg_per_Mg,
            note=" ".join(filter(None, notes)),
            compared_id=other.factor_id,
        )


def _suits_furnace(other: Factor, factor: Factor) -> bool:
    fits = covers_furnace(other, factor) and other.basis == factor.basis
    return fits or factor.technology in (UNKNOWN, other.technology)


def _condition(needs: list[str]) -> str:
    return f"Only if the plant has {', '.join(needs)}; the file does not say." if needs else ""
