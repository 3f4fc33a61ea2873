"""Which lines of a stack-test file are runs, and what the rest of the file says about them.

A report also has lines for limits, averages, void runs and the state of the gas. It may mark them,
or state a reference level, in a column of any name or in its title.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from flueprint.core.errors import InputError, Problem
from flueprint.core.spellings import fold
from flueprint.factors.measured.columns import CONDITIONS, is_heading_of, is_no_pollutant
from flueprint.factors.measured.names import facility_key
from flueprint.factors.measured.readings import NO, YES
from flueprint.factors.measured.units import is_percent, split_conditions
from flueprint.factors.user_files import Fault, blame
from flueprint.tabular.reader import Row, Table

ADVICE_ON_SINGLE_RESULTS = "set `stack_tests.periodic: true` in the config"
AN_AVERAGE = "an average of runs"

_AVERAGE = r"(?:\d?runs?|test)?(?:avg|ave|average|mean)(?:value|of\w+)?"
_STATISTIC = r"max(?:imum)?|min(?:imum)?|median|st.*dev\w*"
_KIND_OF_LIMIT = "permit(?:ted)?|emissions?|regulatory|legal|licen[cs]e|consent|compliance|ied|wid"
_LIMIT = (
    rf"(?:{_KIND_OF_LIMIT}|daily|eu|epa|mact|nsps)*(?:limits?|elv|allowable)(?:values?)?"
    rf"|(?:{_KIND_OF_LIMIT})+(?:standard|level|max(?:imum)?)|permit|grenzwert|valeurlimite|vle"
)
_BLANK = r"(?:field|trip|reagent|method|lab|train)(?:blank|spike)\d*"
# What a cell may say, by how surely its column names the line: a run's label, a column of kinds
# such as "type", the plant's name, or any other.
# "Max" in a column "load" is no statistic.
_NOT_RUNS = {
    "label": {AN_AVERAGE: _AVERAGE, "no run": rf".*(?:blank|limit|spike)\d*|{_STATISTIC}|{_LIMIT}"},
    "kind": {AN_AVERAGE: _AVERAGE, "no run": rf"blank\d*|standard|{_STATISTIC}|{_LIMIT}|{_BLANK}"},
    "plant": {"no run": rf"(?:grand)?total|sum|{_AVERAGE}|{_LIMIT}|{_BLANK}"},
    "other": {"no run": rf"{_LIMIT}|{_BLANK}"},
}
_KIND = re.compile(r"(?i)type|kind|record|row|entry|item|label|statistic|descr|note|comment|remark")
_VOID_WORDS = (
    r"void(?:ed)?|invalid(?:ated)?|not valid|abort(?:ed)?|abandoned|discard(?:ed)?|rejected"
    r"|excluded?|cancell?ed|do not use|failed leak.?check|leak.?check fail(?:ed)?"
)
_VOID = re.compile(
    rf"(?i)(?:^|[;.,:(] *|- )\W*(?:run|test|sample|result)?\W*(\d*)\W*(?:was |is )?"
    rf"(?:{_VOID_WORDS})\b"
)
# Columns of yes or no, by their headings, and the answer that voids a run.
_VOIDING = {
    r"(?:is|run|test)?(?:valid|used?|included?|accept(?:ed)?)(?:run|in\w+)?": NO,
    r"(?:is|run|test)?(?:void(?:ed)?|invalid|excluded?|rejected)": YES,
}
_SEVERAL_RUNS = re.compile(r"(?i)\b[2-9]\W?runs?\b|\bof (?:[2-9]|two|three|four)\b")
_CONTINUOUS = re.compile(
    r"(?i)\b(?:CEMS?|AMS)\b|(?<![\w-])continuous(?:ly)?(?:$| (?:emission|monitor|measur))"
    r"|\b(?:annual|yearly|monthly|daily|hourly) (?:average|avg|mean)"
)
_FURNACE = re.compile(r"(?i)(?:unit|line|boiler|train|furnace|u|l)?[ #-]*\d{1,2}[a-c]?|unit [a-f]")
_MARKS_A_LINE = ("location", "combustor", "method", "detection_flag", "period")
_OF_ONE_RUN = ("facility", "facility_id", "date", "year", "run", "test", "combustor", "location")


class Lines:
    """Sorts a table's lines. `understood` gets the unread headings whose cells were used."""

    def __init__(self, table: Table, periodic: bool) -> None:
        self.understood: set[str] = set()
        self._table, self._periodic = table, periodic
        self._ignored: dict[str, dict[str, None]] = defaultdict(dict)

    def runs(self) -> list[Row]:
        """The lines that are results, each with all that the file says of it."""
        rows: list[Row] = []
        averages: list[tuple[Row, str]] = []
        for row in map(_tidied, self._table.rows(with_unread=True)):
            why, text = self._why_no_run(row)
            if why == AN_AVERAGE and row["concentration"] is not None:
                averages.append((row, text))
            elif why:
                self._ignored[why][f'{row.line} ("{text}")'] = None
            else:
                rows.append(row)
        rows = self._with_averages(rows, averages)
        for why, lines in self._ignored.items():
            self._table.remarks.say("ignored", f"Ignored as {why}: line {', '.join(lines)}.")
        return self._with_title(self._with_condition_lines(list(self._with_unread(rows))))

    def _why_no_run(self, row: Row) -> tuple[str | None, str]:
        for heading, answer in row.unread.items():
            for pattern, voiding in _VOIDING.items():
                if re.fullmatch(pattern, fold(heading)) and fold(answer) in voiding:
                    self.understood.add(heading)
                    return "a void run", f"{heading}: {answer}"
        if fold(row["detection_flag"] or "") == "r":  # a laboratory's flag for a rejected result
            return "a void run", row["detection_flag"]
        if is_no_pollutant(row["pollutant"]):
            return "no single pollutant with a mass", row["pollutant"]
        if re.search(r"(?i)\w (?:limit|ELV)\)?$|\(limit\)$", row["pollutant"]):
            return "no run", row["pollutant"]
        marks = [
            row.notes.get("concentration"),
            row.notes.get("date"),
            *(row[name] for name in _MARKS_A_LINE),
        ]
        cells = [("label", "", row["run"] or row["test"]), *(("other", "", t) for t in marks)]
        cells += [("plant", "", row["facility"])]
        cells += [("kind" if _KIND.search(h) else "other", h, t) for h, t in row.unread.items()]
        for column, heading, text in cells:
            if text and (why := _what_it_marks(column, text, row["run"] or "")):
                self.understood.add(heading)
                return why, text
        return None, ""

    def _with_averages(self, runs: list[Row], averages: list[tuple[Row, str]]) -> list[Row]:
        """An average counts only if its runs are not listed, and it is known to be of several."""
        listed = set(map(_subject, runs))
        kept = []
        for row, text in averages:
            is_of_several = _SEVERAL_RUNS.search(text) or (row["runs"] or 0) > 1
            if _subject(row) in listed or _year(row) is None:
                self._ignored[AN_AVERAGE][f'{row.line} ("{text}")'] = None
            else:
                kept.append(_but(row, run=None, runs=2 if is_of_several else None))
        may_count = self._periodic or any(row["runs"] or _is_continuous(row) for row in kept)
        if not runs and not (kept and may_count) and not self._table.problems:
            advice = f"Give a line to each run, or {ADVICE_ON_SINGLE_RESULTS}."
            found = "has only averages" if averages else "has no run"
            raise InputError(Problem(self._table.file, f"{found}. {advice}"))
        return runs + kept

    def _with_unread(self, rows: list[Row]) -> Iterator[Row]:
        for row in rows:
            try:
                for heading, text in (row.unread | {"report": row["report"] or ""}).items():
                    with blame(heading):
                        said = _stated_in(heading, text)
                    if said:
                        self.understood.add(heading)
                        row = _but(row, **{said[0]: f"{row[said[0]] or ''} {said[1]}".strip()})
                yield _but(row, continuous=_is_continuous(row))
            except Fault as fault:
                self._table.complain(row, fault.column, str(fault))

    def _with_condition_lines(self, rows: list[Row]) -> list[Row]:
        """A line whose "pollutant" is the O2, flow or feed rate gives it to the rest of its run."""
        stated: dict[tuple[Any, ...], dict[str, Row]] = defaultdict(dict)
        results = []
        for row in rows:
            name = next(
                (each for each in CONDITIONS if is_heading_of(each, row["pollutant"])), None
            )
            if name == "co2" and not (row["unit"] and is_percent(row["unit"])):
                name = None
            if name in (None, "co2"):
                results.append(row)
            if name and row["concentration"] is not None:
                earlier = stated[_key(row, *_OF_ONE_RUN)].setdefault(name, row)
                if (
                    earlier["unit"] == row["unit"]
                    and earlier["concentration"] != row["concentration"]
                ):
                    if name == "co2":  # it is a result too, and its runs need not be numbered
                        stated[_key(row, *_OF_ONE_RUN)][name] = _but(row, concentration=None)
                        continue
                    message = f'is also on line {earlier.line}. Number the runs in a column "run".'
                    self._table.complain(row, "pollutant", message)
        return [_filled(row, stated[_key(row, *_OF_ONE_RUN)]) for row in results]

    def _with_title(self, rows: list[Row]) -> list[Row]:
        """A title or footnote such as "Corrected to 7% O2" holds where a line states no level."""
        levels: dict[tuple[str, float], int] = {}
        for _, line, text in self._table.log.asides:
            try:
                level = None if "limit" in text.lower() else split_conditions(text)[1].level
            except ValueError:  # it names several
                level = None
                message = f"Line {line} names several reference levels. Put each in its unit."
                self._table.remarks.say("title", message, "warning")
            levels |= {level: line} if level else {}
        if len(levels) > 1:
            message = "its title and notes name different reference levels. Put each in its unit."
            raise InputError(Problem(self._table.file, message))
        for (gas, percent), line in levels.items():
            message = (
                f"Concentrations that state no level are at {percent:g}% {gas}, by line {line}."
            )
            self._table.remarks.say("title", message)
        return [_but(row, default_level=next(iter(levels), None)) for row in rows]


def _tidied(row: Row) -> Row:
    """A date without a day gives the year, and a "unit" that is a number names a furnace."""
    if year := re.search(r"(?:19|20)\d\d", row.notes.get("date", "")):
        row = _but(row, year=year[0], period=row["period"] or row.notes["date"])
    if _FURNACE.fullmatch(row["unit"] or "") and not row["combustor"]:
        row = _but(row, combustor=row["unit"], unit=None)
    return row


@lru_cache(maxsize=1024)
def _what_it_marks(column: str, text: str, run: str) -> str | None:
    void, own = _VOID.search(text), re.findall(r"\d+", run)
    if void and not (void[1] and own and void[1] not in own):  # a note may be on another run
        return "a void run"
    return next((why for why, p in _NOT_RUNS[column].items() if re.fullmatch(p, fold(text))), None)


def _stated_in(heading: str, text: str) -> tuple[str, str] | None:
    """The column that an unread cell qualifies, and its words: a reference level, wet or dry."""
    words = fold(heading)
    if "limit" in words:
        return None
    column = "flow_unit" if "flow" in words else "feed_rate_unit" if "feed" in words else "basis"
    is_reference = re.search("corr|ref|normali|basis", words)
    if is_reference and re.fullmatch(r"\d+(?:[.,]\d+)? ?%?", text):
        if gas := re.search("co2|o2|oxygen", words):
            return column, f"at {text} {gas[0].upper()}"
        if re.search("(?:corrected|normali[sz]ed)(?:to|at)", words):
            raise ValueError(f'"{text}" does not name its gas. Write "7% O2" or "12% CO2".')
    if words.startswith("corrected") and fold(text) in YES:
        return column, "corrected"  # which is an error, unless the line gives the level too
    try:
        rest, said = split_conditions(text)
    except ValueError:
        return None
    is_state = said.state and (column != "basis" or is_reference or "wetdry" in words)
    is_level = said.level and (is_reference or not fold(rest) or "@" in text)
    if not (is_level or (is_state and not fold(rest))):
        return None
    level = f"at {said.level[1]:g}% {said.level[0]}" if said.level else ""
    return column, f"{said.state or ''} {level}"


def _is_continuous(row: Row) -> bool:
    for heading, text in row.unread.items():
        if re.fullmatch("(?:is)?(?:cems?|continuous)", fold(heading)):
            return fold(text) in YES
    about_data = re.compile(rf"{_KIND.pattern}|source|monitor|measur|sampl|data|averag|basis")
    texts = [text for heading, text in row.unread.items() if about_data.search(heading)]
    texts += [row[name] for name in ("method", "run", "test", "period")]
    return any(_CONTINUOUS.search(text or "") for text in [*texts, row.headings["concentration"]])


def _filled(row: Row, conditions: dict[str, Row]) -> Row:
    for name, source in conditions.items():
        if row[name] is None:
            heading = source["pollutant"] + (f" ({source['unit']})" if source["unit"] else "")
            row = _but(row, **{name: source["concentration"], f"{name}_line": source.line})
            row = replace(row, headings=row.headings | {name: heading})
    return row


def _but(row: Row, **values: Any) -> Row:
    return replace(row, values=row.values | values)


def _key(row: Row, *names: str) -> tuple[Any, ...]:
    return tuple(facility_key(str(row[name] or "")) for name in names)


def _subject(row: Row) -> tuple[Any, ...]:
    return *_key(row, "facility", "facility_id", "pollutant", "combustor"), _year(row)


def _year(row: Row) -> str | None:
    return str(row["date"].year) if row["date"] else row["year"]
