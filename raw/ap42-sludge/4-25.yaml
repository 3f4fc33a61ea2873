title: Bromodichloromethane and carbon tetrachloride from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: bromodichloromethane-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: bromodichloromethane}}
  - {key: bromodichloromethane-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: bromodichloromethane}}
  - {key: bromodichloromethane-efficiency, unit: '%', meaning: {role: efficiency, pollutant: bromodichloromethane}}
  - {key: carbon-tetrachloride-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: carbon tetrachloride}}
  - {key: carbon-tetrachloride-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: carbon tetrachloride}}
  - {key: carbon-tetrachloride-efficiency, unit: '%', meaning: {role: efficiency, pollutant: carbon tetrachloride}}
