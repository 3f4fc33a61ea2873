"""The process model's part of a build: its scenarios, and the check of its document."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from flueprint.core.layout import Layout
from flueprint.core.lineage import record
from flueprint.core.schema import read_table, write_table
from flueprint.core.tables.documents import Finding, Recomputed
from flueprint.core.tables.library import Factor
from flueprint.core.tables.lineage import Node
from flueprint.documents.corpus import Corpus
from flueprint.factors.library import Library
from flueprint.wte.background import GRID_DOCUMENT
from flueprint.wte.combustion import Combustion
from flueprint.wte.cost_fit import APPENDIX_A, control_costs, fit_costs
from flueprint.wte.metals import Burnaby
from flueprint.wte.model import run_scenario
from flueprint.wte.recompute import recompute
from flueprint.wte.results import Caveats, Ledger, Result
from flueprint.wte.scenario import Scenario, load_scenario
from flueprint.wte.source import DOCUMENT, Source

DOCUMENTS = ("cfr-60-52b", "dulong", GRID_DOCUMENT, DOCUMENT)  # the first is an erratum's evidence


@dataclass(frozen=True)
class Modelled:
    library: Library
    results: list[Result]  # of whole plants
    by_component: list[Result]

    def write(self, build: Layout) -> None:
        write_table(build.wte_results, Result, self.results + self.by_component)
        write_table(build.wte_factors, Factor, self.library.factors)
        write_table(build.wte_recomputed, Recomputed, self.library.recomputed)
        write_table(build.wte_findings, Finding, self.library.findings)
        write_table(build.wte_lineage, Node, self.library.lineage)

    @classmethod
    def load(cls, build: Layout) -> "Modelled":
        library = Library(
            factors=read_table(build.wte_factors, Factor),
            findings=read_table(build.wte_findings, Finding),
            recomputed=read_table(build.wte_recomputed, Recomputed),
            lineage=read_table(build.wte_lineage, Node),
        )
        return cls._of(library, read_table(build.wte_results, Result))

    @classmethod
    def _of(cls, library: Library, rows: list[Result]) -> "Modelled":
        whole = [row for row in rows if row.component is None]
        return cls(library, whole, [row for row in rows if row.component is not None])


def model_plants(corpus: Corpus, scenario_files: Sequence[str]) -> Modelled:
    return model_scenarios(corpus, [load_scenario(Path(file)) for file in scenario_files])


def model_scenarios(corpus: Corpus, scenarios: Sequence[Scenario]) -> Modelled:
    _check_names(scenarios)
    source = Source(corpus)
    combustion, burnaby, caveats = Combustion(source), Burnaby(source), Caveats(corpus)
    runs = [run_scenario(scenario, combustion, burnaby) for scenario in scenarios]
    factors = [pair for run in runs for pair in run.factors(caveats)]

    appendix = Ledger(APPENDIX_A, source.prose_cell("cost-dollar-year").reading)
    fit = fit_costs(source, appendix)
    control_costs(source, appendix)
    verdicts = recompute(fit, combustion, burnaby)

    ledgers = [*(run.ledger for run in runs), appendix]
    results = [value for ledger in ledgers for value in ledger.values]
    library = Library(
        factors=[factor for factor, _ in factors],
        findings=verdicts.findings,
        recomputed=verdicts.rows,
        lineage=record([*results, *(value for _, value in factors), *verdicts.values]),
    )
    return Modelled._of(library, [row for ledger in ledgers for row in ledger.rows(caveats)])


def _check_names(scenarios: Iterable[Scenario]) -> None:
    owners = {APPENDIX_A: "the document's cost fit"}
    for scenario in scenarios:
        name = scenario.name.casefold()
        if name in owners:
            raise scenario.fail(
                ("name",),
                f'"{scenario.name}" is already the name of {owners[name]}. Give this scenario '
                'another with "name".',
            )
        owners[name] = scenario.file.name
