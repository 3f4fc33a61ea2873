title: Volatile organic compounds from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: ch4-uncontrolled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: inlet, pollutant: CH4}}
  - {key: nmvoc-uncontrolled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: inlet, pollutant: NMVOC}}
  - {key: ch4-controlled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: outlet, pollutant: CH4}}
  - {key: nmvoc-controlled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: outlet, pollutant: NMVOC}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
