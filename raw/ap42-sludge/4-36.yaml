title: Arsenic from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: As}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
footnotes:
  "*":
    text: >-
      The text has no footnote here. Reference 107 has a low-CO set of results (4.1.41), which other
      tables mark with this star.
    flag: low-co
notes:
  - >-
    The first row of reference 86 has no figures in the text.
