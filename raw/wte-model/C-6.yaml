title: Uncontrolled emission factors for the Burnaby categories
kind: data
meaning: {quantity: uncontrolled-factor}
columns:
  - {key: category, type: label}
  - {key: as, unit: lb/ton, meaning: {pollutant: As}}
  - {key: b, unit: lb/ton, meaning: {pollutant: B}}
  - {key: ba, unit: lb/ton, meaning: {pollutant: Ba}}
  - {key: cd, unit: lb/ton, meaning: {pollutant: Cd}}
  - {key: cr, unit: lb/ton, meaning: {pollutant: Cr}}
  - {key: cu, unit: lb/ton, meaning: {pollutant: Cu}}
  - {key: hg, unit: lb/ton, meaning: {pollutant: Hg}}
  - {key: ni, unit: lb/ton, meaning: {pollutant: Ni}}
  - {key: pb, unit: lb/ton, meaning: {pollutant: Pb}}
  - {key: sb, unit: lb/ton, meaning: {pollutant: Sb}}
  - {key: se, unit: lb/ton, meaning: {pollutant: Se}}
  - {key: zn, unit: lb/ton, meaning: {pollutant: Zn}}
notes:
  - >-
    Printed in six panels: two halves of the rows, for three sets of four metals. The tiers of each row label
    are joined here. Tables C-1, C-2 and C-6 have each category on the same line.
  - >-
    OCR lost the Cd factor of Fines.
