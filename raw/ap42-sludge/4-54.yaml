title: Vinyl chloride from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: vinyl chloride}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
notes:
  - >-
    References 90, 91 and 98 are as in the text, though sections 4.1.31 and 4.1.37 describe only metal
    data for them. The labels may be left over from a table of metals.
