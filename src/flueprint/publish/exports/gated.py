"""Only results that pass the quality gate are exported."""

import json
import shutil
import tempfile
from pathlib import Path

from flueprint.core.config import Gate
from flueprint.core.errors import CheckFailed, InputError, Problem
from flueprint.results.layout import Layout
from flueprint.results.manifest import output_files
from flueprint.results.store import UNFINISHED, Store


def open_for_export(folder: Path) -> Store:
    """Results that have not been through the gate, as version 1's `estimate` left them, go now."""
    store = Store(folder)
    if store.is_unfinished:
        raise InputError(Problem(str(folder), f"{UNFINISHED} Run it again, or export a release."))
    gate = store.layout.gate
    if not gate.exists():
        _check_a_copy(store.layout)
    elif not json.loads(gate.read_bytes())["passed"]:
        raise CheckFailed(f"{folder} failed the quality gate, so it is not exported. See {gate}.")
    return store


def _check_a_copy(build: Layout) -> None:
    """The gate writes its record into the build, and an export must change none."""
    from flueprint.audit.gate.run import check_quality

    with tempfile.TemporaryDirectory(prefix="flueprint-") as scratch:
        for path in output_files(build):
            copy = Path(scratch, path.relative_to(build.root))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        check_quality(Layout(Path(scratch)), Gate())
