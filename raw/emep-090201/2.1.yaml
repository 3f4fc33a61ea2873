title: Contribution to total emissions of the CORINAIR90 inventory (up to 28 countries)
kind: data
meaning: {category: municipal-waste}
columns:
  - {key: activity, type: text}
  - {key: snap, type: text}
  - {key: so2, unit: "%", meaning: {pollutant: SO2}}
  - {key: nox, unit: "%", meaning: {pollutant: NOx}}
  - {key: nmvoc, unit: "%", meaning: {pollutant: NMVOC}}
  - {key: ch4, unit: "%", meaning: {pollutant: CH4}}
  - {key: co, unit: "%", meaning: {pollutant: CO}}
  - {key: co2, unit: "%", meaning: {pollutant: CO2}}
  - {key: n2o, unit: "%", meaning: {pollutant: N2O}}
  - {key: nh3, unit: "%", meaning: {pollutant: NH3}}
notes:
  - A 0 stands for a reported share under 0.1%, and a dash for a pollutant that was not reported.
