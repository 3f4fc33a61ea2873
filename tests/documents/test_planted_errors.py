from pathlib import Path

from flueprint.documents.checks import planted_errors as planted
from flueprint.documents.checks.planted_errors import paired_cells, planted_error_rate

RAW = Path(__file__).resolve().parents[2] / "raw"


def test_the_checks_catch_95_percent_of_planted_errors(corpus):
    assert planted_error_rate(corpus, RAW, seed=7, n=500) >= 0.95


def test_errors_are_planted_among_all_twins_and_repeats(corpus):
    targets = {cell.cell_id for cell, _ in paired_cells(corpus, RAW)}
    for cell in corpus.cells.values():
        twin = corpus.english_twin(cell)
        if twin and cell.value and twin.value:
            assert {cell.cell_id, twin.cell_id} <= targets
    assert {"A-1", "A-2", "B-1", "B-2", "8.2", "2.1-10"} <= {t.split("/")[1] for t in targets}


def test_findings_that_were_there_before_catch_nothing(corpus, monkeypatch):
    before = planted.cross_check(corpus, RAW)
    monkeypatch.setattr(planted, "cross_check", lambda *_: before)
    assert planted_error_rate(corpus, RAW, seed=7, n=300) == 0
