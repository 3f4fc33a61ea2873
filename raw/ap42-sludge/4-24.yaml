title: Benzene and bis(2-ethylhexyl)phthalate from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: benzene-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: benzene}}
  - {key: benzene-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: benzene}}
  - {key: benzene-efficiency, unit: '%', meaning: {role: efficiency, pollutant: benzene}}
  - {key: bis-2-ethylhexyl-phthalate-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: bis(2-ethylhexyl)phthalate}}
  - {key: bis-2-ethylhexyl-phthalate-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: bis(2-ethylhexyl)phthalate}}
  - {key: bis-2-ethylhexyl-phthalate-efficiency, unit: '%', meaning: {role: efficiency, pollutant: bis(2-ethylhexyl)phthalate}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
notes:
  - >-
    The title is lost. The number comes from the place of the table, and the pollutants from its column
    headings.
