title: Chromium and mercury from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: cr-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Cr}}
  - {key: cr-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Cr}}
  - {key: cr-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Cr}}
  - {key: hg-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Hg}}
  - {key: hg-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Hg}}
  - {key: hg-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Hg}}
footnotes:
  "*": {text: Low CO., flag: low-co}
notes:
  - >-
    The last three fluidized-bed references are as in the text. The inlet 32.3 is probably of reference
    106 on both rows: the fluidized bed of 98 has only outlet data (4.1.37), and 107 is a multiple hearth
    (4.1.41).
