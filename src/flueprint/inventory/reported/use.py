"""The steps from files of reports to what selection and the comparison need, for one data set."""

from collections import defaultdict
from collections.abc import Mapping, Set
from itertools import pairwise
from typing import TYPE_CHECKING

from flueprint.activity.reported.decisions import read_decisions
from flueprint.activity.reported.reading import FRAME, Reading, read_reports
from flueprint.activity.us_fleet import US_FLEET
from flueprint.core.lineage import record
from flueprint.core.tables.inventory import Notice
from flueprint.core.tables.reported import COUNTED, FILTERABLE_PART, Report
from flueprint.core.text import slug
from flueprint.factors.greenhouse.method import BIOGENIC, CO2, FOSSIL
from flueprint.factors.library import Library
from flueprint.factors.measured.names import Names
from flueprint.factors.reported.rules import report_rules
from flueprint.inventory.own_factors import Stated, Statements, owner_of
from flueprint.inventory.reported import notices
from flueprint.inventory.reported.bundled import bundled_reports
from flueprint.inventory.reported.decisions import decide
from flueprint.inventory.reported.entries import Entry, apply_rulings, gather
from flueprint.inventory.reported.plant_factors import PlantFactors, own_fleet
from flueprint.inventory.reported.site_years import SiteYear, SiteYears, site_years
from flueprint.inventory.reported.sites import Sites
from flueprint.inventory.selection import Selector
from flueprint.results.layout import Layout

if TYPE_CHECKING:
    import pandas as pd


class UsedReports:
    """The reports of one data set: read, joined to its plants, screened and turned into factors.

    Args:
        dataset: A data set whose activity is in `build`.
        selector: The choice of factors without reports. Its config names the files.
        build: The build.
        frame: Reports given in place of a file.

    Attributes:
        selector: The choice of factors with the reports on the ladder.
        library: The factors that the reports give, with their tests and lineage.
        notices: What is wrong or unusual among the reports that join this data set.
    """

    def __init__(
        self, dataset: str, selector: Selector, build: Layout, frame: "pd.DataFrame | None" = None
    ) -> None:
        self.selector, self.library = selector, Library()
        self.notices: list[Notice] = []
        self._dataset, self._build = dataset, build
        self._entries: list[Entry] = []
        self._references: dict[str, tuple[str, ...]] = {}
        known = sorted({factor.pollutant for factor in selector.all_factors})
        if files := self._read(known, frame):
            sites = Sites(build, dataset)
            years = self._join(files, sites, known)
            decide(self._entries, years, selector)
            self._make_factors(sites, years)
            self.notices += notices.on_decisions(dataset, self._entries, selector.config.pollutants)

    def rows(self, pollutants: Mapping[str, Set[str]]) -> list[Report]:
        """`pollutants` has those that the data set estimates, by category."""
        return [
            entry.row(bool(entry.lines) and _is_estimated(entry, pollutants))
            for entry in self._entries
        ]

    def _read(
        self, known: list[str], frame: "pd.DataFrame | None"
    ) -> list[tuple[str, list[Reading]]]:
        settings, files = self.selector.config.reported, []
        if settings.use_bundled and self._is_us_fleet():
            readings, self._references = bundled_reports(self._build)
            files.append((US_FLEET, readings))
        sources = [(source, None) for source in settings.files]
        for source, given in [*sources, *([] if frame is None else [(FRAME, frame)])]:
            readings, remarks = read_reports(source, known, given)
            is_taken = any(name == source.key for name, _ in files)
            files.append((f"{source.key}.{len(files)}" if is_taken else source.key, readings))
            self.notices += notices.on_file(self._dataset, source.file, remarks)
        return files

    def _is_us_fleet(self) -> bool:
        """By its lines, since a data set may have any name."""
        first = next(self._build.batches(Layout.activity, self._dataset, ["file"], ["file"]))
        return bool(first["file"][0].as_py() == f"raw/{US_FLEET}/plants.csv")

    def _join(
        self, files: list[tuple[str, list[Reading]]], sites: Sites, known: list[str]
    ) -> SiteYears:
        self._entries, replaced = gather(files, sites)
        reporting = {entry.join.site for entry in self._entries if entry.join.site}
        years = site_years(self._build, self._dataset, sites, reporting, self.selector)
        names = Names()
        for entry in self._entries:
            first, site = entry.first, entry.join.site
            entry.lines = years[site].get(first.year) if site else None
            owner = self._dataset, site.key if site else ""
            if entry.lines is None:  # named alike in every data set
                owner = f"{entry.source}.unjoined", f"line-{first.line}"
            entry.report_id = f"report:{names.new(*owner, str(first.year), slug(first.pollutant))}"
        decisions = self.selector.config.reported.decisions
        rulings = [ruling for file in decisions for ruling in read_decisions(file, known)]
        unused = apply_rulings(self._entries, rulings, sites)
        self.notices += notices.on_joining(self._dataset, replaced, unused)
        return years

    def _make_factors(self, sites: Sites, years: SiteYears) -> None:
        joined = [entry for entry in self._entries if entry.lines]
        if not joined:
            return
        without_reports, statements = self.selector, _statements(joined)
        fleet = own_fleet(joined) if self.selector.config.reported.fleet_factors else Library()
        own = PlantFactors(years, self._references)
        own.add_counted(joined)
        self.selector = without_reports.with_reports([*fleet.factors, *own.factors], statements)
        if bounded := {e.lines.site for e in joined if e.lines and e.decision == "bound" and e.kg}:
            lines = site_years(self._build, self._dataset, sites, bounded, self.selector)
            own.add_bounds(joined, lines, self.selector)
            self.selector = without_reports.with_reports([*fleet.factors, *own.factors], statements)
        values = [*own.values, *filter(None, (entry.value for entry in joined))]
        self.library = fleet + Library(factors=own.factors, lineage=record(values))


def _is_estimated(entry: Entry, pollutants: Mapping[str, Set[str]]) -> bool:
    assert entry.lines
    category = (entry.lines.known or entry.lines.parts)[0].plant.category
    return entry.first.pollutant in pollutants.get(category, ())


def _statements(entries: list[Entry]) -> Statements:
    """What each plant's report says of each pollutant, for the choices to name."""
    by_year: dict[SiteYear, dict[str, Stated]] = defaultdict(dict)
    for entry in sorted(entries, key=lambda each: each.first.pollutant not in FILTERABLE_PART):
        if (lines := entry.lines) and entry.kg is not None:
            stands_alone = entry.decision in COUNTED and not lines.Mg
            each_line = entry.kg / lines.lines_without_amount if stands_alone else None
            pollutant = FILTERABLE_PART.get(entry.first.pollutant, entry.first.pollutant)
            by_year[lines][pollutant] = Stated((entry.report_id,), each_line)
    return {
        (owner_of(part.facility, part.facility_id), lines.year): _with_whole_co2(
            _with_sizes(stated)
        )
        for lines, stated in by_year.items()
        for part in lines.parts
    }


def _with_sizes(stated: dict[str, Stated]) -> dict[str, Stated]:
    """With no amount to estimate it by, a coarser size takes the finer one that it must hold."""
    found = dict(stated)
    for finer, coarser in pairwise(report_rules().sizes):
        part, whole = found.get(finer), found.get(coarser)
        if part and part.kg is not None and (whole is None or whole.kg is None):
            found[coarser] = part
    return found


def _with_whole_co2(stated: dict[str, Stated]) -> dict[str, Stated]:
    """With no amount there are no factors to hold CO2 to its parts, so two give the third here."""
    whole, fossil, biogenic = (
        stated.get(name, Stated((), None)) for name in (CO2, FOSSIL, BIOGENIC)
    )
    if fossil.kg is not None and biogenic.kg is not None:
        ids = fossil.report_ids + biogenic.report_ids
        return stated | {CO2: Stated(ids, fossil.kg + biogenic.kg)}
    for part, other in ((fossil, BIOGENIC), (biogenic, FOSSIL)):
        if whole.kg is not None and part.kg is not None and part.kg <= whole.kg:
            return stated | {other: Stated(whole.report_ids + part.report_ids, whole.kg - part.kg)}
    return stated
