title: Sulfur dioxide from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: SO2}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
