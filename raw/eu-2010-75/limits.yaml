title: Concentration limits for waste incineration plants
kind: data
columns:
  - {key: pollutant, type: label}
  - {key: limit}
labels:
  Dust, daily mean: {pollutant: PM, unit: mg/m**3}
  Organic carbon, daily mean: {pollutant: TOC, unit: mg/m**3}
  HCl, daily mean: {pollutant: HCl, unit: mg/m**3}
  HF, daily mean: {pollutant: HF, unit: mg/m**3}
  SO2, daily mean: {pollutant: SO2, unit: mg/m**3}
  CO, daily mean: {pollutant: CO, unit: mg/m**3}
  NOx as NO2, daily mean: {pollutant: NOx, unit: mg/m**3}
  NOx as NO2, daily mean, existing plant of 6 t/h or less: {pollutant: NOx, unit: mg/m**3}
  Hg, sampled mean: {pollutant: Hg, unit: mg/m**3}
  Cd and Tl together, sampled mean: {sum_of: Cd Tl, unit: mg/m**3}
  Sb, As, Pb, Cr, Co, Cu, Mn, Ni and V together, sampled mean: {sum_of: Sb As Pb Cr Co Cu Mn Ni V, unit: mg/m**3}
  Dioxins and furans as TEQ, sampled mean: {pollutant: dioxins-teq, unit: ng/m**3}
notes:
  - Concentrations are dry, at the oxygen content, temperature and pressure in prose.csv.
