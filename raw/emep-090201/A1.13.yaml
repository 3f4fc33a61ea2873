title: Emission factors for PCBs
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
      Such as catalytic DeNOx, an alkaline venturi wet scrubber, a bag filter and a coke box together.
  "2": {text: "Such as an alkaline venturi washer, lime injection and a bag filter."}
