from pathlib import Path

import pytest

from flueprint.core.errors import InputError
from flueprint.documents.checks.run import checked_cells, conflicts, cross_check
from flueprint.documents.reading import read_corpus

RAW = Path(__file__).resolve().parents[2] / "raw"
DOCUMENTS = ("ap42-sludge", "ap42-refuse", "emep-090201", "epa-mwc-1989")


@pytest.fixture(scope="module")
def findings(corpus):
    return cross_check(corpus, RAW)


@pytest.fixture(scope="module")
def printed_findings(printed_corpus):
    return cross_check(printed_corpus, RAW)


def ids(findings, status):
    return {finding.finding_id for finding in findings if finding.status == status}


def test_every_erratum_has_evidence_and_settles_a_finding(corpus, findings):
    corrected = [c for c in corpus.cells.values() if c.erratum and c.document in DOCUMENTS]
    settled = {finding.cell_id for finding in findings if finding.status == "corrected"}
    assert corrected
    assert [c.cell_id for c in corrected if not c.erratum_evidence] == []
    assert [c.cell_id for c in corrected if c.cell_id not in settled] == []


def test_no_erratum_makes_a_new_disagreement(findings, printed_findings):
    # An outlet above its inlet can be a true result, so it is no evidence against an erratum.
    faults = [finding for finding in findings if finding.kind != "outlet-above-inlet"]
    assert ids(faults, "open") <= ids(printed_findings, "open")


def test_without_errata_the_settled_findings_are_open(findings, printed_findings):
    assert ids(findings, "corrected") - ids(printed_findings, "corrected")
    assert ids(findings, "corrected") <= ids(printed_findings, "open") | ids(
        printed_findings, "corrected"
    )


def test_a_corrected_cell_keeps_what_was_printed(corpus, printed_corpus):
    sitka = "cell:epa-mwc-1989/A-1/r151/size"
    assert (corpus.cells[sitka].value, corpus.cells[sitka].printed_value) == (13, 73)
    assert printed_corpus.cells[sitka].value == 73


def test_an_erratum_lifts_a_conflict(findings, printed_findings):
    hcl = "cell:epa-mwc-1989/4-13/r3/esp"
    assert hcl in conflicts(printed_findings)
    assert hcl not in conflicts(findings)


def test_twins_that_nothing_decides_stay_as_printed_and_in_conflict(corpus, findings):
    toc = "cell:ap42-refuse/2.1-12/r4/toc"
    assert corpus.cells[toc].value == 75
    assert toc in conflicts(findings)


def test_an_erratums_evidence_is_no_check_on_it(corpus):
    assert "cell:ap42-sludge/4-43/r6/ca-controlled-english" not in checked_cells(corpus, RAW)


@pytest.mark.parametrize("errata", [True, False])
def test_a_stale_erratum_stops_the_build(raw, errata):
    table = raw / "ap42-sludge" / "4-2.csv"
    table.write_text(table.read_text("utf-8").replace("1.526", "1.527"), "utf-8")
    with pytest.raises(InputError, match=r"errata\.csv, line \d+.*stale erratum"):
        read_corpus(raw, errata=errata, only=["ap42-sludge"])
