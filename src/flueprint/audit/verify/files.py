"""What kind of folder this is, and whether its files are those that the manifest lists."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any, Literal

from flueprint.audit.verify.faults import Faults, FileFaults
from flueprint.audit.verify.reading import read_rows
from flueprint.core.config import Config
from flueprint.core.digests import file_digest
from flueprint.core.errors import InputError, Problem
from flueprint.results.layout import FORMAT_VERSION, PARTITIONED, Layout, Row, Table

Kind = Literal["build", "estimate", "wte"]
_DATA_FOLDERS = ("library", "wte", "inventory")
_MODEL_TABLES: dict[Table[Any], Table[Any]] = {
    Layout.factors: Layout.wte_factors,
    Layout.lineage: Layout.wte_lineage,
    Layout.recomputed: Layout.wte_recomputed,
    Layout.findings: Layout.wte_findings,
}


@dataclass(frozen=True)
class Folder:
    """The folder that is being verified, and the faults found in it so far."""

    layout: Layout
    faults: Faults
    kind: Kind
    datasets: list[str]
    config: Config | None = None  # known only from a manifest
    hashed: int = 0

    @property
    def has_library(self) -> bool:
        return self.kind != "wte"

    @property
    def has_model(self) -> bool:
        return self.kind != "estimate" or self.layout.wte_results.exists()

    def path(self, table: Table[Row], dataset: str = "") -> Path:
        """A folder of the process model alone has the model's tables in place of the library's."""
        own = table if self.has_library else _MODEL_TABLES.get(table, table)
        return self.layout.path(own, dataset)

    def report(self, table: Table[Row], dataset: str = "") -> FileFaults:
        return self.faults.of(self.path(table, dataset))

    def rows(self, table: Table[Row], dataset: str = "") -> list[Row] | None:
        """A small table's rows, or None if it is too damaged to check further."""
        return read_rows(self.path(table, dataset), table.row_type, self.faults)


def open_folder(layout: Layout, faults: Faults) -> Folder:
    kind = _kind(layout)
    stored = sorted({path.stem for part in PARTITIONED for path in layout.partitions(part)})
    if kind == "build":
        report = faults.of(layout.manifest)
        with report.reading():
            return _by_manifest(layout, json.loads(layout.manifest.read_bytes()), faults)
    return Folder(layout, faults, kind, stored)


def is_study(root: Path) -> bool:
    """Whether `flueprint wte -o` wrote its CSV files here."""
    return (root / "plant.csv").exists() or (root / "components.csv").exists()


def _kind(layout: Layout) -> Kind:
    """A whole build is known by its last outputs or logs, so that a lost manifest is a fault."""
    root = layout.root
    last = (layout.manifest, layout.gate, layout.report, layout.uncertainty)
    if any(path.exists() for path in last) or (root / "logs" / "read_documents.log").exists():
        return "build"
    if (root / "inventory").exists() or layout.factors.exists():
        return "estimate"
    if is_study(root) or (root / "wte").exists():
        return "wte"
    if (root / "library").exists():
        return "build"
    message = "there is no build here. Run `snakemake --cores 4`, or name a build folder."
    raise InputError(Problem(str(root), message))


def _by_manifest(layout: Layout, manifest: dict[str, Any], faults: Faults) -> Folder:
    if manifest["format_version"] > FORMAT_VERSION:
        message = "a newer flueprint wrote it. Upgrade to verify it."
        raise InputError(Problem(str(layout.manifest), message))
    report = faults.of(layout.manifest)
    settings = json.dumps(manifest["config"], sort_keys=True)
    if hashlib.sha256(settings.encode()).hexdigest() != manifest["config_sha256"]:
        report.add("config", "it does not have the hash `config_sha256`.")
    config = Config.model_validate(manifest["config"])
    datasets = sorted(source.key for source in config.activity)
    listed: dict[str, str] = manifest["files"]
    for name, digest in listed.items():
        if PurePosixPath(name).is_absolute() or ".." in PurePosixPath(name).parts:
            report.add(name, "it is outside the folder.")
            continue
        own = faults.of(layout.root / name)
        with own.reading():
            if file_digest(layout.root / name) != digest:
                own.add(None, "its SHA-256 is not the manifest's.")
    for path in _data_files(layout):
        if path.relative_to(layout.root).as_posix() not in listed:
            faults.of(path).add(None, "the manifest does not list this file.")
    for path in (path for part in PARTITIONED for path in layout.partitions(part)):
        if path.stem not in datasets:
            faults.of(path).add(None, f'the manifest\'s config has no data set "{path.stem}".')
    return Folder(layout, faults, "build", datasets, config, len(listed))


def _data_files(layout: Layout) -> list[Path]:
    """All that a reader could take for a result; not a file manager's hidden notes."""
    found = [path for name in _DATA_FOLDERS for path in sorted((layout.root / name).rglob("*"))]
    audit = [layout.used_references, layout.notices, layout.gate, layout.data_docs, layout.report]
    return [
        path
        for path in (*found, *audit)
        if path.is_file() and (not path.name.startswith(".") or path.suffix in (".parquet", ".csv"))
    ]
