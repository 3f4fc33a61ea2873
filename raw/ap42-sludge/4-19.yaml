title: 1,2-Dichlorobenzene and 1,3-dichlorobenzene from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: 12-dichlorobenzene-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: '1,2-dichlorobenzene'}}
  - {key: 12-dichlorobenzene-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: '1,2-dichlorobenzene'}}
  - {key: 12-dichlorobenzene-efficiency, unit: '%', meaning: {role: efficiency, pollutant: '1,2-dichlorobenzene'}}
  - {key: 13-dichlorobenzene-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: '1,3-dichlorobenzene'}}
  - {key: 13-dichlorobenzene-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: '1,3-dichlorobenzene'}}
  - {key: 13-dichlorobenzene-efficiency, unit: '%', meaning: {role: efficiency, pollutant: '1,3-dichlorobenzene'}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
