title: "Municipal waste, Tier 2, without abatement (chapter 5.C.1.a, Table 3-2)"
kind: factors
meaning:
  category: municipal-waste
  basis: msw
  technology: unknown
  control: none
  tier: tier-2
  interval: 95%
  sizes: own
columns:
  - {key: pollutant, type: label}
  - {key: unit, type: label}
  - {key: factor, meaning: {role: average}}
  - {key: lower, meaning: {role: low}}
  - {key: upper, meaning: {role: high}}
  - {key: reference, type: label}
