from collections import Counter

import pytest
from editing import replace_once

from flueprint.core.errors import InputError
from flueprint.documents.reading import read_corpus

SLUDGE = ["ap42-sludge"]


def test_a_field_with_a_twin_is_two_cells_that_know_their_place(corpus):
    metric = corpus.cell("cell:ap42-sludge/4-1/r18/controlled")
    english = corpus.english_twin(metric)
    assert [(c.value, c.unit) for c in (metric, english)] == [(0.458, "kg/Mg"), (0.916, "lb/ton")]
    assert (metric.document, metric.table) == ("ap42-sludge", "4-1")
    assert metric.row == "Multiple hearth / Impingement / 5o,a"


def test_what_is_not_a_number_has_no_value_and_keeps_its_kind(corpus):
    blank = Counter(cell.status for cell in corpus.cells.values() if cell.value is None)
    assert {"illegible", "no-data", "ghost", "negligible"} <= set(blank)
    assert not {"ok", "corrected"} & set(blank)


def test_malformed_cells_are_all_reported_with_file_line_and_column(raw):
    replace_once(raw / "ap42-sludge/4-56.csv", "Impingement,0.7,B", "Impingement,O.7,B")
    replace_once(raw / "ap42-sludge/4-1.csv", "1.72 (3.44)", "1.7.2 (3.44)")
    with pytest.raises(InputError) as error:
        read_corpus(raw, only=SLUDGE)
    first, second = error.value.problems
    assert (first.file.endswith("4-1.csv"), first.line) == (True, 19)
    assert (second.file.endswith("4-56.csv"), second.line) == (True, 6)
    assert second.column == "Average emission factor, kg/Mg"
    assert '"O.7"' in second.message


def test_an_unknown_label_offers_the_nearest(raw):
    replace_once(raw / "ap42-sludge/4-56.csv", "Impingement,0.7,B", "Impingment,0.7,B")
    with pytest.raises(InputError, match=r"(?i)line 6.*Did you mean \"Impingement\""):
        read_corpus(raw, only=SLUDGE)


def test_a_repair_that_no_longer_matches_stops_the_build(raw):
    replace_once(raw / "ap42-sludge/4-1.csv", '"50,a",178', '"51,a",178')
    with pytest.raises(InputError, match=r"repairs\.csv, line \d+"):
        read_corpus(raw, only=SLUDGE)
