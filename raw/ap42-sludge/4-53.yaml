title: Vanadium and zinc from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: v-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: V}}
  - {key: v-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: V}}
  - {key: v-efficiency, unit: '%', meaning: {role: efficiency, pollutant: V}}
  - {key: zn-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Zn}}
  - {key: zn-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Zn}}
  - {key: zn-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Zn}}
