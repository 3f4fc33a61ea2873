"""The plants of a data set, and which of them a report is from: by identifier, else by name."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from functools import cached_property
from typing import NamedTuple

from flueprint.core.text import fold
from flueprint.factors.measured.names import Names, facility_key
from flueprint.inventory.own_factors import identifier_key
from flueprint.results.layout import Layout

UNKNOWN_PLANT = "No activity line has its identifier or name."
_NAMING = ["facility", "facility_id", "region"]
_MOST_COMPARED = 30  # names for each part of a name, so that a large register stays quick
_CANDIDATES = 3
_LEAST_LIKENESS = 0.5


@dataclass(eq=False)
class Site:
    """One plant, however many lines and spellings it has."""

    name: str
    identifier: str | None
    key: str  # for identifiers
    regions: set[str] = field(default_factory=set)

    def __str__(self) -> str:
        return f"{self.name} ({self.identifier})" if self.identifier else self.name


class Join(NamedTuple):
    site: Site | None
    why_not: str = ""
    candidates: str | None = None


class Sites:
    def __init__(self, build: Layout, dataset: str) -> None:
        self.of_line: dict[tuple[str, str | None], Site] = {}  # by the name and identifier written
        self._by_id: dict[str, Site] = {}
        self._by_name: dict[str, dict[Site, None]] = defaultdict(dict)
        self._keys = Names()
        self._joins: dict[tuple[str | None, str | None], Join] = {}
        written = build.arrow(Layout.activity, dataset, _NAMING)
        distinct = written.group_by(_NAMING, use_threads=False).aggregate([]).to_pydict()
        lines = zip(*(distinct[name] for name in _NAMING), strict=True)
        for name, identifier, region in sorted(lines, key=lambda line: not line[1]):
            site = self.of_line[name, identifier] = self._site(name, identifier)
            site.regions.update(filter(None, [region]))
            self._by_name[facility_key(name)][site] = None

    def _site(self, name: str, identifier: str | None) -> Site:
        """A line without an identifier is of the one plant that has its name, if there is one."""
        if identifier:
            key = identifier_key(identifier)
            if key not in self._by_id:
                self._by_id[key] = Site(name, identifier, self._keys.new(name.lower(), key))
            return self._by_id[key]
        named = list(self._by_name.get(facility_key(name), ()))
        if len(named) == 1 or (named and not named[-1].identifier):
            return named[-1]
        return Site(name, None, self._keys.new(name.lower()))

    def join(self, name: str | None, identifier: str | None) -> Join:
        if (name, identifier) not in self._joins:
            self._joins[name, identifier] = self._join(name or "", identifier)
        return self._joins[name, identifier]

    def _join(self, name: str, identifier: str | None) -> Join:
        if identifier and (site := self._by_id.get(identifier_key(identifier))):
            return Join(site)
        named = list(self._by_name.get(facility_key(name)) or self._by_fold.get(fold(name), {}))
        listed = "; ".join(map(str, named[:_CANDIDATES]))
        # Two plants may share a name, so identifiers decide where both sides have one.
        fitting = [site for site in named if not (identifier and site.identifier)]
        if len(fitting) == 1 and (fitting[0].identifier or len(fitting[0].regions) < 2):
            return Join(fitting[0])
        if fitting:
            return Join(None, "Several plants have its name. Give each its facility_id.", listed)
        if named:
            return Join(None, "The plant of that name has another identifier.", listed)
        return Join(None, UNKNOWN_PLANT, self._nearest(name))

    @cached_property
    def _by_fold(self) -> dict[str, dict[Site, None]]:
        found: dict[str, dict[Site, None]] = defaultdict(dict)
        for name, sites in self._by_name.items():
            found[fold(name)].update(sites)
        found.pop("", None)
        return found

    @cached_property
    def _by_fragment(self) -> dict[str, list[Site]]:
        found: dict[str, list[Site]] = defaultdict(list)
        for name, sites in self._by_name.items():
            for fragment in _fragments(name):
                found[fragment] += sites
        return found

    def _nearest(self, name: str) -> str | None:
        sharing = sorted((self._by_fragment.get(each, []) for each in _fragments(name)), key=len)
        sites = dict.fromkeys(site for own in sharing for site in own[:_MOST_COMPARED])
        matcher, likeness = SequenceMatcher(b=facility_key(name)), {}
        for site in list(sites)[:_MOST_COMPARED]:
            matcher.set_seq1(facility_key(site.name))
            if matcher.quick_ratio() >= _LEAST_LIKENESS and matcher.ratio() >= _LEAST_LIKENESS:
                likeness[site] = matcher.ratio()
        best = sorted(likeness, key=lambda site: -likeness[site])[:_CANDIDATES]
        return "; ".join(map(str, best)) or None


def _fragments(name: str) -> list[str]:
    """The start and the end of each word, of which a mistyped name keeps at least one."""
    words = re.findall(r"\w+", name.casefold())
    return sorted({part for word in words for part in (f"{word[:3]}-", f"-{word[-3:]}")})
