"""The optional columns that describe a plant: its country, its carbon and its stack."""

import pytest

from flueprint.core.countries import country_code, is_country_group

HEAD, LINE = "facility,year,category,amount,unit", "Elm,2022,MSW,900,t"


@pytest.mark.parametrize(
    ("code", "names"),
    [
        ("GB", ["uk", "GBR", "United Kingdom of Great Britain and Northern Ireland", "Scotland"]),
        ("GR", ["EL", "Greece"]),
        ("US", ["U.S.A.", "us", "the United States", "United States of America"]),
        ("KR", ["Korea", "Republic of Korea", "South Korea"]),
        ("CN", ["China (People's Republic of)", "China*"]),
        ("DE", ["Germany (until 1990 former territory of the FRG)"]),
        ("SK", ["Slovak Republic"]),
        ("TR", ["Turkey", "Turkiye"]),
        ("NO", ["NO", "Norway"]),
        ("EU", ["EU27_2020", "European Union - 27 countries (from 2020)"]),
        (None, ["OECD - Europe", "Ohio", "NA", ""]),
    ],
)
def test_a_country_is_known_by_its_codes_and_names(code, names):
    assert [country_code(name) for name in names] == [code] * len(names)


def test_sums_of_countries_are_told_from_countries():
    assert all(map(is_country_group, ["OECD - Total", "OECDE", "EU28", "World"]))
    assert not any(map(is_country_group, ["France", "Ohio", "East Works"]))


def test_country_fills_region_only_where_the_file_has_none(read):
    alone = read(f"{HEAD},Country\n{LINE},France\n")
    assert (alone["country"], alone["region"]) == (["FR"], ["France"])
    both = read(f"{HEAD},country,state\n{LINE},USA,OH\n")
    assert (both["country"], both["region"]) == (["US"], ["OH"])
    mapped = read(f"{HEAD},Country\n{LINE},France\n", "columns: {region: Country}")
    assert mapped["country"] == ["FR"]


def test_other_text_under_country_is_still_read(read):
    result = read(f"{HEAD},country\n{LINE},Bavaria\nEurope,2021,MSW,5,t,OECD - Europe\n")
    assert (result["country"], result["region"]) == ([None, None], ["Bavaria", "OECD - Europe"])
    assert '1 line (line 2: "Bavaria")' in result.notices("unknown-country")


def test_a_stack_is_stored_in_si_units(read):
    headings = "stack_height (ft),stack_diameter_cm,Stack temperature (°F),stack_velocity (ft/s)"
    result = read(f"{HEAD},{headings}\n{LINE},200,150,302,50\n")
    assert result["stack_height_m"] == [pytest.approx(60.96)]
    assert result["stack_diameter_m"] == [pytest.approx(1.5)]
    assert result["stack_temperature_K"] == [pytest.approx(423.15)]
    assert result["stack_velocity_m_per_s"] == [pytest.approx(15.24)]


def test_a_stack_measure_without_a_unit_is_not_guessed(read):
    result = read(f"{HEAD},stack_height,stack_temperature (K)\n{LINE},200,140\n")
    assert result["stack_height_m"] == result["stack_temperature_K"] == [None]
    assert "`stack_height` has no known unit" in result.notices("stack")
    assert "`stack_temperature` is not between 250 and 1700 K" in result.notices("stack")


def test_percentages_are_read_and_a_fraction_is_refused(read, refusal):
    head = f"{HEAD},fossil_carbon_percent,Amount uncertainty (%)"
    result = read(f"{head}\n{LINE},42%,5\n")
    assert (result["fossil_carbon_percent"], result["amount_uncertainty_percent"]) == ([42], [5])
    assert "looks like a fraction" in refusal(f"{head}\n{LINE},0.42,5\n")
