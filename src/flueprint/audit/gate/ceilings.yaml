# The grounds on which a factor is too large. Its ceiling is the lowest that they give.

# Mass balance: a Mg of waste yields at most a Mg of a pollutant. These also take mass from the
# air, so their ceiling is what a Mg of the element named would yield, by raw/atomic-weights.
gases:
  SO2: {element: S, atoms: {S: 1, O: 2}}
  SO3: {element: S, atoms: {S: 1, O: 3}}
  H2SO4: {element: S, atoms: {H: 2, S: 1, O: 4}}
  NOx: {element: "N", atoms: {"N": 1, O: 2}}
  N2O: {element: "N", atoms: {"N": 2, O: 1}}
  CO: {element: C, atoms: {C: 1, O: 1}}
  CO2: &carbon-dioxide {element: C, atoms: {C: 1, O: 2}}
  CO2-fossil: *carbon-dioxide
  CO2-biogenic: *carbon-dioxide

# Precedent: `margin` times the highest of the documents' other values for the pollutant that share
# the traits in `same`, where there are at least `fewest`. `abatement` is what a control abates.
# The margins are this project's choice. Each clears every factor of the documents that can be
# selected, and is short of 1,000, the usual slip of a unit. Fewer values need a wider margin.
precedents:
  - {same: [category, technology, control], fewest: 1, margin: 700}
  - {same: [category, technology, abatement], fewest: 1, margin: 300}
  - {same: [category, abatement], fewest: 5, margin: 30}
  - {same: [category], fewest: 5, margin: 30}
  - {same: [category], fewest: 1, margin: 100}
  - {same: [], fewest: 1, margin: 100}
