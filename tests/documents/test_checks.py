from dataclasses import replace
from pathlib import Path

import pytest

from flueprint.core.errors import InputError
from flueprint.documents.checks.run import checked_cells, conflicts, cross_check
from flueprint.documents.corpus import Corpus
from flueprint.documents.fields import to_decimal
from flueprint.documents.rounding import agrees, half_step

RAW = Path(__file__).resolve().parents[2] / "raw"
SLUDGE, MWC, EMEP = "cell:ap42-sludge/", "cell:epa-mwc-1989/", "cell:emep-090201/"


@pytest.fixture(scope="module")
def findings(corpus):
    return cross_check(corpus, RAW)


def reading(cell, text):
    return replace(cell, reading=text, value=float(to_decimal(text)), status="ok")


def with_cells(corpus, *changed):
    cells = corpus.cells | {cell.cell_id: cell for cell in changed}
    return Corpus(corpus.documents.values(), corpus.tables.values(), cells.values())


def misprinted(corpus, readings):
    changed = (reading(corpus.cells[cell_id], text) for cell_id, text in readings.items())
    return cross_check(with_cells(corpus, *changed), RAW)


def kinds(findings, cell_id):
    return {f.kind for f in findings if f.cell_id == cell_id and f.status == "open"}


@pytest.mark.parametrize(
    ("text", "half"),
    [
        ("0.458", 0.0005),
        ("0.240", 0.0005),
        ("12,000", 500),
        ("2,000", 50),
        ("15,850", 5),
        ("20", 0.5),
        ("0", 0.5),
        ("100.0", 0.05),
        ("7.50 E+01", 0.05),
        ("4.03 x 10^-6", 5e-9),
        ("90%", 0.5),
    ],
)
def test_half_step_is_half_the_last_significant_digit(corpus, text, half):
    cell = reading(corpus.cells[SLUDGE + "4-1/r4/controlled"], text)
    assert half_step(cell) == pytest.approx(half)


def test_a_value_agrees_if_it_rounds_to_the_cell(corpus):
    cell = reading(corpus.cells[SLUDGE + "4-1/r4/controlled"], "0.7")
    assert agrees(cell, 0.661) and agrees(cell, 0.75)
    assert not agrees(cell, 0.64)
    assert agrees(cell, 0.64, slack=0.02)
    assert not agrees(replace(cell, value=None), 0.7)


@pytest.mark.parametrize(
    ("cell_id", "kind"),
    [
        ("cell:ap42-refuse/2.1-12/r4/toc", "twin"),  # 75 kg/Mg and 15 lb/ton
        (MWC + "4-4/r15/esp", "twin"),  # 930 ug/Mg and 1,000e-9 lb/ton
        (SLUDGE + "4-1/r60/efficiency", "efficiency"),  # 211 in, 2.5 out, 93.2%
        (SLUDGE + "4-8/r8/h2so4-controlled", "outlet-above-inlet"),
        (SLUDGE + "4-2/r9/controlled-factor", "size-total"),  # 0.21 / 83.7% is not 0.216
        (SLUDGE + "4-58/r175/factor", "duplicate"),
        (EMEP + "A1.1/r10/factor", "duplicate"),
        (SLUDGE + "4-40/r36/controlled", "rejected-reference"),
        (SLUDGE + "4-3/r16/ch4-controlled", "rating"),
        (MWC + "prose/existing-capacity", "count"),
    ],
)
def test_known_faults_of_the_documents_are_found(findings, cell_id, kind):
    assert kind in kinds(findings, cell_id)


@pytest.mark.parametrize(
    ("cell_id", "text", "kind"),
    [
        ("cell:ap42-refuse/2.1-10/r4/by", "8.60 x 10^-6", "twin"),
        ("cell:ap42-refuse/prose/heating-value-msw-metric", "10,966", "twin"),
        (SLUDGE + "4-1/r4/efficiency", "95.2", "efficiency"),
        (SLUDGE + "4-2/r6/controlled-cumulative", "78.9", "size-order"),
        (SLUDGE + "4-2/r51/controlled-cumulative", "100.9", "size-order"),
        (SLUDGE + "prose/sludge-incinerated", "1.7", "arithmetic"),
        (EMEP + "8.2/r2/pm25", "14.2", "size-order"),
        (EMEP + "8.2/r2/tsp", "18.4", "repeat"),
        (EMEP + "prose/dioxins-recommended", "20", "range"),
        (MWC + "A-2/r6/start", "1980", "repeat"),
        (MWC + "prose/existing-plants-rdf", "20", "count"),
        (MWC + "prose/existing-plants", "160", "arithmetic"),
        (MWC + "prose/planned-plants", "121", "count"),
    ],
)
def test_a_misprint_raises_a_finding_that_names_it(corpus, findings, cell_id, text, kind):
    assert kind not in kinds(findings, cell_id)
    assert kind in kinds(misprinted(corpus, {cell_id: text}), cell_id)


def test_twins_may_differ_by_the_rounding_of_both(corpus):
    metric = SLUDGE + "4-1/r10/controlled"
    assert not kinds(misprinted(corpus, {metric: "0.2", metric + "-english": "0.49"}), metric)
    assert kinds(misprinted(corpus, {metric: "0.2", metric + "-english": "0.51"}), metric)


def test_a_number_whose_twin_is_a_dash_is_a_conflict(corpus):
    cell_id = MWC + "4-13/r4/esp"
    assert cell_id in conflicts(misprinted(corpus, {cell_id: "0.5"}))


def test_an_average_outside_its_range_is_a_conflict(corpus):
    found = misprinted(corpus, {MWC + "4-13/r5/esp": "0.46", MWC + "4-14/r5/esp": "0.92"})
    assert "above the high end of its range, 0.37" in conflicts(found)[MWC + "4-13/r5/esp"]


def test_twins_that_disagree_on_a_range_end_do_not_block_the_average(corpus):
    found = misprinted(corpus, {MWC + "4-13/r5/esp-low": "0.85"})
    assert kinds(found, MWC + "4-13/r5/esp-low") == {"twin"}
    assert MWC + "4-13/r5/esp" not in conflicts(found)


def test_a_range_that_runs_backwards_is_found(corpus):
    cell_id = EMEP + "8.1/r19/factor-low"
    assert "range-end" in kinds(misprinted(corpus, {cell_id: "2500"}), cell_id)


def test_only_the_sorbent_metals_of_modular_plants_are_implausible(findings):
    expected = {f"{MWC}4-{t}/r{line}/sorbent" for t in (13, 14) for line in (7, 9, 10, 11, 12)}
    named = {finding.cell_id for finding in findings if finding.kind == "implausible"}
    assert {cell_id for cell_id in expected if "4-13" in cell_id} <= named <= expected
    assert named <= set(conflicts(findings))


def test_a_reference_that_is_not_listed_is_found(corpus):
    cell = corpus.cells[SLUDGE + "4-1/r10/controlled"]
    changed = replace(cell, meaning=cell.meaning | {"source": "109,b"})
    assert "unknown-reference" in kinds(cross_check(with_cells(corpus, changed), RAW), cell.cell_id)


def test_a_lost_plant_breaks_its_heading_and_its_repeat(corpus):
    kept = (c for c in corpus.cells.values() if not c.cell_id.startswith(MWC + "A-1/r151/"))
    found = cross_check(Corpus(corpus.documents.values(), corpus.tables.values(), kept), RAW)
    messages = " ".join(finding.message for finding in found)
    assert 'under "Modular Excess-air Combustors (10)", but lists 9' in messages
    assert "(Sitka) has no match in Table A-1" in messages


def test_a_repaired_cell_and_its_source_do_not_check_each_other(corpus):
    metric = corpus.cells[SLUDGE + "4-1/r10/controlled"]
    pair = {metric.cell_id, metric.cell_id + "-english"}
    assert pair <= checked_cells(corpus, RAW)
    repaired = replace(metric, repaired_from=(metric.cell_id + "-english",))
    assert not pair & checked_cells(with_cells(corpus, repaired), RAW)


def test_a_bound_does_not_count_as_a_check(corpus):
    assert EMEP + "8.2/r3/pm10" not in checked_cells(corpus, RAW)


def test_each_finding_has_one_message_and_names_real_cells_once(corpus, findings):
    assert len({(f.finding_id, f.cell_id) for f in findings}) == len(findings)
    assert len({(f.finding_id, f.message) for f in findings}) == len(
        {f.finding_id for f in findings}
    )
    assert {finding.cell_id for finding in findings} <= set(corpus.cells)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("same:\n  - [prose/plants, prose/plant]\n", "line 2: there is no cell:.*/plant"),
        ("\nsum: []\n", 'line 2: unknown key "sum"'),
        ("tallies:\n  - {cell: prose/plants, table: 4-1}\n", "line 2: there is no table of plants"),
        ("sums:\n  - {cell: prose/plants, of: [prose/plants, 4-2/r4/cut]}", "cannot become"),
    ],
)
def test_a_faulty_checks_file_is_refused_with_its_line(corpus, tmp_path, text, complaint):
    (tmp_path / "ap42-sludge").mkdir()
    (tmp_path / "ap42-sludge" / "checks.yaml").write_text(text)
    with pytest.raises(InputError, match=complaint):
        cross_check(corpus, tmp_path)
