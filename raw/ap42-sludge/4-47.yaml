title: Magnesium and phosphorus from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: mg-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Mg}}
  - {key: mg-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Mg}}
  - {key: mg-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Mg}}
  - {key: p-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: P}}
  - {key: p-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: P}}
  - {key: p-efficiency, unit: '%', meaning: {role: efficiency, pollutant: P}}
