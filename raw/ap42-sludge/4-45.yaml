title: Iron and gold from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: fe-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Fe}}
  - {key: fe-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Fe}}
  - {key: fe-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Fe}}
  - {key: au-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Au}}
  - {key: au-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Au}}
  - {key: au-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Au}}
