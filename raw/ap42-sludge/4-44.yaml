title: Copper from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: Cu}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
labels:
  Venturi/esp: {control: venturi+wet-esp}
notes:
  - >-
    Venturi/esp is taken as venturi/WESP, the name that Table 4-58 gives its factor.
  - >-
    The inlet of reference 90 has no English value in the text.
