title: Concentration limits for new large municipal waste combustors
kind: data
columns:
  - {key: pollutant, type: label}
  - {key: begun-1994-2005}
  - {key: begun-later}
labels:
  PM, mg/dscm: {pollutant: PM, unit: mg/dscm}
  Cd, µg/dscm: {pollutant: Cd, unit: ug/dscm}
  Pb, µg/dscm: {pollutant: Pb, unit: ug/dscm}
  Hg, µg/dscm: {pollutant: Hg, unit: ug/dscm}
  SO2, ppmv: {pollutant: SO2, unit: ppmv}
  HCl, ppmv: {pollutant: HCl, unit: ppmv}
  NOx, ppmv: {pollutant: NOx, unit: ppmv}
  Dioxins and furans, total mass, ng/dscm: {pollutant: dioxins-mass, unit: ng/dscm}
notes:
  - Concentrations are dry, at the oxygen content, temperature and pressure in prose.csv.
  - The SO2, HCl and NOx limits are the same for both periods, and are written out twice.
