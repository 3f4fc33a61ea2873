title: Planned municipal waste combustion facilities sorted by state
kind: plants
repeats: {table: B-1, match: [facility, state]}
columns:
  - {key: city, type: label, otherwise: facility}
  - {key: state, type: text}
  - {key: type, type: text}
  - {key: units, meaning: {role: combustors}}
  - {key: capacity, unit: ton/day, meaning: {role: plant-capacity}}
  - {key: heat, type: text, field: heat_recovery}
  - {key: start, meaning: {role: start-year}}
marks: {NA: no-data}
notes:
  - "Types: MB, mass burn; RDF, refuse-derived fuel; MOD/SA, modular starved-air; MOD/EA, modular excess-air."
  - "Names and type codes are spelled as in B-1."
  - "The last page, from Washington County (NY) on, is badly garbled. Its type codes and nearly all its unit counts are read from B-1, so they are no check on that table."
  - "The first and last rows of that page are unreadable. They are the only two plants of B-1 left over, and each falls at its place in the order."
