title: Calculating the cardboard emission factor for CO2
kind: data
meaning: {component: old-corrugated-cardboard}
columns:
  - {key: pollutant, type: label}
  - {key: molar-mass, unit: g/mol, meaning: {quantity: molar-mass}}
  - {key: moles, unit: mol, meaning: {quantity: moles}}
  - {key: mass, unit: g, meaning: {quantity: mass}}
  - {key: factor, unit: lb/ton, meaning: {quantity: emission-factor}}
labels:
  CO2: {pollutant: CO2-biogenic}
notes:
  - >-
    Masses and moles are for 100 g of wet cardboard, whose CO2 Table B-5 counts as biogenic.
