"""What a build was made from, and the hash of each file that it holds."""

import json
import platform
import re
from collections.abc import Iterable
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path
from typing import Any

from flueprint.core.config import Config
from flueprint.core.digests import code_files, file_digest, files_under, text_digest
from flueprint.results.layout import FORMAT_VERSION, Layout


def write_manifest(build: Layout, outputs: Iterable[str], config: Config, raw: Path) -> None:
    """Only the section `run` differs between two builds of the same inputs."""
    # The rules of a version 1 folder do not name the files that later versions write.
    unnamed = filter(Path.exists, [build.categories])
    manifest = {
        "format_version": FORMAT_VERSION,
        **provenance(config, raw),
        "files": _file_digests(build, [*map(Path, outputs), *unnamed]),
        "run": {"finished": datetime.now(UTC).isoformat(timespec="seconds")},
    }
    _save(build, manifest)


def extend_manifest(build: Layout, added: Iterable[Path], **run: str) -> None:
    """List further files, and record more about the run."""
    manifest = json.loads(build.manifest.read_text(encoding="utf-8"))
    manifest["files"] |= _file_digests(build, added)
    manifest["run"] |= run
    _save(build, manifest)


def _file_digests(build: Layout, paths: Iterable[Path]) -> dict[str, str]:
    files = {path.relative_to(build.root).as_posix(): path for path in paths}
    return {name: file_digest(files[name]) for name in sorted(files)}


def _save(build: Layout, manifest: dict[str, Any]) -> None:
    text = json.dumps(manifest, indent=1, ensure_ascii=False) + "\n"
    build.manifest.write_text(text, encoding="utf-8", newline="\n")


def provenance(config: Config, raw: Path) -> dict[str, Any]:
    """All that decides the outputs of the current working folder."""
    inputs = sorted({*(path.as_posix() for path in files_under(raw)), *config.input_files})
    code = [(path.name, file_digest(path)) for path in code_files()]
    return {
        "flueprint": metadata.version("flueprint"),
        "inputs": {name: file_digest(Path(name)) for name in inputs},
        "config": config.build_settings,
        "config_sha256": _digest(config.build_settings),
        "code_sha256": _digest(code),
        "packages": package_versions(),
    }


def _digest(data: object) -> str:
    return text_digest(json.dumps(data, sort_keys=True))


def package_versions() -> dict[str, str]:
    required = [each for each in metadata.requires("flueprint") or () if "extra ==" not in each]
    names = sorted(re.split(r"[^\w.-]", each)[0] for each in required)
    return {"python": platform.python_version()} | {name: metadata.version(name) for name in names}
