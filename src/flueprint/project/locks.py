"""Telling a live build from a killed one, which Snakemake's own lock files cannot.

Snakemake and each of its jobs hold a shared lock that the system releases however they end.
"""

import os
import sys
from contextlib import suppress
from pathlib import Path

LOCK_FILE = Path("build/logs/.lock")


def announce_build() -> None:
    """Hold the lock for the rest of this process."""
    with suppress(OSError):  # some network file systems have no locks
        _lock(_open(), exclusive=False)


def is_building() -> bool:
    descriptor = _open()
    try:
        _lock(descriptor, exclusive=True)
    except OSError as error:
        return isinstance(error, BlockingIOError)
    finally:
        os.close(descriptor)
    return False


def _open() -> int:
    LOCK_FILE.parent.mkdir(parents=True, exist_ok=True)
    return os.open(LOCK_FILE, os.O_RDWR | os.O_CREAT, 0o666)


def _lock(descriptor: int, exclusive: bool) -> None:
    if sys.platform != "win32":
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB if exclusive else fcntl.LOCK_SH)
