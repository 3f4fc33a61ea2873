"""Digests of files and code, by which a changed input is noticed whatever its date."""

import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from flueprint.core.packaged import CARRIED, PACKAGE, bundled_project

_LARGE_FILE = 32_000_000


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def content_hash(paths: Iterable[Path | str]) -> str:
    """Changes when any of these files does. A large one goes by size and date, to start quickly."""
    marks = []
    for path in map(Path, paths):
        status = path.stat()
        is_large = status.st_size > _LARGE_FILE
        content = status.st_mtime_ns if is_large else hashlib.sha256(path.read_bytes()).hexdigest()
        marks.append(f"{path.name} {status.st_size} {content}")
    return text_digest("\n".join(marks))[:16]


def text_digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def files_under(folder: Path, but: str = "") -> list[Path]:
    """A folder's files in a fixed order, without hidden ones and Python's caches."""
    found = []
    for path in sorted(folder.iterdir(), key=lambda path: path.name):
        if path.name != but and not path.name.startswith((".", "__pycache__")):
            found += files_under(path) if path.is_dir() else [path]
    return found


def package_files() -> list[Path]:
    """The package's code and data, without the working folder that a wheel carries."""
    return files_under(PACKAGE, but=CARRIED)


def code_files() -> list[Path]:
    """The package, its workflow, and any workflow files of the current folder's own."""
    parts = ("Snakefile", "rules", "scripts")
    places = dict.fromkeys(top / part for top in (bundled_project(), Path.cwd()) for part in parts)
    found = [files_under(path) if path.is_dir() else [path] for path in places if path.exists()]
    return package_files() + [path for paths in found for path in paths]


def code_hash(script: Path) -> str:
    """Changes when a rule's script does, or any file of the package.

    Snakemake does not notice an edit to an imported module. No reading of import lines finds every
    module that a script uses, so each rule depends on them all.
    """
    return text_digest(f"{content_hash([script])} {package_hash()}")[:16]


@cache
def package_hash() -> str:
    return content_hash(package_files())
