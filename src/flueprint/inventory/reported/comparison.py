"""The reports of all data sets as one table, with the notices that only the whole can give."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace

from flueprint.core.tables.inventory import Level, Notice
from flueprint.core.tables.reported import COUNTED, Report
from flueprint.core.text import count
from flueprint.inventory.reported.notices import SEE_COMPARISON, UNUSED_DECISION, first_few, notice
from flueprint.inventory.reported.sites import UNKNOWN_PLANT
from flueprint.results.layout import Layout

_Place = tuple[str, str | None, int, int, str]


def compare_reports(build: Layout, datasets: Sequence[str], years: Set[int]) -> list[Notice]:
    """Write the comparison, and give all notices on reports. `years` are those of the totals."""
    copies: dict[_Place, list[Report]] = defaultdict(list)
    owners: dict[_Place, str] = {}
    stored: list[Notice] = []
    for dataset in datasets:
        stored += build.read(Layout.report_notices, dataset)
        for row in build.read(Layout.reports, dataset):
            place = row.file, row.sheet, row.line, row.year, row.pollutant
            copies[place].append(row)
            owners.setdefault(place, dataset)
    rows, unjoined, repeated = [], defaultdict(list), []
    for place, own in copies.items():
        joined = [row for row in own if row.dataset]
        rows += joined or [_best_account(own)]
        if not joined:
            unjoined[owners[place], rows[-1].file].append(rows[-1])
        repeated += [joined] if sum(row.decision in COUNTED for row in joined) > 1 else []
    build.write(Layout.comparison, rows)
    used_files = {row.file for row in rows if row.dataset}
    found = list(_each_once(stored, len(datasets)))
    for (dataset, file), own in unjoined.items():
        found += _on_unjoined(dataset, own, years if file in used_files else None)
    return found + list(_on_repeats(repeated))


def _best_account(copies: list[Report]) -> Report:
    """Of a report that joins nothing: that of a data set which at least knows its plant."""
    best = min(copies, key=lambda row: row.reason.startswith(UNKNOWN_PLANT))
    candidates = "; ".join(dict.fromkeys(filter(None, (row.candidates for row in copies))))
    is_unknown = best.reason.startswith(UNKNOWN_PLANT)
    return replace(best, candidates=candidates or None) if is_unknown else best


def _each_once(notices: list[Notice], datasets: int) -> Iterator[Notice]:
    """Each data set reads the same files, and a decision need apply in only one of them."""
    times, seen = Counter(each.message for each in notices), set()
    for each in notices:
        is_used_elsewhere = each.kind == UNUSED_DECISION and times[each.message] < datasets
        if each.message not in seen and not is_used_elsewhere:
            seen.add(each.message)
            yield each


def _on_unjoined(dataset: str, rows: list[Report], years: Set[int] | None) -> Iterator[Notice]:
    """`years` is None if nothing in the file joins, and then even other years are a warning."""
    file = rows[0].file
    open_rows = [row for row in rows if not row.decided_in]
    missed = [row for row in open_rows if years is None or row.year in years]
    if other_years := sorted({row.year for row in open_rows if years and row.year not in years}):
        message = (
            f"{file}: reports of years that no activity line has are listed, but not used: "
            f"{', '.join(map(str, other_years))}. With the amount of such a year, a plant's report "
            "would give its own factor."
        )
        yield notice(dataset, "unjoined-report", len(open_rows) - len(missed), message, "note")
    if missed:
        plants: dict[object, Report] = {}
        for row in sorted(missed, key=lambda row: row.candidates is None):
            plants.setdefault((row.facility, row.facility_id, row.reason), row)
        is_bundled = file.startswith("raw/")
        advice = "" if is_bundled else " Mend the names or identifiers, or add the lines."
        message = (
            f"{file}: reports with no activity line are in no total: "
            f"{first_few(_plant(row, not is_bundled) for row in plants.values())}.{advice} "
            f"{SEE_COMPARISON}"
        )
        level: Level = "note" if is_bundled else "warning"
        yield notice(dataset, "unjoined-report", len(missed), message, level)


def _plant(row: Report, with_candidates: bool) -> str:
    facts = [f"line {row.line}", str(row.year)]
    if row.facility_id not in (None, row.facility):
        facts.insert(0, f"identifier {row.facility_id}")
    if with_candidates and row.candidates:
        is_unknown = row.reason == UNKNOWN_PLANT
        why = "" if is_unknown else f"{row.reason[0].lower()}{row.reason[1:].partition('.')[0]}, "
        facts.append(f"{why}nearest: {row.candidates.replace('; ', ' or ')}")
    return f"{row.facility} ({', '.join(facts)})"


def _on_repeats(repeated: list[list[Report]]) -> Iterator[Notice]:
    if repeated:
        plants = (
            f"{own[0].facility} in {own[0].year} ({' and '.join(row.dataset or '' for row in own)})"
            for own in repeated
        )
        message = (
            f"{count(len(repeated), 'report')} count whole in each of several data sets: "
            f"{first_few(plants)}. Do not add those data sets up. To share a report among a "
            "plant's lines, put them in one data set."
        )
        yield notice(repeated[0][0].dataset or "", "repeated-report", 0, message, "warning")
