"""Files of reported emissions, as registers publish them."""

from pathlib import Path

import pytest

from flueprint.activity.reported.decisions import read_decisions
from flueprint.activity.reported.names import read_pollutant_heading, reported_pollutant
from flueprint.activity.reported.reading import read_reports
from flueprint.core.config import UserFile
from flueprint.core.errors import InputError

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
LONG = "facility,year,pollutant,emission,unit\n"


@pytest.fixture
def read(tmp_path):
    def readings(text, reader=read_reports):
        (tmp_path / "r.csv").write_text(text, encoding="utf-8")
        return reader(UserFile(file=str(tmp_path / "r.csv")))

    return readings


def figures(found):
    return [(each.year, each.pollutant, each.value, each.unit, each.is_bound) for each in found[0]]


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("Nitrogen oxides (NOX)", "NOx"),
        ("Nitrogen oxides (NO and NO2) as NO2", "NOx"),
        ("Sulphur oxides (SOx/SO2)", "SO2"),
        ("Mercury and compounds (as Hg)", "Hg"),
        ("CD AND COMPOUNDS", "Cd"),
        ("Chlorine and inorganic compounds (as HCl)", "HCl"),
        ("Carbon dioxide (CO2) excluding biomass", "CO2-fossil"),
        ("Carbon monoxide (CO)", "CO"),
        ("Particulate matter (PM10)", "PM10"),
        ("Particulate matter - PM2.5", "PM2.5"),
        ("Particulate matter - total", "PM"),
        ("PCDD + PCDF (dioxins + furans) (as Teq)", "dioxins-teq"),
        ("Dioxins and furans (PCDDs/PCDFs) - as ITEQ", "dioxins-teq"),
        ("Non-methane volatile organic compounds (NMVOCs)", "NMVOC"),
        ("PM25-FIL", "PM2.5"),
        ("PM25-PRI", "PM2.5-primary"),
        ("PM10 Primary (Filt + Cond)", "PM10-primary"),
        ("7439976", "Hg"),
    ],
)
def test_a_registers_name_for_a_pollutant_is_known(written, name):
    assert reported_pollutant(written, "kg") == name


@pytest.mark.parametrize(
    ("heading", "said"),
    [
        ("Cr(VI) (lb)", {"pollutant": "Cr-VI", "unit": "lb"}),
        ("Co (lb)", {"pollutant": "Co", "unit": "lb"}),
        ("co2_non_biogenic_t", {"pollutant": "CO2-fossil", "unit": "t"}),
        ("Nitrogen oxides (NOx) [kg/yr]", {"pollutant": "NOx", "unit": "kg/yr"}),
        ("Dioxins (mg I-TEQ)", {"pollutant": "dioxins-teq", "unit": "mg I-TEQ"}),
        ("SO2", {"pollutant": "SO2"}),
        ("NOx (mg/Nm3)", None),
        ("Waste burned (t)", None),
    ],
)
def test_a_heading_gives_its_pollutant_and_unit(heading, said):
    assert read_pollutant_heading(heading) == said


def test_pollutants_as_columns_give_a_value_for_each_filled_cell(read):
    found = read("Site,Year,NOx (t),Hg (kg),NOz (t)\nA,2020,150,<10,3\nB,2021,,2.5,4\n")
    assert figures(found) == [
        (2020, "NOx", 150, "tonne", False),
        (2020, "Hg", 10, "kg", True),
        (2021, "Hg", 2.5, "kg", False),
    ]
    assert [(r.level, '"NOz (t)"' in r.message) for r in found[1]] == [("warning", True)]


def test_years_may_be_columns(read):
    found = read("facility,pollutant,unit,2020,2021\nA,NOx,kg,1,2\n")
    assert figures(found) == [(2020, "NOx", 1, "kg", False), (2021, "NOx", 2, "kg", False)]


def test_only_releases_to_air_count_and_a_threshold_is_a_bound(read):
    found = read(
        "SITE NAME,YEAR,ROUTE NAME,SUBSTANCE NAME,REPORTING THRESHOLD (kg),QUANTITY RELEASED (kg)\n"
        "A,2020,Air,Mercury,1,Below Reporting Threshold\n"
        "A,2020,Wastewater,Mercury,0.1,7\n"
        "A,2020,Air,Lead,100,250\n"
    )
    assert figures(found) == [(2020, "Hg", 1, "kg", True), (2020, "Pb", 250, "kg", False)]


def test_dioxins_that_may_be_mass_or_teq_are_left_out_with_a_warning(read):
    readings, (remark,) = read(LONG + "A,2020,Dioxins,5,g\nA,2020,NOx,1,t\n")
    assert [each.pollutant for each in readings] == ["NOx"]
    assert remark.level == "warning" and "dioxins-teq or dioxins-mass" in remark.message


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("A,2020,NOx,150,tons", "could be short tons"),
        ("A,2020,NOx,150,mg/Nm3", "not a mass emitted in a year"),
        ("A,2020,NOx,150,kg/day", "not a mass emitted in a year"),
        ("A,2020,NOx,150,", "has no unit"),
        ("A,2020,NOx,lots,kg", '"lots" is not a number'),
        ("A,2020,dioxins-mass,1,g TEQ", "counted by mass"),
        ("A,20,NOx,1,kg", "is no year"),
        (",2020,NOx,1,kg", "name or identifier"),
    ],
)
def test_a_bad_line_is_refused_with_its_place(read, line, message):
    with pytest.raises(InputError, match=f"line 3.*{message}"):
        read(f"{LONG}B,2020,NOx,1,t\n{line}\n")


@pytest.mark.parametrize(
    ("line", "message"), [("A,,,maybe,Why", "neither"), ("A,,,reject,", '"reason": is blank')]
)
def test_a_decision_needs_a_ruling_and_a_reason(read, line, message):
    with pytest.raises(InputError, match=message):
        read(f"facility,year,pollutant,decision,reason\n{line}\n", read_decisions)


def test_a_last_decision_on_all_of_a_plants_values_is_not_taken_for_a_footnote(read):
    text = "facility,year,pollutant,decision,reason\nWest End,,,reject,It is outside our region\n"
    assert [each.facility for each in read(text, read_decisions)] == ["West End"]
    with pytest.raises(InputError, match='no column "pollutant"'):
        read(text.replace("pollutant", "gas"), read_decisions)


def test_the_example_files_are_read():
    readings, _ = read_reports(UserFile(file=str(EXAMPLES / "reported.csv")))
    (ruling,) = read_decisions(UserFile(file=str(EXAMPLES / "decisions.csv")))
    assert (ruling.facility, ruling.pollutant) in {(r.facility, r.pollutant) for r in readings}
