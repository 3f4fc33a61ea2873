"""flueprint from Python: load the library, estimate emissions, and trace them.

>>> import pandas as pd
>>> from flueprint import api
>>> plants = pd.DataFrame(
...     {"facility": ["A"], "year": [2020], "category": ["sewage-sludge"], "amount": [1000],
...      "unit": ["tonne"], "technology": ["multiple-hearth"], "control": ["impingement"]}
... )
>>> inventory = api.estimate(plants)
>>> inventory.trace("total:activity/2020/sewage-sludge/PM").value
700.0
"""

import tempfile
import weakref
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from flueprint.activity.datasets import read_activity
from flueprint.activity.writing import write_activity_frame
from flueprint.audit.trace.inventory import LINES_SHOWN
from flueprint.audit.trace.inventory import trace as trace_in
from flueprint.audit.trace.tree import Trace
from flueprint.core.config import UserFile
from flueprint.core.digests import files_under
from flueprint.core.errors import InputError, Problem
from flueprint.core.progress import Progress
from flueprint.core.project import Project, open_project
from flueprint.core.raw_folders import INTAKE_DOCUMENTS
from flueprint.core.schema import read_arrow, to_arrow, to_frame
from flueprint.core.scratch import scratch_beside
from flueprint.core.tables.documents import Cell, Finding
from flueprint.core.tables.inventory import Notice, Total, UsedReference
from flueprint.core.tables.library import Factor, Reference, TestResult
from flueprint.documents.corpus import Corpus
from flueprint.documents.reading import read_corpus
from flueprint.factors.build import build_library, write_library
from flueprint.factors.library import Library, load_factors
from flueprint.inventory.emissions import estimate_emissions
from flueprint.inventory.selection import Selector
from flueprint.inventory.summary import summarize
from flueprint.project.library_cache import provide_library
from flueprint.results.layout import Layout
from flueprint.results.store import Store
from flueprint.wte.build import model_plants

__all__ = ["FactorLibrary", "InputError", "Inventory", "estimate", "load_library", "trace"]


@dataclass(frozen=True, repr=False)
class FactorLibrary:
    """The library of one config. Its frames have the columns of the files in `build/library/`."""

    project: Project
    corpus: Corpus
    rows: Library

    @cached_property
    def factors(self) -> pd.DataFrame:
        numbers = [factor for factor in self.rows.factors if factor.kg_per_Mg is not None]
        return to_frame(to_arrow(Factor, numbers))

    @cached_property
    def tests(self) -> pd.DataFrame:
        return to_frame(to_arrow(TestResult, self.rows.tests))

    @cached_property
    def references(self) -> pd.DataFrame:
        return to_frame(to_arrow(Reference, self.rows.references))

    @cached_property
    def findings(self) -> pd.DataFrame:
        return to_frame(to_arrow(Finding, self.rows.findings))

    @cached_property
    def cells(self) -> pd.DataFrame:
        return to_frame(to_arrow(Cell, self.corpus.cells.values()))


class Inventory:
    """The results in a folder: those of `estimate`, a build or a release."""

    def __init__(self, folder: str | Path) -> None:
        self.folder = Path(folder)
        self._store = Store(self.folder)
        self._layout = self._store.layout

    @cached_property
    def emissions(self) -> pd.DataFrame:
        return to_frame(pa.concat_tables(map(pq.read_table, self._layout.partitions("emissions"))))

    @cached_property
    def totals(self) -> pd.DataFrame:
        return to_frame(read_arrow(self._layout.totals, Total))

    @cached_property
    def references(self) -> pd.DataFrame:
        """The references that these emissions rest on."""
        return to_frame(read_arrow(self._layout.used_references, UsedReference))

    @cached_property
    def notices(self) -> pd.DataFrame:
        """Warnings, and counts of lines that were filtered or set aside."""
        return to_frame(read_arrow(self._layout.notices, Notice))

    def trace(self, identifier: str, lines: int = LINES_SHOWN) -> Trace:
        """The tree under a total, an emission or any other identifier; print it, or walk it."""
        return trace_in(self._store, identifier, lines)


def load_library(config: str | Path | Project | None = None, **overrides: Any) -> FactorLibrary:
    """Build the library from the raw tables. Keywords override config keys, as `errata=False`."""
    project = config if isinstance(config, Project) else _open(config, overrides)
    corpus = read_corpus(project.raw, errata=project.config.errata)
    modelled = model_plants(corpus, project.config.scenarios).library
    rows = build_library(corpus, project.raw, project.config, modelled)
    return FactorLibrary(project, corpus, rows)


def estimate(
    activity: pd.DataFrame | str | Path,
    library: FactorLibrary | Project | None = None,
    *,
    mapping: str | Path | None = None,
    name: str | None = None,
    folder: str | Path | None = None,
    progress: Progress | None = None,
) -> Inventory:
    """Emissions from a frame or file of activity lines, under the library's config.

    The results go to `folder`, or to a temporary one that lasts as long as the returned object.
    Bad input raises `InputError`, which lists every problem, and writes nothing.
    """
    library = library or open_project()
    if folder is None:
        with ExitStack() as cleanup:
            scratch = cleanup.enter_context(tempfile.TemporaryDirectory(prefix="flueprint-"))
            _estimate(activity, library, Layout(Path(scratch)), mapping, name, progress)
            inventory = Inventory(scratch)
            weakref.finalize(inventory, cleanup.pop_all().close)
            return inventory
    target = Layout(Path(folder))
    if target.manifest.exists():
        message = "it holds a whole build or a release, which this would spoil. Name another."
        raise InputError(Problem(str(folder), message))
    with scratch_beside(target.root) as beside:
        dataset = _estimate(activity, library, Layout(beside), mapping, name, progress)
        for path in files_under(beside):
            final = target.root / path.relative_to(beside)
            final.parent.mkdir(parents=True, exist_ok=True)
            path.replace(final)
    target.prune([dataset])
    return Inventory(folder)


def all_factors(project: Project) -> list[Factor]:
    """The library's factors alone, which is quick when they have been built before."""
    with tempfile.TemporaryDirectory(prefix="flueprint-") as scratch:
        build = Layout(Path(scratch))
        _store(project, build)
        return load_factors(build)


def trace(identifier: str, folder: str | Path = "build") -> Trace:
    """The tree under an identifier of a build or release."""
    return Inventory(folder).trace(identifier)


def _open(config: str | Path | None, overrides: dict[str, Any]) -> Project:
    return open_project(Path(config) if config else None, **overrides)


def _estimate(
    activity: pd.DataFrame | str | Path,
    library: FactorLibrary | Project,
    build: Layout,
    mapping: str | Path | None,
    name: str | None,
    progress: Progress | None,
) -> str:
    """The workflow's steps up to the totals, for one data set. Gives that set's name."""
    project = library.project if isinstance(library, FactorLibrary) else library
    dataset = _read(activity, project, build, mapping, name)
    _store(library, build)
    selector = Selector(load_factors(build), Corpus.load_prose(build), project.config)
    estimate_emissions(dataset, selector, build, progress)
    summarize(build, [dataset], project.config.old_factor_years)
    return dataset


def _store(library: FactorLibrary | Project, build: Layout) -> None:
    if isinstance(library, Project):
        provide_library(library, build, lambda target: _store(load_library(library), target))
    else:
        library.corpus.write(build)
        write_library(library.rows, library.corpus, build)


def _read(
    activity: pd.DataFrame | str | Path,
    project: Project,
    build: Layout,
    mapping: str | Path | None,
    name: str | None,
) -> str:
    config, mapping_file = project.config, str(mapping) if mapping else None
    if isinstance(activity, pd.DataFrame):
        dataset = UserFile(file="activity", name=name).key
        corpus = read_corpus(project.raw, errata=config.errata, only=INTAKE_DOCUMENTS)
        write_activity_frame(activity, dataset, corpus, build, config, mapping_file)
        return dataset
    source = UserFile(file=str(activity), mapping=mapping_file, name=name)
    read_activity(source, project.raw, config, build)
    return source.key
