title: Capital and O&M costs for four model plants used in the linear regression
kind: data
columns:
  - {key: plant, type: label}
  - {key: capacity, unit: ton/day, meaning: {quantity: capacity}}
  - {key: capital, unit: kUSD, meaning: {quantity: capital-cost, form: reported, dollar_year: 1987}}
  - {key: capital-fit, unit: kUSD, meaning: {quantity: capital-cost, form: linearized, dollar_year: 1987}}
  - {key: om, unit: kUSD/yr, meaning: {quantity: om-cost, form: reported, dollar_year: 1987}}
  - {key: om-fit, unit: kUSD/yr, meaning: {quantity: om-cost, form: linearized, dollar_year: 1987}}
  - {key: total, unit: kUSD/yr, meaning: {quantity: total-cost, form: reported, dollar_year: 1987}}
  - {key: total-fit, unit: kUSD/yr, meaning: {quantity: total-cost, form: linearized, dollar_year: 1987}}
labels:
  Origin: {plant: origin}
  Modular / starved air: {plant: modular-starved-air}
  Modular / excess air: {plant: modular-excess-air}
  Mass burn / waterwall (800 TPD): {plant: mass-burn-800}
  'Mass burn / waterwall (2,250 TPD)': {plant: mass-burn-2250}
notes:
  - >-
    The row of zeros has no label in the text. It is the origin of the fitted lines, not a plant.
  - >-
    The two mass burn rows have one label in the text; the capacity is added to tell them apart.
  - >-
    The dollar year is from section A4.
