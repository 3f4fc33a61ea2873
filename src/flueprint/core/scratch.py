"""Folders to work in, so that a failure leaves nothing half-written."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

PREFIX = ".flueprint-"


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """A hidden folder on the target's disk, from which files can be moved without copying."""
    target = target.absolute()
    existing = next(path for path in (target, *target.parents) if path.is_dir())
    with tempfile.TemporaryDirectory(prefix=PREFIX, dir=existing) as scratch:
        yield Path(scratch)
