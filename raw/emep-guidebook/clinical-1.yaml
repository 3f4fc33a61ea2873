title: "Clinical waste, Tier 1 (chapter 5.C.1.b.iii, Table 3-1)"
kind: factors
meaning:
  category: clinical-waste
  basis: clinical-waste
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
    The database leaves TSP, PM2.5, Cr, Cu and Ni blank, though it gives most of them an interval. They
    stay gaps, and so do the shares of TSP.
