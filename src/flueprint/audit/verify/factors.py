"""Factors against their lineage, and against the cells, tests or factors that they come from."""

import math
from collections.abc import Container, Mapping, Sequence

from flueprint.audit.verify.faults import FileFaults
from flueprint.audit.verify.files import Folder
from flueprint.audit.verify.greenhouse import GREENHOUSE, check_greenhouse_factor
from flueprint.audit.verify.lineage import check_all_used, check_lineage
from flueprint.audit.verify.printed import (
    in_order_of_use,
    kg_per_Mg,
    labels,
    meaning,
    printed_values,
    value_in,
)
from flueprint.audit.verify.reported import check_reported
from flueprint.audit.verify.reports import check_fleet_tests, check_mean_of_reports
from flueprint.audit.verify.tables import Tables, by_id
from flueprint.core.config import RatingCounts
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.library import OWN_FLEET, Factor, TestResult
from flueprint.core.tables.reported import Report
from flueprint.core.text import slug
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import NO_CONTROL, UNKNOWN
from flueprint.results.layout import Layout


def check_factors(folder: Folder, tables: Tables) -> None:
    numbers, gaps = folder.report(Layout.factors), folder.report(Layout.factor_gaps)
    counts = folder.config.rating if folder.config else None
    unclaimed = {
        cells[0].cell_id: cells
        for cells in printed_values(tables, "factors", ("average",))
        if folder.has_library and cells[0].meaning.get("bound", "low") == "low"
        if "share_of" not in cells[0].meaning
    }
    for key, factor in tables.factors.items():
        is_gap = factor.kg_per_Mg is None and factor.status in ("negligible", "illegible")
        report = gaps if is_gap else numbers
        _check_value(factor, tables, report)
        if not _is_linked(factor, tables, folder.has_library, report):
            continue
        if GREENHOUSE in factor.flags:
            check_greenhouse_factor(factor, tables, report)
        elif factor.parent_id:
            _check_fraction(factor, tables, report)
        elif factor.origin == "published":
            claimed = next((each for each in factor.cell_ids if each in unclaimed), None)
            if claimed is None:
                report.add(key, "none of its cells is a printed factor that no other factor uses.")
            else:
                _check_published(factor, unclaimed.pop(claimed), tables, report)
        elif factor.origin == "modelled":
            name = f"factor:modelled/{factor.scenario}/{factor.pollutant}"
            report.expect(key, factor, "the process model", factor_id=name, rating="U")
        elif factor.origin == "imported":
            _check_imported(factor, report)
        elif factor.median_kg_per_Mg is not None:
            check_mean_of_reports(factor, tables, report)
        else:
            _check_mean(factor, tables, counts, report)
    for key in unclaimed:
        numbers.add(key, "this printed factor is missing from the library.")
    for key in tables.nodes:
        if key.startswith("factor:") and key not in tables.factors:
            numbers.add(key, "it is missing, though the lineage has it.")


def add_combined_factors(
    folder: Folder, tables: Tables, dataset: str, reports: Mapping[str, Report]
) -> None:
    """Check the factors that were worked out for one data set, and add them to the tables."""
    if not folder.path(Layout.combined_factors, dataset).exists():
        return  # as in a release of version 1
    factors = by_id(folder.rows(Layout.combined_factors, dataset) or [])
    nodes = by_id(folder.rows(Layout.combined_lineage, dataset) or [])
    report = folder.report(Layout.combined_lineage, dataset)
    has_tests = folder.path(Layout.fleet_tests, dataset).exists()
    tests = by_id((has_tests and folder.rows(Layout.fleet_tests, dataset)) or [])
    amounts = by_id(folder.rows(Layout.activity_lineage, dataset) or []) if reports else {}
    check_lineage(nodes, tables.cells, report, recorded_elsewhere=tables.nodes | amounts)
    assumed = (factor.heating_value_id or "" for factor in factors.values())
    check_all_used(nodes, {*factors, *reports, *tests, *assumed}, report)
    tables.tests.update(tests)
    tables.factors.update(factors)
    tables.nodes.update(nodes)
    tables.values.update(nodes)
    with (report := folder.report(Layout.combined_factors, dataset)).reading():
        for factor in factors.values():
            _check_value(factor, tables, report)
            if not _is_linked(factor, tables, True, report) or factor.origin == "reported":
                continue
            if OWN_FLEET not in factor.flags:
                check_greenhouse_factor(factor, tables, report)
            elif factor.parent_id:
                _check_fraction(factor, tables, report)
            else:
                check_mean_of_reports(factor, tables, report)
    check_reported(reports, factors, tables, folder.report(Layout.reports, dataset))
    check_fleet_tests(tests, reports, folder.report(Layout.fleet_tests, dataset))


def _check_value(factor: Factor, tables: Tables, report: FileFaults) -> None:
    key = factor.factor_id
    if node := tables.nodes.get(key):
        report.expect(key, factor, "the lineage", kg_per_Mg=node.value)
        report.expect(key, node, "the table of factors", unit=FACTOR_UNIT)
    elif factor.kg_per_Mg is not None:
        report.add(key, "the lineage does not have its value.")
    if (factor.kg_per_Mg is None) != (factor.status in ("negligible", "illegible")):
        report.add(key, f'its status "{factor.status}" is inconsistent with its value.')
    if (factor.interval is None) != (factor.low_kg_per_Mg is factor.high_kg_per_Mg is None):
        report.add(key, "its interval and its low and high values disagree.")
    for name, origins in (("facility", ("measured", "reported")), ("scenario", ("modelled",))):
        if not factor.parent_id and (getattr(factor, name) is None) == (factor.origin in origins):
            report.add(key, f"its {name} is inconsistent with its origin, {factor.origin}.")
    assumed = tables.values.get(factor.heating_value_id or "")
    by = factor.heating_value_id or "the lack of a heating_value_id"
    report.expect(key, factor, by, heating_value_MJ_per_kg=value_in("MJ/kg", assumed))
    published = tables.factors.get(factor.published_id or "")
    report.expect(
        key,
        factor,
        factor.published_id or "the lack of a published_id",
        published_kg_per_Mg=published.kg_per_Mg if published else None,
        published_rating=published.rating if published else None,
    )
    if twin := published or tables.factors.get(factor.derived_id or ""):
        report.copies(key, factor, twin.factor_id, twin, "category", "technology", "pollutant")
    if published:
        report.expect(published.factor_id, published, key, derived_id=key)


def _is_linked(factor: Factor, tables: Tables, has_references: bool, report: FileFaults) -> bool:
    links: list[tuple[str, Sequence[str | None], Container[str]]] = [
        ("cell_ids", factor.cell_ids, tables.values),
        ("heating_value_id", [factor.heating_value_id], tables.values),
        ("reference_ids", factor.reference_ids if has_references else (), tables.references),
        ("test_ids", factor.test_ids, tables.tests),
        ("left_out_test_ids", factor.left_out_test_ids, tables.tests),
        ("published_id", [factor.published_id], tables.factors),
        ("derived_id", [factor.derived_id], tables.factors),
        ("parent_id", [factor.parent_id], tables.factors),
    ]
    return not [link for link in links if not report.links(factor.factor_id, *link)]


def _check_published(factor: Factor, cells: list[Cell], tables: Tables, report: FileFaults) -> None:
    key, described = factor.factor_id, in_order_of_use(cells)
    expected, by = labels(described) | {"table": cells[0].table}, described[0].cell_id
    tier = meaning(described, "tier")
    source = f"{factor.document}/{tier}" if tier else factor.document
    rating = (meaning(described, "rating") or "U").upper()
    report.expect(key, factor, by, rating=rating, source=source, **expected)
    abated = {name: tuple((meaning(described, name) or "").split()) for name in ("needs", "lacks")}
    report.expect(key, factor, by, test_ids=(), left_out_test_ids=(), **abated)
    parts = [slug(expected[name] or "") for name in ("technology", "control", "pollutant")]
    name = "/".join([f"factor:{expected['document']}", str(expected["table"]), *parts])
    if key not in (name, f"{name}/r{described[0].line}"):
        report.differs(key, "factor_id", key, name, by)
    # A factor that is printed as a range has the value that its document's prose recommends.
    own = [cell for each in factor.cell_ids if (cell := tables.cells.get(each))]
    used = own[:1] if "bound" in cells[0].meaning else described
    if used[0].status == "negligible" or used[0].value is None:
        value, status = None, "negligible" if used[0].status == "negligible" else "illegible"
    else:
        is_limit = any("not-detected" in cell.flags for cell in used)
        value, status = kg_per_Mg(used[0]), "not-detected" if is_limit else "ok"
    report.expect(key, factor, used[0].cell_id, kg_per_Mg=value, status=status)
    if node := tables.nodes.get(key):
        report.expect(key, node, "its printed cell", operands=(used[0].cell_id,))
    ends = {c.meaning.get("bound", c.meaning.get("role")): kg_per_Mg(c) for c in own[len(used) :]}
    interval = {"low_kg_per_Mg": ends.get("low"), "high_kg_per_Mg": ends.get("high")}
    report.expect(key, factor, "the cells of its range", **interval)


def _check_imported(factor: Factor, report: FileFaults) -> None:
    """The list itself is not in the folder, so only its identifier can vouch for its labels."""
    key = factor.factor_id
    named = "/".join(
        map(slug, [factor.category, factor.technology, factor.control, factor.pollutant])
    )
    if not key.startswith(f"factor:{factor.document}/") or f"/{named}/" not in f"{key}/":
        report.add(key, f"its labels, {factor.document} and {named}, are not its identifier's.")


def _check_mean(
    factor: Factor, tables: Tables, counts: RatingCounts | None, report: FileFaults
) -> None:
    key, tests = factor.factor_id, [tables.tests[each] for each in factor.test_ids]
    if not tests:
        report.add(key, "it is a mean of no tests.")
        return
    values = [test.kg_per_Mg for test in tests if test.kg_per_Mg is not None]
    mean = math.fsum(values) / len(values) if values else None
    report.expect(key, factor, "the mean of its tests", kg_per_Mg=mean, n_tests=len(tests))
    if node := tables.nodes.get(key):
        report.expect(key, node, "its tests", operands=factor.test_ids)
    for test in tests:
        report.expect(test.test_id, test, f"its use in {key}", decision="accepted")
        report.expect(key, factor, test.test_id, pollutant=test.pollutant)
        # A plant's own tests may leave these unsaid. Controls are pooled only as none.
        for name in ("category", "technology", "control"):
            own, said = getattr(factor, name), getattr(test, name)
            if said != UNKNOWN and (name, own, factor.origin) != ("control", NO_CONTROL, "derived"):
                report.expect(key, factor, test.test_id, **{name: said})
    for test in (tables.tests[each] for each in factor.left_out_test_ids):
        report.expect(test.test_id, test, f"its being left out of {key}", decision="rejected")
    if factor.origin == "derived":
        if not key.endswith(f"/{factor.technology}/{factor.control}/{slug(factor.pollutant)}"):
            report.add(key, "its technology, control or pollutant is not its identifier's.")
        expected = {"status": "ok", "source": factor.document, "basis": tests[0].basis}
        report.expect(key, factor, "its tests", **expected)
    facilities = 1 if factor.facility else max(1, len({test.facility for test in tests} - {None}))
    report.expect(key, factor, "its tests", n_facilities=facilities)
    if factor.rating not in (allowed := _ratings(tests, facilities, counts)):
        report.differs(key, "rating", factor.rating, " or ".join(allowed), "its tests")


def _ratings(tests: list[TestResult], facilities: int, counts: RatingCounts | None) -> str:
    """By ap42-sludge 3.5. Without the config's numbers of facilities, several are possible."""
    data = {test.data_rating for test in tests}
    if not data <= {"A", "B"}:
        return "E"
    many, reasonable = ("C", "C") if "B" in data else ("A", "B")
    if counts is None:
        return "".join(sorted({many, reasonable, "D"}))
    if many == "A" and facilities >= counts.many_facilities:
        return many
    return reasonable if facilities >= counts.reasonable_facilities else "D"


def _check_fraction(factor: Factor, tables: Tables, report: FileFaults) -> None:
    key, parent = factor.factor_id, tables.factors[factor.parent_id or ""]
    inherited = ["document", "source", "category", "basis", "status", "facility", "scenario"]
    name = [parent.factor_id, slug(factor.pollutant)]
    for field in ("technology", "control"):
        if getattr(parent, field) != UNKNOWN:
            inherited.append(field)
        elif getattr(factor, field) != UNKNOWN:
            name.append(getattr(factor, field))
    expected = {field: getattr(parent, field) for field in inherited}
    rating = max(parent.rating, factor.fraction_rating or factor.rating)
    report.expect(key, factor, parent.factor_id, origin="derived", rating=rating, **expected)
    report.expect(key, factor, "its labels", factor_id="/".join(name))
    node = tables.nodes.get(key)
    starts = {key}
    for _ in range(4 if "family-member" in factor.flags else 1):  # such a one may take a few steps
        steps = filter(None, map(tables.nodes.get, starts))
        starts |= {operand for step in steps for operand in step.operands[:1]}
    if node and parent.factor_id not in starts:
        report.add(key, f"its lineage does not start from {parent.factor_id}.")
