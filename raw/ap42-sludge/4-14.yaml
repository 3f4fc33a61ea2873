title: Total PeCDF and total HxCDF from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: total-pecdf-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: total-pecdf}}
  - {key: total-pecdf-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: total-pecdf}}
  - {key: total-pecdf-efficiency, unit: '%', meaning: {role: efficiency, pollutant: total-pecdf}}
  - {key: total-hxcdf-uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet, pollutant: total-hxcdf}}
  - {key: total-hxcdf-controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet, pollutant: total-hxcdf}}
  - {key: total-hxcdf-efficiency, unit: '%', meaning: {role: efficiency, pollutant: total-hxcdf}}
notes:
  - >-
    The title has a footnote mark a, but the text has no such footnote.
