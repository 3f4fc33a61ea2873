"""`verify` works the reports behind a factor out again, and `impact` redoes their mean."""

from dataclasses import replace

import pytest
from pytest import approx

from flueprint.audit.impact import impact
from flueprint.audit.verify.faults import Faults
from flueprint.audit.verify.files import open_folder
from flueprint.audit.verify.reports import check_mean_of_reports, check_reports
from flueprint.audit.verify.tables import load_tables
from flueprint.results.layout import Layout
from flueprint.results.store import Store

NOX = "factor:us-mwc-2014/municipal-waste/msw/unknown/NOx"
LEAD = "factor:us-mwc-2014/municipal-waste/msw/fabric-filter/Pb"
USUAL = "test:us-mwc-2014/air/r5/nox"


@pytest.fixture(scope="module")
def tables(built):
    return load_tables(open_folder(Layout(built), Faults(built)))


def faults_of(built, tables, factor=None, **tests):
    faults = Faults(built)
    report = faults.of(Layout(built).tests)
    tables = replace(tables, tests={k: v for k, v in (tables.tests | tests).items() if v})
    if factor:
        check_mean_of_reports(factor, tables, report)
    else:
        check_reports(tables, report)
    return "\n".join(faults.failure().faults) if faults else ""


def test_the_default_build_has_no_fault(built, tables):
    assert faults_of(built, tables) == faults_of(built, tables, tables.factors[LEAD]) == ""


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"emission_kg": 1.0}, "emission_kg"),
        ({"activity_Mg": 1.0}, "kg_per_Mg"),
        ({"control": "esp"}, "control"),
        ({"decision": "rejected", "reason_code": "unusual"}, "lies near the median"),
        ({"decision": "rejected", "reason_code": "ruled-out"}, "nothing in its row"),
    ],
)
def test_an_altered_report_is_found(built, tables, change, fault):
    assert fault in faults_of(built, tables, **{USUAL: replace(tables.tests[USUAL], **change)})


def test_a_dropped_report_and_an_accepted_slip_are_found(built, tables):
    assert "missing" in faults_of(built, tables, **{USUAL: None})
    slip = next(
        test
        for key in tables.factors[NOX].left_out_test_ids
        if (test := tables.tests[key]).reason_code == "too-low"
    )
    let_in = replace(slip, decision="accepted", reason_code="accepted")
    assert "lies far from the median" in faults_of(built, tables, **{slip.test_id: let_in})


@pytest.mark.parametrize("column", ["kg_per_Mg", "median_kg_per_Mg", "left_out_share"])
def test_an_altered_mean_is_found(built, tables, column):
    factor = tables.factors[LEAD]
    altered = replace(factor, **{column: getattr(factor, column) * 1.01})
    assert column in faults_of(built, tables, altered)


def test_impact_gives_the_mean_of_the_other_reports(built, tables):
    found = impact(Store(built), "cell:" + USUAL.removeprefix("test:"))
    others = [tables.tests[key] for key in tables.factors[NOX].test_ids if key != USUAL]
    (moved,) = [row for row in found.to_dict()["factors"] if row["factor_id"] == NOX]
    assert moved["kg_per_Mg_without"] == approx(
        sum(t.emission_kg for t in others) / sum(t.activity_Mg for t in others), rel=1e-12
    )
