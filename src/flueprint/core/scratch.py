"""Folders to work in, so that a failure leaves nothing half-written."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from flueprint.core.errors import InputError, Problem

PREFIX = ".flueprint-"


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """A hidden folder on the target's disk, from which files can be moved without copying."""
    full = target.absolute()
    near = full if full.is_dir() else next(path for path in full.parents if path.exists())
    try:
        scratch = tempfile.TemporaryDirectory(prefix=PREFIX, dir=near)
    except OSError as error:
        raise InputError(Problem(str(target), f"cannot be written: {error.strerror}.")) from None
    with scratch as folder:
        yield Path(folder)
