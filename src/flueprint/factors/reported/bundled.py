"""The reports of the US plants of 2014, and the factors that they give."""

from collections.abc import Sequence

import pandas as pd

from flueprint.activity.us_fleet import US_FLEET, fleet_lines, heating_value
from flueprint.core.errors import InputError
from flueprint.core.lineage import cell_value, total
from flueprint.core.tables.documents import Cell, Finding
from flueprint.core.tables.library import Factor
from flueprint.core.units import convertible
from flueprint.core.vocabulary import UNKNOWN, basis_of
from flueprint.documents.corpus import Corpus
from flueprint.documents.sources import document_reference_id, raw_problem, reference_id
from flueprint.factors.library import Library
from flueprint.factors.reported.averaging import Fleet, fleet_factors
from flueprint.factors.reported.screening import screen_reports

_CATEGORY = "municipal-waste"


def us_fleet_reports(corpus: Corpus) -> pd.DataFrame:
    """Every figure of the document's tables of reports, beside its plant's amount and controls.

    The columns are those that `screen_reports` and `fleet_factors` take, and `facility_id`.
    """
    lines = {line.facility_id: (line, burned) for line, burned in fleet_lines(corpus)}
    rows = {}
    for table in corpus.of_kind("reports"):
        for cell in corpus.select(US_FLEET, table.table) if table.document == US_FLEET else ():
            if cell.value is None:
                continue
            if not convertible(cell.unit, "kg"):
                raise InputError(raw_problem(cell, f'"{cell.unit}" is not a unit of mass.'))
            code, pollutant = cell.meaning.get("facility_id"), cell.meaning["pollutant"]
            line, burned = lines.get(code, (None, None))
            plant = line.facility if line else cell.meaning.get("facility", "")
            if (plant, pollutant) in rows:
                raise InputError(raw_problem(cell, f"{plant} reports {pollutant} twice."))
            emission = cell_value(cell)
            rows[plant, pollutant] = {
                "plant": plant,
                "facility_id": code,
                "year": corpus.documents[US_FLEET].year,
                "pollutant": pollutant,
                "emission_kg": emission.to("kg").magnitude,
                "activity_Mg": burned.magnitude if burned else None,
                "unit": cell.unit,
                "control": line.control if line else UNKNOWN,
                "ruling": "reject" if "rejected" in cell.meaning else "",
                "ruling_reason": cell.meaning.get("rejected", ""),
                "test_id": "test:" + cell.cell_id.removeprefix("cell:"),
                "emission": emission,
                "activity": burned,
                "reference_id": reference_id(US_FLEET, cell.meaning["references"]),
                "table": table.table,
            }
    return pd.DataFrame(list(rows.values()))


def us_fleet_factors(corpus: Corpus, reports: pd.DataFrame | None = None) -> Library:
    """Screen and average the reports.

    Args:
        corpus: The documents. Without the fleet's, the result is empty.
        reports: Some of the rows of `us_fleet_reports`; by default all.
    """
    if US_FLEET not in corpus.documents:
        return Library()
    reports = us_fleet_reports(corpus) if reports is None else reports
    if reports.empty:
        return Library()
    assumed = heating_value(corpus).to("MJ/kg")
    fleet = Fleet(
        source=US_FLEET,
        category=_CATEGORY,
        basis=basis_of(_CATEGORY, UNKNOWN),
        region=corpus.documents[US_FLEET].region,
        reference_ids=(document_reference_id(US_FLEET), *_plant_references(corpus)),
        heating_value=assumed.labelled("The heating value that the factor assumes"),
    )
    return fleet_factors(screen_reports(reports), fleet)


def heat_input_findings(corpus: Corpus, factors: Sequence[Factor]) -> list[Finding]:
    """Plants whose reported CO2 does not fit their heat input, the one outside check on tonnes.

    Args:
        corpus: The documents.
        factors: The published factors, among which is EPA's for CO2 at the same heating value.
    """
    rule = corpus.rules(US_FLEET).heat_input
    of_hub = (f for f in factors if (f.document, f.pollutant) == ("epa-ghg-2021", "CO2"))
    kg_per_Mg = next((factor.kg_per_Mg for factor in of_hub), None)
    if rule is None or not kg_per_Mg:
        return []
    reported: dict[str | None, list[Cell]] = {}
    for cell in corpus.select(US_FLEET, "co2"):
        reported.setdefault(cell.meaning.get("facility_id"), []).append(cell)
    findings = []
    for line, burned in fleet_lines(corpus):
        parts = reported.get(line.facility_id, [])
        kg = total(map(cell_value, parts)).to("kg").magnitude if parts else None
        if not kg or not burned.magnitude or "rejected" in parts[0].meaning:
            continue
        ratio = kg / (burned.magnitude * kg_per_Mg)
        if max(ratio, 1 / ratio) > 1 + rule.tolerance:
            message = (
                f"{line.facility} reports {ratio:.2f} times the CO2 that its heat input would give "
                "by epa-ghg-2021. Its CO2 or its tonnes may be off by as much."
            )
            name = f"finding:heat-input/{parts[0].cell_id.removeprefix('cell:')}"
            findings += [
                Finding(finding_id=name, cell_id=part.cell_id, kind="heat-input", message=message)
                for part in parts
            ]
    return findings


def _plant_references(corpus: Corpus) -> list[str]:
    """The works that give the plants' heat input and controls."""
    cells = [*corpus.select(US_FLEET, "plants"), *corpus.select(US_FLEET, "devices")]
    cited = sorted({cell.meaning["references"] for cell in cells if "references" in cell.meaning})
    return [reference_id(US_FLEET, number) for number in cited]
