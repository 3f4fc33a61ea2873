title: 1,1,1-Trichloroethane and 1,1-dichloroethane from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: 111-trichloroethane-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: '1,1,1-trichloroethane'}}
  - {key: 111-trichloroethane-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: '1,1,1-trichloroethane'}}
  - {key: 111-trichloroethane-efficiency, unit: '%', meaning: {role: efficiency, pollutant: '1,1,1-trichloroethane'}}
  - {key: 11-dichloroethane-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: '1,1-dichloroethane'}}
  - {key: 11-dichloroethane-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: '1,1-dichloroethane'}}
  - {key: 11-dichloroethane-efficiency, unit: '%', meaning: {role: efficiency, pollutant: '1,1-dichloroethane'}}
footnotes:
  "*":
    text: >-
      The text has no footnote here. Reference 108 has a high-THC set of results (4.1.41), which other
      tables mark with this star.
    flag: high-thc
notes:
  - >-
    The title has a footnote mark a, but the text has no such footnote.
