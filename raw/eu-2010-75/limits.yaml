title: Concentration limits for waste incineration plants
kind: data
columns:
  - {key: pollutant, type: label}
  - {key: limit, unit: mg/m**3}
labels:
  Dust, daily mean: {pollutant: PM}
  Organic carbon, daily mean: {pollutant: TOC}
  HCl, daily mean: {pollutant: HCl}
  HF, daily mean: {pollutant: HF}
  SO2, daily mean: {pollutant: SO2}
  CO, daily mean: {pollutant: CO}
  NOx as NO2, daily mean: {pollutant: NOx}
  NOx as NO2, daily mean, existing plant of 6 t/h or less: {pollutant: NOx}
  Hg, sampled mean: {pollutant: Hg}
  Cd and Tl together, sampled mean: {sum_of: Cd Tl}
  Sb, As, Pb, Cr, Co, Cu, Mn, Ni and V together, sampled mean: {sum_of: Sb As Pb Cr Co Cu Mn Ni V}
  Dioxins and furans as TEQ, sampled mean: {pollutant: dioxins-teq, unit: ng/m**3}
notes:
  - Concentrations are dry, at the oxygen content, temperature and pressure in prose.csv.
