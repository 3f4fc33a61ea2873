title: Carbon dioxide (fossil fuel and biomass) emission factors
kind: data
meaning: {quantity: emission-factor}
repeats: {table: B-5, match: [component]}
columns:
  - {key: component, type: label}
  - {key: biogenic, unit: lb/ton, meaning: {pollutant: CO2-biogenic}}
  - {key: fossil, unit: lb/ton, meaning: {pollutant: CO2-fossil}}
marks: {'-': nil}
notes:
  - >-
    The fossil field of Misc. is blank in the text; Table B-5 has a dash there.
