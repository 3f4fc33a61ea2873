"""Where an export goes. It appears whole or not at all, and replaces no input or result."""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

from flueprint.core.errors import InputError, Problem
from flueprint.core.scratch import scratch_beside
from flueprint.results.layout import CATALOG, Layout
from flueprint.results.store import Store

DEFAULT_FOLDER = Path("exports")
STANDARD_OUTPUT = Path("-")
_WORKFLOW_SUFFIXES = (".yaml", ".yml", ".smk", ".py")  # config and code, which no export is


def choose_path(store: Store, wanted: Path | None, name: str, suffixes: tuple[str, ...]) -> Path:
    """`wanted` is a file or a folder for `name`. With `suffixes`, a file must have one of them."""
    if wanted == STANDARD_OUTPUT and not suffixes:
        return STANDARD_OUTPUT
    path = wanted or DEFAULT_FOLDER
    if path != STANDARD_OUTPUT and (not wanted or path.is_dir() or (suffixes and not path.suffix)):
        path /= name
    if suffixes and path.suffix.lower() not in suffixes:
        message = f"this format needs a folder, or a file that ends in {' or '.join(suffixes)}."
        raise InputError(Problem(str(path), message))
    for build in (Layout(folder) for folder in path.resolve().parents):
        is_uninvited = not wanted and build.manifest.exists()
        if is_uninvited or (build.cells.exists() and _is_part_of(build, path.resolve())):
            message = "that would change a build or release. Name another place with -o."
            raise InputError(Problem(str(path), message))
    if path.is_file() and _is_input(store, path):
        raise InputError(Problem(str(path), "the export would overwrite an input of the build."))
    return path


@contextmanager
def staged(path: Path) -> Iterator[Path]:
    """A path to write to. That file, and any written beside it, move into place at the end."""
    is_stream = path == STANDARD_OUTPUT or (path.exists() and not path.is_file())
    path = path if is_stream else path.resolve()  # through a link, which would be replaced
    with tempfile.TemporaryDirectory() if is_stream else scratch_beside(path) as folder:
        made = Path(folder) / path.name
        yield made
        if is_stream:
            is_printed = path == STANDARD_OUTPUT
            stream = nullcontext(sys.stdout.buffer) if is_printed else path.open("wb")
            with made.open("rb") as source, stream as target:
                shutil.copyfileobj(source, target)
            return
        beside = sorted(each for each in made.parent.rglob("*") if each.is_file() and each != made)
        for file in [*beside, made]:
            final = path.parent / file.relative_to(folder)
            final.parent.mkdir(parents=True, exist_ok=True)
            file.replace(final)


def _is_part_of(build: Layout, path: Path) -> bool:
    """A new file may stand in a build's own folder or in `audit/`, but not among its tables."""
    audit = build.manifest.parent
    tables = {build.root / table.path for table in CATALOG}
    folders = {table.parent for table in tables} - {audit}
    files = {*tables, build.manifest, build.report, build.gate, build.data_docs, build.diff_text}
    return path in files or not folders.isdisjoint(path.parents)


def _is_input(store: Store, path: Path) -> bool:
    """Inputs are recorded from a working folder that may be any, so they are known by their end."""
    if path.name == "Snakefile" or path.suffix in _WORKFLOW_SUFFIXES:
        return True
    names = set(store.manifest.get("inputs", ()))
    for dataset in store.layout.datasets:
        files = store.layout.arrow(Layout.activity, dataset, ["file"])["file"]
        names.update(files.unique().to_pylist())
    parts = path.resolve().parts
    ends = [tuple(part for part in Path(name).parts if part != "..") for name in names]
    return any(parts[-len(end) :] == end for end in ends)
