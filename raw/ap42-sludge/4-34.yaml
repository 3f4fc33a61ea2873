title: Trans-1,2-dichloroethene from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: 'trans-1,2-dichloroethene'}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet}}
  - {key: controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
notes:
  - >-
    The headings are as in the text and in Table 4-58, though the plants of references 85 and 86 have no
    afterburner (4.1.30).
