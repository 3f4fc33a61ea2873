title: Sodium from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: Na}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
