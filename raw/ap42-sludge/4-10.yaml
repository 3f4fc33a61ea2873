title: Total PeCDD and total HxCDD from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: total-pecdd-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: total-pecdd}}
  - {key: total-pecdd-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: total-pecdd}}
  - {key: total-pecdd-efficiency, unit: '%', meaning: {role: efficiency, pollutant: total-pecdd}}
  - {key: total-hxcdd-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: total-hxcdd}}
  - {key: total-hxcdd-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: total-hxcdd}}
  - {key: total-hxcdd-efficiency, unit: '%', meaning: {role: efficiency, pollutant: total-hxcdd}}
notes:
  - >-
    The title has a footnote mark a, but the text has no such footnote.
