"""Expectation suites: read from their files, and run on a table by Great Expectations."""

import gc
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from string import Template
from typing import Any

import great_expectations as gx
import pyarrow as pa
from great_expectations.data_context.types import base
from great_expectations.expectations import expectation as kinds
from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

from flueprint.core.errors import InputError, Problem
from flueprint.core.text import number

TABLES = ("factors", "emissions", "sizes", "totals", "targets")
PACKAGED = [Path(__file__).with_name("expectations") / f"{table}.json" for table in TABLES]
NAMED = 50  # the offending rows that a check names; the rest are counted

_ROWS_AT_ONCE = 1_000_000  # each call to Great Expectations has a fixed cost
_BATCHES_BETWEEN_COLLECTIONS = 4  # it leaves each batch in a reference cycle
_BY_ROW = (kinds.ColumnMapExpectation, kinds.ColumnPairMapExpectation)
_ACROSS_ROWS = re.compile("be_unique$|creasing|z_scores|outliers")
_NAMING_COLUMNS = ("factor_id", "total_id", "subject", "dataset", "row", "pollutant")
Namer = Callable[[dict[str, Any]], str]


class Check:
    """One expectation of a suite, and what it has found in the rows that it has seen."""

    def __init__(self, expectation: kinds.Expectation, file: Path, table: str, place: int) -> None:
        meta, kind = expectation.meta or {}, expectation.expectation_type
        settings: Any = expectation.configuration.to_json_dict()["kwargs"]
        self.expectation, self.file, self.table = expectation, file, table
        self.name, self.advice = meta.get("check", f"{file.stem}-{place}"), meta.get("advice", "")
        self.rule = expectation.description or f"{kind} {json.dumps(settings, ensure_ascii=False)}"
        self.message = Template(str(meta.get("message", "")))  # with `$column` for a row's values
        self.only_warns = expectation.severity != "critical"
        # The columns that it needs are among these.
        self.words = set(re.findall(r"\w+", str(list(settings.values()))))
        # One that judges each row alone can take a table in batches.
        is_map = isinstance(expectation, _BY_ROW) and expectation.mostly == 1
        self.is_by_row = is_map and not _ACROSS_ROWS.search(kind)
        self.rows, self.offenders = 0, 0
        self.observed: Any = None
        self.messages: list[str] = []

    @property
    def result(self) -> str:
        return "passed" if not self.offenders else "warned" if self.only_warns else "failed"


def read_checks(file: Path) -> list[Check]:
    """The checks of a suite in Great Expectations' JSON. Raises InputError if it is no suite."""
    try:
        data = json.loads(file.read_bytes())
        table = (data.get("meta") or {}).get("table") or data["name"]
        # An ExpectationSuite would only log an invalid expectation, and go on without it.
        listed = [ExpectationConfiguration(**each).to_domain_obj() for each in data["expectations"]]
    except Exception as error:  # Great Expectations raises errors of many kinds
        cause = " ".join(f"{type(error).__name__}: {error}".split())
        message = f'is no valid suite, which has a "name" and "expectations". {cause}'
        raise InputError(Problem(str(file), message, getattr(error, "lineno", None))) from None
    if table not in TABLES:
        message = f'names no table. Add "meta": {{"table": ...}} with one of {", ".join(TABLES)}.'
        raise InputError(Problem(str(file), message))
    return [Check(each, file, table, place) for place, each in enumerate(listed, 1)]


def run_checks(checks: Sequence[Check], parts: Iterable[pa.Table], name_row: Namer) -> None:
    """Run `checks` on the table that comes in `parts`. `name_row` names an offending row.

    A check that looks across rows, such as a mean, gets the whole of just the columns it needs.
    """
    by_row = [check for check in checks if check.is_by_row]
    across = [check for check in checks if not check.is_by_row]
    quoted = [name for check in across for name in check.message.get_identifiers()]
    kept = []
    for place, batch in enumerate(_joined(parts), 1):
        _validate(by_row, batch, name_row)
        if place % _BATCHES_BETWEEN_COLLECTIONS == 0:
            gc.collect()
        if across:
            kept.append(batch.select(_needed(across, batch, *_NAMING_COLUMNS, *quoted)))
    if kept:
        _validate(across, pa.concat_tables(kept), name_row)


def _joined(parts: Iterable[pa.Table]) -> Iterator[pa.Table]:
    waiting: list[pa.Table] = []
    for part in filter(len, parts):
        waiting.append(part)
        if sum(map(len, waiting)) >= _ROWS_AT_ONCE:
            yield pa.concat_tables(waiting)
            waiting = []
            gc.collect()  # Great Expectations leaves each batch in a reference cycle
    if waiting:
        yield pa.concat_tables(waiting)


def _needed(checks: Sequence[Check], table: pa.Table, *more: str) -> list[str]:
    is_of_columns = any("table_column" in check.expectation.expectation_type for check in checks)
    words = set(more).union(*(check.words for check in checks))
    return [name for name in table.column_names if name in words or is_of_columns]


def _validate(checks: Sequence[Check], table: pa.Table, name_row: Namer) -> None:
    if not checks:
        return
    config = base.DataContextConfig(
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
        store_backend_defaults=base.InMemoryStoreBackendDefaults(),
    )
    sources = gx.get_context(project_config=config, mode="ephemeral").data_sources
    asset = sources.add_pandas("build").add_dataframe_asset(checks[0].table)
    frame = table.select(_needed(checks, table) or table.column_names[:1]).to_pandas()
    batch = asset.add_batch_definition_whole_dataframe("rows").get_batch({"dataframe": frame})
    numbered = [each.expectation.copy(update={"meta": {"n": n}}) for n, each in enumerate(checks)]
    suite = gx.ExpectationSuite(name=checks[0].table, expectations=numbered)
    wanted = {"result_format": "SUMMARY", "partial_unexpected_count": NAMED}
    for outcome in batch.validate(suite, result_format=wanted).results:
        assert outcome.expectation_config
        _record(checks[outcome.expectation_config.meta["n"]], outcome, table, name_row)


def _record(check: Check, outcome: Any, table: pa.Table, name_row: Namer) -> None:
    errors = [outcome.exception_info, *outcome.exception_info.values()]
    for error in errors:
        if hasattr(error, "get") and error.get("raised_exception"):
            message = f'"{check.rule}" cannot be run on {check.table}. {error["exception_message"]}'
            raise InputError(Problem(str(check.file), message))
    found = outcome.to_json_dict()["result"]
    check.rows += found.get("element_count", len(table))
    check.observed = found.get("observed_value")
    if outcome.success:
        return
    check.offenders += found.get("unexpected_count") or 1
    places = found.get("partial_unexpected_index_list")
    if not places:
        check.messages.append(f"The {check.table} table gives {_text(check.observed)}.")
    for place in (places or [])[: NAMED - len(check.messages)]:
        (row,) = table.slice(place, 1).to_pylist()
        texts = {name: _text(value) for name, value in row.items()}
        values = ", ".join(f"{name} {texts[name]}" for name in texts if name in check.words)
        fault = check.message.safe_substitute(texts) or f"has {values}."
        check.messages.append(f"{name_row(row)} {fault}")


def _text(value: Any) -> str:
    return (
        number(value, 10) if isinstance(value, float) else "empty" if value is None else str(value)
    )
