title: Carbon dioxide emission factors by waste component
kind: data
meaning: {quantity: emission-factor}
columns:
  - {key: component, type: label}
  - {key: biogenic, unit: lb/ton, meaning: {pollutant: CO2-biogenic}}
  - {key: fossil, unit: lb/ton, meaning: {pollutant: CO2-fossil}}
marks: {'-': nil}
