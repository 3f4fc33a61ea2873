"""Built libraries kept between commands, under a hash of all that they are made from."""

import json
import shutil
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from flueprint.core.cache import cache_folder
from flueprint.core.digests import content_hash, files_under, package_hash, text_digest
from flueprint.core.project import Project
from flueprint.core.raw_folders import document_files
from flueprint.pipeline import LIBRARY_STAGES
from flueprint.results.layout import Layout
from flueprint.results.manifest import package_versions

_KEPT = 8


def provide_library(project: Project, build: Layout, write: Callable[[Layout], None]) -> None:
    """Put the project's library into an empty build: a kept copy, or else one that `write` makes.

    A cache that is off, damaged or read-only only costs time.
    """
    folder = cache_folder()
    cache = folder / "libraries" if folder else None
    key = _key(project) if cache else None
    with suppress(OSError):
        for kept in cache.glob(f"{key}-*") if cache and key else ():
            if kept.name == _name(key, kept):
                copy_library(Layout(kept), build)
                kept.touch()
                return
            shutil.rmtree(kept)
    write(build)
    if cache and key and key == _key(project):
        with suppress(OSError):
            _keep(build, cache, key)


def copy_library(source: Layout, target: Layout) -> None:
    """Copy what the library's stages wrote."""
    for folder in (source.cells.parent, source.wte_results.parent):
        if folder.exists():
            copy = target.root / folder.name
            shutil.copytree(folder, copy, dirs_exist_ok=True, copy_function=shutil.copyfile)


def _key(project: Project) -> str | None:
    """None if a file cannot be read, which building the library will explain."""
    config = project.config
    settings = [stage.settings(config) for stage in LIBRARY_STAGES]
    with suppress(OSError):
        raw = document_files(project.raw)
        files = content_hash([*raw.values(), *config.own_factor_files, *config.scenarios])
        sources = [settings, files, list(raw), package_hash(), package_versions()]
        return text_digest(json.dumps(sources))[:32]
    return None


def _name(key: str | None, kept: Path) -> str:
    return f"{key}-{content_hash(files_under(kept))}"


def _keep(build: Layout, cache: Path, key: str) -> None:
    cache.mkdir(parents=True, exist_ok=True, mode=0o700)
    with tempfile.TemporaryDirectory(dir=cache) as scratch:
        copy = Path(scratch, "copy")
        copy_library(build, Layout(copy))
        copy.rename(cache / _name(key, copy))
    for old in sorted(cache.iterdir(), key=lambda path: -path.stat().st_mtime)[_KEPT:]:
        shutil.rmtree(old)
