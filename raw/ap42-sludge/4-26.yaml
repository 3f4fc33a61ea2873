title: Chlorobenzene and chloromethane from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: chlorobenzene-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: chlorobenzene}}
  - {key: chlorobenzene-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: chlorobenzene}}
  - {key: chlorobenzene-efficiency, unit: '%', meaning: {role: efficiency, pollutant: chlorobenzene}}
  - {key: chloromethane-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: chloromethane}}
  - {key: chloromethane-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: chloromethane}}
  - {key: chloromethane-efficiency, unit: '%', meaning: {role: efficiency, pollutant: chloromethane}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
notes:
  - >-
    The title is lost. The number comes from the place of the table, and the pollutants from its column
    headings.
  - >-
    The text has 89,a under cyclone/venturi, but that plant has venturi and impingement scrubbers
    (4.1.31). Both values are probably of reference 108.
