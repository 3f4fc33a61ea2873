title: Emission factors for VOC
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
  - A note on the title says that the factor includes methane, though the row is labelled NMVOC.
