title: Silicon and silver from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: si-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Si}}
  - {key: si-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Si}}
  - {key: si-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Si}}
  - {key: ag-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Ag}}
  - {key: ag-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Ag}}
  - {key: ag-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Ag}}
