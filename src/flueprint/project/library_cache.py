"""Built libraries kept between commands, under a hash of all that they are made from."""

import json
import os
import shutil
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from flueprint.core.digests import content_hash, files_under, package_files, text_digest
from flueprint.core.project import Project
from flueprint.results.layout import Layout
from flueprint.results.manifest import package_versions

_KEPT = 8


def provide_library(project: Project, build: Layout, write: Callable[[Layout], None]) -> None:
    """Put the project's library into a build: a kept copy, or else one that `write` makes.

    A cache that is off, damaged or read-only only costs time.
    """
    library, cache = build.cells.parent, _cache_folder()
    key = _key(project) if cache else None
    with suppress(OSError):
        for kept in cache.glob(f"{key}-*") if cache and key else ():
            shutil.copytree(kept, library, dirs_exist_ok=True, copy_function=shutil.copyfile)
            if kept.name == _name(key, library):
                kept.touch()
                return
            shutil.rmtree(library)
            shutil.rmtree(kept)
    write(build)
    if cache and key and key == _key(project):
        with suppress(OSError):
            _keep(library, cache / _name(key, library))


def _cache_folder() -> Path | None:
    chosen = os.environ.get("FLUEPRINT_CACHE")
    if chosen is not None:
        return Path(chosen) / "libraries" if chosen else None
    with suppress(RuntimeError):  # a service may have no home
        base = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
        return Path(base) / "flueprint" / "libraries"
    return None


def _key(project: Project) -> str | None:
    """None if a file cannot be read, which building the library will explain."""
    config = project.config
    settings = config.library_settings | config.slice("errata", "scenarios")
    raw = files_under(project.raw)
    with suppress(OSError):
        files = content_hash([*package_files(), *raw, *config.own_factor_files, *config.scenarios])
        names = [path.relative_to(project.raw).as_posix() for path in raw]
        return text_digest(json.dumps([settings, files, names, package_versions()]))[:32]
    return None


def _name(key: str | None, library: Path) -> str:
    return f"{key}-{content_hash(files_under(library))}"


def _keep(library: Path, kept: Path) -> None:
    kept.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    with tempfile.TemporaryDirectory(dir=kept.parent) as scratch:
        shutil.copytree(library, Path(scratch, kept.name)).rename(kept)
    for old in sorted(kept.parent.iterdir(), key=lambda path: -path.stat().st_mtime)[_KEPT:]:
        shutil.rmtree(old)
