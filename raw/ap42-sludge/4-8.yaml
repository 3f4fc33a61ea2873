title: Sulfuric acid and hydrogen chloride from sewage sludge incinerators
kind: tests
meaning: {category: sewage-sludge, basis: dry-sludge}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: h2so4-uncontrolled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: inlet, pollutant: H2SO4}}
  - {key: h2so4-controlled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: outlet, pollutant: H2SO4}}
  - {key: h2so4-efficiency, unit: '%', meaning: {role: efficiency, pollutant: H2SO4}}
  - {key: hcl-uncontrolled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: inlet, pollutant: HCl}}
  - {key: hcl-controlled, unit: kg/Mg, english_unit: lb/ton, meaning: {role: outlet, pollutant: HCl}}
  - {key: hcl-efficiency, unit: '%', meaning: {role: efficiency, pollutant: HCl}}
notes:
  - >-
    The row of reference 99 under impingement has no figures in the text, though Table 4-56 has an HCl
    factor for impingement. The figure on the venturi heading below it is taken as an echo of reference
    26.
