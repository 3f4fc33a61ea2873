"""What kind of folder this is, and whether its files are those that the manifest lists."""

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any, Literal

from flueprint.audit.verify.faults import Faults
from flueprint.core.config import Config
from flueprint.core.digests import file_digest
from flueprint.core.errors import InputError, Problem
from flueprint.results.layout import FORMAT_VERSION, PARTITIONED, Layout

Kind = Literal["build", "estimate", "wte"]
_DATA_FOLDERS = ("library", "wte", "inventory")


@dataclass(frozen=True)
class Folder:
    layout: Layout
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


def open_folder(layout: Layout, faults: Faults) -> Folder:
    kind = _kind(layout)
    stored = sorted({path.stem for part in PARTITIONED for path in layout.partitions(part)})
    if kind == "build":
        report = faults.of(layout.manifest)
        with report.reading():
            return _by_manifest(layout, json.loads(layout.manifest.read_bytes()), faults)
    return Folder(layout, kind, stored)


def _kind(layout: Layout) -> Kind:
    """A whole build is known by what only the workflow writes, so that a lost manifest shows."""
    root = layout.root
    is_study = (root / "plant.csv").exists() or (root / "components.csv").exists()
    has_inventory = (root / "inventory").exists() or layout.factors.exists()
    has_model = (root / "wte").exists()
    if any(path.exists() for path in (layout.manifest, layout.gate, layout.report)):
        return "build"
    if has_inventory:
        return "build" if has_model and not is_study else "estimate"
    if is_study or has_model:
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
    return Folder(layout, "build", datasets, config, len(listed))


def _data_files(layout: Layout) -> list[Path]:
    """All that a reader could take for a result; not a file manager's hidden notes."""
    found = [path for name in _DATA_FOLDERS for path in sorted((layout.root / name).rglob("*"))]
    audit = [layout.used_references, layout.notices, layout.gate, layout.data_docs, layout.report]
    return [
        path
        for path in (*found, *audit)
        if path.is_file() and (not path.name.startswith(".") or path.suffix in (".parquet", ".csv"))
    ]
