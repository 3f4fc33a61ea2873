"""The document's printed results against the model."""

import re

import pytest

from flueprint.core.errors import InputError
from flueprint.core.raw_folders import MODEL_DOCUMENTS
from flueprint.documents.reading import read_corpus
from flueprint.wte.build import model_plants

WHOLE_TABLES = {"2", "3", "5", "B-5", "B-6", "B-7", "B-8", "B-9", "C-2", "C-6", "C-7"}
RESULT_COLUMNS = {
    "A-1": {"capital-fit", "om-fit", "total", "total-fit"},
    "B-2": {"mass", "moles"},
    "B-4": {"moles", "mass", "factor"},
    "C-5": {"rate", "emissions", "fraction"},
}


def verdicts(modelled):
    rows = modelled.library.recomputed
    return {row.cell_id.removeprefix("cell:wte-model/"): row for row in rows}


def edited(raw, file, old, new):
    path = raw / "wte-model" / file
    text, made = re.subn(old, new, path.read_text(encoding="utf-8"), count=1)
    assert made
    path.write_text(text, encoding="utf-8")
    return model_plants(read_corpus(raw, only=MODEL_DOCUMENTS), [])


def test_every_result_cell_has_a_verdict(shipped, corpus):
    wanted = {
        cell.cell_id
        for cell in corpus.cells.values()
        if cell.document == "wte-model"
        and (
            cell.table in WHOLE_TABLES
            or cell.key in RESULT_COLUMNS.get(cell.table, ())
            or (cell.table == "C-4" and "adjust" in cell.meaning["quantity"])
        )
    }
    assert len(wanted) > 3000
    assert wanted <= {row.cell_id for row in shipped.library.recomputed}


def test_without_errata_the_printed_tables_reproduce(printed_corpus):
    found = verdicts(model_plants(printed_corpus, []))
    assert {key for key, row in found.items() if row.verdict == "differs"} == {
        "3/r3/flue-gas",  # grass, which Table B-6 has right
        "1/r6/value",
        "prose/fitted-om-cost",
        "prose/unit-om-cost-1987",
        "prose/unit-om-cost-1997",
        "prose/lime-use",
        "prose/cardboard-flue-gas-constant",
    }


def test_every_difference_is_a_finding(shipped):
    status = {finding.cell_id: finding.status for finding in shipped.library.findings}
    differing = {row.cell_id for row in shipped.library.recomputed if row.verdict == "differs"}
    assert differing <= status.keys()
    assert status["cell:wte-model/3/r3/flue-gas"] == "open"
    assert status["cell:wte-model/C-3/r3/value"] == "open"
    assert status["cell:wte-model/C-7/r7/hg"] == "corrected"


def test_flue_gas_and_co2_are_close_to_the_printed_ones(shipped, corpus):
    rows = [row for row in shipped.library.recomputed if row.table in ("B-5", "B-6")]
    assert len(rows) == 38 * 3
    for row in rows:
        is_glass = corpus.cells[row.cell_id].row.startswith("Glass")
        tolerance = 0.012 if is_glass else 0.004
        assert row.recomputed_value == pytest.approx(row.printed_value, rel=tolerance)


def test_appendix_a_gives_the_printed_slopes_and_the_control_costs(shipped):
    found = {row.quantity: row.value for row in shipped.results if row.scenario == "appendix-a"}
    slopes = [found[f"slope-{key}"] for key in ("capital", "om", "total")]
    assert slopes == pytest.approx([75_489, 9_639, 15_826], abs=1)
    tons = 730 / 0.90718474 * 8000 / 24
    assert found["nox-control-om"] == pytest.approx(2.63 - 2e6 * 0.0944 / tons)
    assert found["carbon-injection-om"] == pytest.approx(0.41 - 150e3 * 0.0944 / tons)


def test_a_repaired_content_is_not_checked_by_its_own_source(shipped):
    found = verdicts(shipped)
    for table in ("C-2", "C-6"):
        assert found[f"{table}/r2/pb"].verdict == "agrees"
        for line in range(32, 63):
            for metal in ("pb", "sb", "se", "zn"):
                assert found[f"{table}/r{line}/{metal}"].verdict == "not-derivable"


def test_the_lead_total_of_the_prose_checks_the_repaired_contents(shipped):
    row = verdicts(shipped)["prose/burnaby-pb-input"]
    assert (row.verdict, round(row.recomputed_value)) == ("agrees", 188)


def test_only_illegible_or_unmeasured_inputs_leave_a_result_without_a_value(shipped):
    rows = verdicts(shipped)
    assert all(row.cause for row in rows.values() if row.verdict != "agrees")
    blank = {key for key, row in rows.items() if row.recomputed_value is None}
    runs = {f"C-4/r{line}/run-{run}" for line in (5, 6) for run in (1, 3, 5, 7, 9)}
    assert blank == runs | {"C-2/r27/ba", "C-2/r63/ba", "C-6/r27/ba"}


@pytest.mark.parametrize(
    ("file", "old", "new", "cell"),
    [
        ("C-7.csv", "4.73E-04", "4.78E-04", "C-7/r7/pb"),
        ("C-7.csv", "2.95E-04,2.68E-04", "3.95E-04,2.68E-04", "C-7/r7/hg"),
        ("B-3.csv", "Leaves,49.4%", "Leaves,49.9%", "B-5/r2/biogenic"),
    ],
)
def test_a_small_slip_is_an_open_finding(raw, file, old, new, cell):
    modelled = edited(raw, file, old, new)
    assert verdicts(modelled)[cell].verdict == "differs"
    status = {finding.cell_id: finding.status for finding in modelled.library.findings}
    assert status[f"cell:wte-model/{cell}"] == "open"


def test_a_component_without_a_mapping_takes_the_printed_factors(raw):
    row = verdicts(edited(raw, "C-7.yaml", ", weighted_from: food-waste", ""))["C-7/r18/pb"]
    assert row.verdict == "not-derivable"
    assert "printed value is used" in row.cause


def test_a_mistyped_mapping_is_refused(raw):
    with pytest.raises(InputError, match='Did you mean "food-waste"'):
        edited(raw, "C-7.yaml", "weighted_from: food-waste", "weighted_from: food-wast")
