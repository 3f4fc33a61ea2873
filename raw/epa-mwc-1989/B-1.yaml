title: Planned municipal waste combustion facilities sorted by combustion technology
kind: plants
headings: [technology, group_count]
columns:
  - {key: city, type: label, otherwise: facility}
  - {key: state, type: text}
  - {key: type, type: label, otherwise: type}
  - {key: units, meaning: {role: combustors}}
  - {key: capacity, unit: ton/day, meaning: {role: plant-capacity}}
  - {key: heat, type: text, field: heat_recovery}
  - {key: start, meaning: {role: start-year}}
labels:
  Mass Burn Waterwall (70): {technology: mass-burn-waterwall, group_count: 70}
  Rotary Waterwall (9): {technology: mass-burn-rotary, group_count: 9}
  Modular Excess-Air (6): {technology: modular-excess-air, group_count: 6}
  Modular Starved-Air (9): {technology: modular-starved-air, group_count: 9}
  RDF-Fired (14): {technology: rdf, group_count: 14}
  Unknown (12): {technology: unknown, group_count: 12}
  # Type codes as OCR has them; the heading above each row gives the reading.
  "100": {type: MB}
  "101": {type: MB}
  "103": {type: MB}
  "140": {type: MB}
  "143": {type: MB}
  "148": {type: MB}
  "168": {type: MB}
  "1438": {type: MB}
marks: {NA: no-data}
notes:
  - "Types: MB, mass burn; RDF, refuse-derived fuel; MOD/SA, modular starved-air; MOD/EA, modular excess-air."
  - "Names that lost letters are completed from B-2 or from the place's usual spelling. 'E Baltimore' seems to have lost a first letter in both tables, and is left so."
  - "Where OCR put a figure of three digits or more in the Type column, it is kept as found. It is no quantity."
