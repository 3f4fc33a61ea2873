"""One unattended run: build, check, compare, and only then publish."""

import shutil
import subprocess
import time
import traceback
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from typing import TextIO

from filelock import FileLock, Timeout

from flueprint.core.config import Config
from flueprint.core.errors import CheckFailed, InputError
from flueprint.core.raw_folders import RAW
from flueprint.core.scratch import PREFIX
from flueprint.core.text import count
from flueprint.project.locks import is_building
from flueprint.project.nightly.releases import Releases, time_stamp, whole_manifest
from flueprint.project.workflow import BUILD, checked_config
from flueprint.project.working_folder import require_working_folder, run_workflow
from flueprint.results.layout import Layout
from flueprint.results.manifest import extend_manifest, provenance, read_manifest

LOGS = Path("logs")
_SNAKEMAKE_STATE = Path(".snakemake")
_PATIENCE_S = 2  # the processes of a run that was just killed take a moment to go
_MOVES_SHOWN = 10


class Exit(IntEnum):
    DONE = 0
    CHECK_FAILED = CheckFailed.exit_code
    BAD_INPUT = InputError.exit_code
    HELD = 3
    BUSY = 4
    FAILED = 5


@dataclass(frozen=True)
class Outcome:
    code: Exit
    message: str


def nightly(
    *, cores: int, accept: bool = False, config_file: Path | None = None, extra: Sequence[str] = ()
) -> Outcome:
    """Run in the current working folder. Whatever goes wrong, `latest` stays as it was."""
    require_working_folder()
    started = time_stamp()
    log_file = LOGS / "nightly" / f"{started}.log"
    try:
        log_file.parent.mkdir(parents=True, exist_ok=True)
        with log_file.open("a", encoding="utf-8", buffering=1) as log:
            outcome = _attempt(cores, accept, config_file, extra, log)
            print(outcome.message, file=log)
    except OSError as error:
        outcome = Outcome(Exit.FAILED, f"{error.filename or log_file}: {error.strerror or error}.")
    with suppress(OSError), (LOGS / "nightly.log").open("a", encoding="utf-8") as index:
        print(started, f"exit {outcome.code}", outcome.message.splitlines()[0], file=index)
    return outcome


def _attempt(
    cores: int, accept: bool, config_file: Path | None, extra: Sequence[str], log: TextIO
) -> Outcome:
    try:
        config = checked_config({}, [config_file] if config_file else [])
        releases = Releases(Path(config.nightly.releases))
        releases.folder.mkdir(parents=True, exist_ok=True)
        arguments = [*extra, *(["--configfile", str(config_file)] if config_file else [])]
        run = _Run(config, releases, cores, arguments, log)
        with FileLock(releases.folder / ".lock", timeout=_PATIENCE_S):
            try:
                releases.sweep()
                return run.accept() if accept else run.update()
            finally:
                releases.sweep()
    except Timeout:
        return Outcome(Exit.BUSY, "Another nightly run is at work, so this one did nothing.")
    except (InputError, CheckFailed) as error:
        return Outcome(Exit(error.exit_code), str(error))
    except subprocess.CalledProcessError:
        return Outcome(Exit.FAILED, f"The workflow failed; {log.name} says why.")
    except Exception as error:  # a scheduler must not take a crash for a failed check
        traceback.print_exc(file=log)
        return Outcome(Exit.FAILED, f"The run failed: {error}. See {log.name}.")


@dataclass(frozen=True)
class _Run:
    config: Config
    releases: Releases
    cores: int
    arguments: Sequence[str]
    log: TextIO

    def accept(self) -> Outcome:
        from flueprint.audit.verify.run import verify

        if not self.releases.held.exists():
            raise InputError("No release is held, so there is nothing to accept.")
        verify(self.releases.held)
        return self._publish(self.releases.held)

    def update(self) -> Outcome:
        releases = self.releases
        previous = next(filter(whole_manifest, releases.newest_first()), None)
        if previous and releases.is_latest(previous) and self._is_current(previous):
            releases.discard(releases.held)  # what was held has been undone
            return Outcome(Exit.DONE, f"Nothing changed since {previous}.")
        if self._is_current(releases.held):
            return self._held("it is not yet accepted")
        if is_building():
            time.sleep(_PATIENCE_S)
        if is_building():
            return Outcome(Exit.BUSY, "A build is at work in this folder, so this run did nothing.")
        staged = self._verified_build()
        if moves := self._compare(previous, staged) if previous else []:
            releases.hold(staged)
            return self._held(f"{count(len(moves), 'total')} moved too far", moves)
        is_first = not releases.newest_first()
        if not (previous or is_first or self._is_of_now(read_manifest(releases.latest))):
            releases.hold(staged)
            return self._held("every earlier release is damaged, so nothing was compared")
        return self._publish(staged)

    def _is_current(self, folder: Path) -> bool:
        return self._is_of_now(whole_manifest(folder))

    def _is_of_now(self, manifest: Mapping[str, object] | None) -> bool:
        """Whether it names the present inputs, config and code."""
        return bool(manifest and provenance(self.config, RAW).items() <= manifest.items())

    def _verified_build(self) -> Path:
        """A staged release. What an earlier build left is used only if it proves sound."""
        was_killed = any(_SNAKEMAKE_STATE.glob("locks/*"))
        if not was_killed and whole_manifest(BUILD.root):
            with suppress(_Unsound):
                return self._build(from_scratch=False)
        print("There is no earlier build to trust, so all is built.", file=self.log)
        try:
            return self._build(from_scratch=True)
        except _Unsound as error:
            raise CheckFailed(str(error)) from None

    def _build(self, from_scratch: bool) -> Path:
        from flueprint.audit.verify.run import verify

        sources = provenance(self.config, RAW)
        if from_scratch:  # a kill can cost Snakemake the records by which it notices changes
            BUILD.manifest.unlink(missing_ok=True)  # so that a kill here is noticed too
            for stale in (_SNAKEMAKE_STATE, *BUILD.root.glob(f"{PREFIX}*")):
                shutil.rmtree(stale, ignore_errors=True)
        mode = "--forceall" if from_scratch else "--rerun-incomplete"
        run_workflow(self.cores, [mode, *self.arguments], self.log)
        staged = self.releases.stage(BUILD.root)
        if sources != provenance(self.config, RAW) or not self._is_current(staged):
            raise _Unsound("The inputs, config, code or outputs changed during the build.")
        try:
            verify(staged)
        except CheckFailed as error:
            raise _Unsound(str(error)) from None
        return staged

    def _compare(self, previous: Path, staged: Path) -> list[str]:
        """Store the diff in the release, and give the moves that hold it."""
        from flueprint.audit.diff.changes import diff
        from flueprint.audit.diff.text import describe, headline
        from flueprint.core.schema import write_table
        from flueprint.core.tables.changes import Change
        from flueprint.results.store import Store

        release = Layout(staged)
        changes = diff(Store(previous), Store(staged))
        write_table(release.diff, Change, changes)
        release.diff_text.write_text(describe(changes), encoding="utf-8", newline="\n")
        extend_manifest(release, [release.diff, release.diff_text], previous=previous.name)
        most = self.config.nightly.max_change
        return [
            headline(change)
            for change in changes
            if change.before_kg is not None
            and (change.after_kg is None or abs(change.change_kg) > most * change.before_kg)
        ]

    def _held(self, why: str, moves: Sequence[str] = ()) -> Outcome:
        held = Layout(self.releases.held)
        to_read = held.diff_text if held.diff_text.exists() else held.report
        advice = f"Read {to_read}, then publish it with `flueprint nightly --accept`."
        lines = [f"The release is held: {why}.", *moves[:_MOVES_SHOWN], advice]
        return Outcome(Exit.HELD, "\n".join(lines))

    def _publish(self, folder: Path) -> Outcome:
        release = self.releases.publish(folder, self.config.nightly.keep)
        return Outcome(Exit.DONE, f"Published {release}.")


class _Unsound(Exception):
    """A build that ended well, but is not what the inputs give."""
