title: Emission factors for CO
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
notes:
  - The title is lost from the text; the number comes from its place, and the pollutant from its rows.
  - >-
    Rows from US EPA 1995 are rated one grade below AP-42's own rating, as they may not suit European
    plants.
