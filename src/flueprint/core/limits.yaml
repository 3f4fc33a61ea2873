# The most that a Mg of any waste can yield. An oxide also takes mass from the air, so its limit
# follows from the element in the waste, by the weights in raw/atomic-weights, rounded up.

default: {kg_per_Mg: 1000, reason: the whole mass of the waste}

pollutants:
  SO2: {kg_per_Mg: 1999, reason: which waste of pure sulfur would yield}
  SO3: {kg_per_Mg: 2498, reason: which waste of pure sulfur would yield}
  H2SO4: {kg_per_Mg: 3060, reason: which waste of pure sulfur would yield}
  CO: {kg_per_Mg: 2333, reason: which waste of pure carbon would yield}
  CO2: &carbon-dioxide {kg_per_Mg: 3665, reason: which waste of pure carbon would yield}
  CO2-fossil: *carbon-dioxide
  CO2-biogenic: *carbon-dioxide
  # A quarter is this project's judgement: twice the nitrogen in pure nylon 6 (C6H11NO). It leaves
  # ample room for the NOx that a flame makes from the air.
  NOx: {kg_per_Mg: 822, reason: &nitrogen which waste of one quarter nitrogen would yield}
  N2O: {kg_per_Mg: 393, reason: *nitrogen}
  # An equivalent is no mass. This is ten times the limit of CO2, and only stops a slip of the unit.
  CO2e: {kg_per_Mg: 36650, reason: ten times the CO2 that waste of pure carbon would yield}
