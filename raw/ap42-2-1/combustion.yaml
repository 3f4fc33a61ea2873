title: Nitrogen oxides and carbon monoxide by kind of combustor, in lb per short ton
kind: factors
meaning: {category: municipal-waste, basis: msw, control: none, role: average}
columns:
  - {key: combustor, type: label}
  - {key: nox, unit: lb/ton, meaning: {pollutant: NOx}}
  - {key: co, unit: lb/ton, meaning: {pollutant: CO}}
labels:
  "Mass burn, refractory wall": {technology: mass-burn-refractory}
  "Mass burn, waterwall": {technology: mass-burn-waterwall}
  "Mass burn, rotary waterwall": {technology: mass-burn-rotary}
  "Modular, excess air": {technology: modular-excess-air}
  "Modular, starved air": {technology: modular-starved-air}
  Refuse-derived fuel: {technology: rdf, basis: rdf}
notes:
  - The workbook has one figure for each combustor. Annex 1 of emep-090201 repeats it under every control.
