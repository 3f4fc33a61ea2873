title: 2,3,7,8-TCDD and total TCDD from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: 2378-tcdd-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: '2,3,7,8-tcdd'}}
  - {key: 2378-tcdd-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: '2,3,7,8-tcdd'}}
  - {key: 2378-tcdd-efficiency, unit: '%', meaning: {role: efficiency, pollutant: '2,3,7,8-tcdd'}}
  - {key: total-tcdd-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: total-tcdd}}
  - {key: total-tcdd-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: total-tcdd}}
  - {key: total-tcdd-efficiency, unit: '%', meaning: {role: efficiency, pollutant: total-tcdd}}
notes:
  - >-
    The title has a footnote mark a, but the text has no such footnote.
  - >-
    The row of reference 106 has no figures in the text, though Table 4-57 has fluidized-bed factors for
    both pollutants.
