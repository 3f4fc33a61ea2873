title: "Industrial waste, Tier 1 (chapter 5.C.1.b.i, Table 3-1)"
kind: factors
meaning:
  category: industrial-waste
  basis: industrial-waste
  technology: unknown
  control: unknown
  tier: tier-1
  interval: 95%
  sizes: own
columns:
  - {key: pollutant, type: label}
  - {key: unit, type: label}
  - {key: factor, meaning: {role: average}}
  - {key: lower, meaning: {role: low}}
  - {key: upper, meaning: {role: high}}
  - {key: reference, type: label}
notes:
  - >-
    PM10 and PM2.5 are the TSP figure times size fractions from US EPA 1996.
