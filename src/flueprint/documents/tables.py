"""One raw table to its cells."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.tables.documents import Cell, CellStatus, PrintedTable
from flueprint.core.units import UnitError, check_unit
from flueprint.core.yaml_files import load_yaml
from flueprint.documents.fields import (
    GHOST,
    ILLEGIBLE,
    Field,
    damaged_parts,
    parse_field,
    split_marks,
    to_decimal,
)
from flueprint.documents.records import Record, cell_ids, read_grid
from flueprint.documents.specs import ColumnSpec, DocumentSpec, Meaning, TableSpec

_UNREAD: dict[str, CellStatus] = {ILLEGIBLE: "illegible", GHOST: "ghost"}


class _FieldError(Exception):
    """What is wrong with a field; the caller knows its place."""


@dataclass
class _Row:
    """What a row's labels say. Meanings are by column group; None speaks for every column."""

    line: int
    labels: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    meanings: dict[str | None, Meaning] = field(default_factory=lambda: {None: {}})


class TableReader:
    """Reads `<table>.csv` by its YAML, with the document's repairs to that table."""

    def __init__(self, path: Path, document: DocumentSpec, repairs: list[Record]) -> None:
        self.path, self.document, self.table = path, path.parent.name, path.stem
        self.spec = load_yaml(path.with_suffix(".yaml"), TableSpec)
        self.header, *self.rows = read_grid(path)
        if len(self.header) != len(self.spec.columns):
            message = f"{len(self.header)} columns, but its YAML lists {len(self.spec.columns)}."
            raise InputError(Problem(str(path), message, 1))
        labels = document.labels | self.spec.labels
        self.labels = {label.casefold(): meaning for label, meaning in labels.items()}
        self.marks = document.marks | self.spec.marks
        self.problems: list[Problem] = []
        self.repairs = dict(self._place(repairs))
        self.above: dict[str, tuple[str, str]] = {}  # heading field: its value and printed label

    def _place(self, repairs: list[Record]) -> Iterator[tuple[tuple[int, int], Record]]:
        keys = [column.key for column in self.spec.columns]
        for repair in repairs:
            line = int(repair["line"]) if repair["line"].isdecimal() else 0
            if repair["column"] not in keys or not 2 <= line < len(self.rows) + 2:
                message = f"{self.path.name} has no field at that line and column."
                self.problems.append(repair.problem("column", message))
                continue
            position = keys.index(repair["column"])
            found = self.rows[line - 2][position]
            if found != repair["found"]:
                message = f'stale repair: line {line} of {self.path.name} now has "{found}".'
                self.problems.append(repair.problem("found", message))
            else:
                yield (line, position), repair

    def read(self) -> tuple[PrintedTable, list[Cell]]:
        cells: list[Cell] = []
        meanings = []
        labels_first = sorted(enumerate(self.spec.columns), key=lambda c: c[1].type == "number")
        for line, fields in enumerate(self.rows, 2):
            row = _Row(line)
            for position, column in labels_first:
                found, repair = fields[position], self.repairs.get((line, position))
                if not found and not repair:
                    continue
                try:
                    if column.type == "number":
                        cells += self._cells(row, position, found, repair)
                    else:
                        self._label(row, column, found, repair)
                except (_FieldError, UnitError) as error:
                    problem = Problem(str(self.path), str(error), line, self.header[position])
                    self.problems.append(problem)
            meanings.append(self._meaning(row, None))
        if self.problems:
            raise InputError(*self.problems)
        return self._printed(meanings), cells

    def _printed(self, meanings: list[Meaning]) -> PrintedTable:
        spec = self.spec
        return PrintedTable(
            document=self.document,
            table=self.table,
            title=spec.title,
            kind=spec.kind,
            header=tuple(self.header),
            keys=tuple(column.key for column in spec.columns),
            rows=self.rows,
            meanings=meanings,
            footnotes={mark: note.text for mark, note in spec.footnotes.items()},
            notes=spec.notes,
            twin=spec.twin,
            repeats=spec.repeats.table if spec.repeats else None,
            match=spec.repeats.match if spec.repeats else (),
        )

    def _label(self, row: _Row, column: ColumnSpec, found: str, repair: Record | None) -> None:
        text = repair["reads"] if repair else found
        if repair and column.group is None:
            row.notes.append(f'"{found}" is read as "{text}": {repair["reason"]}')
        if text in _UNREAD:
            return
        bare, marks = split_marks(text)
        row.notes += [self.spec.footnotes[m].text for m in marks if m in self.spec.footnotes]
        if column.group is None:
            row.labels.append(text)
        meaning = None
        if column.type == "label":
            meaning = self.labels.get(text.casefold(), self.labels.get(bare.casefold()))
            if meaning is None and not column.otherwise:
                raise _FieldError(f'unknown label "{text}". {nearest(text, self.labels)}')
        if meaning is None:
            name = column.otherwise or column.field or column.key
            meaning = {} if bare in self.marks else {name: bare}
        for depth, heading in enumerate(self.spec.headings):
            if heading in meaning:
                kept = self.spec.headings[:depth]
                self.above = {name: self.above[name] for name in kept if name in self.above}
                self.above[heading] = meaning[heading], text
        row.meanings.setdefault(column.group, {}).update(meaning)

    def _meaning(self, row: _Row, group: str | None) -> Meaning:
        above = {name: value for name, (value, _) in self.above.items()}
        return self.spec.meaning | above | row.meanings[None] | row.meanings.get(group, {})

    def _field(self, text: str, found: str) -> tuple[Field, CellStatus | None]:
        """The field's parts, and its status if it holds no number."""
        if text in _UNREAD:
            suffixes = ["", "-english"] if "(" in found else [""]
            return Field(dict.fromkeys(suffixes, text), (), None), _UNREAD[text]
        bare, marks = split_marks(text)
        if status := self.marks.get(text) or self.marks.get(bare):
            return Field({"": text}, () if text in self.marks else marks, None), status
        parsed = parse_field(text)
        if parsed is None or (parsed.words and parsed.words.casefold() not in self.labels):
            raise _FieldError(
                f'"{text}" is not a number, a pair, a range or a known mark. '
                f"Mend it, add a repair, or write {ILLEGIBLE}."
            )
        return parsed, None

    def _cells(self, row: _Row, position: int, found: str, repair: Record | None) -> Iterator[Cell]:
        column = self.spec.columns[position]
        parsed, fixed_status = self._field(repair["reads"] if repair else found, found)
        if unknown := [mark for mark in parsed.marks if mark not in self.spec.footnotes]:
            raise _FieldError(f'the footnote mark "{unknown[0]}" is not in the table\'s YAML.')
        footnotes = [self.spec.footnotes[mark] for mark in parsed.marks]
        meaning = self._meaning(row, column.group)
        meaning |= {"unit": column.unit} if column.unit is not None else {}
        meaning |= column.meaning | (self.labels[parsed.words.casefold()] if parsed.words else {})
        unit, labelled_status = meaning.pop("unit", ""), meaning.pop("status", "ok")
        printed = damaged_parts(found, list(parsed.parts)) if repair else parsed.parts
        changed = [suffix for suffix, text in parsed.parts.items() if printed[suffix] != text]
        headings = [label for _, label in self.above.values()]
        for suffix, text in parsed.parts.items():
            own_unit = column.english_unit if suffix == "-english" else unit
            if own_unit is None and fixed_status is None:
                raise _FieldError(f'"{found}" is a pair, but the column has no english_unit.')
            check_unit(own_unit or "")
            # A repair that changes no digit mends the place or a mark, which every part shares.
            own_repair = repair if fixed_status or suffix in changed or not changed else None
            status = fixed_status or ("repaired" if own_repair else labelled_status)
            value = float(to_decimal(text)) if fixed_status is None else None
            value = 0.0 if status == "nil" else value
            yield Cell(
                cell_id=f"cell:{self.document}/{self.table}/r{row.line}/{column.key}{suffix}",
                document=self.document,
                table=self.table,
                row=" / ".join(dict.fromkeys(headings + row.labels)),
                column=self.header[position],
                printed=printed[suffix],
                value=value,
                unit=own_unit or "",
                status=cast(CellStatus, status),
                line=row.line,
                position=position,
                key=column.key + suffix,
                reading=text,
                meaning=meaning | ({"bound": suffix[1:]} if suffix in ("-low", "-high") else {}),
                flags=tuple(note.flag for note in footnotes if note.flag),
                notes=(*(note.text for note in footnotes), *row.notes),
                repair=own_repair["reason"] if own_repair else None,
                repaired_from=cell_ids(self.document, own_repair["source"]) if own_repair else (),
                printed_value=value,
                printed_unit=own_unit or "",
            )
