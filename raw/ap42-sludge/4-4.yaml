title: Lead from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: Pb}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
footnotes:
  "*": {text: Low CO., flag: low-co}
notes:
  - >-
    The fabric filter test has no reference. It stands under fluidized bed here and in Table 4-56, though
    the fabric filter of the other metal tables is reference 91, a multiple hearth.
  - >-
    The row 95,a under venturi/impingement is as in the text. Section 4.1.34 gives reference 95 a venturi,
    outlet data only and a B.
