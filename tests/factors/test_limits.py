"""An impossible factor is refused by the stage that makes it."""

import subprocess
import sys

import pytest

from flueprint.core.config import Config
from flueprint.core.errors import InputError
from flueprint.core.limits import physical_limit
from flueprint.documents.reading import read_corpus
from flueprint.factors.build import build_library
from flueprint.factors.library import Library


@pytest.mark.parametrize(
    ("pollutant", "formula", "element", "share"),
    [
        ("SO2", "SOO", "S", 1),
        ("SO3", "SOOO", "S", 1),
        ("H2SO4", "HHSOOOO", "S", 1),
        ("CO", "CO", "C", 1),
        ("CO2-fossil", "COO", "C", 1),
        ("NOx", "NOO", "N", 0.25),
        ("N2O", "NNO", "N", 0.25),
    ],
)
def test_an_oxides_limit_follows_from_the_atomic_weights(
    corpus, pollutant, formula, element, share
):
    weights = [float(corpus.prose("atomic-weights", atom)) for atom in formula]
    own = formula.count(element) * weights[formula.index(element)]
    assert 0 <= physical_limit(pollutant).kg_per_Mg - 1000 * share * sum(weights) / own < 1


@pytest.mark.slow
def test_an_impossible_import_exits_2_without_loading_great_expectations(tmp_path):
    (tmp_path / "own.csv").write_text("category,pollutant,value,unit\nsludge,PM,5000,kg/Mg\n")
    program = (
        "import sys; from flueprint import api\n"
        "try: api.load_library(imports=['own.csv'])\n"
        "except Exception as e: print(e.exit_code, 'great_expectations' in sys.modules, e)"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.startswith("2 False own.csv, line 2: 5,000 kg of PM per Mg")


def test_an_impossible_cell_of_a_users_document_is_named(raw):
    spec = raw / "epa-ghg-2021" / "1.csv"
    spec.write_text(spec.read_text(encoding="utf-8").replace("902", "90200"), encoding="utf-8")
    with pytest.raises(
        InputError, match=r"raw/epa-ghg-2021/1.csv, line 2.* kg of CO2 .*pure carbon"
    ):
        build_library(read_corpus(raw), raw, Config(), Library())
