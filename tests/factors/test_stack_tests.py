"""Stack-test files to tests and factors."""

import random
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from flueprint.core.config import RatingCounts, StackTests
from flueprint.core.errors import InputError
from flueprint.core.units import check_unit
from flueprint.factors.measured.build import measure
from flueprint.factors.measured.units import feed_unit, flow_unit, result_unit, split_conditions

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "stack_tests.csv"
RUN = {
    "plant": "A", "category": "MSW", "date": "2022-05-10", "pollutant": "PM", "concentration": 20,
    "unit": "mg/dscm", "o2": 10, "flow": 50000, "flow_unit": "dscm/h", "feed_rate": 10,
    "feed_rate_unit": "Mg/h",
}  # fmt: skip
M3_PER_FT3 = 0.3048**3
EXPANSION = 24.04 / 22.4  # from 0 °C to 20 °C
NO2, NO = 14.007 + 2 * 15.999, 14.007 + 15.999
# 9,570 dscf/MMBtu at 4,500 Btu/lb, diluted to 10% O2
DSCM_PER_MG = 9570 * M3_PER_FT3 * 4500e-6 * (1000 / 0.45359237) * 20.9 / (20.9 - 10)


def runs(n=3, **changes):
    """Lines like RUN. A list gives each its own value; None removes the column."""
    lines = [
        RUN | {k: v[i] if isinstance(v, list) else v for k, v in changes.items()} for i in range(n)
    ]
    return [{k: v for k, v in line.items() if v is not None} for line in lines]


def as_csv(lines):
    names = list(dict.fromkeys(name for line in lines for name in line))
    table = [names, *([line.get(name, "") for name in names] for line in lines)]
    return "".join(",".join(f'"{cell}"' for cell in row) + "\n" for row in table)


@pytest.fixture
def measured(tmp_path, corpus):
    def read(*contents, mapping=None, **settings):
        files = []
        for name, content in zip("tu", contents, strict=False):
            files.append({"file": str(tmp_path / f"{name}.csv")})
            text = content if isinstance(content, str) else as_csv(content)
            Path(files[-1]["file"]).write_text(text, encoding="utf-8")
        if mapping:
            files[0]["mapping"] = str(tmp_path / "mapping.yaml")
            Path(files[0]["mapping"]).write_text(mapping)
        return measure(StackTests(files=files, **settings), corpus, RatingCounts())

    return read


def value_of(library, value_id):
    return next(node.value for node in library.lineage if node.value_id == value_id)


def test_three_runs_give_a_factor_and_a_concentration_at_7_percent_o2(measured):
    library = measured(runs())
    (factor,), (test,), (report,) = library.factors, library.tests, library.references
    assert factor.factor_id == "factor:measured/a/municipal-waste/PM"
    assert factor.kg_per_Mg == value_of(library, factor.factor_id) == approx(0.1)
    assert value_of(library, factor.cell_ids[0]) == approx(25.5, abs=0.005)
    assert (test.decision, test.reference_id) == ("accepted", report.reference_id)
    assert (test.data_rating, factor.rating) == ("C", "E")
    inputs = [node for node in library.lineage if node.value_id.endswith("/concentration")]
    assert [(Path(n.file).name, n.line, n.value) for n in inputs] == [
        ("t.csv", line, 20) for line in (2, 3, 4)
    ]


def test_a_workbooks_runs_keep_their_sheet_and_line(tmp_path, corpus):
    book = openpyxl.Workbook()
    book.active.title = "Runs"
    for row in (["Spring campaign"], [], list(RUN), *[list(RUN.values())] * 2):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    library = measure(StackTests(files=tmp_path / "t.xlsx"), corpus, RatingCounts())
    flows = [node for node in library.lineage if node.value_id.endswith("/flow")]
    assert [(node.sheet, node.line) for node in flows] == [("Runs", 4), ("Runs", 5)]


def test_each_run_is_converted_before_the_mean_is_taken(measured):
    library = measured(runs(2, concentration=[20, 30], flow=[50000, 40000], feed_rate=[10, 8]))
    assert library.factors[0].kg_per_Mg == approx((0.1 + 0.15) / 2)


@pytest.mark.parametrize(
    "header",
    [
        "Concentration (mg/dscm),O2 (%),Flow (dscm/h),Feed rate (Mg/h)",
        "concentration_mg_dscm,o2_percent,flow_dscm_h,feed_rate_Mg_h",
        "conc_mg_per_dscm,o2_pct,stack_flow_dscm_per_hr,feed_tonnes_per_hour",
        '"Result, mg/dscm",Oxygen % dry,Gas flow rate [dscm/hr],Waste feed in t/h',
        'CONC MG/DSCM,"O2 (vol %, dry)",FLOW DSCM/H,THROUGHPUT TONNE/H',
    ],
)
def test_units_may_be_in_the_headings(measured, header):
    library = measured(
        f"Plant,Test date,Pollutant,{header}\n" + "A,2022-05-10,PM,20,10,5e4,10\n" * 3
    )
    assert library.tests[0].kg_per_Mg == approx(0.1)
    assert value_of(library, library.factors[0].cell_ids[0]) == approx(25.5, abs=0.005)
    assert not library.findings


def test_a_mapping_names_columns_and_units_and_its_filter_is_counted(measured):
    text = (
        "Werk,Tag,Stoff,c @ 7% O2,Sauerstoff,V,m,ok\n" + "A,10.05.2022,dust,20,10,50000,10,j\n" * 2
    )
    mapping = """
columns: {facility: Werk, date: Tag, pollutant: Stoff, concentration: c @ 7% O2, o2: Sauerstoff,
          flow: V, feed_rate: m}
constants: {unit: mg/dscm, flow_unit: dscm/h, feed_rate_unit: tons/h}
ton: metric
drop: {ok: n}
"""
    library = measured(text + "A,10.05.2022,dust,999,10,50000,10,n\n", mapping=mapping)
    assert library.tests[0].kg_per_Mg == approx(0.1 * 10.9 / 13.9)
    assert [finding.kind for finding in library.findings] == ["stack-test-filtered"]


@pytest.mark.parametrize(
    ("changes", "kg_per_Mg"),
    [
        ({"unit": "µg/dscm"}, 1e-4),
        ({"unit": "gr/dscf", "concentration": 0.01}, 0.01 * 64.79891 / M3_PER_FT3 * 5e-3),
        ({"flow_unit": "dscfm"}, 0.1 * M3_PER_FT3 * 60),
        ({"flow_unit": "1000 dscm/h", "flow": 50}, 0.1),
        ({"feed_rate_unit": "short tons/day"}, 0.1 * 24 / 0.90718474),
        ({"unit": "mg/Nm³", "flow_unit": "Nm3/h"}, 0.1),
        ({"unit": "mg/Nm3"}, 0.1 / EXPANSION),
        ({"flow_unit": "Nm3/h"}, 0.1 * EXPANSION),
        ({"unit": "mg/Nm3 (wet)", "flow_unit": "Nm3/h", "moisture": 20}, 0.1 / 0.8),
        ({"flow_unit": "wscm/h", "moisture": 20}, 0.08),
        ({"unit": "mg/dscm @ 7% O2"}, 0.1 * 10.9 / 13.9),
        ({"reference_o2": 11}, 0.1 * 10.9 / 9.9),
        ({"basis": "dry, corrected to 11 % O₂"}, 0.1 * 10.9 / 9.9),
        ({"flow_unit": "dscm/h at 11% O2"}, 0.1 * 9.9 / 10.9),
        ({"unit": "mg/dscm at 11% O2", "flow_unit": "dscm/h at 11% O2", "o2": None}, 0.1),
        ({"unit": "mg/dscm at 12% CO2", "o2": None, "co2": 9}, 0.075),
        ({"unit": "mg/dscm@7%O2", "o2": None, "O2 (% wet)": 8, "moisture": 20}, 0.1 * 10.9 / 13.9),
        ({"pollutant": "NOx", "unit": "ppmvd"}, 0.1 * NO2 / 24.04),
        ({"pollutant": "NOx as NO", "unit": "ppm"}, 0.1 * NO2 / 24.04),
        ({"pollutant": "NOx", "unit": "mg/dscm as NO"}, 0.1 * NO2 / NO),
        ({"pollutant": "VOC", "unit": "ppm as carbon"}, 0.1 * 12.011 / 24.04),
        ({"category": "sludge", "feed_rate_unit": "wet t/h", "solids_percent": 25}, 0.4),
        ({"feed_rate_unit": "wet t/h"}, 0.1),
        ({"unit": "lb/hr"}, 2 * 0.45359237),
        ({"unit": "lb/short ton"}, 10),
        ({"flow": None}, 20e-6 * DSCM_PER_MG),
        ({"flow_unit": "acfm"}, 20e-6 * DSCM_PER_MG),
        ({"feed_rate": None, "technology": "RDF"}, 20e-6 * DSCM_PER_MG * 5500 / 4500),
        ({"flow": None, "HHV (Btu/lb)": 5000}, 20e-6 * DSCM_PER_MG * 5000 / 4500),
    ],
)
def test_units_and_bases_are_converted(measured, changes, kg_per_Mg):
    (factor,) = measured(runs(**changes)).factors
    assert factor.kg_per_Mg == approx(kg_per_Mg, rel=1e-6)


def test_only_a_factor_from_the_assumed_heating_value_follows_a_lines_own(measured):
    by_f_factor = measured(runs(flow=None, category=None))
    (factor,) = by_f_factor.factors
    assert (factor.category, factor.flags) == ("municipal-waste", ("f-factor",))
    assert factor.heating_value_MJ_per_kg == approx(10.467, abs=1e-3)
    assert measured(runs(flow=[50000, "", ""])).factors[0].heating_value_id is None


@pytest.mark.parametrize(
    ("name", "unit", "pollutant"),
    [
        ("PCDD/F", "ng I-TEQ/dscm", "dioxins-teq"),
        ("CDD/CDF", "ng TEQ/dscm", "dioxins-teq"),
        ("Total CDD/CDF", "ng/dscm", "dioxins-mass"),
    ],
)
def test_dioxin_mass_and_teq_stay_apart(measured, name, unit, pollutant):
    (factor,) = measured(runs(pollutant=name, unit=unit)).factors
    assert (factor.pollutant, factor.kg_per_Mg) == (pollutant, approx(1e-7))


@pytest.mark.parametrize(
    "changes",
    [
        {"concentration": [20, "<10", 30]},
        {"concentration": [20, 10, 30], "detected": ["yes", "no", "yes"]},
        {"concentration": [20, 10, 30], "non_detect": ["", "TRUE", ""]},
        {"concentration": [20, 10, 30], "Detection flag": ["", "BDL", "ADL"]},
        {"concentration": [20, "ND", 30], "detection_limit": 10},
        {"concentration": [20, 0, 30], "flag": ["", "<", ""], "LOD (ug/dscm)": 10000},
    ],
)
def test_a_non_detect_counts_at_its_limit_or_at_half(measured, changes):
    assert measured(runs(**changes)).factors[0].kg_per_Mg == approx(60 / 3 * 0.005)
    assert measured(runs(**changes), non_detects="half").factors[0].kg_per_Mg == approx(55 / 600)


def test_a_factor_of_non_detects_alone_is_a_detection_limit(measured):
    assert measured(runs(concentration="<20")).factors[0].status == "not-detected"
    assert measured(runs(concentration=["<20", 20, 20])).factors[0].status == "ok"


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        (runs(1), "one-run"),
        (runs(2, run=[1, "Average"]), "one-run"),
        (runs(2, run=1), "one-run"),
        (runs(concentration=[20, "NA", ""]), "one-run"),
        (runs(control=""), "control-not-specified"),
        (runs(control="unknown"), "control-not-specified"),
        (runs(unit="furlongs"), "units-not-convertible"),
        (runs(unit="mg/m3"), "units-not-convertible"),
        (runs(unit="ppm"), "units-not-convertible"),
        (runs(unit="mg/Nm3, wet"), "units-not-convertible"),
        (runs(unit="mg/dscm at 12% CO2"), "units-not-convertible"),
        (runs(unit="ng WHO-TEQ/dscm", pollutant="TEQ"), "units-not-convertible"),
        (runs(flow=None, category="sludge"), "units-not-convertible"),
        (runs(flow=None, o2=None, co2=9), "units-not-convertible"),
        (runs(primary=["no", "", ""]), "not-primary"),
        (runs(duplicate="yes"), "duplicate"),
        (runs(normal_operation="no"), "biased"),
        (runs(back_half="yes"), "back-half-included"),
        (runs(concentration="ND"), "not-detected"),
    ],
)
def test_a_rejected_test_is_recorded_with_its_reason(measured, lines, code):
    library = measured(lines)
    (test,) = library.tests
    assert (test.decision, test.reason_code, library.factors) == ("rejected", code, [])
    assert library.references[0].reason_code == code
    assert any(test.reason in finding.message for finding in library.findings)


def test_a_test_in_two_files_counts_once_where_it_is_best_rated(measured):
    library = measured(runs(), runs(unit="ug/dscm", concentration=20000, method="EPA 5"))
    assert [test.reason_code for test in library.tests] == ["duplicate", "accepted"]
    (factor,) = library.factors
    assert (factor.n_tests, factor.left_out_test_ids) == (1, (library.tests[0].test_id,))


@pytest.mark.parametrize(
    ("answers", "rating"),
    [
        ({"method": "EPA Method 5", "documented": "yes"}, "A"),
        ({"method": "5", "process_data": "y", "sampling_documented": "y", "raw_data": "y"}, "A"),
        ({"method": "EN 13284-1"}, "B"),
        ({"method": "M5", "documented": "yes", "raw_data": "no"}, "B"),
        ({"method": "own rig", "sound_method": "yes"}, "B"),
        ({"method": "M5", "process_documented": "no", "raw_data": "no"}, "C"),
        ({"method": "modified Method 5", "documented": "yes"}, "C"),
        ({"method": "M5", "new_method": "yes", "documented": "yes"}, "C"),
        ({"sound_method": "no", "documented": "yes"}, "D"),
    ],
)
def test_data_are_rated_by_method_and_documentation(measured, answers, rating):
    library = measured(runs(**answers))
    assert library.tests[0].data_rating == rating
    assert library.factors[0].rating == ("D" if rating in "AB" else "E")


def test_an_outlier_is_flagged_and_kept_and_lowers_the_rating_unless_explained(measured):
    changes = {"concentration": [20, 200, 20], "method": "M5", "documented": "yes"}
    library = measured(runs(**changes))
    assert (library.factors[0].kg_per_Mg, library.factors[0].flags) == (approx(0.4), ("outlier",))
    assert library.tests[0].data_rating == "B"
    assert "Line 3 gives 1 kg/Mg" in library.findings[0].message
    assert measured(runs(**changes, spread_explained="yes")).tests[0].data_rating == "A"


def test_a_plants_tests_weigh_the_same_and_an_odd_one_is_flagged(measured):
    later = runs(2, date="2022-08-10", plant=" a ") + runs(2, date="2022-11-10", concentration=200)
    library = measured(runs(date=["2022-05-10", "2022-05-11", "2022-05-13"]) + later)
    (factor,) = library.factors
    assert (factor.kg_per_Mg, factor.n_tests, factor.year) == (approx(0.4), 3, 2022)
    assert ["outlier" in test.flags for test in library.tests] == [False, False, True]


def test_a_test_column_may_number_the_runs_or_the_tests(measured):
    assert len(measured(runs(test=[1, 2, 3])).tests) == 1
    assert len(measured(runs(test="a") + runs(test="b", concentration=30)).tests) == 2


def test_an_inlet_is_not_what_the_plant_emits(measured):
    library = measured(runs(location="Inlet", concentration=4000) + runs(location="Outlet"))
    assert [factor.kg_per_Mg for factor in library.factors] == [approx(0.1)]
    assert {test.control: test.kg_per_Mg for test in library.tests}["none"] == approx(20)


def test_a_flow_that_is_unlikely_for_its_feed_is_flagged(measured):
    assert measured(runs(flow_unit="dscm/min")).factors[0].flags == ("odd-flow",)


def test_a_column_that_is_not_read_is_reported(measured):
    library = measured(runs(flow=None, Qs=50000))
    assert any('"Qs"' in finding.message for finding in library.findings)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"feed_rate_unit": "tons/h"}, "short tons .* or tonnes"),
        ({"feed_rate_unit": "tonne"}, "no unit of feed rate"),
        ({"flow_unit": None}, 'column "flow": has no unit'),
        ({"flow_unit": "lots"}, "no unit of gas flow"),
        ({"o2": 20.9}, "no level of a flue gas"),
        ({"o2": 0.1}, "Write 10 for 10%"),
        ({"feed_rate": 0}, "cannot be right"),
        ({"concentration": 1e20}, "cannot be right"),
        ({"concentration": "high"}, "is not a number"),
        ({"date": ""}, "is blank"),
        ({"pollutant": "mercuri"}, 'Did you mean "Hg"'),
        ({"pollutant": "PCDD/F", "unit": "ng/dscm"}, "toxic equivalents or a mass"),
        ({"pollutant": "dioxins-mass", "unit": "ng TEQ/dscm"}, "unit says TEQ"),
        ({"unit": "mg/dscm, corrected"}, "not to a stated level"),
        ({"unit": "mg/dscm at 7% O2", "reference_o2": 11}, "both .*% O2 and .*% O2"),
        ({"unit": "mg/dscm, wet"}, "both dry and wet"),
        ({"concentration": None, "Concentration (ppm)": 20}, 'not the "ppm" of the heading'),
        ({"detection_flag": "Y"}, "could mean detected or not"),
        ({"category": "sludge", "feed_rate_unit": "wet t/h"}, "solids_percent"),
        ({"category": "sludge", "solids_percent": 25}, "could be wet or dry"),
        ({"feed_rate_unit": "dry t/h"}, "only sludge is counted dry"),
        ({"technology": "MHF"}, "no furnace for municipal-waste"),
        ({"run": 1, "concentration": [20, 21, 22]}, "with other values"),
    ],
)
def test_bad_input_is_refused_with_its_place(measured, changes, words):
    with pytest.raises(InputError, match=rf"t\.csv, line \d.*{words}"):
        measured(runs(**changes))


def test_the_order_of_the_lines_changes_no_identifier_or_value(measured):
    header, *lines = EXAMPLE.read_text(encoding="utf-8").splitlines(keepends=True)
    unnumbered = runs(plant="A/B", concentration=[20, 25, 30]) + runs(2, plant="A B")

    def lineage():
        library = measured(header + "".join(lines), unnumbered)
        return [replace(node, line=None) for node in library.lineage]

    before = lineage()
    random.Random(1).shuffle(lines)
    unnumbered.reverse()
    assert lineage() == before


WORDS = "mg ng Nm3 dscm ppm t ton h min wet dry at @ 7 1000 % O2 CO2 TEQ as NO ( ) , / _ per"


@given(st.lists(st.sampled_from([*WORDS.split(), " "]) | st.text(max_size=3), max_size=8))
def test_any_text_is_a_unit_that_pint_knows_or_is_refused(words):
    for parse in (result_unit, flow_unit, feed_unit):
        try:
            unit = parse(split_conditions("".join(words))[0])
        except ValueError:
            continue
        assert unit.doubt or check_unit(unit.name) is None


@pytest.mark.parametrize("place", ["Before scrubber", "Boiler outlet", "pre-ESP", "SD inlet"])
def test_runs_before_the_controls_are_not_the_plants_factor(measured, place):
    library = measured(runs(location=place, concentration=2000) + runs(location="Stack inlet"))
    assert [factor.kg_per_Mg for factor in library.factors] == [approx(0.1)]
    assert any(f'"{place}" is taken to be before' in each.message for each in library.findings)


def test_a_place_that_is_not_understood_is_taken_as_the_stack_and_says_so(measured):
    (finding,) = measured(runs(location="Port B")).findings
    assert '"Port B" is taken to be the stack' in finding.message


@pytest.mark.parametrize("label", ["Field blank", "Blank 2", "Permit limit", "Max", "Std. dev."])
def test_a_line_that_is_no_run_is_not_averaged(measured, label):
    library = measured(runs(run=["1", "2 (60 min)", label], concentration=[20, 20, 10]))
    assert library.factors[0].kg_per_Mg == approx(0.1)
    assert f'line 4 ("{label}")' in library.findings[0].message
