title: 2-Nitrophenol and acetaldehyde from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: 2-nitrophenol-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: 2-nitrophenol}}
  - {key: 2-nitrophenol-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: 2-nitrophenol}}
  - {key: 2-nitrophenol-efficiency, unit: '%', meaning: {role: efficiency, pollutant: 2-nitrophenol}}
  - {key: acetaldehyde-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: acetaldehyde}}
  - {key: acetaldehyde-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: acetaldehyde}}
  - {key: acetaldehyde-efficiency, unit: '%', meaning: {role: efficiency, pollutant: acetaldehyde}}
footnotes:
  "*":
    text: >-
      The text has no footnote here. Reference 108 has a high-THC set of results (4.1.41), which other
      tables mark with this star.
    flag: high-thc
