"""The stages run in this process for one data set, as `estimate` and the API do."""

import shutil
import tempfile
import weakref
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from pydantic import ValidationError

from flueprint import pipeline
from flueprint.core.config import Config, Reported, UserFile
from flueprint.core.errors import CheckFailed, InputError, Problem
from flueprint.core.project import Project
from flueprint.core.scratch import scratch_beside
from flueprint.pipeline import Run, run_stages
from flueprint.project.library_cache import provide_library
from flueprint.results.layout import Layout
from flueprint.results.manifest import output_files, read_manifest

_MADE_BY = {"command": "estimate"}
Library = Callable[[Layout], None]  # puts a factor library into a build


class TemporaryBuild:
    """A build folder that lasts as long as this object."""

    def __init__(self) -> None:
        self.layout = Layout(Path(tempfile.mkdtemp(prefix="flueprint-")))
        weakref.finalize(self, shutil.rmtree, self.layout.root, ignore_errors=True)


def library_of(project: Project) -> Library:
    def write(build: Layout) -> None:
        run_stages(pipeline.LIBRARY_STAGES, Run(project.config, project.raw, build))

    return lambda build: provide_library(project, build, write)


def for_data_set(config: Config, source: UserFile) -> Config:
    """The config with one data set as its activity, and without the others' control totals."""
    others = tuple(f"total:{each.key}/" for each in config.activity if each.key != source.key)
    own = tuple(each for each in config.gate.control_totals if not each.total.startswith(others))
    gate = config.gate.model_copy(update={"control_totals": own})
    return config.model_copy(update={"activity": (source,), "gate": gate})


def with_reports(
    config: Config, files: Sequence[UserFile], decisions: Sequence[UserFile]
) -> Config:
    """The config with these files of reports and of decisions, in place of any that it names."""
    given = {"files": files, "decisions": decisions}
    keys = config.reported.model_dump() | {key: own for key, own in given.items() if own}
    try:
        return config.model_copy(update={"reported": Reported.model_validate(keys)})
    except ValidationError:
        raise InputError("Two files of reports have the same name. Rename one.") from None


def estimate_totals(run: Run, library: Library) -> None:
    """The stages up to the totals. The activity comes first, so that its faults show at once."""
    run_stages(pipeline.ACTIVITY_STAGES, run)
    library(run.build)
    run_stages(pipeline.INVENTORY_STAGES, run)


def estimate_into_folder(run: Run, library: Library, audit: bool) -> None:
    """Bad input writes nothing; a failed gate leaves the results, with no manifest."""
    target = run.build
    if target.manifest.exists() and not _is_estimate(target):
        message = "it holds a whole build or a release, which this would spoil. Name another."
        raise InputError(Problem(str(target.root), message))
    with scratch_beside(target.root) as scratch:
        run = replace(run, build=Layout(scratch), remarks=_MADE_BY)
        estimate_totals(run, library)
        try:
            run_stages(pipeline.AUDIT_STAGES if audit else (), run)
        except CheckFailed:
            _move(run.build, target)  # a trace is how the fault is found
            raise
        _move(run.build, target)


def _is_estimate(build: Layout) -> bool:
    return bool(_MADE_BY.items() <= read_manifest(build.root).get("run", {}).items())


def _move(made: Layout, target: Layout) -> None:
    """The manifest goes first and comes back last, so that it never vouches for a mixture."""
    listed = read_manifest(target.root).get("files", ())
    former = [
        path for path in output_files(target) if path.relative_to(target.root).as_posix() in listed
    ]
    for path in (target.manifest, target.gate, target.report, *former):
        path.unlink(missing_ok=True)
    target.prune(made.datasets)
    for path in filter(Path.exists, [*output_files(made), made.manifest]):
        final = target.root / path.relative_to(made.root)
        final.parent.mkdir(parents=True, exist_ok=True)
        path.replace(final)
