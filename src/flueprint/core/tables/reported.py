"""Plants' reported emissions, each beside the library's estimate."""

from dataclasses import dataclass
from typing import Annotated, Literal

from flueprint.core.schema import Doc
from flueprint.core.tables.library import ReasonCode

ReportDecision = Literal["accepted", "unusual", "unchecked", "rejected", "bound", "no-activity"]
COUNTED: tuple[ReportDecision, ...] = ("accepted", "unusual", "unchecked")  # in their own year

# Primary PM includes what condenses after the stack, so it only bounds the library's filterable PM.
FILTERABLE_PART = {"PM-primary": "PM", "PM10-primary": "PM10", "PM2.5-primary": "PM2.5"}


@dataclass(frozen=True, kw_only=True)
class Report:
    """One row per reported emission, beside what the library would have estimated.

    An `accepted` value counts for its year and is carried to others. An `unusual` one counts for
    its own year only, as does an `unchecked` one, whose plant's amount is not known. A `bound`
    caps the estimate. A value that is `rejected`, or has `no-activity` line, is in no total.
    """

    report_id: Annotated[str, Doc("`report:<dataset>/<plant>/<year>/<pollutant>`", unique=True)]
    dataset: Annotated[str | None, Doc("The data set whose lines it joins, if any")]
    facility: Annotated[str, Doc("The plant, as its activity lines name it, or else the report")]
    facility_id: Annotated[str | None, Doc("The plant's identifier")] = None
    year: Annotated[int, Doc("The year that it is for")]
    pollutant: Annotated[str, Doc("What is emitted")]
    reported_kg: Annotated[float | None, Doc("The report; for a bound, its threshold if known")]
    estimated_kg: Annotated[float | None, Doc("What the library would have estimated")] = None
    ratio: Annotated[float | None, Doc("Reported over estimated")] = None
    activity_Mg: Annotated[float | None, Doc("What the plant burned that year", minimum=0)] = None
    implied_kg_per_Mg: Annotated[float | None, Doc("Reported over burned")] = None
    decision: Annotated[ReportDecision, Doc("How it is used")]
    reason: Annotated[str, Doc("Why, as a sentence")]
    reason_code: Annotated[ReasonCode | None, Doc("Why, from a closed list, if screened")] = None
    slip: Annotated[str | None, Doc("The mistaken unit that would explain it")] = None
    decided_in: Annotated[str | None, Doc("The file and line of the user's decision")] = None
    candidates: Annotated[str | None, Doc("If it joins no plant: those with like names")] = None
    file: Annotated[str, Doc("The file that it was read from")]
    sheet: Annotated[str | None, Doc("The workbook's sheet")] = None
    line: Annotated[int, Doc("Its line there")]
    lines: Annotated[int, Doc("The activity lines that it is shared among", minimum=0)] = 0
    factor_ids: Annotated[tuple[str, ...], Doc("The plant's own factors that it gives")] = ()
    emission_id: Annotated[str | None, Doc("That of the first of its lines, if estimated")] = None
