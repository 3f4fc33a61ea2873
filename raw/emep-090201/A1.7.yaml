title: Emission factors for HCl
kind: factors
meaning: {category: municipal-waste, basis: msw, role: average, tier: reference}
columns:
  - {key: compound, type: label}
  - {key: plant, type: label}
  - {key: factor}
  - {key: rating, type: text}
  - {key: abatement, type: label}
  - {key: efficiency, type: text}
  - {key: fuel, type: text}
  - {key: country, type: label}
  - {key: reference, type: label}
footnotes:
  "1":
    text: >-
      Rows from US EPA 1995 are rated one grade below AP-42's own rating, as they may not suit European
      plants.
  "2": {text: "The source names neither a rating nor the particle control device; the E is assumed."}
