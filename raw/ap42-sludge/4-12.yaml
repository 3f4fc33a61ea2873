title: Total tetra- through octachlorinated dioxins from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: total-cdd}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: ug/Mg, english_unit: 1e-9 lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
notes:
  - >-
    The title has a footnote mark a, but the text has no such footnote.
