"""Plants' reports, and the factors that are their means, worked out again from the cells."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from statistics import median

from flueprint.audit.verify.faults import FileFaults
from flueprint.audit.verify.printed import value_in
from flueprint.audit.verify.tables import Tables
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.library import Factor, TestResult
from flueprint.core.tables.reported import Report
from flueprint.core.text import slug
from flueprint.core.vocabulary import UNKNOWN, abates, devices_of

_JUDGED = ("accepted", "unpaired", "unusual", "too-low", "impossible")
_COARSER = {"PM2.5": ("PM10", "PM"), "PM10": ("PM",)}
_MAD_TO_SD = 1.4826
_THRESHOLD = re.compile(r"assumption:reports/(\w+)/(\d+(?:\.\d+)?)")


def check_reports(tables: Tables, report: FileFaults) -> None:
    """Each report against its cell and its amount, and the documents' reports against the rules."""
    printed = {
        "test:" + key.removeprefix("cell:"): cell
        for key, cell in tables.cells.items()
        if (table := tables.printed.get((cell.document, cell.table))) and table.kind == "reports"
        if cell.value is not None
    }
    for key in printed:
        if key not in tables.tests or not tables.tests[key].is_report:
            report.add(key, "it is missing, though its cell is there.")
    averaged = {key for factor in tables.factors.values() for key in factor.test_ids}
    devices = _devices(tables)
    peers = defaultdict(list)
    for key, test in tables.tests.items():
        if not test.is_report:
            continue
        _check_quotient(test, report)
        if test.decision == "accepted" and key not in averaged:
            report.add(key, "it is accepted, but no factor averages it.")
        if cell := printed.get(key):
            _check_printed(test, cell, devices, report)
            if "rejected" in cell.meaning:
                report.expect(key, test, "its row", reason_code="ruled-out")
            elif test.kg_per_Mg and test.reason_code not in _JUDGED:
                report.add(key, f'nothing in its row gives it the reason "{test.reason_code}".')
            elif test.kg_per_Mg:
                peers[test.document, test.pollutant].append(test)
        elif test.document in tables.documents:
            report.add(key, f"{test.document} prints no such report.")
    stated = filter(None, map(_THRESHOLD.fullmatch, tables.nodes))
    thresholds = {found[1]: float(found[2]) for found in stated}
    for reports in peers.values():
        _check_decisions(reports, thresholds, report)


def _devices(tables: Tables) -> dict[tuple[str, str], list[Cell]]:
    """By document and plant, the cells that give the year in which a device came into service."""
    found = defaultdict(list)
    for cell in tables.cells.values():
        if "device" in cell.meaning and "facility_id" in cell.meaning:
            found[cell.document, cell.meaning["facility_id"]].append(cell)
    return found


def _check_printed(
    test: TestResult, cell: Cell, devices: dict[tuple[str, str], list[Cell]], report: FileFaults
) -> None:
    report.expect(
        test.test_id,
        test,
        cell.cell_id,
        emission_kg=value_in("kg", cell),
        pollutant=cell.meaning.get("pollutant"),
        document=cell.document,
        technology=UNKNOWN,
        cell_ids=(cell.cell_id,),
    )
    listed = devices.get((cell.document, cell.meaning.get("facility_id", "")), [])
    fitted = {
        each.meaning["device"] for each in listed if each.value and each.value <= (test.year or 0)
    }
    if set(test.control.split("+")) != (fitted or {UNKNOWN}):
        report.differs(test.test_id, "control", test.control, "+".join(sorted(fitted)), "its plant")


def check_fleet_tests(
    tests: Mapping[str, TestResult], reports: Mapping[str, Report], report: FileFaults
) -> None:
    """The reports behind the user's fleet factors are those of the comparison, as decided."""
    for key, test in tests.items():
        name = "report:" + key.removeprefix("test:reported/")
        if report.links(key, "test_id", [name], reports):
            row = reports[name]
            decision = "accepted" if row.reason_code == "accepted" else "rejected"
            report.expect(key, test, name, emission_kg=row.reported_kg, decision=decision)
            report.copies(key, test, name, row, "pollutant", "year", "activity_Mg")
            _check_quotient(test, report)


def _check_quotient(test: TestResult, report: FileFaults) -> None:
    emission, burned = test.emission_kg or 0.0, test.activity_Mg
    implied = emission / burned if burned and emission >= 0 else None
    report.expect(test.test_id, test, "its emission over its amount", kg_per_Mg=implied)
    if test.decision == "accepted" and implied is None:
        report.add(test.test_id, "it is accepted, but has no value.")


def _check_decisions(
    reports: list[TestResult], thresholds: dict[str, float], report: FileFaults
) -> None:
    """An accepted value lies near the median of some class of like plants; an unusual one, far."""
    names = ("narrowest_ratio", "widest_ratio", "deviations", "fewest_plants")
    narrowest, widest, deviations, fewest = map(thresholds.get, names)
    if not (narrowest and widest and deviations and fewest) or len(reports) < fewest:
        return
    logs = {test.test_id: math.log(test.kg_per_Mg or math.nan) for test in reports}
    middle = median(logs.values())
    scatter = _MAD_TO_SD * median(abs(each - middle) for each in logs.values())
    reach = min(max(deviations * scatter, math.log(narrowest)), math.log(widest))
    distances = {key: [abs(value - middle)] for key, value in logs.items()}
    for members in _control_classes(reports):
        centre = median(logs[key] for key in members)
        for key in members:
            distances[key].append(abs(logs[key] - centre))
    for test in reports:
        found = distances[test.test_id]
        if test.reason_code == "accepted" and min(found) > reach + 1e-9:
            report.add(test.test_id, "it is accepted, but lies far from the median of like plants.")
        if test.reason_code in ("unusual", "too-low") and max(found) < reach - 1e-9:
            report.add(test.test_id, "it is left out, but lies near the median of like plants.")


def _control_classes(reports: list[TestResult]) -> Iterator[list[str]]:
    """The reports with and without each control, where there are enough to judge one by."""
    fitted = {test.test_id: _fitted(test.control) for test in reports if test.control != UNKNOWN}
    for name in sorted({name for names in fitted.values() for name in names}):
        lacking = [key for key, names in fitted.items() if name not in names]
        having = [key for key, names in fitted.items() if name in names]
        for members in (having, lacking, [key for key in lacking if "particle" in fitted[key]]):
            if len(members) > 2:
                yield members


def _fitted(control: str) -> set[str]:
    return {*abates(control), *devices_of(control)}


def check_mean_of_reports(factor: Factor, tables: Tables, report: FileFaults) -> None:
    """The factor holds exactly the reports of its class, and is the accepted kg over their Mg."""
    key = factor.factor_id
    members = [test for test in tables.tests.values() if _is_of_class(test, factor)]
    accepted = [test for test in members if test.decision == "accepted"]
    values = [test.kg_per_Mg for test in accepted if test.kg_per_Mg is not None]
    emitted_kg = math.fsum(test.emission_kg or 0 for test in accepted)
    burned_Mg = math.fsum(test.activity_Mg or 0 for test in accepted)
    if not values or not burned_Mg:
        report.add(key, "it is a mean of no reports.")
        return
    report.expect(
        key,
        factor,
        "the reports of its class",
        test_ids=tuple(test.test_id for test in accepted),
        left_out_test_ids=tuple(test.test_id for test in members if test.decision != "accepted"),
        kg_per_Mg=min([emitted_kg / burned_Mg, *_coarser(factor, tables)]),
        median_kg_per_Mg=median(values),
        left_out_share=_left_out_share(members),
        n_tests=len(accepted),
        n_facilities=len({test.facility for test in accepted}),
        year=max(test.year or 0 for test in accepted),
        rating="E",
        status="ok",
        source=factor.document,
        technology=UNKNOWN,
    )
    parts = (factor.document, factor.category, factor.basis, factor.control, slug(factor.pollutant))
    report.expect(key, factor, "its labels", factor_id="factor:" + "/".join(parts))


def _is_of_class(test: TestResult, factor: Factor) -> bool:
    fields = ("document", "category", "basis", "pollutant")
    if not test.is_report or any(getattr(test, name) != getattr(factor, name) for name in fields):
        return False
    if not factor.needs and not factor.lacks:
        return True
    fitted = _fitted(test.control)
    return test.control != UNKNOWN and fitted >= set(factor.needs) and not fitted & {*factor.lacks}


def _coarser(factor: Factor, tables: Tables) -> list[float]:
    fields = ("document", "category", "basis", "needs", "lacks")
    return [
        other.kg_per_Mg
        for other in tables.factors.values()
        if other.pollutant in _COARSER.get(factor.pollutant, ()) and other.kg_per_Mg is not None
        if all(getattr(other, name) == getattr(factor, name) for name in fields)
    ]


def _left_out_share(reports: Sequence[TestResult]) -> float:
    masses = [(t.emission_kg or 0.0, t.decision) for t in reports if t.kg_per_Mg is not None]
    whole = math.fsum(kg for kg, _ in masses)
    return (
        math.fsum(kg for kg, decision in masses if decision != "accepted") / whole if whole else 0
    )
