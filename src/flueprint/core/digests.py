"""Digests of files and code, by which a changed input is noticed whatever its date."""

import hashlib
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
_LARGE_FILE = 32_000_000
_IMPORT = re.compile(r"^ *from flueprint([\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
_DATA_FILE = re.compile(r'"([\w/.-]+\.(?:yaml|html|css|js))"')


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def content_hash(paths: Iterable[Path | str]) -> str:
    """Changes when any of these files does. A large one goes by size and date, to start quickly."""
    digest = hashlib.sha256()
    for path in map(Path, paths):
        status = path.stat()
        is_large = status.st_size > _LARGE_FILE
        digest.update(f"{path.name} {status.st_size} {is_large and status.st_mtime_ns}".encode())
        digest.update(b"" if is_large else path.read_bytes())
    return digest.hexdigest()[:16]


def files_under(folder: Path) -> list[Path]:
    """A folder's files in a fixed order, without hidden ones and Python's caches."""
    found = []
    for path in sorted(folder.iterdir(), key=lambda path: path.name):
        if not path.name.startswith((".", "__pycache__")):
            found += files_under(path) if path.is_dir() else [path]
    return found


def code_files() -> dict[str, Path]:
    """The package and the current folder's workflow, by names that hold wherever they are."""
    package = {f"flueprint/{p.relative_to(PACKAGE).as_posix()}": p for p in files_under(PACKAGE)}
    own = {name: p for name, p in package.items() if not name.startswith("flueprint/project/")}
    workflow = [Path("Snakefile"), *files_under(Path("rules")), *files_under(Path("scripts"))]
    return own | {path.as_posix(): path for path in workflow}


def code_hash(script: Path) -> str:
    """Changes when a script does, or any of the package's modules and data files that it uses."""
    used, pending = {script}, [script]
    while pending:
        fresh = _uses(pending.pop()) - used
        used |= fresh
        pending += fresh
    return content_hash(sorted(used, key=lambda path: path.parts[::-1]))


@cache
def _uses(path: Path) -> set[Path]:
    if path.suffix != ".py":
        return set()
    source = path.read_text(encoding="utf-8")
    named = [path.parent / name for name in _DATA_FILE.findall(source)]
    for module, names in _IMPORT.findall(source):
        place = PACKAGE.joinpath(*module.split("."))
        if place.is_dir():
            named += [place / f"{name}.py" for name in re.findall(r"\w+", names)]
        else:
            named.append(place.with_suffix(".py"))
    return {each for each in named if each.is_file()}
