"""Activity lines as FF10 point sources, or the codes that they lack."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

from flueprint.core.errors import Problem
from flueprint.core.text import count, printable, spreadsheet_safe
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.scope import Scope, rows_of
from flueprint.tabular.problems import LineProblems

Line = dict[str, Any]

_LONGEST_ID = 15
_READ = ("file", "sheet", "line", "facility", "category", "technology", "amount_Mg", "fips",
         "facility_id", "unit_id", "scc", "latitude", "longitude")  # fmt: skip
# SMOKE ends a line at "!", even inside quotes, and has no way to write a quote inside quotes.
_FOR_SMOKE = str.maketrans({"!": ".", '"': "'", "\n": " ", "\r": " ", "\t": " "})
_ADVICE = {
    "fips": 'Give each line its five-digit state and county code in a column "fips".',
    "facility_id": 'Give each line the plant\'s code in a column "facility_id".',
    "unit_id": 'Give each unit its own code in a column "unit_id".',
    "scc": 'Give the source classification code in a column "scc", or name the furnace.',
}


class Sources:
    """Iterate over `of` for each data set; `problems` and `add_notes` then cover all of them."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._faults: dict[tuple[str, str | None], LineProblems] = {}
        self._seen: dict[str, tuple[str, int]] = {}
        self._tally: Counter[str] = Counter()
        self._assigned: dict[str, str] = {}

    def of(self, dataset: str) -> Iterator[dict[str, str | float | None]]:
        """Each line's own FF10 fields; none for a line without an amount, which has no rows."""
        for line in rows_of(self._scope.lines(dataset, _READ)):
            yield {} if line["amount_Mg"] is None else self._source(dataset, line)

    def problems(self) -> list[Problem]:
        return [problem for found in self._faults.values() for problem in found]

    def add_notes(self, notes: Notes) -> None:
        lines = {kind: count(number, "line") for kind, number in self._tally.items()}
        if "unplaced" in lines:
            notes.not_carried.append(
                f"The latitude and longitude of {lines['unplaced']}, which are not given. "
                "SMOKE needs them to place a source."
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
            self._tally["unplaced"] += 1
        elif longitude > 180:
            longitude = round(longitude - 360, 10)
        process = self._process(dataset, line, "\n".join(codes.values()), all(codes.values()))
        own = {"facility_name": name, "longitude": longitude, "latitude": latitude}
        return {**codes, **own, "process_id": process}

    def _process(self, dataset: str, line: Line, source: str, is_coded: bool) -> str | None:
        """SMOKE takes rows with the same codes for duplicates, so later lines get a number."""
        if not is_coded or len(self._scope.years) > 1:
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
        if line["scc"]:
            digits = re.sub(r"(?i)[\s-]|^scc|\.0$", "", line["scc"])
            return self._code(line, "scc", digits, r"[0-9]{8}|[0-9]{10}", "is not 8 or 10 digits")
        furnace = f"{line['category']}, {line['technology']}"
        category = self._scope.store.categories[line["category"]]
        code = next(iter(category.furnace(line["technology"]).scc), "")
        if code:
            self._assigned[code] = furnace
        else:
            self._fault(line, "scc", "the code", f"is missing, and none stands for {furnace}")
        return code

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
