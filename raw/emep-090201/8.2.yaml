title: Default PM emission factors for use with simpler methodology
kind: factors
meaning: {category: municipal-waste, basis: msw, role: average, technology: unknown, tier: default}
columns:
  - {key: activity, type: label}
  - {key: abatement, type: label}
  - {key: tsp, unit: kg/tonne, meaning: {pollutant: PM}}
  - {key: pm10, unit: kg/tonne, meaning: {pollutant: PM10}}
  - {key: pm25, unit: kg/tonne, meaning: {pollutant: PM2.5}}
labels:
  MSW Incineration: {}
  Uncontrolled: {control: none, lacks: particle}
  Particulate abatement only: {control: particle-control, needs: particle, lacks: acid-gas}
  WID* compliant plant: {control: wid-compliant, needs: wid}
footnotes:
  "*": {text: "WID stands for the EU Waste Incineration Directive, or rules like it."}
notes:
  - The PM10 and PM2.5 figures are estimates by the authors, who had no measurements.
  - The TSP column repeats the TSP rows of Table 8.1.
