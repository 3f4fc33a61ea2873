title: Oxides of nitrogen from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: NOx}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
footnotes:
  "*":
    text: >-
      The text has no footnote here. Reference 107 has a low-CO set of results (4.1.41), which other
      tables mark with this star.
    flag: low-co
