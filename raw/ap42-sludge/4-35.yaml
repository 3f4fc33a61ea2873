title: m,p-Xylene and total xylenes from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: mp-xylene-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: 'm,p-xylene'}}
  - {key: mp-xylene-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: 'm,p-xylene'}}
  - {key: mp-xylene-efficiency, unit: '%', meaning: {role: efficiency, pollutant: 'm,p-xylene'}}
  - {key: xylenes-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: xylenes}}
  - {key: xylenes-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: xylenes}}
  - {key: xylenes-efficiency, unit: '%', meaning: {role: efficiency, pollutant: xylenes}}
