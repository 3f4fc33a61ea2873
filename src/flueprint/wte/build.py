"""The process model's part of a build: its scenarios, and the check of its document."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from flueprint.core.lineage import record
from flueprint.documents.corpus import Corpus
from flueprint.factors.library import Library
from flueprint.wte.combustion import Combustion
from flueprint.wte.cost_fit import APPENDIX_A, control_costs, fit_costs
from flueprint.wte.metals import Burnaby
from flueprint.wte.model import run_scenario
from flueprint.wte.recompute import recompute
from flueprint.wte.results import Caveats, Ledger
from flueprint.wte.scenario import Scenario, load_scenario
from flueprint.wte.source import Source
from flueprint.wte.stored import Modelled


def model_plants(corpus: Corpus, scenario_files: Sequence[str]) -> Modelled:
    """Run the scenario files at these paths, and recompute the document's own results."""
    return model_scenarios(corpus, [load_scenario(Path(file)) for file in scenario_files])


def model_scenarios(corpus: Corpus, scenarios: Sequence[Scenario]) -> Modelled:
    """As `model_plants`, for scenarios that are already loaded."""
    _check_names(scenarios)
    source = Source(corpus)
    combustion, burnaby, caveats = Combustion(source), Burnaby(source), Caveats(corpus)
    runs = [run_scenario(scenario, combustion, burnaby, caveats) for scenario in scenarios]

    appendix = Ledger(APPENDIX_A, source.prose_cell("cost-dollar-year").reading, caveats)
    fit = fit_costs(source, appendix)
    control_costs(source, appendix)
    verdicts = recompute(fit, combustion, burnaby)

    ledgers = [*(ledger for ledger, _ in runs), appendix]
    results = [value for ledger in ledgers for value in ledger.values]
    library = Library(
        factors=[factor for _, factors in runs for factor in factors],
        findings=verdicts.findings,
        recomputed=verdicts.rows,
        lineage=record([*results, *verdicts.values]),
    )
    return Modelled.of(library, [row for ledger in ledgers for row in ledger.rows])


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
