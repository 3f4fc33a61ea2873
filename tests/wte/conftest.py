import pytest
import yaml

from flueprint.wte.build import model_plants
from flueprint.wte.combustion import Combustion
from flueprint.wte.metals import Burnaby
from flueprint.wte.model import run_scenario
from flueprint.wte.results import Caveats
from flueprint.wte.scenario import load_scenario
from flueprint.wte.source import Source


@pytest.fixture(scope="session")
def shipped(corpus, pytestconfig):
    return model_plants(corpus, [str(pytestconfig.rootpath / "scenarios/burnaby-800.yaml")])


@pytest.fixture(scope="session")
def plant(corpus, printed_corpus, tmp_path_factory):
    """Runs a scenario given as keywords. Gives its results by `[component/]quantity`."""
    path = tmp_path_factory.mktemp("scenario") / "plant.yaml"
    models = {}
    for errata, each in ((True, corpus), (False, printed_corpus)):
        source = Source(each)
        models[errata] = Combustion(source), Burnaby(source), Caveats(each)

    def run(errata=True, **keys):
        size = {} if "capacity_tpd" in keys else {"tons_per_year": 1000}
        text = yaml.safe_dump(size | {"mix": "office-paper"} | keys, sort_keys=False)
        path.write_text(text, encoding="utf-8")
        ledger, factors = run_scenario(load_scenario(path), *models[errata])
        rows = {row.result_id.partition("/")[2]: row for row in ledger.rows}
        return rows | {"factors": {factor.pollutant: factor for factor in factors}}

    return run
