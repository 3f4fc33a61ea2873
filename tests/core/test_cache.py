import subprocess
import sys

import pytest

from flueprint.core.cache import Answers

ASK = """
import sys
from flueprint.core.units import conversion
print(conversion("lb/ton", "kg/Mg"), "pint" in sys.modules)
"""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("FLUEPRINT_CACHE", str(tmp_path))
    return tmp_path


def test_pint_is_loaded_only_for_a_new_question(cache):
    said = [subprocess.check_output([sys.executable, "-c", ASK], text=True) for _ in range(2)]
    assert said == ["0.5 True\n", "0.5 False\n"]


def test_jobs_that_run_together_keep_each_others_answers(cache):
    first, second = Answers("sums"), Answers("sums")
    first["1 + 1"], second["2 + 2"] = 2, 4
    first.save()
    second.save()
    assert Answers("sums") == {"1 + 1": 2, "2 + 2": 4}


def test_damaged_answers_are_not_used(cache):
    answers = Answers("sums")
    answers["1 + 1"] = 2
    answers.save()
    path = cache / "answers" / "sums"
    path.write_text(path.read_text().replace(": 2}", ": 3}"))
    assert Answers("sums") == {}


@pytest.mark.parametrize("is_off", [True, False])
def test_nothing_is_kept_with_the_cache_off_or_unwritable(cache, monkeypatch, is_off):
    (cache / "a-file").touch()
    monkeypatch.setenv("FLUEPRINT_CACHE", "" if is_off else str(cache / "a-file"))
    answers = Answers("sums")
    answers["1 + 1"] = 2
    answers.save()
    assert Answers("sums") == {}
