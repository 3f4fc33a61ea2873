title: Cardboard emission factors based on Standards of Performance (1995)
kind: data
meaning: {quantity: emission-factor, component: old-corrugated-cardboard, performance: standard}
columns:
  - {key: pollutant, type: label}
  - {key: factor, unit: lb/ton}
labels:
  CO: {pollutant: CO}
  PM: {pollutant: PM}
  SO2: {pollutant: SO2}
  HCl: {pollutant: HCl}
  NOx: {pollutant: NOx, expressed_as: 'NO'}
  Dioxins/Furans: {pollutant: dioxins-mass}
notes:
  - >-
    NOx is as NO, by the worked example of section B2.2.
