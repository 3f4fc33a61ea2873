"""The folder of releases. Every visible change to it is one rename, so a kill spoils nothing."""

import json
import os
import re
import shutil
import sys
import tempfile
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from flueprint.core.digests import file_digest, files_under
from flueprint.core.errors import InputError, Problem
from flueprint.results.layout import Layout
from flueprint.results.manifest import read_manifest

_NAME = re.compile(r"\d{4}-\d\d-\d\dT\d{6}Z(-\d+)?")
_SCRATCH = ".scratch-"


def time_stamp() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H%M%SZ")


def whole_manifest(folder: Path) -> dict[str, Any] | None:
    """A folder's manifest, if every file that it lists is there unchanged."""
    manifest = read_manifest(folder)
    try:
        files = manifest["files"].items()
        return manifest if all(file_digest(folder / name) == each for name, each in files) else None
    except (OSError, KeyError, AttributeError):
        return None


class Releases:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.latest, self.held = folder / "latest", folder / "held"
        if self.latest.exists() and not self.latest.is_symlink():
            raise InputError(Problem(str(self.latest), "it must be a link. Move it elsewhere."))

    def is_latest(self, release: Path) -> bool:
        return self.latest.exists() and release.samefile(self.latest)

    def newest_first(self) -> list[Path]:
        """The published releases; `latest` leads even if the clock was once set back."""
        found = [path for path in self.folder.iterdir() if _NAME.fullmatch(path.name)]
        return sorted(found, key=lambda p: (self.is_latest(p), p.name), reverse=True)

    def sweep(self) -> None:
        """Remove what unfinished runs left, and what was discarded."""
        for path in self.folder.glob(f"{_SCRATCH}*"):
            shutil.rmtree(path)

    def stage(self, build: Path) -> Path:
        """A hidden copy of the files that a build's manifest lists, and of the manifest."""
        staged = self._scratch() / "release"
        manifest = Layout(build).manifest
        listed = json.loads(manifest.read_text(encoding="utf-8"))["files"]
        for name in [*listed, manifest.relative_to(build)]:
            (staged / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(build / name, staged / name)
        return staged

    def hold(self, staged: Path) -> None:
        self.discard(self.held)
        _move(staged, self.held)

    def publish(self, staged: Path, keep: int) -> Path:
        stamp = time_stamp()
        names = (f"{stamp}-{n}" if n > 1 else stamp for n in range(1, sys.maxsize))
        release = next(self.folder / name for name in names if not (self.folder / name).exists())
        link = self._scratch() / self.latest.name
        link.symlink_to(release.name, target_is_directory=True)
        _move(staged, release)
        self._switch_latest(link)
        _flush(self.folder)
        for old in [self.held, *self.newest_first()[keep:]]:
            self.discard(old)
        return release

    def _switch_latest(self, link: Path) -> None:
        """In one rename where the system can. Windows cannot replace a link to a folder."""
        try:
            link.replace(self.latest)
        except OSError:
            former = self.latest.rename(link.with_name("former"))
            try:
                link.rename(self.latest)
            except OSError:
                former.rename(self.latest)
                raise

    def discard(self, release: Path) -> None:
        """Take a release out of sight, for `sweep` to delete."""
        if release.exists() and not self.is_latest(release):
            release.rename(self._scratch() / release.name)

    def _scratch(self) -> Path:
        return Path(tempfile.mkdtemp(prefix=_SCRATCH, dir=self.folder))


def _move(folder: Path, to: Path) -> None:
    """Rename a folder only once it is on the disk, so that a power cut cannot hollow it."""
    files = files_under(folder)
    for path in [*files, *{file.parent for file in files}, folder]:
        _flush(path)
    folder.rename(to)


def _flush(path: Path) -> None:
    if sys.platform == "win32" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
