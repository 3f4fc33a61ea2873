import re

import pytest

from flueprint.core.errors import InputError
from flueprint.documents.reading import read_corpus
from flueprint.results.layout import Layout
from flueprint.wte.build import model_plants
from flueprint.wte.stored import Modelled, load_modelled


def beneath(modelled, value_id):
    nodes = {node.value_id: node for node in modelled.library.lineage}
    found, pending = {}, [value_id]
    while pending:
        if (each := pending.pop()) not in found:
            found[each] = nodes.get(each)
            pending += nodes[each].operands if each in nodes else ()
    return found


def test_net_fossil_co2_traces_through_the_equations_to_table_b3(shipped):
    found = beneath(shipped, "wte:burnaby-800/net-CO2-fossil")
    steps = {node.label.partition(":")[0] for node in found.values() if node}
    assert {f"Equation {n}" for n in (8, 18, 23, 24, 25, 26, 28, "B-1")} <= steps
    assert "cell:wte-model/B-3/r32/c" in found  # PET
    assert not any(key.startswith(("cell:wte-model/B-5/", "cell:wte-model/2/")) for key in found)
    assert {"assumption:wte/burnaby-scaled", "assumption:wte/burnaby-unmatched"} <= found.keys()
    capacity = found["input:wte/burnaby-800/capacity_tpd"]
    assert (capacity.file, capacity.line) == ("scenarios/burnaby-800.yaml", 4)


def test_every_equation_is_in_the_lineage(shipped):
    steps = {node.label.partition(":")[0] for node in shipped.library.lineage}
    assert {f"Equation {n}" for n in range(1, 32)} <= steps


def test_every_output_is_a_node_and_every_operand_is_known(shipped, corpus):
    values = {node.value_id: node.value for node in shipped.library.lineage}
    for row in shipped.results + shipped.by_component:
        assert values[row.result_id] == row.value
    for factor in shipped.library.factors:
        assert values[factor.factor_id] == factor.kg_per_Mg
    operands = {operand for node in shipped.library.lineage for operand in node.operands}
    assert operands - values.keys() <= corpus.cells.keys()


def test_factors_hold_no_offset_and_no_lime(shipped):
    assert len(shipped.library.factors) == 6 + 12 + 3 + 1  # nonmetals, metals, CO2, methane
    for factor in shipped.library.factors:
        found = beneath(shipped, factor.factor_id)
        assert not any(key.startswith(("cell:epa-ghg", "cell:wte-model/8/")) for key in found)


def test_what_is_written_loads_back(shipped, tmp_path):
    shipped.write(Layout(tmp_path))
    build = Layout(tmp_path)
    assert Modelled.of(load_modelled(build), build.read(Layout.wte_results)) == shipped


def test_two_scenarios_cannot_share_a_name(corpus, tmp_path):
    files = [tmp_path / "a.yaml", tmp_path / "b.yaml"]
    for file in files:
        file.write_text("name: same\ncapacity_tpd: 1\nmix: pet\n")
    with pytest.raises(InputError, match=r'b\.yaml, line 1: "same" is already the name'):
        model_plants(corpus, [str(file) for file in files])


@pytest.mark.parametrize(
    ("table", "old", "new", "said"),
    [
        ("6", "92.7", "927", "6.csv, line 8.*outside what is possible"),
        ("1", "0.91", "9.1", "1.csv, line 3.*outside what is possible"),
        ("1", '"18,000"', "0", "1.csv, line 4.*outside what is possible"),
        ("1", "0.91", '"0,910"', "1.csv, line 3"),
        ("B-3", r"Misc\..*\n", "", "a component that Table B-3 lacks"),
    ],
)
def test_an_impossible_cell_of_the_document_is_named(raw, table, old, new, said):
    path = raw / "wte-model" / f"{table}.csv"
    path.write_text(re.sub(old, new, path.read_text("utf-8"), count=1), encoding="utf-8")
    with pytest.raises(InputError, match=said):
        model_plants(read_corpus(raw), [])
