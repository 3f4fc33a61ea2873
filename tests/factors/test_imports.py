"""Factor lists of invented figures."""

import math
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from flueprint import api
from flueprint.core.config import Config, FactorImport
from flueprint.core.errors import InputError
from flueprint.core.units import UnitError, check_unit
from flueprint.factors.imported.build import import_factors
from flueprint.factors.imported.units import listed_unit
from flueprint.factors.rivals import interval_findings
from flueprint.factors.sizes import size_factors
from flueprint.inventory.plants import Plant
from flueprint.inventory.selection import Selector

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "factors.csv"
PLAIN = "category,technology,control,pollutant,value,unit"
EMEP = "NFR,Table,Type,Abatement,Pollutant,Value,Unit,CI_lower,CI_upper,Reference"
WEBFIRE = (
    "SCC,POLLUTANT,FACTOR,UNIT,MEASURE,MATERIAL,CONTROL_1,CONTROL_2,QUALITY,REF_DESC,REVOKED,"
    "FORMULA,CONDITION,NEI_POLLUTANT_CODE"
)
TIER_1, TIER_2 = "Table_3-1,Tier 1 Emission Factor,", "Table_3-2,Tier 2 Emission Factor,"
EFFICIENCY = "Table_3-3,Tier 2 Abatement Efficiency"
MJ_PER_KG_PER_BTU_PER_LB = 2.326e-3


@pytest.fixture
def load(tmp_path, corpus):
    def load(header, *lines, mapping=None, region="US", **settings):
        width = header.count(",")
        padded = [line + "," * (width - line.count(",")) for line in lines]
        (tmp_path / "new.csv").write_text("\n".join([header, *padded]) + "\n", encoding="utf-8")
        if mapping:
            (tmp_path / "mapping.yaml").write_text(mapping, encoding="utf-8")
            settings["mapping"] = str(tmp_path / "mapping.yaml")
        source = FactorImport(file=str(tmp_path / "new.csv"), **settings)
        return import_factors([source], corpus, region)

    return load


def only(library, **fields):
    (found,) = (f for f in library.factors if all(getattr(f, k) == v for k, v in fields.items()))
    return found


def said(library, kind):
    return " ".join(finding.message for finding in library.findings if finding.kind == kind)


def assumed(library):
    return " ".join(node.label for node in library.lineage if node.kind == "assumption")


@pytest.mark.parametrize(
    ("unit", "kg_per_Mg"),
    [
        ("kg/Mg", 2),
        ("g/tonne of MSW", 2e-3),
        ("mg per t waste burned", 2e-6),
        ("µg/Mg", 2e-9),
        ("kg Mg-1", 2),
        ("g/kg", 2),
        ("lb/short ton", 1),
        ("lb/1000 lb", 2),
        ("kg/1000 tonnes", 2e-3),
        ("g Hg/Mg", 2e-3),
    ],
)
def test_a_factor_and_its_interval_are_converted(load, unit, kg_per_Mg):
    factor = only(load(f"{PLAIN},low,high", f"MSW,MB/WW,SD/FF,mercury,2,{unit},1,6"))
    figures = factor.low_kg_per_Mg, factor.kg_per_Mg, factor.high_kg_per_Mg
    assert figures == pytest.approx((kg_per_Mg / 2, kg_per_Mg, kg_per_Mg * 3), rel=1e-9, abs=0)
    assert (factor.pollutant, factor.interval, factor.origin) == ("Hg", "95%", "imported")
    assert (factor.technology, factor.control) == (
        "mass-burn-waterwall",
        "spray-dryer+fabric-filter",
    )


@pytest.mark.parametrize(
    ("line", "column", "says"),
    [
        ("MSW,,,NOx,1,lb/ton", "unit", "short tons"),
        ("MSW,,,NOx,1,mg/mg", "unit", "megagrams"),
        ("MSW,,,Hg,1,Mg/Mg", "unit", "milligrams"),
        ("MSW,,,NOx,1,mg/dscm", "unit", "no mass per amount burned"),
        ("MSW,,,NOx,1,g/kWh", "unit", "no mass per amount burned"),
        ("MSW,,,NOx,1,kg N/Mg", "unit", 'counts "N"'),
        ("MSW,,,NOx,1,kg/dry tonne", "unit", "as fired"),
        ("MSW,,,NOx,1,kg/Mg sludge", "unit", "cannot be per amount of sludge"),
        ("sludge,,,NOx,1,kg/wet tonne", "unit", "solids_percent"),
        ("sludge,,,NOx,1,g/GJ", "unit", "heating value"),
        ("MSW,,,PCDD/F,1,ng/Mg", "pollutant", "toxic equivalent or a mass"),
        ("MSW,,,dioxins-mass,1,ng I-TEQ/Mg", "unit", "is a mass"),
        ("MSW,,,mercurry,1,g/Mg", "pollutant", '"Hg"'),
        ("MSW,,bagghouse,Hg,1,g/Mg", "control", "fabric-filter"),
        ("MSW,MHF,,Hg,1,g/Mg", "technology", "no technology for municipal-waste"),
        ("banana,,,Hg,1,g/Mg", "category", "not a known category"),
        ("50100519,,,Hg,1,g/Mg", "category", "no SCC of a furnace"),
        ("MSW,,,Hg,-1,g/Mg", "value", "negative"),
        ("MSW,,,Hg,1 g,g/Mg", "value", "not a number"),
        ("MSW,,,BC,3,% of PM2.5", "unit", "no PM2.5 factor"),
        ("MSW,,esp,Pb,90,% removed", "unit", "no uncontrolled Pb factor"),
        ("MSW,,esp,Pb,101,% removed", "value", "more than the whole"),
        ("MSW,,,Pb,90,% removed", "control", "needs its control"),
    ],
)
def test_a_line_of_a_plain_table_that_could_be_misread_is_refused(load, line, column, says):
    with pytest.raises(InputError) as refused:
        load(PLAIN, "MSW,,,CO,1,kg/Mg", line)
    (problem,) = refused.value.problems
    assert (problem.line, problem.column) == (3, column)
    assert says in problem.message


def test_all_of_a_tables_problems_come_at_once(load):
    lines = ["MSW,,,CO,1,kg/Mg,Z", "MSW,,,Hg,1,g/m3,", "MSW,,,Pb,1,g/Mg,C", "MSW,,,Pb,2,g/Mg,C"]
    with pytest.raises(InputError) as refused:
        load(f"{PLAIN},rating", *lines)
    assert [problem.line for problem in refused.value.problems] == [2, 3, 5]
    assert "line 4 gives another factor" in str(refused.value)


def test_bases_stay_apart(load):
    library = load(
        f"{PLAIN},solids_percent",
        "sludge,,,Pb,10,g/wet tonne,25",
        "sludge,,,Cd,10,g/tonne",
        "MSW,,,PCDD/F,1,ng I-TEQ/Mg",
        "MSW,,,PCDD/F,2,ng WHO-TEQ/Mg",
        "MSW,,,CDD/CDF,50,ng/Mg",
        "MSW,,,PCB,3,ng WHO-TEQ/Mg",
        "MSW,,,PM-PRI,3,g/Mg",
        "MSW,fluidized bed,,CO,3,g/Mg RDF",
    )
    assert only(library, pollutant="Pb").kg_per_Mg == pytest.approx(0.04)
    assert only(library, pollutant="Cd").basis == "dry-sludge"
    assert "per Mg of dry solids" in assumed(library)
    assert only(library, pollutant="CO").basis == "rdf"
    assert [factor.pollutant for factor in library.factors[2:7]] == [
        "dioxins-teq", "dioxins-who-teq", "dioxins-mass", "pcb-who-teq", "PM-primary",
    ]  # fmt: skip


def test_a_factor_per_unit_of_heat_keeps_the_heating_value_that_it_assumes(load):
    library = load(
        f"{PLAIN},heating_value,heating_value_unit",
        "MSW,,,NOx,100,g/GJ,9,MJ/kg",
        "MSW,,,CO,1,lb/MMBtu",
        "MSW,rdf,,CO,1,lb/MMBtu",
    )
    assert [f.kg_per_Mg for f in library.factors] == pytest.approx([0.9, 4.5, 5.5])
    assert [f.heating_value_MJ_per_kg for f in library.factors] == pytest.approx(
        [9, 4500 * MJ_PER_KG_PER_BTU_PER_LB, 5500 * MJ_PER_KG_PER_BTU_PER_LB]
    )


def test_a_missing_number_is_a_gap_and_never_zero(load):
    lines = ["Hg,NE", "Pb,", "Cd,Neg", "As,<2", "Ni,0"]
    library = load(PLAIN, *(f"MSW,,,{line},kg/Mg" for line in lines))
    assert [(f.kg_per_Mg, f.status) for f in library.factors] == [
        (None, "illegible"), (None, "illegible"), (None, "negligible"), (2, "not-detected"),
        (0, "ok"),
    ]  # fmt: skip
    assert '"NE"' in said(library, "no-number")


def test_a_table_can_add_a_pollutant_and_use_the_librarys_own_columns(load):
    library = load(
        "scc,pollutant,kg_per_Mg,high_kg_per_Mg,new_pollutant,rating,checked by",
        "50100515,PFOA,0.5,2,yes,c,me",
    )
    factor = only(library, pollutant="PFOA", technology="multiple-hearth", rating="C")
    assert (factor.kg_per_Mg, factor.high_kg_per_Mg) == (0.5, 2)
    assert '"checked by"' in said(library, "unread-column")


def test_shares_follow_abatement_and_each_other_but_yield_to_a_listed_factor(load):
    library = load(
        PLAIN,
        "MSW,,none,PM,20,kg/Mg",
        "MSW,,esp,PM,99,% removed",
        "MSW,,,PM2.5,50,% of PM",
        "MSW,,,BC,4,% of PM2.5",
        "MSW,,none,PM2.5,5,kg/Mg",
    )
    assert {(f.pollutant, f.control): f.kg_per_Mg for f in library.factors} == pytest.approx(
        {
            ("PM", "none"): 20, ("PM2.5", "none"): 5, ("BC", "none"): 0.2,
            ("PM", "esp"): 0.2, ("PM2.5", "esp"): 0.1, ("BC", "esp"): 0.004,
        }
    )  # fmt: skip


def test_a_line_keeps_its_sheet_and_line(tmp_path, corpus):
    book = openpyxl.Workbook()
    book.active.title = "Factors"
    for row in (["Our factors"], [], ["Category", "Pollutant", "EF (g/Mg)"], ["MSW", "Hg", 0.5]):
        book.active.append(row)
    book.save(tmp_path / "new.xlsx")
    library = import_factors([FactorImport(file=str(tmp_path / "new.xlsx"))], corpus, "US")
    nodes = {node.value_id: node for node in library.lineage}
    factor = only(library)
    leaf = nodes[factor.cell_ids[0]]
    assert (Path(leaf.file).name, leaf.sheet, leaf.line, leaf.value) == (
        "new.xlsx",
        "Factors",
        4,
        0.5,
    )
    assert (nodes[factor.factor_id].value, nodes[factor.factor_id].unit) == (0.0005, "kg/Mg")


@given(st.lists(st.sampled_from([*"/ %-()1^", "kg", "Mg", "ton", "of", "per", "wet", "TEQ", "GJ",
                                 "1000", "sludge", "PM", "removed", "µ"]), max_size=8))  # fmt: skip
def test_any_unit_is_either_refused_or_one_that_converts(parts):
    try:
        unit = listed_unit("".join(parts))
    except UnitError as error:
        assert str(error)
    else:
        check_unit(unit.unit)


def test_an_efficiency_abates_the_tier_2_factor_and_widens_its_interval(load):
    library = load(
        EMEP,
        f"5.C.1.a,{TIER_1},Pb,7,mg/Mg,1,20,Default (2010)",
        f"5.C.1.a,{TIER_2},Pb,100,g/Mg waste,50,200,Base (2001)",
        f"5.C.1.a,{EFFICIENCY},Particle and acid gas abatement,Pb,0.99,,0.98,0.995,Filter (2005)",
    )
    factor = only(library, needs=("particle", "acid-gas"))
    spread = 2 ** math.sqrt(2)  # each part is known to a factor of 2
    figures = factor.low_kg_per_Mg, factor.kg_per_Mg, factor.high_kg_per_Mg
    assert figures == pytest.approx((0.001 / spread, 0.001, 0.001 * spread))
    assert factor.cell_ids == ("input:import/new/r4", "input:import/new/r3")
    assert factor.reference_ids == ("ref:sources/new", "ref:new/3", "ref:new/2")


def test_an_efficiency_of_one_gives_a_gap_and_one_outside_its_interval_a_finding(load):
    library = load(
        EMEP,
        f"5.C.1.a,{TIER_2},Pb,100,g/Mg,10,1000",
        f"5.C.1.a,{EFFICIENCY},Fabric filter,Pb,1,,1,1",
        f"5.C.1.a,{EFFICIENCY},ESP,Pb,0.5,,0.8,0.9",
    )
    assert only(library, control="fabric-filter").kg_per_Mg is None
    assert "100%" in said(library, "no-number")
    assert [each.cell_id for each in interval_findings(library.factors)] == ["input:import/new/r4"]


def test_every_line_of_an_export_that_is_not_used_is_in_a_finding(load):
    library = load(
        EMEP,
        f"5.C.1.a,{TIER_1},PCDD/F,50,ng/Mg",
        f"5.C.1.b.v,{TIER_1},Hg,33,g/Mg",
        f"1.A.3.b.i,{TIER_1},NOx,1-2-3,g/km",
        f"5.C.1.a,{TIER_1},Hg,1,g/inhabitant,,,Census (1999)",
        f"5.C.1.a,{TIER_1},Cd,1 - 3,g/Mg",
        f"5.C.1.a,{EFFICIENCY},Magic,Pb,0.9",
        f"5.C.1.a,{EFFICIENCY},ESP,Zn,0.9",
        "5.C.1.a,Table_3-4,Tier 1 Fuel Consumption,,CO,3,kg/Mg",
    )
    assert only(library).pollutant == "dioxins-teq"
    assert "I-TEQ" in assumed(library)
    lines = {node.value_id: node.line for node in library.lineage}
    assert sorted(lines[finding.cell_id] for finding in library.findings) == list(range(3, 10))
    assert library.references[1].reason_code == "units-not-convertible"


def test_a_mapping_names_an_abatement_that_is_not_known(load):
    library = load(
        EMEP,
        f"5.C.1.a,{TIER_2},Pb,100,g/Mg",
        f"5.C.1.a,{EFFICIENCY},Magic,Pb,75,%",
        mapping="values: {abatement: {Magic: SD/FF}}",
    )
    assert only(library, control="spray-dryer+fabric-filter").kg_per_Mg == pytest.approx(0.025)


def test_an_ambiguous_number_on_one_of_our_lines_stops_an_export(tmp_path, corpus):
    lines = [EMEP, f"5.C.1.a,{TIER_1},NOx,1#071,g/Mg,,,"]
    text = "\n".join(lines).replace(",", ";").replace("#", ",")
    (tmp_path / "new.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=r'line 2, column "Value".*decimal: comma'):
        import_factors([FactorImport(file=str(tmp_path / "new.csv"))], corpus, "US")


def test_what_cannot_be_imported_at_all_is_refused(load):
    with pytest.raises(InputError, match="no line for a category"):
        load(EMEP, f"1.A.1.a,{TIER_1},NOx,1,g/GJ")
    with pytest.raises(InputError, match="no tiers"):
        load(PLAIN, "MSW,,,CO,1,kg/Mg", tier=1)
    with pytest.raises(InputError, match="names other factors"):
        load(PLAIN, "MSW,,,CO,1,kg/Mg", name="measured")
    with pytest.raises(InputError, match='no column "abatement"'):
        load("NFR,Type,Pollutant,Value,Unit", "5.C.1.a,Tier 1,CO,1,kg/Mg", format="emep")


def test_webfire_lines_get_their_furnace_controls_rating_and_year(load):
    library = load(
        WEBFIRE,
        "50100105,Mercury,0.004,Lb,Tons,Solid Waste,SPRAY DRYER,FABRIC FILTER - LOW TEMPERATURE,"
        "B,EPA. 1996. Section 2.1; Refuse Combustion.",
        "50100515,Lead & compounds,30,Grams,Megagrams,Dried Sludge,VENTURI SCRUBBER,,D,,,,,7439921",
        "50100515,Unobtainium,2,Lb,1000 Tons,Dried Sludge,UNCONTROLLED",
    )
    mercury = only(library, technology="mass-burn-waterwall", control="spray-dryer+fabric-filter")
    assert (mercury.kg_per_Mg, mercury.rating, mercury.year) == (0.002, "B", 1996)
    assert mercury.heating_value_MJ_per_kg == pytest.approx(4500 * MJ_PER_KG_PER_BTU_PER_LB)
    assert only(library, pollutant="Pb", control="venturi").kg_per_Mg == pytest.approx(0.03)
    assert only(library, pollutant="unobtainium").kg_per_Mg == pytest.approx(0.001)
    assert "unobtainium" in said(library, "new-pollutant")


def test_revoked_formula_and_conditional_lines_give_no_usable_number(load):
    library = load(
        WEBFIRE,
        "50100105,Lead,1,Lb,Tons,Refuse,UNCONTROLLED,,A,Old work,10/1/1996",
        "50100105,Sulfur dioxide,FORMULA,Lb,Tons,Refuse,UNCONTROLLED,,A,,,39*S",
        "50100105,Hydrogen chloride,20,Lb,Tons,Refuse,UNCONTROLLED,,A,,,20*Cl",
        "50100105,Cadmium,1,Lb,Tons,Refuse,UNCONTROLLED,,A,,,FACTOR,Ash>8",
        "50100105,Zinc,1,Lb,Tons,Natural Gas,UNCONTROLLED",
        "50100105,Nickel,1,Lb,Tons,Refuse,",
        "50100519,Copper,1,Lb,Tons,Sludge,UNCONTROLLED",
    )
    assert {f.pollutant: f.kg_per_Mg for f in library.factors} == {
        "SO2": None,
        "HCl": None,
        "Cd": 0.5,
    }
    assert "Ash>8" in only(library, pollutant="Cd").conflict
    assert (library.references[1].decision, library.references[1].reason_code) == (
        "rejected",
        "revoked",
    )
    assert "10/1/1996" in said(library, "revoked")
    assert "39*S" in said(library, "no-number")
    assert len({finding.cell_id for finding in library.findings}) == 7


def test_so2_per_ton_is_preferred_to_sox_and_to_a_factor_per_btu(load):
    library = load(
        WEBFIRE,
        "50100105,Sulfur oxides (SOx),1.7,Lb,Tons,Refuse,UNCONTROLLED,,A",
        "50100105,Sulfur dioxide,0.4,Lb,Million Btus,Heat,UNCONTROLLED,,A",
        "50100105,Sulfur dioxide,3,Lb,Tons,Refuse,UNCONTROLLED,,C",
        "50300112,Sulfur dioxide,4,Lb,Tons,Refuse,UNCONTROLLED,,D",
    )
    assert [factor.kg_per_Mg for factor in library.factors] == [1.5, 2]
    assert "lines 2, 3" in said(library, "superseded")
    assert "1.5, 2 kg/Mg" in said(library, "duplicate")


def test_a_full_export_gives_only_its_incinerators(load):
    others = [f"{30100000 + n % 5000},Benzene,{n}.5,Lb,1000 Gallons,Oil" for n in range(30_000)]
    library = load(WEBFIRE, *others, "50100103,Lead,1,Lb,Tons,Refuse Derived Fuel,UNCONTROLLED")
    assert (only(library).basis, only(library).cell_ids) == ("rdf", ("input:import/new/r30002",))
    (finding,) = library.findings
    assert "30,000 lines" in finding.message


@pytest.mark.parametrize(
    ("tier", "expected"),
    [
        (1, {"SO2": [0.1] * 4, "NOx": [1] * 4, "PM10": [0.004] * 4}),
        (None, {"SO2": [2, 2, 0.5, 2], "NOx": [3, 3, 3, 3], "PM10": [0.004] * 4}),
        (2, {"SO2": [2, 2, 0.5, 2], "NOx": [3, 3, 3, 3], "PM10": [None] * 4}),
    ],
)
def test_the_tier_decides_which_plants_get_which_factor(load, library, tier, expected):
    imported = load(
        EMEP,
        *(f"5.C.1.a,{TIER_1},{line},g/Mg" for line in ("SOx,100", "NOx,1000", "TSP,4", "PM10,4")),
        *(f"5.C.1.a,{TIER_2},{line},kg/Mg waste" for line in ("SOx,2", "NOx,3")),
        f"5.C.1.a,{EFFICIENCY},Acid gas abatement,SOx,0.75",
        tier=tier,
    )
    config = Config(imports=["new.csv"], selection={"sources": ["new"]})
    factors = [f for f in library.rows.factors if f.origin == "published"] + imported.factors
    factors += size_factors(factors, library.corpus, [10], config.rating).factors
    selector = Selector(factors, library.corpus, config)
    # The plants are not modern, so unknown controls are taken as an ESP.
    controls = ["none", "esp", "spray-dryer+fabric-filter", "unknown"]
    for pollutant, kg_per_Mg in expected.items():
        found = [selector.select(Plant("municipal-waste", control=c), pollutant) for c in controls]
        assert [each.kg_per_Mg for each in found] == pytest.approx(kg_per_Mg)


def test_the_example_table_is_selected_and_traced_to_its_lines():
    library = api.load_library(imports=[{"file": str(EXAMPLE), "rank": 1}], scenarios=[])
    inventory = api.estimate(EXAMPLE.with_name("plants.csv"), library)
    emissions = inventory.emissions.set_index(["facility", "pollutant"])
    lead = emissions.loc["Example River Works", "Pb"]
    assert lead.emission_kg == pytest.approx(9200 * 0.040 * (1 - 0.625))
    assert emissions.loc["Example Harbor", "NOx"].emission_kg == pytest.approx(250_000 * 0.9)
    trace = str(inventory.trace(lead.emission_id))
    for part in ("factors.csv, line 7", "factors.csv, line 8", "(1 − 62.5 %)", "sludge survey"):
        assert part in trace


def test_two_regions_need_the_config_to_choose_between_them(load):
    table = "category,pollutant,value,unit,region", "MSW,NOx,2,kg/t,DE", "MSW,NOx,1,kg/t,FR"
    with pytest.raises(InputError, match=r"line 3.*line 2 gives another.*selection\.region"):
        load(*table)
    assert len(load(*table, region="FR").factors) == 2
    assert len(load(*table, "MSW,NOx,3,kg/t,US").factors) == 3


@pytest.mark.parametrize(
    ("header", "line", "columns", "kg_per_Mg"),
    [
        ("EF (g/Mg)", "900", "{value: EF (g/Mg)}", 0.9),
        ("EF (kg/t),unit", "2,kg/Mg", "{}", 2),
        ("Wet sludge factor,unit,solids_percent", "1,kg/Mg,25", "{value: Wet sludge factor}", 4),
    ],
)
def test_what_a_factors_heading_says_counts(load, header, line, columns, kg_per_Mg):
    library = load(
        f"category,pollutant,{header}", f"sludge,NOx,{line}", mapping=f"columns: {columns}"
    )
    assert only(library).kg_per_Mg == pytest.approx(kg_per_Mg)


@pytest.mark.parametrize(
    ("header", "line", "columns"),
    [
        ("EF (g/Mg),unit", "900,kg/Mg", "{}"),
        ("Factor x 10^-3,unit", "900,kg/Mg", "{value: Factor x 10^-3}"),
        ("EF (kg/Mg),from (g/Mg)", "0.9,600", "{low: from (g/Mg)}"),
    ],
)
def test_a_heading_cannot_contradict_the_lines_unit(load, header, line, columns):
    with pytest.raises(InputError, match="its heading has another unit or scale"):
        load(f"category,pollutant,{header}", f"MSW,NOx,{line}", mapping=f"columns: {columns}")
