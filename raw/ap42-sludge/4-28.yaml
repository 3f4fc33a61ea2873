title: Ethylbenzene and formaldehyde from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: ethylbenzene-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: ethylbenzene}}
  - {key: ethylbenzene-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: ethylbenzene}}
  - {key: ethylbenzene-efficiency, unit: '%', meaning: {role: efficiency, pollutant: ethylbenzene}}
  - {key: formaldehyde-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: formaldehyde}}
  - {key: formaldehyde-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: formaldehyde}}
  - {key: formaldehyde-efficiency, unit: '%', meaning: {role: efficiency, pollutant: formaldehyde}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
notes:
  - >-
    The title is lost. The number comes from the place of the table, and the pollutants from its column
    headings.
  - >-
    No value has a star in the text. It may have stood on the ethylbenzene value 1.27, which the
    cyclone/venturi factor of Table 4-58 leaves out.
