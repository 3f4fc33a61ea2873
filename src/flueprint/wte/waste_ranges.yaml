# The wastes that the process model can be trusted on. Its document gives no range: these limits are
# this project's judgement, set wide around the mixed municipal waste that the defaults come from.
# Each is for the whole mix, wet. `unless` is a scenario key that replaces the default at fault.

chlorine:
  unit: "%"
  highest: 2
  unless: [concentrations, HCl]
  too_high: >-
    The model holds HCl, dioxins and the lime dose at the levels of ordinary waste, so it likely
    understates them. Give your own "concentrations" and "reagents_ton_per_ton".
sulfur:
  unit: "%"
  highest: 2
  unless: [concentrations, SO2]
  too_high: >-
    The model holds SO2 and the lime dose at the levels of ordinary waste, so it likely understates
    them. Give your own "concentrations" and "reagents_ton_per_ton".
moisture:
  unit: "%"
  highest: 50
  too_high: >-
    Such a waste may not burn without support fuel. The model leaves out that fuel and the heat that
    the water takes, so it overstates electricity and understates fossil CO2. Check the mix, or
    model the waste with what it is burned with.
ash:
  unit: "%"
  highest: 60
  too_high: >-
    Such a waste may not burn without support fuel, whose emissions and cost the model leaves out.
    Check the mix, or model the waste with what it is burned with.
heating value:
  unit: Btu/lb
  lowest: 3000
  highest: 10000
  too_low: >-
    Such a waste may not burn without support fuel, whose emissions and cost the model leaves out.
    Check the mix and its heating values.
  too_high: >-
    A furnace is sized by its heat input, but the model sizes it by tonnage, so it understates the
    cost per ton and overstates the electricity of a given plant. Check the mix and its heating values.
