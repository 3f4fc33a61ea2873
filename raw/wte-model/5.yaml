title: Uncontrolled metal emission factors for Integrated Solid Waste Management categories
kind: data
meaning: {quantity: uncontrolled-factor}
repeats: {table: C-7, match: [component]}
columns:
  - {key: component, type: label}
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
labels:  # the other components are mapped in C-7.yaml
  Pallets: {component: pallets, weighted_from: wood-unfinished}
notes:
  - >-
    The factors come from Table C-6. A component that covers several Burnaby categories takes their mean,
    weighted by share of the waste. The "Other" papers and plastics take the mean of their kind.
  - >-
    Printed in two panels of six metals.
  - >-
    Pallets is in no other table.
