"""SMOKE's FF10_POINT: one row per activity line and pollutant, in short tons a year."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import BinaryIO

import pyarrow as pa
import pyarrow.compute as pc

from flueprint.core.config import BUNDLED_ACTIVITY
from flueprint.core.errors import InputError, Problem
from flueprint.core.text import count, printable
from flueprint.core.units import conversion
from flueprint.core.vocabulary import pollutant_order
from flueprint.publish.exports.ff10_layout import ff10_layout
from flueprint.publish.exports.ff10_particles import (
    EMISSION_COLUMNS,
    find_particles,
    primary_reports,
)
from flueprint.publish.exports.ff10_sources import Sources
from flueprint.publish.exports.notes import Notes, listed
from flueprint.publish.exports.scope import Scope

_COUNTRY = "US"
_SUSPECT_RATIO = 100  # far above any condensable share, and short of a slip of 1,000
_ROWS_AT_ONCE = 250_000
_PER_EMISSION = ("poll", "ann_value", "comment")
_FORMULA_AFTER_BREAK = re.compile(r"""(?<=[,;\t])(?=\s*["=+@-])""")


def write_ff10(scope: Scope, path: Path) -> Notes:
    sources = Sources(scope)
    particles = {dataset: find_particles(scope, dataset) for dataset in scope.datasets}
    fixed = {name: _fixed_parts(sources.of(name, own)) for name, own in particles.items()}
    _refuse(scope, sources.problems())
    notes = _notes(scope)
    sources.add_notes(notes)
    head = [
        "#FORMAT=FF10_POINT",
        f"#COUNTRY={_COUNTRY}",
        f"#YEAR={scope.years[0]}",
        f"#DESC Made by flueprint from {' and '.join(scope.datasets)}; short tons a year",
        *(_comment(f"{kind}: {text}") for kind, text in notes),
        ",".join(ff10_layout().columns),
    ]
    with path.open("wb") as file:
        file.write("".join(line + "\n" for line in head).encode())
        for dataset in scope.datasets:
            for batch, lines in scope.emissions(dataset, EMISSION_COLUMNS):
                is_primary = pc.is_in(batch["pollutant"], pa.array(list(ff10_layout().primary)))
                batch = batch.append_column("line", pa.array(lines))
                _write_rows(batch.filter(pc.invert(is_primary)), fixed[dataset], file)
            for batch in particles[dataset].primary.to_batches(_ROWS_AT_ONCE):
                _write_rows(batch, fixed[dataset], file)
    return notes


def _refuse(scope: Scope, faults: list[Problem]) -> None:
    problems: list[Problem | str] = [*faults, *scope.overlaps()]
    if scope.years[1:]:
        years = ", ".join(map(str, scope.years))
        problems.append(f"A file holds one year, and there are {years}. Choose with --year.")
    if faults and (bundled := [name for name in scope.datasets if name in BUNDLED_ACTIVITY]):
        problems.append(
            f"The bundled data ({', '.join(bundled)}) have no such codes. List the plants in an "
            "activity file like examples/plants-with-codes.csv, or choose yours with --dataset."
        )
    if problems:
        raise InputError("No FF10_POINT file was written.", *problems)


def _fixed_parts(sources: Iterable[Mapping[str, str | float | None]]) -> tuple[pa.Array, pa.Array]:
    """Each line's text before `poll`, and its text between `ann_value` and `comment`."""
    names = ff10_layout().columns
    poll, value, comment = map(names.index, _PER_EMISSION)
    before, between = [], []
    for source in sources:
        fields = {"country_cd": _COUNTRY, **source}
        start = ",".join(_field(fields.get(name)) for name in names[:poll])
        before.append(start if source else None)
        between.append(",".join(_field(fields.get(name)) for name in names[value + 1 : comment]))
    return pa.array(before, pa.string()), pa.array(between, pa.string())


def _field(value: str | float | None) -> str:
    return "" if value is None else f'"{value}"' if isinstance(value, str) else repr(value)


def _write_rows(emissions: pa.Table, fixed: tuple[pa.Array, ...], file: BinaryIO) -> None:
    pollutants = pa.array(list(ff10_layout().pollutants))
    codes = pa.array(map(_field, ff10_layout().pollutants.values()))
    tons = pc.multiply(emissions["emission_kg"], conversion("kg", "short_ton")).to_pylist()
    end = pc.if_else(pc.equal(emissions["status"], "not-detected"), ' (detection limit)"\n', '"\n')
    rows = pc.binary_join_element_wise(  # null without a code or a number
        fixed[0].take(emissions["line"]),
        codes.take(pc.index_in(emissions["pollutant"], pollutants)),
        pa.array([None if each is None else f"{each:.12G}" for each in tons], pa.string()),
        fixed[1].take(emissions["line"]),
        pc.binary_join_element_wise('"', emissions["emission_id"], end, ""),
        ",",
    )
    file.write("".join(rows.drop_null().to_pylist()).encode())


def _notes(scope: Scope) -> Notes:
    layout, notes = ff10_layout(), scope.notes()
    coded = [total for total in scope.totals if total.pollutant in layout.pollutants]
    carried = {total.pollutant for total in coded if total.emission_kg is not None}
    if not carried:
        raise InputError("No FF10_POINT file was written: no estimated emission has a code.")
    if uncoded := {total.pollutant for total in scope.totals} - layout.pollutants.keys():
        notes.not_carried.append(f"Pollutants without an active EPA code: {listed(uncoded)}.")
    unknown: Counter[tuple[str, str]] = Counter()
    for total in scope.totals:  # the most of any pollutant, since a report needs no amount
        unknown |= Counter({(total.dataset, total.category): total.lines_no_activity})
    if lines := sum(unknown.values()):
        notes.not_carried.append(f"{count(lines, 'line')} whose amount is not known.")
    gaps: Counter[str] = Counter()
    for total in coded:
        gaps[total.pollutant] += total.lines_no_factor + total.lines_illegible
    if lacking := sorted(+gaps, key=pollutant_order):
        counts = "; ".join(f"{name} ({gaps[name]:,})" for name in lacking)
        notes.not_carried.append(f"Emissions without a factor, by number of lines: {counts}.")
    if negligible := [total.pollutant for total in coded if total.lines_negligible]:
        notes.not_carried.append(f"Emissions printed as negligible: {listed(negligible)}.")
    notes.not_carried.append(
        "Monthly values, controls, ratings and intervals. Each row's comment is its identifier "
        "for `flueprint trace`; primary PM has those of its two parts."
    )
    if limits := [total.pollutant for total in coded if total.not_detected_kg is not None]:
        notes.remarks.append(f"Some rows are detection limits, and say so: {listed(limits)}.")
    for report in primary_reports(scope):
        if (report.ratio or 0) > _SUSPECT_RATIO:
            notes.warnings.append(
                f"{report.facility}'s reported {report.pollutant} is written as it stands, though "
                f"it is {report.ratio:,.0f} times the estimate of its filterable part. Check its "
                f"unit in {report.file}, line {report.line}."
            )
    notes.remarks += [each.text for each in layout.caveats if carried & set(each.pollutants)]
    return notes


def _comment(text: str) -> str:
    """One header line. A spreadsheet would split it, so no part may start like a formula."""
    return "#DESC " + _FORMULA_AFTER_BREAK.sub(" '", printable(" ".join(text.split())))
