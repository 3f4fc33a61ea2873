title: 2,3,7,8-TCDF and total TCDF from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: 2378-tcdf-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: '2,3,7,8-tcdf'}}
  - {key: 2378-tcdf-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: '2,3,7,8-tcdf'}}
  - {key: 2378-tcdf-efficiency, unit: '%', meaning: {role: efficiency, pollutant: '2,3,7,8-tcdf'}}
  - {key: total-tcdf-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: total-tcdf}}
  - {key: total-tcdf-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: total-tcdf}}
  - {key: total-tcdf-efficiency, unit: '%', meaning: {role: efficiency, pollutant: total-tcdf}}
notes:
  - >-
    The title has a footnote mark a, but the text has no such footnote.
