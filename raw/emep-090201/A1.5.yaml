title: Emission factors for N2O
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
labels:
  Not given: {technology: unknown, control: unknown}  # stands in both columns
notes:
  - The title is lost from the text; the number comes from its place, and the pollutant from its rows.
