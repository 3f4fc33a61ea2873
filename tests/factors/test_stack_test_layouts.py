"""Stack-test files as laboratories and plants keep them.

The usual run gives 0.06 kg/Mg of PM: 12 mg/dscm × 40,000 dscm/h over 8 Mg/h.
"""

from pathlib import Path

import pytest
from pytest import approx

from flueprint.core.config import RatingCounts, StackTests
from flueprint.core.errors import InputError
from flueprint.factors.measured.build import measure

GAS, STATE = "O2 (%),flow (dscm/h),feed rate (Mg/h)", "9,40000,8"
HEADER = f"plant,date,pollutant,concentration (mg/dscm),{GAS}"
RUN = f"Fen,2021-06-01,PM,12,{STATE}"
EXPANSION = 24.04 / 22.4  # from 0 °C to 20 °C


@pytest.fixture
def read(tmp_path, corpus):
    def read(*lines, **settings):
        Path(tmp_path / "t.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
        return measure(StackTests(files=tmp_path / "t.csv", **settings), corpus, RatingCounts())

    return read


def values(library):
    return {factor.pollutant: factor.kg_per_Mg for factor in library.factors}


def said(library, level):
    return " ".join(finding.message for finding in library.findings if finding.level == level)


def is_clean(library, **expected):
    assert not said(library, "warning")
    assert values(library) == approx(expected or {"PM": 0.06}, rel=2e-4)
    return True


def test_pollutants_may_be_columns(read):
    header = f"plant,date,Dust (mg/dscm),Hg conc. (ug/dscm),PCDD/F (ng I-TEQ/dscm),CO2 (%),{GAS}"
    library = read(f"{header},Cd+Tl (mg/dscm)", *[f"Fen,2021-06-01,12,<4,0.02,10,{STATE},1"] * 2)
    assert is_clean(library, PM=0.06, Hg=2e-5, **{"dioxins-teq": 1e-10})
    assert "Cd+Tl" in said(library, "note")


def test_runs_may_be_columns_and_the_gas_may_be_lines(read):
    library = read(
        "plant,date,parameter,unit,Run 1,Run 2,Run 3,Average,Permit limit",
        "Fen,2021-06-01,Oxygen,% dry,9,9,9,9,",
        "Fen,2021-06-01,Stack flow,dscm/h,40000,20000,40000,33333,",
        "Fen,2021-06-01,Feed rate,t/h,8,8,4,6.7,",
        "Fen,2021-06-01,PM,mg/dscm,12,24,6,14,25",
    )
    assert is_clean(library)
    assert {node.line for node in library.lineage if node.value_id.endswith("/flow")} == {3}


@pytest.mark.parametrize(
    ("header", "cells", "dscm_per_hour"),
    [
        ("flow (Am3/h),temperature (°C)", "70000,140", 70000 * 293.15 / 413.15),
        ("flow (m3/h),Stack temp (K)", "70000,413.15", 70000 * 293.15 / 413.15),
        ("actual flow (m3/s),temp_degC,pressure (mbar)", "20,20,900", 72000 * 900 / 1013.25),
        (
            "Flow (ACFM),stack temperature (°F),barometric pressure (kPa),stack pressure (kPa)",
            "40000,284,101,95",
            40000 * 60 * 0.3048**3 * 293.15 / 413.15 * 95 / 101.325,
        ),
        ("flow (m3/h at 0 °C) wet,temperature (C)", "50000,140", 50000 * EXPANSION),
    ],
)
def test_an_actual_flow_is_brought_to_dry_standard_gas(read, header, cells, dscm_per_hour):
    header = f"plant,date,pollutant,result (mg/dscm),moisture (%),feed (t/h),{header}"
    library = read(header, *[f"Fen,2021-06-01,PM,12,20,8,{cells}"] * 2)
    assert is_clean(library, PM=12e-6 * dscm_per_hour * 0.8 / 8)


@pytest.mark.parametrize(
    ("header", "cells", "cause"),
    [
        ("flow (acfm),temperature (F)", "40000,284", "moisture is not given"),
        ("flow (acfm),moisture", "40000,20", "not at a known temperature"),
        ("flow (acfm),moisture,temperature", "40000,20,284", "temperature has no unit"),
        ("standard flow (m3/h),moisture,temp (C)", "40000,20,140", "not at a known temperature"),
        ("flow (acfm),moisture,temp (C),pressure (kPa)", "40000,20,140,-0.2", "pressure"),
    ],
)
def test_a_flow_that_cannot_be_used_is_a_warning(read, header, cells, cause):
    header = f"plant,date,pollutant,result (mg/dscm),O2,feed (t/h),{header}"
    library = read(header, *[f"Fen,2021-06-01,PM,12,9,8,{cells}"] * 2)
    assert "F-factor" in said(library, "warning") and cause in said(library, "warning")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Corrected to", "7% O2"),
        ("Reported at", '"dry, @ 7 % oxygen"'),
        ("O2 corrected to (%)", "7"),
        ("Ref. oxygen (%)", "7"),
        ("Reference", "7% O2"),
    ],
)
def test_a_reference_level_may_stand_in_a_column_of_any_name(read, heading, cell):
    library = read(f"{HEADER},{heading}", *[f"{RUN},{cell}"] * 2)
    assert is_clean(library, PM=0.06 * (20.9 - 9) / (20.9 - 7))
    assert "not read" not in said(library, "note")


def test_a_reference_level_may_stand_in_the_title(read):
    library = read("All results corrected to 7% O2", HEADER, RUN, RUN)
    assert is_clean(library, PM=0.06 * (20.9 - 9) / (20.9 - 7))


def test_a_bare_reference_level_must_name_its_gas(read):
    with pytest.raises(InputError, match=r"line 2.*does not name its gas"):
        read(f"{HEADER},corrected to", *[f"{RUN},12"] * 2)


def test_european_results_are_corrected_with_21_percent(read):
    header = "plant,date,pollutant,result (mg/Nm3 at 11% O2),O2 (%),flow (Nm3/h),feed (t/h)"
    library = read(header, *["Fen,2021-06-01,PM,10,6,40000,8"] * 2)
    assert values(library)["PM"] == approx(10e-6 * (21 - 6) / (21 - 11) * 40000 / 8)
    at_limit = [n.value for n in library.lineage if n.value_id.endswith("/eu")]
    assert at_limit and at_limit == approx([10] * len(at_limit))


@pytest.mark.parametrize(
    ("heading", "usual", "mark"),
    [
        ("record type", "Result", "Emission limit value"),
        ("statistic", "", "Average"),
        ("status", "OK", "VOID"),
        ("comments", "below the permit limit", "Run voided - leak check failed"),
        ("run", "", "3 (aborted)"),
        ("valid", "yes", "no"),
        ("Use in average", "Y", "N"),
        ("notes", "", "leak check failed; repeated"),
        ("qualifier", "", "R"),
    ],
)
def test_limits_and_void_runs_are_left_out_with_the_reason(read, heading, usual, mark):
    odd = RUN.replace(",12,", ",30,")
    library = read(f"{HEADER},{heading}", *[f"{RUN},{usual}"] * 2, f"{odd},{mark}")
    assert is_clean(library)
    assert "Ignored as" in said(library, "note") and "line 4" in said(library, "note")


def test_a_word_in_an_unrelated_column_does_not_drop_a_run(read):
    odd = RUN.replace(",12,", ",24,")
    assert is_clean(read(f"{HEADER},load", f"{RUN},average", f"{odd},max"), PM=0.09)


def test_a_note_on_another_run_does_not_void_this_one(read):
    lines = f"{RUN},1,", f"{RUN.replace(',12,', ',24,')},3,Run 2 was voided"
    assert is_clean(read(f"{HEADER},run,notes", *lines), PM=0.09)


def test_an_unknown_mark_on_one_run_is_a_warning(read):
    library = read(f"{HEADER},row type", f"{RUN},test", f"{RUN},test", f"{RUN},design")
    assert 'Line 4 has "design"' in said(library, "warning")


def test_totals_and_limits_may_be_named_in_any_column(read):
    others = "Total,,PM,24,,,", "Fen,Permit limit,PM,25,,,", "Fen,2021-06-01,PM limit,25,,,"
    assert is_clean(read(HEADER, RUN, RUN, *others))


def test_a_numbered_unit_is_a_furnace(read):
    library = read(f"{HEADER},unit", *[f"{RUN},Unit {n}" for n in (1, 1, 2, 2)])
    assert is_clean(library) and len(library.tests) == 2


def two_units(rate):
    header = f"plant,date,run,pollutant,result,unit,{GAS}"
    units = ("12,mg/dscm", f"{rate},kg/h")
    return header, *(f"Fen,2021-06-01,{n},PM,{each},{STATE}" for n in (1, 2) for each in units)


def test_a_run_in_two_units_counts_once(read):
    library = read(*two_units(0.49))
    assert is_clean(library)
    assert "Mean of 2 runs" in [node.label for node in library.lineage]
    unnumbered = (line.replace(",1,PM", ",,PM") for line in two_units(0.48)[:3])
    assert read(*unnumbered).tests[0].reason_code == "one-run"
    assert read(*two_units(0.48)[:3]).tests[0].reason_code == "one-run"
    header = f"plant,date,PM (mg/dscm),PM (kg/h),{GAS}"
    assert read(header, f"Fen,2021-06-01,12,0.48,{STATE}").tests[0].reason_code == "one-run"


def test_two_units_that_disagree_are_a_warning(read):
    assert "0.6 kg/Mg for the same run" in said(read(*two_units(4.8)), "warning")


def test_a_stated_rate_is_preferred_to_the_f_factor(read):
    assert is_clean(read(*(line.replace("40000", "") for line in two_units(0.48))))


@pytest.mark.parametrize(
    ("result", "unit", "feed"),
    [
        (12, "MG/DSCM", "MG/H"),
        (480000, "MG/HR", "MT/HR"),
        (60, "G/MG", "T/H"),
        (6e4, "MG/MG", "T/H"),
    ],
)
def test_an_upper_case_unit_has_its_only_possible_reading(read, result, unit, feed):
    line = f"Fen,2021-06-01,PM,{result},{unit},40000,8"
    assert is_clean(
        read(f"plant,date,pollutant,result,unit,flow (DSCM/H),feed ({feed})", line, line)
    )


def test_a_result_per_unit_of_heat_takes_the_heating_value(read):
    header = "plant,date,pollutant,result (g/GJ),heating value (MJ/kg)"
    assert is_clean(read(header, *["Fen,2021-06-01,PM,5,12"] * 2))


def test_excels_date_serials_are_dates(read):
    library = read(HEADER, *[RUN.replace("2021-06-01", day) for day in ("44348", "44349")])
    assert "2021-06-01" in library.tests[0].test_id and is_clean(library)


def test_a_single_result_needs_the_setting_that_its_warning_names(read):
    lines = HEADER, RUN, RUN.replace("-06-", "-12-").replace(",12,", ",24,")
    rejected = read(*lines)
    assert not rejected.factors and "`stack_tests.periodic: true`" in said(rejected, "warning")
    assert is_clean(read(*lines, periodic=True), PM=0.09)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("method", "CEMS"),
        ("data type", "annual average"),
        ("number of runs", "3"),
        ("run", "Average of 3 runs"),
    ],
)
def test_a_mean_of_many_measurements_is_not_one_run(read, heading, cell):
    header = f"{HEADER.replace('date', 'year')},{heading}"
    library = read(header, f"{RUN.replace('-06-01', '')},{cell}")
    assert is_clean(library) and library.factors[0].year == 2021


@pytest.mark.parametrize("period", ["2021", "2021-03", "March 2021", "2021 Q1"])
def test_a_mean_may_be_dated_by_its_period(read, period):
    library = read(f"{HEADER},CEMS", f"{RUN.replace('2021-06-01', period)},yes")
    assert is_clean(library) and library.factors[0].year == 2021


def test_daily_means_count_for_their_own_years(read):
    days = {"2020-12-30": 12, "2020-12-31": 12, "2021-01-01": 6}
    library = read(f"{HEADER},method", *(f"Fen,{d},PM,{c},{STATE},CEMS" for d, c in days.items()))
    assert {f.year: f.kg_per_Mg for f in library.factors} == approx({2020: 0.06, 2021: 0.03})


def test_plants_of_one_name_are_told_apart_by_identifier(read):
    dirty = RUN.replace(",12,", ",24,")
    library = read(f"{HEADER},facility id", f"{RUN},007", f"{RUN},7", *[f"{dirty},8"] * 2)
    assert {f.facility_id: f.kg_per_Mg for f in library.factors} == approx({"007": 0.06, "8": 0.12})


@pytest.mark.parametrize("result", ["1e9", "-3"])
def test_one_impossible_run_is_screened_out_with_a_warning(read, result):
    library = read(HEADER, RUN, RUN, RUN.replace(",12,", f",{result},"))
    assert values(library) == approx({"PM": 0.06})
    assert "Line 4 is left out. It is physically impossible" in said(library, "warning")


def test_a_run_a_thousand_times_the_others_names_its_slip(read):
    library = read(HEADER, RUN, RUN, RUN.replace(",12,", ",12000,"))
    assert "micrograms given as milligrams" in said(library, "warning")


def test_an_unread_column_of_numbers_is_a_warning(read):
    library = read(f"{HEADER},dilution,lab id,analyst", *[f"{RUN},2.5,771,Kim"] * 2)
    assert '"dilution"' in said(library, "warning")
    assert '"lab id", "analyst"' in said(library, "note")
