"""What reports give selection: each plant's own factors, and on request the fleet's."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from flueprint.core.lineage import Value
from flueprint.core.tables.library import MIXED_CONTROLS, OWN_FLEET, OWN_YEAR_ONLY, Factor
from flueprint.core.tables.reported import COUNTED, FILTERABLE_PART
from flueprint.core.units import FACTOR_UNIT
from flueprint.core.vocabulary import UNKNOWN, Period, basis_of
from flueprint.factors.library import Library
from flueprint.factors.measured.names import Names
from flueprint.factors.reported.averaging import Fleet, fleet_factors
from flueprint.factors.reported.rules import report_rules
from flueprint.inventory.own_factors import REPORTED, Owner, owner_of
from flueprint.inventory.reported.entries import Entry
from flueprint.inventory.reported.site_years import Lines, SiteYear, SiteYears
from flueprint.inventory.selection import Selector


class PlantFactors:
    """Makes the factors that share a report among its plant's lines, and carry it to other years.

    Selection finds a factor by a line's own identifier or name, and by its category. So a plant
    whose lines differ in those gets one factor for each, all of the same value.
    """

    def __init__(self, years: SiteYears, references: dict[str, tuple[str, ...]]) -> None:
        """`references` has those of the reports that are printed in a document, by their cell."""
        self.factors: list[Factor] = []
        self.values: list[Value] = []
        self._names, self._references = Names(), references
        self._users: dict[object, dict[tuple[Owner, str], Lines]] = defaultdict(dict)
        for site, own in years.items():
            for part in (part for lines in own.values() for part in lines.parts):
                key = owner_of(part.facility, part.facility_id), part.plant.category
                self._users[site].setdefault(key, part)

    def add_counted(self, entries: Sequence[Entry]) -> None:
        for entry in entries:
            if entry.decision in COUNTED and entry.lines and entry.lines.Mg:
                self._add(entry, entry.lines, entry.first.pollutant)

    def add_bounds(self, entries: Sequence[Entry], years: SiteYears, selector: Selector) -> None:
        """A factor for each bound that the plant's emission would otherwise exceed.

        `years` has the lines in the classes of `selector`, which knows the other reports.
        """
        taken = {(e.lines, e.first.pollutant) for e in entries if e.decision in COUNTED}
        for entry in sorted(entries, key=lambda each: each.kg or 0):
            if entry.decision != "bound" or not (entry.kg and entry.lines and entry.lines.Mg):
                continue
            pollutant = FILTERABLE_PART.get(entry.first.pollutant, entry.first.pollutant)
            lines = years[entry.lines.site][entry.lines.year]
            choices = [selector.select(part.plant, pollutant) for part in lines.known]
            is_exceeded = (lines.estimate(selector, choices) or 0) > entry.kg
            if is_exceeded and (entry.lines, pollutant) not in taken:
                entry.reason += " The estimate is higher, so the bound is used in its place."
                self._add(entry, entry.lines, pollutant)
                taken.add((entry.lines, pollutant))

    def _add(self, entry: Entry, lines: SiteYear, pollutant: str) -> None:
        assert entry.value
        is_carried = entry.decision == "accepted" and entry.kg and not lines.lines_without_amount
        is_mixed = len({part.plant.control for part in lines.parts}) > 1
        flags = (OWN_YEAR_ONLY,) * (not is_carried) + (MIXED_CONTROLS,) * is_mixed
        implied = (entry.value / lines.burned).to(FACTOR_UNIT)
        for (_, category), part in self._users[lines.site].items():
            if category not in lines.categories:
                continue
            path = lines.dataset, lines.site.key, str(lines.year), category, pollutant
            key = f"factor:{REPORTED}/{self._names.new(*path)}"
            self.values.append(implied.named(key, f"{pollutant} reported, per Mg burned"))
            entry.factor_ids += (key,)
            self.factors.append(
                Factor(
                    factor_id=key,
                    document=entry.source,
                    origin="reported",
                    category=category,
                    technology=UNKNOWN,
                    control=lines.control,
                    pollutant=pollutant,
                    kg_per_Mg=implied.magnitude,
                    basis=basis_of(category, part.plant.technology),
                    rating="U",
                    rating_reason="A report does not say how it was measured.",
                    source=REPORTED,
                    status="not-detected" if entry.decision == "bound" else "ok",
                    reference_ids=self._references.get(entry.first.cell_id or "", ()),
                    year=lines.year,
                    flags=flags,
                    facility=part.facility,
                    facility_id=part.facility_id,
                )
            )


def own_fleet(entries: Sequence[Entry]) -> Library:
    """The mean of the user's accepted reports, for the plants that do not report.

    A plant that burns several categories says nothing of any one, so it is left out.
    """
    fleets: dict[tuple[str, str, Period], list[Entry]] = defaultdict(list)
    for entry in entries:
        lines = entry.lines
        is_users = entry.reason_code is not None and entry.first.cell_id is None
        is_value = not (entry.is_bound or entry.first.pollutant in FILTERABLE_PART)
        if lines and lines.Mg and is_users and is_value and len(lines.categories) == 1:
            fleets[lines.dataset, *lines.categories, lines.parts[0].plant.period].append(entry)
    library = Library()
    for (dataset, category, period), members in fleets.items():
        if rows := list(_fleet_rows(members)):
            fleet = Fleet(f"{REPORTED}-{dataset}-{period}", category, basis_of(category, UNKNOWN))
            made = fleet_factors(pd.DataFrame(rows), fleet)
            own = [replace(f, period=period, flags=(*f.flags, OWN_FLEET)) for f in made.factors]
            library += replace(made, factors=own)
    return library


def _fleet_rows(entries: list[Entry]) -> Iterator[dict[str, object]]:
    """The reports of the pollutants that enough plants have an accepted value for."""
    plants = defaultdict(set)
    for entry in entries:
        if entry.reason_code == "accepted":
            plants[entry.first.pollutant].add(entry.join.site)
    for entry in entries:
        lines, pollutant = entry.lines, entry.first.pollutant
        if (
            lines
            and lines.Mg
            and len(plants[pollutant]) >= report_rules().fewest_in_own_fleet.value
        ):
            yield {
                "plant": str(lines.site),
                "year": lines.year,
                "pollutant": pollutant,
                "emission_kg": entry.kg,
                "activity_Mg": lines.Mg,
                "kg_per_Mg": (entry.kg or 0) / lines.Mg,
                "control": lines.control,
                "reason": entry.reason,
                "reason_code": entry.reason_code,
                "test_id": f"test:{REPORTED}/{entry.report_id.removeprefix('report:')}",
                "emission": entry.value,
                "activity": lines.burned,
            }
