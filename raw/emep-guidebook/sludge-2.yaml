title: "Sewage sludge, Tier 2, without abatement (chapter 5.C.1.b.iv, Table 3-2)"
kind: factors
meaning:
  category: sewage-sludge
  basis: dry-sludge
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
    The database does not say wet or dry. The figures repeat those of ap42-sludge for uncontrolled
    multiple hearths, which are per dry Mg.
  - >-
    Sludge has no Tier 1.
