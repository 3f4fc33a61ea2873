"""What the Snakefile and its scripts share. It loads at every start, so it stays light."""

import os
import shutil
import sys
import traceback
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from flueprint.core.config import Config
from flueprint.core.digests import files_under
from flueprint.core.errors import CheckFailed, InputError, Problem
from flueprint.core.process import tune_process
from flueprint.core.project import CONFIG_FILE, load_config
from flueprint.core.raw_folders import MODEL_DOCUMENTS, documents_for
from flueprint.core.scenarios import scenario_names
from flueprint.core.text import printable
from flueprint.project.locks import announce_build
from flueprint.results.layout import Layout

BUILD = Layout(Path("build"))
RAW = Path("raw")
_FAILURES = BUILD.root / "logs" / "failures"
_RECORDS_MARK = Path(".snakemake/records-begun")


def checked_config(given: Mapping[str, Any], configfiles: Iterable[str | Path]) -> Config:
    """The working folder's config, under other config files and what Snakemake was given."""
    own = [CONFIG_FILE] if CONFIG_FILE.exists() else []
    config = load_config([*own, *map(Path, configfiles)], given)
    if missing := [name for name in config.input_files if not Path(name).is_file()]:
        message = "the config names this file, but it is not there."
        raise InputError(*(Problem(name, message) for name in missing))
    needed = {*MODEL_DOCUMENTS, *(name for each in config.activity for name in documents_for(each))}
    if missing := [(RAW / name).as_posix() for name in sorted(needed) if not (RAW / name).is_dir()]:
        message = "the workflow needs this folder. Copy it from one that `flueprint init` makes."
        raise InputError(*(Problem(name, message) for name in missing))
    scenario_names(config.scenarios)  # the Snakefile reads them, where an error would be buried
    return config


def workflow_config(given: Mapping[str, Any], configfiles: Iterable[str | Path]) -> Config:
    """The Snakefile's config; bad input ends the run."""
    try:
        return checked_config(given, configfiles)
    except InputError as error:
        print(printable(str(error)), file=sys.stderr, flush=True)
        os._exit(error.exit_code)  # Snakemake would bury any exception under a traceback


def spare_pandas_import() -> None:
    """Snakemake imports pandas at each start, to see whether a parameter is a data frame.

    None can be before pandas is imported, and the import is a fifth of a run with nothing to do.
    """
    from snakemake import persistence

    base: Any = getattr(persistence, "PersistenceBase", None)
    if original := getattr(base, "_serialize_param_pandas", None):
        base._serialize_param_pandas = lambda self, value: (
            original(self, value)
            if "pandas" in sys.modules
            else self._serialize_param_builtin(value)
        )


def as_inputs(files: Iterable[str]) -> list[str]:
    """The inputs of a rule that reads these files, and has their content's hash in its params.

    Snakemake notices changed params only by its records. So a mark stands among those, and if they
    are lost, the new mark is newer than every output. A name with braces would be taken for a
    pattern, and is left to the hash.
    """
    if not _RECORDS_MARK.exists():
        _RECORDS_MARK.parent.mkdir(exist_ok=True)
        _RECORDS_MARK.touch()
    return [_RECORDS_MARK.as_posix(), *(name for name in files if "{" not in name)]


def raw_files(*documents: str) -> list[str]:
    """The files of these documents, or of all."""
    folders = [RAW / name for name in documents] or [RAW]
    return [path.as_posix() for folder in folders for path in files_under(folder)]


def start_build(datasets: list[str]) -> None:
    announce_build()
    forget_failures()
    BUILD.manifest.unlink(missing_ok=True)  # it vouches for a whole build
    BUILD.prune(datasets)


@contextmanager
def job(snakemake: Any) -> Iterator[Config]:
    """Run a rule's work with the rule's own slice of the config.

    A failure goes to the rule's log. Bad input and a failed check are also kept for `failure`.
    """
    announce_build()
    tune_process()
    log = Path(snakemake.log[0])
    try:
        yield Config.model_validate(snakemake.params.config)
    except (InputError, CheckFailed) as error:
        _FAILURES.mkdir(exist_ok=True)
        for path in (log, _FAILURES / f"{snakemake.rule}-{log.stem}.{error.exit_code}"):
            path.write_text(f"{error}\n", encoding="utf-8")
        sys.exit(error.exit_code)
    except Exception:
        log.write_text(traceback.format_exc(), encoding="utf-8")
        raise
    log.write_text("", encoding="utf-8")


def failure() -> InputError | CheckFailed | None:
    """What the jobs of the last run had to tell the user."""
    for kind in (InputError, CheckFailed):
        paths = sorted(_FAILURES.glob(f"*.{kind.exit_code}"))
        if told := dict.fromkeys(path.read_text(encoding="utf-8").strip() for path in paths):
            return kind("\n".join(told))
    return None


def forget_failures() -> None:
    shutil.rmtree(_FAILURES, ignore_errors=True)


def print_success() -> None:
    if BUILD.manifest.exists():  # or only some targets were asked for
        print(f"\nThe totals are in {BUILD.totals}, and the report in {BUILD.report}.\n")


def print_failure() -> None:
    """Last, where Snakemake's own messages do not bury it."""
    if error := failure():
        print(f"\n{printable(str(error))}\n", file=sys.stderr)
