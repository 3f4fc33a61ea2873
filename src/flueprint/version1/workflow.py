"""What the Snakefile and scripts of a version 1 folder call, where today's signature differs."""

from collections.abc import Iterable, Mapping
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from flueprint.core.config import Config
from flueprint.core.digests import content_hash
from flueprint.project import workflow
from flueprint.results import manifest
from flueprint.results.layout import Layout
from flueprint.results.notices import refuse_warnings

_CONTENT = "content_hash"


class _Settings(Config):
    def slice(self, *keys: str) -> dict[str, Any]:
        """Version 1's rules know of no suites or reports, so their hash rides in the params."""
        read = {"gate": self.gate.suites, "reported": self.reported.paths}
        files = [path for key in keys for path in read.get(key, ())]
        return super().slice(*keys) | ({_CONTENT: content_hash(files)} if files else {})


def workflow_config(given: Mapping[str, Any], configfiles: Iterable[str | Path]) -> Config:
    return _Settings.model_construct(**dict(workflow.workflow_config(given, configfiles)))


def job(snakemake: Any) -> AbstractContextManager[Config]:
    snakemake.params.config.pop(_CONTENT, None)
    return workflow.job(snakemake)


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
