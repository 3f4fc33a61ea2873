title: Greenhouse gases from grid electricity, US average (eGRID2019)
kind: data
columns:
  - {key: grid, type: label}
  - {key: co2, unit: lb/MWh, meaning: {pollutant: CO2}}
  - {key: ch4, unit: lb/MWh, meaning: {pollutant: CH4}}
  - {key: n2o, unit: lb/MWh, meaning: {pollutant: N2O}}
labels:
  Total output: {grid: total-output}
  Non-baseload: {grid: non-baseload}
notes:
  - The non-baseload rates are the ones for displaced electricity.
