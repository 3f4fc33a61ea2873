title: Calcium and cobalt from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: ca-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Ca}}
  - {key: ca-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Ca}}
  - {key: ca-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Ca}}
  - {key: co-uncontrolled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: inlet, pollutant: Co}}
  - {key: co-controlled, unit: g/Mg, english_unit: 1e-3 lb/ton, meaning: {role: outlet, pollutant: Co}}
  - {key: co-efficiency, unit: '%', meaning: {role: efficiency, pollutant: Co}}
notes:
  - >-
    The first inlet of each metal under venturi/impingement fits the efficiency of reference 88 best, but
    also comes near that of reference 90. Section 4.2.4.3 lists neither metal for reference 88, so both
    rows may be tests of reference 90.
