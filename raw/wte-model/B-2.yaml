title: Calculation of chemical formula for cardboard from ultimate analysis
kind: data
meaning: {component: old-corrugated-cardboard}
columns:
  - {key: element, type: label}
  - {key: molar-mass, unit: g/mol, meaning: {quantity: molar-mass}}
  - {key: fraction, unit: '%', meaning: {quantity: mass-fraction}}
  - {key: mass, unit: g, meaning: {quantity: combusted-mass}}
  - {key: moles, unit: mol, meaning: {quantity: moles}}
labels:
  C: {element: C}
  H: {element: H}
  O: {element: O}
  N: {element: N}
  Cl: {element: Cl}
  S: {element: S}
  Total: {aggregate: total}
notes:
  - >-
    Masses and moles are for 100 g of wet cardboard. The row of totals has no label in the text.
