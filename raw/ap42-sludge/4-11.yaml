title: Total HpCDD and OCDD from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: total-hpcdd-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: total-hpcdd}}
  - {key: total-hpcdd-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: total-hpcdd}}
  - {key: total-hpcdd-efficiency, unit: '%', meaning: {role: efficiency, pollutant: total-hpcdd}}
  - {key: ocdd-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: ocdd}}
  - {key: ocdd-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: ocdd}}
  - {key: ocdd-efficiency, unit: '%', meaning: {role: efficiency, pollutant: ocdd}}
notes:
  - >-
    The title has a footnote mark a, but the text has no such footnote.
