"""A data set's reported emissions: each against its lineage, its factors and its emissions."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

import pyarrow as pa

from flueprint.audit.verify.faults import FileFaults, same
from flueprint.audit.verify.files import Folder
from flueprint.audit.verify.tables import Tables, by_id
from flueprint.core.tables.inventory import Choice
from flueprint.core.tables.library import OWN_YEAR_ONLY, Factor
from flueprint.core.tables.reported import COUNTED, FILTERABLE_PART, Report
from flueprint.results.layout import Layout

_CO2 = ("CO2", "CO2-fossil", "CO2-biogenic")  # two of them overrule a third that disagrees


def joined_reports(folder: Folder, dataset: str) -> dict[str, Report]:
    """Empty for a release of version 1."""
    is_stored = folder.path(Layout.reports, dataset).exists()
    rows = folder.rows(Layout.reports, dataset) if is_stored else None
    return by_id([row for row in rows or () if row.dataset])


def check_reported(
    reports: Mapping[str, Report], factors: Mapping[str, Factor], tables: Tables, faults: FileFaults
) -> None:
    """`factors` are those that were made for the data set."""
    claimed: set[str] = set()
    for key, row in reports.items():
        node = tables.nodes.get(key)
        faults.expect(key, row, "the lineage", reported_kg=node.value if node else None)
        if node and node.note != f"{row.decision.capitalize()}: {row.reason}":
            faults.add(key, "its decision or reason is not that of its lineage.")
        for name, below in (("ratio", row.estimated_kg), ("implied_kg_per_Mg", row.activity_Mg)):
            if getattr(row, name) is not None:
                quotient = (row.reported_kg or 0) / below if below else None
                faults.expect(key, row, "its other columns", **{name: quotient})
        if faults.links(key, "factor_ids", row.factor_ids, factors):
            claimed.update(row.factor_ids)
            for factor in map(factors.__getitem__, row.factor_ids):
                _check_factor(factor, row, faults)
    for key, factor in factors.items():
        if factor.origin == "reported" and key not in claimed:
            faults.add(key, "no report gives this factor.")


def _check_factor(factor: Factor, row: Report, faults: FileFaults) -> None:
    key = factor.factor_id
    if row.decision not in (*COUNTED, "bound") or not row.activity_Mg:
        faults.add(key, f"{row.report_id} is {row.decision}, and can give no factor.")
        return
    faults.expect(
        key,
        factor,
        row.report_id,
        kg_per_Mg=(row.reported_kg or 0) / row.activity_Mg,
        pollutant=FILTERABLE_PART.get(row.pollutant, row.pollutant),
        year=row.year,
        status="not-detected" if row.decision == "bound" else "ok",
        origin="reported",
        source="reported",
        rating="U",
        heating_value_id=None,
    )
    if row.decision != "accepted" and OWN_YEAR_ONLY not in factor.flags:
        faults.add(key, f"{row.report_id} is {row.decision}, but nothing keeps it to its year.")


def check_use(
    reports: Mapping[str, Report],
    choices: Sequence[Choice],
    contributions: pa.Table,
    factors: Mapping[str, Factor],
    faults: FileFaults,
) -> None:
    """The lines of a plant add up to each report that counts, and no other year takes an unusual.

    `contributions` are those that were recomputed from the activity lines.
    """
    own = {each.choice_id: each for each in choices if each.report_ids or each.reported_kg}
    emitted: dict[tuple[tuple[str, ...], str], list[float]] = defaultdict(list)
    rows = contributions.select(["choice_id", "emission_kg", "evidence"]).to_pydict()
    for key, kg, evidence in zip(*rows.values(), strict=True) if own else ():
        if (choice := own.get(key)) and faults.links(key, "report_ids", choice.report_ids, reports):
            is_reported = kg is not None and (evidence == "reported" or bool(choice.reported_kg))
            emitted[choice.report_ids, choice.pollutant] += [kg] if is_reported else []
    for (keys, pollutant), parts in emitted.items():
        counted = [reports[key] for key in keys if reports[key].decision in COUNTED]
        found, expected = math.fsum(parts) if parts else None, _stated(counted, pollutant)
        may_be_overruled = pollutant in _CO2 and all(row.activity_Mg for row in counted)
        if not (same(found, expected) or may_be_overruled):
            place = ", ".join(keys) or pollutant
            faults.differs(place, "the sum of its emissions", found, expected, "the report")
    for choice in choices:
        factor = factors.get(choice.factor_id or "")
        if factor and factor.origin == "reported":
            _check_choice(choice, factor, faults)


def _stated(reports: list[Report], pollutant: str) -> float | None:
    """A report's own value; or, of two members of the CO2 family, the third."""
    kg = [row.reported_kg or 0.0 for row in reports]
    if len(kg) == 2:
        return kg[0] + kg[1] if pollutant == "CO2" else kg[0] - kg[1]
    return kg[0] if kg else None


def _check_choice(choice: Choice, factor: Factor, faults: FileFaults) -> None:
    key, is_own_year = choice.choice_id, choice.plant.get("year") == factor.year
    if not is_own_year and OWN_YEAR_ONLY in factor.flags:
        faults.add(key, f"{factor.factor_id} counts only for {factor.year}.")
    is_report = is_own_year and factor.status == "ok" and factor.pollutant == choice.pollutant
    evidence = "reported" if is_report else "plant-factor"
    faults.expect(key, choice, factor.factor_id, evidence=evidence)


def check_comparison(folder: Folder, reports: Mapping[str, Report]) -> None:
    """The one table holds each data set's reports, and besides them only those that join none."""
    if not (reports or folder.layout.comparison.exists()):
        return
    faults, rows = folder.report(Layout.comparison), folder.rows(Layout.comparison)
    listed = by_id(rows or [])
    for key in reports if rows is not None else ():
        if key not in listed:
            faults.add(key, "it is missing.")
    for key, row in listed.items():
        if key in reports:
            stored = {name: value or None for name, value in vars(reports[key]).items()}
            differing = [n for n, value in vars(row).items() if (value or None) != stored[n]]
            faults.copies(key, row, "its data set's reports", reports[key], *differing)
        else:
            faults.expect(key, row, "the data sets", dataset=None, decision="no-activity")
