title: Methyl isobutyl ketone and methylene chloride from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: methyl-isobutyl-ketone-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: methyl isobutyl ketone}}
  - {key: methyl-isobutyl-ketone-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: methyl isobutyl ketone}}
  - {key: methyl-isobutyl-ketone-efficiency, unit: '%', meaning: {role: efficiency, pollutant: methyl isobutyl ketone}}
  - {key: methylene-chloride-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: methylene chloride}}
  - {key: methylene-chloride-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: methylene chloride}}
  - {key: methylene-chloride-efficiency, unit: '%', meaning: {role: efficiency, pollutant: methylene chloride}}
footnotes:
  "*": {text: High THC levels., flag: high-thc}
notes:
  - >-
    The title is lost. The number comes from the place of the table, and the pollutants from its column
    headings.
