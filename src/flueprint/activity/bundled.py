"""The activity data sets that come from the documents."""

from collections.abc import Iterator
from dataclasses import replace

from flueprint.activity.schedule import is_point_source
from flueprint.activity.us_fleet import US_FLEET, fleet_lines, idle_plants
from flueprint.core.config import BUNDLED_ACTIVITY, Assumptions
from flueprint.core.lineage import Value, assumption, cell_value, constant, given, mean, total
from flueprint.core.tables.documents import Cell
from flueprint.core.tables.inventory import Activity, Notice
from flueprint.core.text import slug
from flueprint.core.vocabulary import UNKNOWN
from flueprint.documents.corpus import Corpus

Line = tuple[Activity, Value]
_HEAT_RECOVERY = {"yes": True, "no": False}


def bundled_activity(
    name: str, dataset: str, corpus: Corpus, assumed: Assumptions
) -> tuple[list[Activity], list[Value]]:
    """The lines of a bundled data set, and the values that their amounts are."""
    document = BUNDLED_ACTIVITY[name]
    if name == US_FLEET:
        lines = _us_fleet(corpus, assumed)
    elif name == "us-sludge-1992":
        lines = _sludge(corpus, document, assumed)
    elif name == "us-mwc-planned":
        why = "Every planned plant is taken to be built and running; Table B-1 gives no controls."
        year = assumption("planned_year", None, "", f"The year is {assumed.planned_year}", why)
        lines = _plants(corpus, document, "B-1", assumed.planned_year, year, assumed)
    else:
        why = "Every listed plant is taken to run the whole year, even one that started in it."
        year = assumption("fleet_year", None, "", f"The year is {assumed.fleet_year}", why)
        lines = _plants(corpus, document, "A-1", assumed.fleet_year, year, assumed)
    rows, amounts = [], []
    for row, (line, burned) in enumerate(lines):
        amount = burned.named(f"amount:{dataset}/{line.key}", "Burned in the year")
        Mg = amount.magnitude
        rows.append(replace(line, row=row, amount=Mg, amount_Mg=Mg, amount_id=amount.id))
        amounts.append(amount)
    return rows, amounts


def bundled_notices(name: str, dataset: str, corpus: Corpus) -> list[Notice]:
    """What a reviewer should know about the lines of a bundled data set."""
    idle = idle_plants(corpus) if name == US_FLEET else []
    if not idle:
        return []
    message = f"Left out, since they have no heat input for the year: {'; '.join(idle)}."
    return [Notice(dataset=dataset, kind="filtered", lines=len(idle), message=message)]


def _us_fleet(corpus: Corpus, assumed: Assumptions) -> Iterator[Line]:
    """No capacity is known, but it is at least the year's mean rate, which can settle the test."""
    year = constant(assumed.days_per_year, "day")
    for line, burned in fleet_lines(corpus):
        yield replace(line, point_source=is_point_source(burned / year, corpus) or None), burned


def _plants(
    corpus: Corpus, document: str, table: str, year: int, dated: Value, assumed: Assumptions
) -> Iterator[Line]:
    days = assumption("days_per_year", assumed.days_per_year, "day", "Days in a year")
    why = "The tables give capacity, not throughput."
    used = assumption("capacity_factor", assumed.capacity_factor, "", "Capacity factor", why)
    why = "The table does not say whether it is of raw waste or of RDF, nor which plants co-fire."
    as_fired = assumption("rdf_as_fired", None, "", "An RDF plant's capacity is of RDF fired", why)
    for row in corpus.rows(corpus.tables[document, table]):
        cells = [cell for cell in row if cell.status != "ghost"]
        if not cells or "facility" not in cells[0].meaning:
            continue
        plant = cells[0].meaning
        units, start = _cell(cells, "combustors"), _cell(cells, "start-year")
        capacity, of_one_unit = _capacity(cells, units)
        grounds = [dated, as_fired] if plant["technology"] == "rdf" else [dated]
        line = Activity(
            row=0,
            key=slug(f"{plant['facility']} {plant['state']}").lower(),
            file=f"raw/{document}/{table}.csv",
            line=cells[0].line,
            facility=plant["facility"],
            year=year,
            category="municipal-waste",
            technology=plant["technology"],
            control=plant.get("control", UNKNOWN),
            region=plant["state"],
            country="US",
            amount=None,
            unit="Mg",
            amount_Mg=None,
            note="The table does not give its capacity." if capacity.magnitude is None else None,
            combustors=None if units.value is None else int(units.value),
            combustor_capacity_tpd=of_one_unit.magnitude,
            point_source=is_point_source(capacity, corpus),
            start_year=None if start.value is None else int(start.value),
            heat_recovery=_HEAT_RECOVERY.get(plant.get("heat_recovery", "").lower()),
        )
        yield line, given((capacity * days * used).to("Mg"), *grounds)


def _cell(cells: list[Cell], role: str) -> Cell:
    return next(cell for cell in cells if cell.meaning.get("role") == role)


def _capacity(cells: list[Cell], units: Cell) -> tuple[Value, Value]:
    """The capacity of a plant, and of one of its units."""
    sizes = [cell for cell in cells if cell.meaning.get("role", "").endswith("-capacity")]
    size = cell_value(sizes[0])
    if len(sizes) > 1:
        size = mean(map(cell_value, sizes)).labelled("Midpoint of the printed range")
    if sizes[0].meaning["role"] == "plant-capacity" or "plant-total" in sizes[0].flags:
        return size, size / cell_value(units)
    return (cell_value(units) * size).labelled("Plant capacity"), size


def _sludge(corpus: Corpus, document: str, assumed: Assumptions) -> Iterator[Line]:
    burned = corpus.prose(document, "sludge-incinerated").to("Mg")
    why = "The document gives none; its newest references are of 1992."
    year = assumption("sludge_year", None, "", f"The year is {assumed.sludge_year}", why)
    why = "Section 2.1 gives shares of furnaces, not of sludge."
    tonnage = assumption("sludge_shares", None, "", "Furnace shares hold for tonnage", why)

    def line(technology: str, control: str, share: Value, *grounds: Value) -> Line:
        activity = Activity(
            row=0,
            key=technology,
            file=f"raw/{document}/prose.csv",
            line=corpus.cell(share.id).line if share.id in corpus.cells else None,
            facility=f"US {technology} furnaces",
            year=assumed.sludge_year,
            category="sewage-sludge",
            technology=technology,
            control=control,
            region="US",
            country="US",
            amount=None,
            unit="Mg",
            amount_Mg=None,
        )
        return activity, given(burned * share.to(""), tonnage, year, *grounds)

    shares = []
    for key, control in assumed.sludge_controls:
        technology = key.replace("_", "-")
        shares.append(corpus.prose(document, f"share-{technology}"))
        label = f"Every {technology} furnace has the control {control}"
        why = "The default is the usual control by section 2.3.2."
        usual = assumption(f"sludge_controls/{key}", None, "", label, why)
        yield line(technology, control, shares[-1], usual)
    yield line("co-fired", UNKNOWN, (1 - total(shares)).labelled("The share that is co-fired"))
