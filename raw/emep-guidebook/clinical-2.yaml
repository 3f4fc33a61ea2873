title: "Clinical waste, Tier 2, controlled-air incinerators without abatement (chapter 5.C.1.b.iii, Table 3-2)"
kind: factors
meaning:
  category: clinical-waste
  basis: clinical-waste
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
notes:
  - >-
    The database gives the United States as the region, and has no abatement efficiencies for clinical
    waste.
