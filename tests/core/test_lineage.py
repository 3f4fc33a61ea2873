import pytest

from flueprint.core.lineage import assumption, mean, record
from flueprint.core.units import UnitError, conversion


def given(name, magnitude, unit):
    return assumption(name, magnitude, unit, name)


def test_arithmetic_converts_units_and_records_itself():
    tests = [given("a", 1, "kg/Mg"), given("b", 4, "lb/ton")]  # 1 kg/Mg is 2 lb/ton
    nodes = {node.value_id: node for node in record([mean(tests).named("m", "Mean")])}
    first, converted = nodes["m"].operands
    assert (nodes["m"].operation, nodes["m"].value, first) == ("mean", 1.5, "assumption:a")
    assert (nodes[converted].value, nodes[converted].operands) == (2, ("assumption:b",))


def test_what_rests_on_a_missing_value_is_not_estimated():
    assert (given("a", None, "Mg") * 2 + given("b", 5, "Mg")).magnitude is None


def test_a_step_keeps_its_identifier_when_a_value_changes():
    assert (given("a", 1, "") * 2).id == (given("a", 7, "") * 2).id != (given("a", 1, "") * 3).id


def test_two_values_cannot_share_a_name():
    with pytest.raises(ValueError, match="both called assumption:a"):
        record([given("a", 1, "") + given("a", 2, "")])


def test_a_ton_is_the_short_ton_and_a_unit_may_have_a_scale():
    assert conversion("ton", "kg") == pytest.approx(2000 * 0.45359237)
    assert conversion("1e-6 lb/ton", "mg/Mg") == 0.5


def test_standard_and_actual_volumes_do_not_mix():
    with pytest.raises(UnitError):
        given("a", 1, "dscm") + given("b", 1, "m**3")
