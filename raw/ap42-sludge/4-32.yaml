title: Perchloroethylene and phenol from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: perchloroethylene-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: perchloroethylene}}
  - {key: perchloroethylene-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: perchloroethylene}}
  - {key: perchloroethylene-efficiency, unit: '%', meaning: {role: efficiency, pollutant: perchloroethylene}}
  - {key: phenol-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: phenol}}
  - {key: phenol-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: phenol}}
  - {key: phenol-efficiency, unit: '%', meaning: {role: efficiency, pollutant: phenol}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
