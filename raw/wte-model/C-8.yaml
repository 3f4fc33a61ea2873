title: Default removal efficiencies provided in Decision Support Tool
kind: data
meaning: {quantity: removal-efficiency}
columns:
  - {key: pollutant, type: label}
  - {key: new, unit: '%', meaning: {performance: new}}
  - {key: older, unit: '%', meaning: {performance: older}}
  - {key: units, type: label}
labels:
  As: {pollutant: As}
  B: {pollutant: B}
  Ba: {pollutant: Ba}
  Cd: {pollutant: Cd}
  Cr: {pollutant: Cr}
  Cu: {pollutant: Cu}
  Hg: {pollutant: Hg}
  Ni: {pollutant: Ni}
  Pb: {pollutant: Pb}
  Sb: {pollutant: Sb}
  Se: {pollutant: Se}
  Zn: {pollutant: Zn}
  '%': {}
footnotes:
  '1': {text: 'From a 1995 EPA summary of plants with a spray dryer, a fabric filter, SNCR and carbon injection.'}
  '3': {text: 'From a study in Camden County, New Jersey.'}
  '4': {text: The mean measured at Burnaby.}
marks: {'-': no-data}
notes:
  - >-
    Values for old plants were still under discussion with EPA in May 1995 (footnote 2).
  - >-
    The heading over New and Old is cut short in the text.
  - >-
    The text labels the chromium row "Cd Cr" and the mercury row "Hg Ni"; the neighbouring rows show which
    metal is meant.
