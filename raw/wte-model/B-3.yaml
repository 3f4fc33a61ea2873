title: Ultimate analysis for waste components, moisture content and uncombusted fraction
kind: data
columns:
  - {key: component, type: label}
  - {key: c, unit: '%', meaning: {quantity: mass-fraction, element: C}}
  - {key: h, unit: '%', meaning: {quantity: mass-fraction, element: H}}
  - {key: o, unit: '%', meaning: {quantity: mass-fraction, element: O}}
  - {key: n, unit: '%', meaning: {quantity: mass-fraction, element: N}}
  - {key: cl, unit: '%', meaning: {quantity: mass-fraction, element: Cl}}
  - {key: s, unit: '%', meaning: {quantity: mass-fraction, element: S}}
  - {key: total, unit: '%', meaning: {quantity: mass-fraction-total}}
  - {key: moisture, unit: '%', meaning: {quantity: moisture}}
  - {key: uncombusted, unit: '%', meaning: {quantity: uncombusted-fraction}}
notes:
  - >-
    The elements are shares of the part that burns, moisture is a share of the wet mass, and the uncombusted
    fraction is a share of the dry mass (section B2.1).
