"""A Frictionless Data Package: a descriptor of the build's tables, and a CSV copy of each.

A descriptor may only name files below its own folder, and Frictionless misreads Parquet's lists and
missing numbers. With copies, the package stands alone and every row of it can be validated.
"""

import json
import re
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from flueprint.core.csv_files import write_batches
from flueprint.core.digests import file_digest
from flueprint.core.schema import Column, columns
from flueprint.publish.exports.notes import Notes
from flueprint.publish.exports.scope import Scope
from flueprint.publish.exports.units import System, column_in
from flueprint.results.layout import CATALOG, Layout, Table

_TYPES = {int: "integer", float: "number", bool: "boolean", list: "array"}
_DIALECT = {"delimiter": ",", "lineTerminator": "\n", "skipInitialSpace": False}


def write_datapackage(scope: Scope, path: Path) -> Notes:
    root = scope.store.layout.root
    resources: dict[str, dict[str, Any]] = {}
    absent = []
    for table in CATALOG:
        for stored in table.paths(scope.datasets):
            if not (root / stored).exists():
                absent += [] if table is Layout.diff else [stored.as_posix()]
                continue
            name = re.sub(r"[^a-z0-9._-]+", "-", stored.with_suffix("").as_posix().lower())
            while name in resources:  # data sets whose names differ in case or script alone
                name += "_"
            resources[name] = {"name": name, **_copy(scope, table, stored, path)}
    notes = _notes(scope, absent)
    descriptor = {
        "profile": "tabular-data-package",
        "name": "flueprint-inventory",
        "title": f"Air emissions from waste incineration: {', '.join(scope.datasets)}",
        "description": " ".join([*notes.remarks, *notes.warnings]),
        "notCarried": notes.not_carried,
        "sources": [{"title": r.citation} for r in scope.references if r.document == "sources"],
        "resources": list(resources.values()),
    }
    text = json.dumps(descriptor, indent=1, ensure_ascii=False)
    path.write_text(text + "\n", encoding="utf-8", newline="\n")
    return notes


def _notes(scope: Scope, absent: list[str]) -> Notes:
    notes = scope.notes()
    notes.not_carried.append(
        "The report, the manifest and the quality gate's results, which are not tables. "
        "`flueprint verify` and `flueprint trace` need the build itself."
    )
    if absent:
        notes.not_carried.append(f"Tables that this folder lacks: {', '.join(absent)}.")
    notes.remarks.append(
        "An empty field is missing, never zero. Text that a spreadsheet would run as a formula "
        "has an apostrophe before it."
    )
    if not scope.is_whole:
        notes.remarks.append("Tables of factors, references and lineage are the whole build's.")
    if scope.units == "us":
        notes.remarks.append(
            "Columns are converted and renamed where their name ends in a unit. Printed cells, "
            "lineage and other values with a unit beside them stay as they are."
        )
    return notes


def _copy(scope: Scope, table: Table[Any], stored: Path, descriptor: Path) -> dict[str, Any]:
    """Write one table as CSV beside the descriptor, and describe it."""
    source = scope.store.layout.root / stored
    relative = Path(f"{descriptor.stem}-tables") / stored.with_suffix(".csv")
    target = descriptor.parent / relative
    target.parent.mkdir(parents=True, exist_ok=True)
    declared = columns(table.row_type)
    fields = [_field(column, scope.units) for column in declared]
    batches = scope.store.layout.batches(table, stored.stem if table.is_per_dataset else "")
    if stored.parts[0] in ("inventory", "audit"):
        batches = (_within(scope, batch) for batch in batches)
    converted = (
        pa.table({each.name: _values(batch[each.name], each, scope.units) for each in declared})
        for batch in batches
    )
    with target.open("wb") as file:
        write_batches(file, [field["name"] for field in fields], converted)
    key = {"primaryKey": [declared[0].name]} if declared[0].doc.unique else {}
    return {
        "profile": "tabular-data-resource",
        "path": relative.as_posix(),
        "description": table.description,
        "format": "csv",
        "mediatype": "text/csv",
        "encoding": "utf-8",
        "dialect": _DIALECT,
        "bytes": target.stat().st_size,
        "hash": f"sha256:{file_digest(target)}",
        "sources": [{"title": f"{stored.as_posix()} of the build, sha256:{file_digest(source)}"}],
        "schema": {"fields": fields, **key},
    }


def _within(scope: Scope, table: pa.Table) -> pa.Table:
    wanted = {
        "dataset": scope.datasets,
        "year": scope.years,
        "total_id": [total.total_id for total in scope.totals],
    }
    for name, values in wanted.items():
        if name in table.column_names and not scope.is_whole:
            table = table.filter(pc.is_in(table[name], pa.array(values)))
    return table


def _values(stored: pa.ChunkedArray, column: Column, units: System) -> pa.ChunkedArray:
    if column.kind is list:
        return pa.array([json.dumps(each, ensure_ascii=False) for each in stored.to_pylist()])
    if column.kind is str:
        return stored.cast(pa.string())
    _, unit = column_in(units, column.name)
    return pc.multiply(stored, unit.scale) if unit and column.kind is float else stored


def _field(column: Column, units: System) -> dict[str, Any]:
    name, unit = column_in(units, column.name) if column.kind is float else (column.name, None)
    scale, doc = unit.scale if unit else 1, column.doc
    may_be_empty = column.nullable or (column.kind is str and not (column.choices or doc.unique))
    limits = {"minimum": doc.minimum, "maximum": doc.maximum}
    constraints: dict[str, Any] = {
        **({} if may_be_empty else {"required": True}),
        **({"unique": True} if doc.unique else {}),
        **({"enum": list(column.choices)} if column.choices else {}),
        **{end: limit * scale for end, limit in limits.items() if limit is not None},
    }
    return {
        "name": name,
        "type": _TYPES.get(column.kind, "string"),
        "description": doc.text + (", as JSON" if column.kind is dict else ""),
        **({"unit": unit.name} if unit else {}),
        **({"constraints": constraints} if constraints else {}),
    }
