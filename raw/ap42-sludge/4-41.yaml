title: Aluminum and antimony from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: al-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Al}}
  - {key: al-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Al}}
  - {key: al-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Al}}
  - {key: sb-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Sb}}
  - {key: sb-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Sb}}
  - {key: sb-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Sb}}
