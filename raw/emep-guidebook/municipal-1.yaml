title: "Municipal waste, Tier 1 (chapter 5.C.1.a, Table 3-1)"
kind: factors
meaning:
  category: municipal-waste
  basis: msw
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
footnotes:
  a:
    text: >-
      This is about a millionth of the Tier 2 figure and of the older documents' total PCBs, so it may cover
      only some congeners. The database does not say. (The mark is this project's.)
notes:
  - >-
    The database gives the PCDD/F figure in ng, without saying I-TEQ. It is read as I-TEQ, like that of
    every other table.
