"""Activity lines as FF10 point sources, or the codes that they lack."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from flueprint.core.errors import Problem
from flueprint.core.text import count, printable, spreadsheet_safe
from flueprint.core.units import conversion
from flueprint.publish.exports.ff10_layout import ff10_layout
from flueprint.publish.exports.ff10_particles import Particles
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.scope import Scope, rows_of
from flueprint.publish.exports.units import east_or_west
from flueprint.tabular.problems import LineProblems, Lines

Line = dict[str, Any]

_LONGEST_ID = 15
_READ = ("file", "sheet", "line", "facility", "category", "technology", "amount_Mg", "fips",
         "facility_id", "unit_id", "scc", "latitude", "longitude", "year", "country")  # fmt: skip
_STACK = {  # each FF10 field: its activity column, that column's unit, its own, and its zero
    "stkhgt": ("stack_height_m", "m", "ft", 0),
    "stkdiam": ("stack_diameter_m", "m", "ft", 0),
    "stktemp": ("stack_temperature_K", "K", "degR", 459.67),  # Fahrenheit
    "stkvel": ("stack_velocity_m_per_s", "m/s", "ft/s", 0),
}
# SMOKE ends a line at "!", even inside quotes, and has no way to write a quote inside quotes.
_FOR_SMOKE = str.maketrans({"!": ".", '"': "'", "\n": " ", "\r": " ", "\t": " "})
_ADVICE = {
    "fips": 'Give each line its five-digit state and county code in a column "fips".',
    "facility_id": 'Give each line the plant\'s code in a column "facility_id".',
    "unit_id": 'Give each unit its own code in a column "unit_id".',
    "scc": 'Give the source classification code in a column "scc", or name the furnace.',
}
_NO_PLACE = (
    "SMOKE will abort on this file: there is no latitude and longitude for {}. Give the columns "
    '"latitude" and "longitude".'
)
_NO_STACK = (
    "The activity file lacks {names} for {{}}. SMOKE will put in a default stack, which may be "
    'only 3 m high. Give the unit in the heading, as in "stack_height (m)".'
)
_NO_CONDENSABLE = (
    "SMOKE will lose the particles of {}: it keeps only PM10-PRI and PM25-PRI, and no factor for "
    "their condensable part suits. Give PM-condensable by a stack test, a report or an import, and "
    "list it if the config lists `pollutants`."
)
_NO_SIZE = (
    "SMOKE will lose particles of {}: it keeps only PM10-PRI and PM25-PRI, and PM10 or PM2.5 is "
    "not estimated. Give them by a stack test, a report or an import."
)
_RETIRED = "The SCC {code} was last valid for {year}, but is given on {{}}. {advice}"
_ABROAD = "The file says that its plants are in the US, but another country is given on {}."


class Sources:
    """Iterate over `of` for each data set; `problems` and `add_notes` then cover all of them."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._faults: dict[tuple[str, str | None], LineProblems] = {}
        self._seen: dict[str, tuple[str, int]] = {}
        self._warnings: dict[tuple[str, str], Lines] = defaultdict(Lines)  # by message and file
        self._tally: Counter[str] = Counter()
        self._assigned: dict[str, str] = {}

    def of(self, dataset: str, particles: Particles) -> Iterator[dict[str, str | float | None]]:
        """Each line's own FF10 fields; none for a line without an amount or an emission."""
        names = [*_READ, *(column for column, *_ in _STACK.values())]
        for place, line in enumerate(rows_of(self._scope.lines(dataset, names))):
            if particles.lacks_condensable[place]:
                self._warn(line, _NO_CONDENSABLE)
            if particles.lacks_size[place]:
                self._warn(line, _NO_SIZE)
            has_rows = line["amount_Mg"] is not None or particles.is_emitting[place]
            yield self._source(dataset, line) if has_rows else {}

    def problems(self) -> list[Problem]:
        return [problem for found in self._faults.values() for problem in found]

    def add_notes(self, notes: Notes) -> None:
        lines = {kind: count(number, "line") for kind, number in self._tally.items()}
        for (message, file), found in self._warnings.items():
            notes.warnings.append(
                message.format(f"{count(found.total, 'line')} of {file} ({found})")
            )
        if "renamed" in lines:
            notes.remarks.append(
                f"The plant's name is altered on {lines['renamed']}: SMOKE cannot read a double "
                "quote, an exclamation mark or a line break, and an apostrophe goes before a name "
                "that a spreadsheet would run."
            )
        if "repeated" in lines:
            notes.remarks.append(
                f"The unit and SCC of an earlier line recur on {lines['repeated']}. Their "
                "process_id counts from 2, so that SMOKE adds them to the first."
            )
        if self._assigned:
            codes = "; ".join(f"{code} for {name}" for code, name in sorted(self._assigned.items()))
            notes.remarks.append(
                f"Lines without an SCC take their furnace's, whoever owns the plant: {codes}."
            )

    def _source(self, dataset: str, line: Line) -> dict[str, str | float | None]:
        codes = {
            "region_cd": self._code(line, "fips", line["fips"], r"[0-9]{5}", "is not five digits"),
            "facility_id": self._identifier(line, "facility_id"),
            "unit_id": self._identifier(line, "unit_id"),
            "scc": self._scc(line),
        }
        name = spreadsheet_safe(printable(line["facility"].translate(_FOR_SMOKE)))
        longitude, latitude = line["longitude"], line["latitude"]
        if name != line["facility"]:
            self._tally["renamed"] += 1
        if longitude is None or latitude is None:
            self._warn(line, _NO_PLACE)
        if line["country"] not in (None, *ff10_layout().countries):
            self._warn(line, _ABROAD)
        return {
            **codes,
            **self._stack(line),
            "rel_point_id": "1",
            "process_id": self._process(dataset, line, list(codes.values())),
            "facility_name": name,
            "longitude": longitude and east_or_west(longitude),
            "latitude": latitude,
        }

    def _stack(self, line: Line) -> dict[str, float]:
        stack = {
            field: line[column] * conversion(stored, unit) - zero
            for field, (column, stored, unit, zero) in _STACK.items()
            if line[column] is not None
        }
        if lacking := [_STACK[field][0] for field in _STACK if field not in stack]:
            names = ", ".join("_".join(name.split("_")[:2]) for name in lacking)
            self._warn(line, _NO_STACK.format(names=names))
        if stack.keys() >= {"stkdiam", "stkvel"}:
            stack["stkflow"] = math.pi / 4 * stack["stkdiam"] ** 2 * stack["stkvel"]
        return {field: round(value, 6) for field, value in stack.items()}

    def _process(self, dataset: str, line: Line, codes: list[str]) -> str | None:
        """SMOKE takes rows with the same codes for duplicates, so later lines get a number."""
        source = "\n".join(codes)
        if not all(codes) or len(self._scope.years) > 1:
            return None
        first, earlier = self._seen.get(source, (dataset, 0))
        self._seen[source] = first, earlier + 1
        if first != dataset:
            fault = f"is also in the data set {first}, so the unit would count twice"
            self._fault(line, "unit_id", f'"{line["unit_id"]}"', fault)
        if not earlier:
            return None
        self._tally["repeated"] += 1
        return str(earlier + 1)

    def _identifier(self, line: Line, column: str) -> str:
        fault = (
            f"must be at most {_LONGEST_ID} ASCII characters, start with a letter or digit, "
            "and hold no double quote or exclamation mark"
        )
        pattern = rf"[A-Za-z0-9][ #-~]{{0,{_LONGEST_ID - 1}}}"
        return self._code(line, column, line[column], pattern, fault)

    def _scc(self, line: Line) -> str:
        layout, category = ff10_layout(), self._scope.store.categories[line["category"]]
        usual = layout.usual_scc(category, line["technology"], line["year"])
        if line["scc"]:
            code = re.sub(r"(?i)[\s-]|^scc|\.0$", "", line["scc"])
            # The user's code may be the agency's key to the process, so it is never replaced.
            if (last := layout.last_valid_year(code)) and last < line["year"]:
                advice = f"Its successor is {usual}." if usual else "Look up its successor."
                self._warn(line, _RETIRED.format(code=code, year=last, advice=advice))
            return self._code(line, "scc", code, r"[0-9]{8}|[0-9]{10}", "is not 8 or 10 digits")
        furnace = f"{line['category']}, {line['technology']}"
        if not usual:
            self._fault(line, "scc", "the code", f"is missing, and none stands for {furnace}")
            return ""
        assumed = layout.scc_assumptions.get(usual)
        self._assigned[usual] = f"{furnace} ({assumed})" if assumed else furnace
        return usual

    def _code(self, line: Line, column: str, code: str | None, pattern: str, fault: str) -> str:
        if not code:
            self._fault(line, column, "the code", "is missing")
        elif not re.fullmatch(pattern, code):
            self._fault(line, column, f'"{line[column][:60]}"', fault)
        return code or ""

    def _fault(self, line: Line, column: str, found: str, fault: str) -> None:
        place = line["file"], line["sheet"]
        problems = self._faults.setdefault(place, LineProblems(*place))
        problems.add(line["line"] or 0, column, f"{found} {fault}. {_ADVICE[column]}")

    def _warn(self, line: Line, message: str) -> None:
        """Count a line for a warning, whose `{}` stands for the lines."""
        self._warnings[message, line["file"]].add_one(line["line"] or 0)
