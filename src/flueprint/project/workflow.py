"""What the Snakefile and its scripts share. It loads at every start, so it stays light."""

import shutil
import sys
import time
import traceback
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyarrow.parquet as pq

from flueprint.core.config import Config
from flueprint.core.errors import CheckFailed, InputError, Problem
from flueprint.core.packaged import bundled_project, own_or_packaged_scenario
from flueprint.core.process import tune_process
from flueprint.core.progress import progress
from flueprint.core.project import CONFIG_FILE, load_config
from flueprint.core.raw_folders import RAW, document_files
from flueprint.core.scenarios import scenario_names
from flueprint.core.text import printable
from flueprint.pipeline import Run, Stage
from flueprint.project.locks import announce_build
from flueprint.results.layout import Layout
from flueprint.results.notices import notice_lines

BUILD = Layout(Path("build"))
_FAILURES = BUILD.root / "logs" / "failures"
_STARTED = _FAILURES / ".collected"  # the workflow prints the failures at its end
_RECORDS_MARK = Path(".snakemake/records-begun")


def checked_config(
    given: Mapping[str, Any], configfiles: Iterable[str | Path], *, is_module: bool = False
) -> Config:
    """The working folder's config, under other config files and what Snakemake was given.

    A module has only what it is given: the config files are those of the parent workflow.
    """
    files = [*([CONFIG_FILE] if CONFIG_FILE.exists() else []), *map(Path, configfiles)]
    config = load_config([] if is_module else files, given)
    scenarios = tuple(map(own_or_packaged_scenario, config.scenarios))
    config = config.model_copy(update={"scenarios": scenarios})
    if missing := [name for name in config.input_files if not Path(name).is_file()]:
        message = "the config names this file, but it is not there."
        raise InputError(*(Problem(name, message) for name in missing))
    scenario_names(config.scenarios)  # the Snakefile reads them, where an error would be buried
    return config


def workflow_config(
    given: Mapping[str, Any], configfiles: Iterable[str | Path], *, is_module: bool = False
) -> Config:
    """The Snakefile's config; bad input ends the run."""
    try:
        return checked_config(given, configfiles, is_module=is_module)
    except InputError as error:
        print(printable(str(error)), file=sys.stderr, flush=True)
        sys.exit(error.exit_code)


def raw_files(*documents: str) -> list[str]:
    """The files of these documents, or of all."""
    return [path.as_posix() for path in document_files(RAW, documents or None).values()]


def as_inputs(files: Iterable[str], *, is_module: bool = False) -> list[str]:
    """The inputs of a rule that reads these files, and has their content's hash in its params.

    Snakemake notices changed params only by its records. So a marker file stands among those, and
    if they are lost, the new marker is newer than every output. The hash alone covers packaged
    files, whose place varies, and names with braces, which Snakemake would take for patterns.
    A module's paths are absolute, so that its `prefix` moves only the outputs.
    """
    if not _RECORDS_MARK.exists():
        _RECORDS_MARK.parent.mkdir(exist_ok=True)
        _RECORDS_MARK.touch()
    paths = [_RECORDS_MARK, *(Path(name) for name in files if "{" not in name)]
    own = [path for path in paths if not path.is_relative_to(bundled_project())]
    return [(path.absolute() if is_module else path).as_posix() for path in own]


def start_build() -> None:
    announce_build()
    forget_failures()
    _FAILURES.mkdir(parents=True, exist_ok=True)
    _STARTED.touch()


def run_stage(stage: Stage, snakemake: Any) -> None:
    """Do a rule's work, in the build folder that holds the rule's log."""
    logs = next(path for path in Path(snakemake.log[0]).parents if path.name == "logs")
    build = Layout(logs.parent)
    build.manifest.unlink(missing_ok=True)  # it vouches for a whole build
    with job(snakemake, stage.summary) as config, progress(snakemake.rule) as advance:
        stage.work(Run(config, RAW, build, advance))


@contextmanager
def job(snakemake: Any, summary: str = "") -> Iterator[Config]:
    """Give a rule its own slice of the config, and log what it did or why it failed.

    Bad input and a failed check are also kept for `failure`.
    """
    announce_build()
    tune_process()
    log, started = Path(snakemake.log[0]), time.perf_counter()
    try:
        yield Config.model_validate(snakemake.params.config)
    except (InputError, CheckFailed) as error:
        _FAILURES.mkdir(parents=True, exist_ok=True)
        for path in (log, _FAILURES / f"{snakemake.rule}-{log.stem}.{error.exit_code}"):
            path.write_text(f"{error}\n", encoding="utf-8")
        if not _STARTED.exists():  # as a module, whose `onstart` and `onerror` never run
            print(printable(str(error)), file=sys.stderr)
        sys.exit(error.exit_code)
    except Exception:
        log.write_text(traceback.format_exc(), encoding="utf-8")
        raise
    lines = [
        summary or snakemake.rule,
        f"Settings: {snakemake.params.config}",
        *(f"Read {name}" for name in snakemake.input if not name.endswith(_RECORDS_MARK.name)),
        *(f"Wrote {name}{_rows(Path(name))}" for name in snakemake.output),
        f"Done in {time.perf_counter() - started:.1f} s.",
    ]
    log.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


def _rows(path: Path) -> str:
    return f": {pq.read_metadata(path).num_rows:,} rows" if path.suffix == ".parquet" else ""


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
        print(
            f"\nThe totals are in {BUILD.totals}, and the report in {BUILD.report}.\n", flush=True
        )
        for line in notice_lines(BUILD.read(Layout.notices), "warning"):
            print(printable(line), file=sys.stderr)


def print_failure() -> None:
    """Last, where Snakemake's own messages do not bury it."""
    if error := failure():
        print(f"\n{printable(str(error))}\n", file=sys.stderr)
