title: Emission factors for NH3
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
