"""The folder in which work is kept between runs, and a store of small answers in it.

A cache that is off, damaged or read-only only costs time.
"""

import atexit
import json
import os
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from flueprint.core.digests import text_digest

_MOST_ANSWERS = 5_000


def cache_folder() -> Path | None:
    """The folder that `FLUEPRINT_CACHE` names, or the user's usual one; None if it is off."""
    chosen = os.environ.get("FLUEPRINT_CACHE")
    if chosen is not None:
        return Path(chosen).absolute() if chosen else None
    with suppress(RuntimeError):  # a service may have no home
        return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "flueprint"
    return None


class Answers(dict[str, Any]):
    """JSON values by question. Those added are saved when the process ends.

    Args:
        name: Of their file in the cache. It must change whenever an answer might.
    """

    def __init__(self, name: str) -> None:
        folder = cache_folder()
        self._path = folder / "answers" / name if folder else None
        super().__init__(self._saved())
        self._count_saved = len(self)
        atexit.register(self.save)

    def save(self) -> None:
        if self._path is None or len(self) == self._count_saved:
            return
        answers = self._saved() | self  # another job may have saved its own meanwhile
        text = json.dumps(dict(list(answers.items())[-_MOST_ANSWERS:]))
        with suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            with tempfile.TemporaryDirectory(dir=self._path.parent) as scratch:
                whole = Path(scratch, "answers")
                whole.write_text(f"{text_digest(text)}\n{text}", encoding="ascii")
                whole.replace(self._path)
        self._count_saved = len(self)

    def _saved(self) -> dict[str, Any]:
        with suppress(OSError, ValueError):
            if self._path:
                digest, text = self._path.read_text(encoding="ascii").split("\n")
                if digest == text_digest(text):
                    return dict(json.loads(text))
        return {}
