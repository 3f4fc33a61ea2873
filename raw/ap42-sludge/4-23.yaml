title: Acetonitrile and acrylonitrile from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: acetonitrile-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: acetonitrile}}
  - {key: acetonitrile-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: acetonitrile}}
  - {key: acetonitrile-efficiency, unit: '%', meaning: {role: efficiency, pollutant: acetonitrile}}
  - {key: acrylonitrile-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: acrylonitrile}}
  - {key: acrylonitrile-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: acrylonitrile}}
  - {key: acrylonitrile-efficiency, unit: '%', meaning: {role: efficiency, pollutant: acrylonitrile}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
notes:
  - >-
    The text spells the second pollutant without its r. Table 4-58 has it as acrylonitrile.
