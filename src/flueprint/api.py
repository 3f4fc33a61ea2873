"""flueprint from Python: load the library, estimate emissions, and audit and export them.

>>> import pandas as pd
>>> import flueprint
>>> plants = pd.DataFrame(
...     {"facility": ["A"], "year": [2020], "category": ["sewage-sludge"], "amount": [1000],
...      "unit": ["tonne"], "technology": ["multiple-hearth"], "control": ["impingement"]}
... )
>>> inventory = flueprint.estimate(plants)
>>> inventory.trace("total:activity/2020/sewage-sludge/PM").value
700.0
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd
import pyarrow as pa

from flueprint import pipeline
from flueprint.audit.trace.inventory import LINES_SHOWN
from flueprint.audit.trace.inventory import trace as trace_in
from flueprint.audit.trace.tree import Trace
from flueprint.core.config import Config, UserFile
from flueprint.core.errors import CheckFailed, InputError, Problem
from flueprint.core.progress import Progress
from flueprint.core.project import Project, open_project
from flueprint.core.schema import to_arrow, to_frame
from flueprint.core.tables.changes import Change
from flueprint.core.tables.library import Factor
from flueprint.documents.corpus import Corpus
from flueprint.factors.library import Library, load_factors
from flueprint.project import estimates
from flueprint.project.library_cache import copy_library
from flueprint.results.layout import Layout, Table
from flueprint.results.store import Store

if TYPE_CHECKING:
    from flueprint.audit.verify.run import Summary
    from flueprint.publish.exports.formats import Exported

__all__ = [
    "CheckFailed",
    "FactorLibrary",
    "InputError",
    "Inventory",
    "diff",
    "estimate",
    "export",
    "load_library",
    "trace",
    "verify",
]


def _frame(table: Table[Any]) -> cached_property[pd.DataFrame]:
    """An attribute that reads one table of its owner's build, when it is first used."""

    def read(owner: "FactorLibrary | Inventory") -> pd.DataFrame:
        names = owner._layout.datasets if table.is_per_dataset else [""]
        return to_frame(pa.concat_tables(owner._layout.arrow(table, name) for name in names))

    return cached_property(read)


@dataclass(frozen=True, repr=False)
class FactorLibrary:
    """The library of one config.

    The frames `factors`, `tests`, `references`, `findings` and `cells`
    are the tables of those names in `build/library/`.
    """

    project: Project
    stored: estimates.TemporaryBuild = field(default_factory=estimates.TemporaryBuild)

    @cached_property
    def corpus(self) -> Corpus:
        """The documents, whose cells give the documents' methods their constants."""
        return Corpus.load(self.stored.layout)

    @cached_property
    def rows(self) -> Library:
        """The tables as lists of dataclasses."""
        return Library.load(self.stored.layout)

    @property
    def _layout(self) -> Layout:
        return self.stored.layout

    factors = _frame(Layout.factors)
    tests = _frame(Layout.tests)
    references = _frame(Layout.references)
    findings = _frame(Layout.findings)
    cells = _frame(Layout.cells)


class Inventory:
    """The results in a folder: those of `estimate`, a build or a release.

    Its frames are `emissions`, `totals`, `intervals`, `notices`, the `references` in use, and the
    `comparison` of reported with estimated emissions.

    Args:
        folder: The folder that holds `library/`, `inventory/` and `audit/`.
    """

    emissions = _frame(Layout.emissions)
    totals = _frame(Layout.totals)
    references = _frame(Layout.used_references)
    notices = _frame(Layout.notices)
    comparison = _frame(Layout.comparison)

    def __init__(self, folder: str | Path) -> None:
        self.folder = Path(folder)
        self._store = Store(self.folder)
        self._layout = self._store.layout

    @cached_property
    def intervals(self) -> pd.DataFrame:
        """The 95% intervals of the totals."""
        return to_frame(Layout(self._whole()).arrow(Layout.uncertainty))

    def trace(self, identifier: str, lines: int = LINES_SHOWN) -> Trace:
        """The tree under a total, an emission or any other identifier; print it, or walk it.

        Args:
            identifier: Such as a `total_id` or an `emission_id`.
            lines: How many of a total's emissions to show for each factor.
        """
        return trace_in(self._store, identifier, lines)

    def _whole(self) -> Path:
        return self.folder


class _TemporaryInventory(Inventory):
    """Results up to the totals. The later stages run when something needs them."""

    def __init__(self, stored: estimates.TemporaryBuild, run: pipeline.Run) -> None:
        super().__init__(stored.layout.root)
        self._stored, self._run = stored, run

    def _whole(self) -> Path:
        if not self._layout.manifest.exists():
            pipeline.run_stages(pipeline.AUDIT_STAGES, self._run)
        return self.folder


Results = Inventory | str | Path


def load_library(config: str | Path | Project | None = None, **overrides: Any) -> FactorLibrary:
    """Build the factor library, or take it from the cache.

    Args:
        config: A config file. By default the working folder's, or else the defaults.
        **overrides: Config keys, as in `errata=False`.
    """
    if not isinstance(config, Project):
        config = open_project(Path(config) if config else None, **overrides)
    library = FactorLibrary(config)
    estimates.library_of(config)(library.stored.layout)
    return library


def estimate(
    activity: pd.DataFrame | str | Path,
    library: FactorLibrary | Project | None = None,
    *,
    mapping: str | Path | None = None,
    name: str | None = None,
    folder: str | Path | None = None,
    audit: bool = True,
    progress: Progress | None = None,
    reported: pd.DataFrame | str | Path | Sequence[str | Path] | None = None,
    reported_mapping: str | Path | None = None,
    decisions: str | Path | None = None,
) -> Inventory:
    """Estimate emissions by the same stages as the workflow.

    Args:
        activity: A frame or a file of activity lines, or the name of a bundled data set.
        library: The library whose factors and config to use; by default that of `load_library()`.
        mapping: A YAML file that says how to read the activity.
        name: The data set's name in identifiers; by default the file's stem, or `activity`.
        folder: Where to write a whole build, with intervals, gate and report. Without one, the
            results last as long as the returned object, and those stages run only when needed.
        audit: False leaves the intervals, gate and report out of `folder`, which is quicker.
        progress: Called with the number of lines that are done, and the number of all.
        reported: The plants' own reported emissions: a frame, a file or several files. Files take
            the place of those in the config.
        reported_mapping: A YAML file that says how to read those files.
        decisions: A file that accepts or rejects reported values.

    Raises:
        InputError: On bad input. It lists every problem, and nothing is written.
        CheckFailed: If the results written to `folder` fail the quality gate.
    """
    library = library or open_project()
    if isinstance(library, Project):
        project, provide = library, estimates.library_of(library)
    else:
        project, provide = library.project, partial(copy_library, library.stored.layout)
    frame = activity if isinstance(activity, pd.DataFrame) else None
    file = str(activity) if frame is None else "activity"
    source = UserFile(file=file, mapping=str(mapping) if mapping else None, name=name)
    config = estimates.for_data_set(project.config, source)
    reports = reported if isinstance(reported, pd.DataFrame) else None
    config = _with_reports(config, reported if reports is None else (), reported_mapping, decisions)
    run = partial(
        pipeline.Run, config, project.raw, progress=progress, frame=frame, reported=reports
    )
    if folder is not None:
        estimates.estimate_into_folder(run(Layout(Path(folder))), provide, audit)
        return Inventory(folder)
    stored = estimates.TemporaryBuild()
    estimates.estimate_totals(run(stored.layout), provide)
    return _TemporaryInventory(stored, run(stored.layout))


def _with_reports(
    config: Config, files: Any, mapping: str | Path | None, decisions: str | Path | None
) -> Config:
    paths = [files] if isinstance(files, str | Path) else files or ()
    if mapping and not paths:
        raise InputError(Problem(str(mapping), "name the file of reports that this mapping reads."))
    sources = [UserFile(file=str(path), mapping=mapping and str(mapping)) for path in paths]
    rulings = [UserFile(file=str(decisions))] if decisions else []
    return estimates.with_reports(config, sources, rulings)


def all_factors(project: Project) -> list[Factor]:
    """The library's factors, those without a number too."""
    library = load_library(project)
    return load_factors(library.stored.layout)


def trace(identifier: str, folder: Results = "build") -> Trace:
    """The tree of values, cells and references under an identifier.

    Args:
        identifier: Such as a `total_id`, an `emission_id` or a `factor_id`.
        folder: An inventory, or the folder of a build or release.
    """
    return _inventory(folder).trace(identifier)


def verify(results: Results = "build") -> "Summary":
    """Recompute results from their cells and activity lines, and count what was checked.

    Args:
        results: An inventory, or the folder of a build or release.

    Raises:
        CheckFailed: It names each place that does not agree.
    """
    from flueprint.audit.verify import run

    return run.verify(results._whole() if isinstance(results, Inventory) else Path(results))


def diff(before: Results, after: Results) -> pd.DataFrame:
    """Each total that moved, with the parts and causes of its change.

    Args:
        before: The earlier inventory, or the folder of a build or release.
        after: The later one.
    """
    from flueprint.audit.diff import changes

    found = changes.diff(_inventory(before)._store, _inventory(after)._store)
    return to_frame(to_arrow(Change, found))


def export(
    format_name: str, results: Results = "build", output: str | Path | None = None, **options: Any
) -> "Exported":
    """Write results for an agency or another tool. Gives the `path` written, and `notes` on it.

    Args:
        format_name: As for `flueprint export`, such as `nfr` or `xlsx`.
        results: An inventory, or the folder of a build or release.
        output: A file or folder; by default in `exports/`.
        **options: The command's options, such as `year=2022`, `datasets=["plants"]`, `units="us"`.

    Raises:
        CheckFailed: If the results fail the quality gate.
    """
    from flueprint.publish.exports import formats

    folder = _inventory(results)._whole()
    return formats.export(format_name, folder, Path(output) if output else None, **options)


def _inventory(results: Results) -> Inventory:
    return results if isinstance(results, Inventory) else Inventory(results)
