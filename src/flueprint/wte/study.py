"""A run of the process model outside the workflow: one plant, a comparison or a sweep."""

import os
import shlex
from dataclasses import dataclass
from pathlib import Path

from flueprint.core.errors import InputError, Problem, nearest
from flueprint.core.packaged import bundled_project
from flueprint.core.project import Project
from flueprint.core.raw_folders import MODEL_DOCUMENTS
from flueprint.core.schema import columns, write_table
from flueprint.core.tables.library import Reference
from flueprint.core.tables.wte import Result
from flueprint.core.text import slug
from flueprint.documents.corpus import Corpus
from flueprint.documents.reading import read_corpus
from flueprint.factors.references import screen_references
from flueprint.results.layout import Layout
from flueprint.wte import summary
from flueprint.wte.build import model_scenarios
from flueprint.wte.results import SEPARATOR
from flueprint.wte.scenario import Scenario, load_scenario
from flueprint.wte.stored import Modelled
from flueprint.wte.sweep import Sweep, SweepResult

SHIPPED = Path("scenarios/burnaby-800.yaml")
PLANT, COMPONENTS, SWEPT = "plant.csv", "components.csv", "sweep.csv"


@dataclass(frozen=True)
class Study:
    corpus: Corpus
    errata: bool
    scenarios: list[Scenario]
    sweep: Sweep | None
    modelled: Modelled

    @property
    def warnings(self) -> list[str]:
        """Each distinct warning and alert, as a line for standard error."""
        rows = self.modelled.results
        doubts = [text for row in rows if row.doubts for text in row.doubts.split(SEPARATOR)]
        alerts = [f"Scenario {row.scenario}: {row.alert}" for row in rows if row.alert]
        texts = dict.fromkeys(doubts + alerts)
        return [f"warning: {' '.join(text.splitlines())}" for text in texts]

    def text(self, written_to: Path | None = None) -> str:
        plants = [
            {row.quantity: row for row in self.modelled.results if row.scenario == scenario.name}
            for scenario in self.scenarios
        ]
        if self.sweep:
            points = dict(zip(self.sweep.points, plants, strict=True))
            lines = [summary.tabulate_sweep(self.sweep.parameter, points)]
        else:
            lines = [summary.compare(*plants) if plants[1:] else summary.describe(plants[0])]
        if not self.errata:
            lines.append("- Errata are off: the document's known errors stand as printed.")
        example = plants[0]["net-CO2-fossil"].result_id
        if written_to is None:
            lines.append("\nAdd -o DIR to write every result, by component too. Then, for example:")
        else:
            lines.append(f"\nThe tables are in {written_to}. To follow a figure to its cells:")
        lines.append(f"  flueprint trace {example} --build {shlex.quote(str(written_to or 'DIR'))}")
        return "\n".join(lines)

    def write(self, folder: Path) -> None:
        """The results as CSV, and all that a trace of them needs."""
        build = Layout(folder)
        try:
            _refuse_to_overwrite(build, sweeping=self.sweep is not None)
            write_table(folder / PLANT, Result, self.modelled.results)
            write_table(folder / COMPONENTS, Result, self.modelled.by_component)
            if self.sweep:
                write_table(folder / SWEPT, SweepResult, self.sweep.rows(self.modelled.results))
            elif _has_our_header(folder / SWEPT):  # its identifiers can no longer be traced
                (folder / SWEPT).unlink()
            self.corpus.write(build)
            write_table(build.references, Reference, screen_references(self.corpus))
            self.modelled.write(build)
        except OSError as error:
            message = f"cannot be written as a folder: {error.strerror or error}."
            raise InputError(Problem(str(folder), message)) from None


def _refuse_to_overwrite(build: Layout, *, sweeping: bool) -> None:
    """Only the tables of an earlier run of this command may be replaced."""
    folder = build.root
    is_partial_build = build.cells.exists() and not _has_our_header(folder / PLANT)
    if is_partial_build or build.factors.exists() or build.manifest.exists():
        message = "holds a build, whose tables this would replace. Name another folder."
        raise InputError(Problem(str(folder), message))
    for name in (PLANT, COMPONENTS, SWEPT) if sweeping else (PLANT, COMPONENTS):
        if (folder / name).exists() and not _has_our_header(folder / name):
            message = "was not written by this command, and would be lost. Name another folder."
            raise InputError(Problem(str(folder / name), message))


def _has_our_header(path: Path) -> bool:
    if not path.is_file():
        return False
    header = ",".join(each.name for each in columns(SweepResult if path.name == SWEPT else Result))
    with path.open("rb") as file:
        return file.readline(len(header) + 1) == f"{header}\n".encode()


def run_study(
    project: Project, scenario: str | None, compare: str | None = None, sweep: str | None = None
) -> Study:
    if compare is not None and sweep is not None:
        raise InputError("Give --compare or --sweep, not both.")
    scenarios = [find_scenario(project, scenario)]
    swept = None if sweep is None else Sweep.parse(sweep, scenarios[0])
    if swept:
        scenarios = list(swept.points.values())
    if compare is not None:
        scenarios.append(find_scenario(project, compare))
    errata = project.config.errata
    corpus = read_corpus(project.raw, errata=errata, only=MODEL_DOCUMENTS)
    return Study(corpus, errata, scenarios, swept, model_scenarios(corpus, scenarios))


def find_scenario(project: Project, wanted: str | None) -> Scenario:
    """By its path, or by the name of a configured one. The default is the shipped one."""
    own = project.raw.parent / SHIPPED
    shipped = own if own.is_file() else bundled_project() / SHIPPED
    if wanted is None:
        return load_scenario(shipped)
    path = Path(wanted)
    if path.suffix in (".yaml", ".yml") or os.path.isfile(path):  # noqa: PTH113 (never raises)
        return load_scenario(path)
    known = [load_scenario(Path(file)) for file in (*project.config.scenarios, str(shipped))]
    for each in known:
        if each.name.casefold() == slug(wanted).casefold():
            return each
    hint = nearest(wanted, {each.name for each in known})
    raise InputError(f'"{wanted}" is neither a file nor a configured scenario. {hint}')
