"""What a build was made from, and the hash of each file that it holds."""

import json
import platform
import re
from collections.abc import Iterable
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path
from typing import Any

from flueprint import __version__
from flueprint.core.config import Config
from flueprint.core.digests import code_files, file_digest, files_under, text_digest
from flueprint.core.packaged import portable_name
from flueprint.core.raw_folders import document_files, local_documents
from flueprint.results.layout import FORMAT_VERSION, Layout


def write_manifest(build: Layout, config: Config, raw: Path, **run: str) -> None:
    """Only the section `run` differs between two builds of the same inputs."""
    manifest = {
        "format_version": FORMAT_VERSION,
        **provenance(config, raw),
        "files": _file_digests(build, output_files(build)),
        "run": {"finished": datetime.now(UTC).isoformat(timespec="seconds"), **run},
    }
    _save(build, manifest)


def output_files(build: Layout) -> list[Path]:
    """Every file that the stages wrote, but for the manifest."""
    folders = {path.parent for path in (build.cells, build.wte_results, build.totals, build.gate)}
    found = [path for folder in sorted(folders) if folder.exists() for path in files_under(folder)]
    return [path for path in found if path != build.manifest]


def read_manifest(folder: Path) -> dict[str, Any]:
    """Empty if it cannot be read."""
    try:
        return dict(json.loads(Layout(folder).manifest.read_text(encoding="utf-8")))
    except (OSError, ValueError, TypeError):
        return {}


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
    # A data frame stands in the config as a file that does not exist.
    named = {portable_name(name): Path(name) for name in config.input_files if Path(name).is_file()}
    inputs = document_files(raw) | named
    settings = config.build_settings | {"scenarios": list(map(portable_name, config.scenarios))}
    code = [(path.name, file_digest(path)) for path in code_files()]
    return {
        "flueprint": __version__,
        "inputs": {name: file_digest(inputs[name]) for name in sorted(inputs)},
        "local_documents": list(local_documents(raw)),
        "config": settings,
        "config_sha256": _digest(settings),
        "code_sha256": _digest(code),
        "packages": package_versions(),
    }


def _digest(data: object) -> str:
    return text_digest(json.dumps(data, sort_keys=True))


def package_versions() -> dict[str, str]:
    required = [each for each in metadata.requires("flueprint") or () if "extra ==" not in each]
    names = sorted(re.split(r"[^\w.-]", each)[0] for each in required)
    return {"python": platform.python_version()} | {name: metadata.version(name) for name in names}
