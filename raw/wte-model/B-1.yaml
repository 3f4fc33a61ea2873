title: Default options for emitted concentration levels
kind: data
meaning: {quantity: concentration}
columns:
  - {key: pollutant, type: label}
  - {key: standard, meaning: {performance: standard}}
  - {key: new, meaning: {performance: new}}
  - {key: older, meaning: {performance: older}}
  - {key: units, type: label}
labels:
  CO: {pollutant: CO}
  PM: {pollutant: PM}
  SO2: {pollutant: SO2}
  HCl: {pollutant: HCl}
  NOx: {pollutant: NOx}
  Dioxins/Furans: {pollutant: dioxins-mass}
  ppmv: {unit: ppmv}
  ng/dscm: {unit: ng/dscm}
  mg/dscm: {unit: mg/dscm}
footnotes:
  '2': {text: 'The rule also accepts a reduction of 80% (SO2) or 95% (HCl). The model uses the concentration, on EPA advice of February 1997.'}
marks: {'-': no-data}
notes:
  - >-
    Concentrations are dry, at 7% oxygen (footnote 3).
  - >-
    The standard is Subpart Eb of 1995, from an EPA fact sheet (footnote 1).
  - >-
    Newer plants have a spray dryer, a fabric filter, SNCR and carbon injection; the data are from an EPA
    summary of October 17, 1995 (footnote 4).
