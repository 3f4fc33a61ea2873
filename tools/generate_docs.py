"""Write the pages of docs/ that follow from the code and from a default build."""

import inspect
import json
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import typer
from pydantic import BaseModel

from flueprint.cli.main import app
from flueprint.core.config import Composition, Config, ControlTotal, FactorImport, UserFile
from flueprint.core.errors import CheckFailed, InputError
from flueprint.core.schema import columns, read_table
from flueprint.core.tables.changes import Change
from flueprint.core.tables.documents import Recomputed
from flueprint.results.layout import CATALOG, Table
from flueprint.results.store import Store

DOCS = Path(__file__).resolve().parents[1] / "docs"
_NOTICE = "`make docs` writes this page"
_TYPES = {str: "text", int: "integer", float: "number", bool: "boolean", list: "list", dict: "JSON"}


def pages(build: Path) -> dict[str, str]:
    """The text of each generated page, by file name. `build` is a default build."""
    made = {
        "commands.md": _commands(),
        "config.md": _config(),
        "outputs.md": _outputs(),
        "errata.md": _errata(Store(build)),
    }
    return {name: "\n\n".join(blocks) + "\n" for name, blocks in made.items()}


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    fields = ([" ".join(str(field).replace("|", r"\|").split()) for field in row] for row in lines)
    return "\n".join(f"| {' | '.join(row)} |" for row in fields)


def _commands() -> Iterator[str]:
    yield "# Commands"
    yield (
        f"{_NOTICE} from the code. `flueprint COMMAND --help` prints the same text, and "
        "`flueprint --version` prints the version."
    )
    exit_codes = [
        (0, "Success"),
        (CheckFailed.exit_code, "A check failed, such as the quality gate or `verify`"),
        (InputError.exit_code, "Bad input or usage; the message names the place and the cause"),
    ]
    yield _table(["Exit code", "Meaning"], exit_codes)
    for name, command in typer.main.get_command(app).commands.items():
        if not command.hidden:
            yield from _command(f"flueprint {name}", command)


def _command(call: str, command: Any) -> Iterator[str]:
    context = typer.Context(command)
    yield f"## `{call}`"
    yield inspect.cleandoc(command.help)
    yield f"```text\n{call} {' '.join(command.collect_usage_pieces(context))}\n```"
    records = filter(None, (parameter.get_help_record(context) for parameter in command.params))
    rows = [[f"`{usage.replace('|', ' or ')}`", meaning] for usage, meaning in records]
    if rows:
        yield _table(["Argument or option", "Meaning"], rows)


def _config() -> Iterator[str]:
    yield "# Config"
    yield (
        f"{_NOTICE} from the code. `config/config.yaml` holds every key at its default, and a key "
        "that is left out keeps its default. `snakemake --config KEY=VALUE` and "
        "`--configfile FILE` override it. An unknown key is refused, with its line."
    )
    yield _table(["Key", "Default", "Meaning"], _keys(Config))
    entries = {
        "activity` or `stack_tests.files": UserFile,
        "imports": FactorImport,
        "compositions": Composition,
        "gate.control_totals": ControlTotal,
    }
    for name, model in entries.items():
        yield f"## An entry of `{name}`"
        yield _table(["Key", "Default", "Meaning"], _keys(model))


def _keys(model: type[BaseModel], above: str = "") -> Iterator[list[str]]:
    for name, field in model.model_fields.items():
        default = field.get_default(call_default_factory=True)
        if isinstance(default, BaseModel):
            yield from _keys(type(default), f"{above}{name}.")
            continue
        shown = "required" if field.is_required() else f"`{_as_yaml(default)}`"
        choices = model.model_json_schema()["properties"][name].get("enum", [])
        meaning = ": ".join(filter(None, [field.description, ", ".join(f"`{c}`" for c in choices)]))
        yield [f"`{above}{name}`", shown, meaning]


def _as_yaml(value: object) -> str:
    return json.dumps(value, default=lambda source: source.file).replace('"', "")


def _outputs() -> Iterator[str]:
    yield "# Output tables"
    yield (
        f"{_NOTICE} from the tables' declarations. Paths are under `build/` or a release. Beside "
        "these stand `audit/report.html`, `audit/manifest.json`, `audit/gate.json` and "
        "`inventory/set_aside/`. An empty value is never zero. In a CSV file, text that a "
        "spreadsheet would run as a formula has an apostrophe before it."
    )
    by_type = defaultdict(list)
    for file in (*CATALOG, Table("audit/diff.csv", Change, "In releases only.")):
        by_type[file.row_type].append(file)
    for row_type, (first, *others) in by_type.items():
        yield f"## `{first.path.as_posix()}`"
        yield "\n".join(line.strip() for line in f"{row_type.__doc__} {first.remark}".splitlines())
        if others:
            alike = (f"- `{file.path.as_posix()}` {file.remark}".strip() for file in others)
            yield "\n".join(["With the same columns:", "", *alike])
        rows = [
            [f"`{c.name}`", ", ".join(f"`{x}`" for x in c.choices) or _TYPES[c.kind], c.doc.text]
            for c in columns(row_type)
        ]
        yield _table(["Column", "Values", "Meaning"], rows)


def _errata(store: Store) -> Iterator[str]:
    yield "# Errata and open findings"
    yield (
        f"{_NOTICE} from the default build. [Cross-checks](cross-checks.md) says how findings are "
        "raised, and when one becomes an erratum. The tables are model-transcribed from OCR text, "
        "so a fault may be the OCR's and not the authors'. `flueprint trace` opens any cell here, "
        "with `cell:` before its name."
    )
    yield from _counts(store)
    yield "## Errata"
    yield "These apply unless the config says `errata: false`."
    rows = [
        [f"`{c.cell_id[5:]}`", f"{c.printed} {c.printed_unit}", f"{c.reading} {c.unit}", c.erratum]
        for c in store.cells.all()
        if c.erratum
    ]
    yield _table(["Cell", "Printed", "Corrected", "Why"], rows)
    yield "## Open findings"
    by_kind = defaultdict(dict)
    for finding in store.findings:
        if finding.status == "open":
            by_kind[finding.kind].setdefault(finding.finding_id, finding)
    for kind, found in sorted(by_kind.items()):
        rows = [[f"`{f.cell_id.removeprefix('cell:')}`", f.message] for f in found.values()]
        yield f"<details markdown><summary>{kind} ({len(found)})</summary>"
        yield _table(["First cell", "Finding"], rows)
        yield "</details>"


def _counts(store: Store) -> Iterator[str]:
    yield "## Cells"
    cells = Counter((cell.document, cell.status) for cell in store.cells.all())
    statuses = ["ok", "repaired", "corrected", "illegible"]
    documents = Counter(cell.document for cell in store.cells.all())
    rows = [[name, n, *(cells[name, s] for s in statuses)] for name, n in documents.items()]
    yield _table(["Document", "Cells", *statuses], rows)
    yield "The other cells hold a mark such as no data or negligible, or are ghosts made by OCR."

    yield "## Published sludge factors against their tests"
    recomputed = read_table(store.layout.recomputed, Recomputed)
    rows = [row for row in recomputed if row.printed_rating]
    rated = [row for row in rows if row.recomputed_rating]
    yield (
        f"Of the {len(rows)} factors of Tables 4-56 to 4-58, {len(rated)} have accepted tests. "
        f"{sum(row.verdict == 'agrees' for row in rows)} values and "
        f"{sum(row.rating_cause is None for row in rated)} ratings reproduce."
    )
    causes = Counter((row.verdict, row.cause) for row in rows if row.verdict != "agrees")
    causes += Counter(("rated otherwise", row.rating_cause) for row in rated if row.rating_cause)
    ordered = sorted(causes.items(), key=lambda item: (item[0][0], -item[1]))
    yield _table(["Verdict", "Cause", "Factors"], ([*key, n] for key, n in ordered))


if __name__ == "__main__":
    for page, text in pages(Path(sys.argv[1])).items():
        (DOCS / page).write_text(text, encoding="utf-8", newline="\n")
