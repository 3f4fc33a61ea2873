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
    return files_under(PACKAGE, but="project")


def code_files() -> list[Path]:
    """The package and the current folder's workflow."""
    workflow = [Path("Snakefile"), *files_under(Path("rules")), *files_under(Path("scripts"))]
    return package_files() + workflow


def code_hash(script: Path) -> str:
    """Changes when a script does, or any of the package's modules and data files that it uses."""
    used, pending = {script}, [script]
    while pending:
        fresh = _uses(pending.pop()) - used
        used |= fresh
        pending += fresh
    return text_digest(" ".join(sorted(map(_hash_of_code, used))))[:16]


@cache
def _hash_of_code(path: Path) -> str:
    return content_hash([path])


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
