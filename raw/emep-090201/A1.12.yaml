title: Emission factors for PCDD/Fs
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
      The value recommended within this range, subject to how the plant is run, is dioxins-recommended in
      prose.csv.
