title: Tetrachloroethane and toluene from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: tetrachloroethane-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: tetrachloroethane}}
  - {key: tetrachloroethane-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: tetrachloroethane}}
  - {key: tetrachloroethane-efficiency, unit: '%', meaning: {role: efficiency, pollutant: tetrachloroethane}}
  - {key: toluene-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: toluene}}
  - {key: toluene-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: toluene}}
  - {key: toluene-efficiency, unit: '%', meaning: {role: efficiency, pollutant: toluene}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
notes:
  - >-
    The stars stand on reference 89 in the text, and not on reference 108 as in the other tables.
