import math

import pytest
from pytest import approx

from flueprint.core.lineage import constant, record
from flueprint.core.units import UnitError
from flueprint.factors.methods import precipitator

AREA = constant(40_000, "ft**2")
VELOCITY = constant(0.15, "ft/second")
FLOW = constant(90_000, "ft**3/minute")  # 1,500 ft3/s, so Aw/V is 4


def test_deutsch_anderson_converts_the_flow_to_the_velocitys_seconds():
    efficiency = precipitator.deutsch_anderson(AREA, VELOCITY, FLOW)
    assert (float(efficiency), efficiency.unit) == (approx(100 * (1 - math.exp(-4))), "%")


def test_metric_values_give_the_same_form():
    efficiency = precipitator.deutsch_anderson(
        constant(3000, "m**2"), constant(5, "cm/second"), constant(180_000, "m**3/hour")
    )
    assert float(efficiency) == approx(100 * (1 - math.exp(-3)))


def test_the_modified_equation_takes_the_documents_exponent(corpus):
    efficiency = precipitator.modified_deutsch_anderson(corpus, AREA, VELOCITY, FLOW)
    assert float(efficiency) == approx(100 * (1 - math.exp(-2)))
    operands = {name for node in record([efficiency]) for name in node.operands}
    assert "cell:epa-mwc-1989/prose/esp-exponent" in operands


def test_an_exponent_outside_the_documents_range_is_refused(corpus):
    with pytest.raises(ValueError, match=r"from 0\.4 to 0\.8"):
        precipitator.modified_deutsch_anderson(corpus, AREA, VELOCITY, FLOW, constant(1))


def test_specific_collection_area_is_per_thousand_acfm():
    assert float(precipitator.specific_collection_area(AREA, FLOW)) == approx(40_000 / 90)


def test_a_dry_standard_flow_and_a_flow_of_nil_are_refused():
    with pytest.raises(UnitError):
        precipitator.deutsch_anderson(AREA, VELOCITY, constant(90_000, "dscf/minute"))
    with pytest.raises(ValueError, match="flow must be positive"):
        precipitator.deutsch_anderson(AREA, VELOCITY, constant(0, "ft**3/minute"))
