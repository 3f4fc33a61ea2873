import json
from pathlib import Path

import pytest
from pytest import approx

from flueprint import api
from flueprint.core import spellings

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
DOWNLOAD = "Code,Werk,Jahr,Art,Menge\nNO,A,2020,R1,5\n007,B,2020,D10,\nEU,Union,2020,R1,9\n"
COLUMNS = "columns: {facility: Werk, year: Jahr, amount: Menge, region: Code, control: Art}\n"
MAPPING = (
    COLUMNS + "constants: {category: MSW, unit: kt}\nvalues: {control: {R1: SD/FF, D10: ESP}}\n"
)


def total(inventory, year, pollutant):
    (row,) = inventory.totals.query("year == @year and pollutant == @pollutant").itertuples()
    return row


@pytest.mark.slow
def test_the_biosolids_download(real, library):
    inventory = api.estimate(
        real / "us_biosolids_incinerated_2022.csv",
        library,
        mapping=EXAMPLES / "mappings/biosolids.yaml",
    )
    co = total(inventory, 2022, "CO")
    assert co.emission_kg == approx(11_388_700, abs=50)
    assert (co.lines_estimated, co.lines_no_activity) == (89, 1)
    assert "duplicate" not in set(inventory.notices.kind)


@pytest.mark.slow
def test_the_oecd_download(real, library):
    inventory = api.estimate(
        real / "oecd_munw_incineration.csv", library, mapping=EXAMPLES / "mappings/oecd.yaml"
    )
    nox = inventory.emissions.query("pollutant == 'NOx'")
    (japan,) = nox.query("facility == 'Japan' and year == 2015").emission_kg
    assert japan == approx(33_912_000 * 1.071)  # tonnes, and the Guidebook's Tier 1 in kg/Mg
    assert not nox.facility.str.contains("OECD").any()
    filtered = inventory.notices.query("kind == 'filtered'").lines.sum()
    lines = (real / "oecd_munw_incineration.csv").read_bytes().splitlines()
    assert len(nox) + filtered == len(lines) - 1
    assert len(nox) <= 757


def test_the_example_file(read):
    short_ton = 0.90718474
    expected = [250_000, approx(18_500.5 * short_ton), 120_000, 9200, approx(7200), None]
    assert read(EXAMPLES / "plants.csv")["amount_Mg"] == expected


def test_columns_constants_translations_and_filters(read):
    result = read(DOWNLOAD, MAPPING + "drop: {Code: EU}")
    assert result["region"] == ["NO", "007"]
    assert result["control"] == ["spray-dryer+fabric-filter", "esp"]
    assert result["amount_Mg"] == [5000, None]
    assert '"Code" is "EU": 1 line (line 4)' in result.notices("filtered")


def test_yaml_does_not_turn_codes_into_booleans_or_numbers(read):
    assert read(DOWNLOAD, MAPPING + "keep: {Code: [NO, 007]}")["facility"] == ["A", "B"]


def test_defaults_fill_only_blanks(read):
    assert read(DOWNLOAD, MAPPING + "defaults: {amount: 1.5}")["amount_Mg"] == [5000, 1500, 9000]


def test_a_column_can_be_switched_off(read):
    content = "facility,year,category,amount,unit,scale\nA,2020,MSW,5,t,large\n"
    assert read(content, "columns: {scale: null}")["amount_Mg"] == [5]


def test_a_filter_chooses_among_years_as_columns(read):
    content = "facility,category,unit,2019,2020\nA,MSW,t,1,2\n"
    assert read(content, "keep: {year: 2020}")["amount_Mg"] == [2]


def test_a_filter_that_matches_nothing_is_reported(read):
    assert 'Did you mean "EU"' in read(DOWNLOAD, MAPPING + "drop: {Code: EU27}").notices()


@pytest.mark.parametrize(
    ("mapping", "said"),
    [
        (MAPPING + "colums: {}", 'mapping.yaml, line 4: unknown key "colums"'),
        (MAPPING + "defaults: {amont: 1}", 'Did you mean "amount"'),
        (MAPPING + "keep: {Kode: NO}", 'line 4: the file has no column "Kode"'),
        (MAPPING + "keep: {Code: SE}", "no lines of data"),
        (MAPPING.replace("Menge", "Mengen"), 'no column "Mengen"'),
        (MAPPING.replace("kt", "ktt"), 'mapping.yaml, line 2: "ktt" is not a known unit'),
        (MAPPING + "encoding: rot13", "is no encoding"),
        ("sheet: !!python/name:os.getcwd", "is not allowed"),
    ],
)
def test_a_faulty_mapping_is_explained(refusal, mapping, said):
    assert said in refusal(DOWNLOAD, mapping)


@pytest.mark.parametrize(
    ("translate", "text", "name"),
    [
        (spellings.control, "ESP", "esp"),
        (spellings.control, " Baghouse ", "fabric-filter"),
        (spellings.control, "SD/FF", "spray-dryer+fabric-filter"),
        (spellings.control, "Venturi and impingement scrubber", "venturi+impingement"),
        (spellings.control, "wet ESP", "wet-esp"),
        (spellings.control, "Uncontrolled", "none"),
        (spellings.control, "N/A", "unknown"),
        (spellings.technology, "MB/WW", "mass-burn-waterwall"),
        (spellings.technology, "MHF", "multiple-hearth"),
        (spellings.technology, "5-01-005-16", "fluidized-bed"),
        (spellings.category, "Biosolids", "sewage-sludge"),
        (spellings.category, "5.C.1.a", "municipal-waste"),
        (spellings.pollutant, "7439976", "Hg"),
    ],
)
def test_common_spellings_need_no_mapping(translate, text, name):
    assert translate(text) == name


@pytest.mark.parametrize("text", ["no ESP", "ESP or FF", "without baghouse", "scrubber"])
def test_a_control_is_not_guessed_from_part_of_its_text(text):
    with pytest.raises(spellings.SpellingError):
        spellings.control(text)


def test_an_unknown_spelling_offers_the_nearest():
    with pytest.raises(spellings.SpellingError, match='Did you mean "fabric-filter"'):
        spellings.control("baghose")


def test_an_scc_gives_category_and_technology(read, refusal):
    result = read("facility,year,scc,amount,unit\nA,2020,50100515,5,t\n")
    assert (result["category"], result["technology"]) == (["sewage-sludge"], ["multiple-hearth"])
    header = "facility,year,category,scc,technology,amount,unit\n"
    assert "contradicts the SCC" in refusal(header + "A,2020,MSW,50100515,,5,t\n")
    assert "does not burn municipal-waste" in refusal(header + "A,2020,MSW,,MHF,5,t\n")


@pytest.mark.parametrize(
    ("heading", "unit", "Mg"),
    [
        ("Thousand tonnes", None, 1000),
        ("Thousand tonnes", "kt", 1000),
        ("Thousands of dry tonnes burned", None, 1000),
        ("1000 tonnes", None, 1000),
        ("Millions burned (t)", None, 1e6),
        ("Burned ('000)", "tonne", 1000),
        ("Burned (10,000 tonnes)", None, 10_000),
        ("Burned 100 000 t", None, 100_000),
        ("Burned (thous. tonnes)", None, 1000),
        ("Burned (mln t)", None, 1e6),
        ("Menge (Tsd. t)", None, 1000),
        ("Tonnes burned (estimated)", None, 1),
        ("Burned in 2020 (estimated)", "tonne", 1),
        ("Short tons", None, 0.90718474),
        ("Wet tonnes", None, 0.25),
        ("Wet tonnes", "tonne", 0.25),
        ("Wet sludge (t)", None, 0.25),
        ("wet_sludge_burned", "tonne", 0.25),
        ("Thousand tonnes burned per day", None, 1000 * 365),
    ],
)
def test_all_that_a_mapped_heading_says_of_the_amount_counts(read, heading, unit, Mg):
    content = f"facility,year,solids_percent,{json.dumps(heading)}\nA,2020,25,1\n"
    constants = {"category": "sludge"} | ({"unit": unit} if unit else {})
    mapping = json.dumps({"columns": {"amount": heading}, "constants": constants})
    assert read(content, mapping)["amount_Mg"] == [approx(Mg)]


def test_a_constant_unit_cannot_contradict_the_heading(refusal):
    mapping = "columns: {amount: Thousand tonnes}\nconstants: {category: MSW, unit: tonne}"
    assert "Mend one" in refusal("facility,year,Thousand tonnes\nA,2020,1\n", mapping)


@pytest.mark.parametrize("unit", ["", ", unit: tonne"])
@pytest.mark.parametrize("heading", ["Weekly tonnes", "Burned (tonnes per month)", "Monthly"])
def test_a_mapped_heading_that_is_understood_in_part_is_refused(refusal, heading, unit):
    mapping = f"columns: {{amount: {heading}}}\nconstants: {{category: MSW{unit}}}"
    assert 'column "' in refusal(f"facility,year,{heading}\nA,2020,1\n", mapping)
