"""Settings for a process of our own: a command or a job, never a user's notebook."""

import atexit
import gc
import os

_OBJECTS_BETWEEN_COLLECTIONS = 2_000_000


def tune_process() -> None:
    """Spare a short process work that it has no use for."""
    # Imports and tables make many objects that live to the end, and scanning them is slow.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    # We multiply no large matrices, and OpenBLAS's idle threads spin on the other cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
