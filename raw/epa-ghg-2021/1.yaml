title: Greenhouse gases from burning municipal solid waste
kind: factors
meaning: {category: municipal-waste, basis: msw, technology: unknown, control: unknown, role: average}
columns:
  - {key: fuel, type: label}
  - {key: co2, unit: kg/ton, meaning: {pollutant: CO2}}
  - {key: ch4, unit: g/ton, meaning: {pollutant: CH4}}
  - {key: n2o, unit: g/ton, meaning: {pollutant: N2O}}
labels:
  Municipal solid waste: {}
notes:
  - The CO2 is fossil and biogenic together.
  - The row's heat content is heating-value-msw in prose.csv.
