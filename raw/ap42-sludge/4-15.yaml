title: Total HpCDF and OCDF from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: total-hpcdf-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: total-hpcdf}}
  - {key: total-hpcdf-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: total-hpcdf}}
  - {key: total-hpcdf-efficiency, unit: '%', meaning: {role: efficiency, pollutant: total-hpcdf}}
  - {key: ocdf-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: ocdf}}
  - {key: ocdf-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: ocdf}}
  - {key: ocdf-efficiency, unit: '%', meaning: {role: efficiency, pollutant: ocdf}}
notes:
  - >-
    The title has a footnote mark a, but the text has no such footnote.
