"""What the Snakefile and scripts of a version 1 folder call, where today's signature differs."""

from collections.abc import Iterable
from pathlib import Path

from flueprint.core.config import Config
from flueprint.project import workflow
from flueprint.results import manifest
from flueprint.results.layout import Layout
from flueprint.results.notices import refuse_warnings


def spare_pandas_import() -> None:
    """It only saved time, by a patch of Snakemake, so nothing takes its place."""


def start_build(datasets: list[str]) -> None:
    workflow.start_build()
    workflow.BUILD.manifest.unlink(missing_ok=True)
    workflow.BUILD.prune(datasets)


def write_manifest(build: Layout, outputs: Iterable[str], config: Config, raw: Path) -> None:
    """The stages now write more than the `outputs` that version 1's rules declare."""
    if config.strict:
        refuse_warnings(build)
    manifest.write_manifest(build, config, raw)
