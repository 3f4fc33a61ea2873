title: Sulfur and tin from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: s-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: S}}
  - {key: s-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: S}}
  - {key: s-efficiency, unit: '%', meaning: {role: efficiency, pollutant: S}}
  - {key: sn-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Sn}}
  - {key: sn-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Sn}}
  - {key: sn-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Sn}}
