title: Particulate matter from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: PM}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
footnotes:
  "*":
    text: >-
      The star on reference 106 is unexplained.
notes:
  - >-
    Reference 13 stands twice under cyclone/venturi, as in the text. The second may be reference 84, which
    section 4.2.1 lists and this table lacks.
