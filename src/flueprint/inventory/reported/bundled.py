"""The reports that a document prints for the plants of its own data set."""

from flueprint.activity.reported.reading import Reading
from flueprint.activity.us_fleet import US_FLEET
from flueprint.core.grouping import where
from flueprint.core.schema import from_arrow
from flueprint.core.tables.documents import Cell
from flueprint.documents.sources import document_reference_id, reference_id
from flueprint.results.layout import Layout


def bundled_reports(build: Layout) -> tuple[list[Reading], dict[str, tuple[str, ...]]]:
    """The readings of the US plants of 2014, and the references of each by its cell."""
    year = next(each.year for each in build.read(Layout.documents) if each.document == US_FLEET)
    tables = {
        each.table
        for each in build.read(Layout.tables)
        if (each.document, each.kind) == (US_FLEET, "reports")
    }
    readings = []
    references: dict[str, tuple[str, ...]] = {}
    for cell in from_arrow(Cell, where(build.arrow(Layout.cells), document=US_FLEET)):
        if cell.table in tables and cell.value is not None:
            said = cell.meaning
            readings.append(
                Reading(
                    file=f"raw/{US_FLEET}/{cell.table}.csv",
                    sheet=None,
                    line=cell.line,
                    facility=said.get("facility"),
                    facility_id=said.get("facility_id"),
                    year=year or 0,
                    pollutant=said["pollutant"],
                    value=cell.value,
                    unit=cell.unit,
                    cell_id=cell.cell_id,
                    rejection=said.get("rejected"),
                )
            )
            cited = reference_id(US_FLEET, said["references"])
            references[cell.cell_id] = document_reference_id(US_FLEET), cited
    return readings, references
