# Section 3.1 against itself, and against the plants of Appendices A and B.
sums:
  - cell: prose/existing-plants
    of:
      - prose/existing-plants-modular
      - prose/existing-plants-mass-burn
      - prose/existing-plants-rdf
      - prose/existing-plants-other
  - cell: prose/existing-capacity
    of:
      - prose/existing-capacity-modular
      - prose/existing-capacity-mass-burn
      - prose/existing-capacity-rdf
      - prose/existing-capacity-other
products:
  - {cell: prose/existing-plants-modular, of: [prose/existing-plants-modular-share, prose/existing-plants]}
  - {cell: prose/existing-plants-mass-burn, of: [prose/existing-plants-mass-burn-share, prose/existing-plants]}
  - {cell: prose/existing-plants-rdf, of: [prose/existing-plants-rdf-share, prose/existing-plants]}
  - {cell: prose/existing-plants-other, of: [prose/existing-plants-other-share, prose/existing-plants]}
  - {cell: prose/existing-capacity-modular, of: [prose/existing-capacity-modular-share, prose/existing-capacity]}
  - {cell: prose/existing-capacity-mass-burn, of: [prose/existing-capacity-mass-burn-share, prose/existing-capacity]}
  - {cell: prose/existing-capacity-rdf, of: [prose/existing-capacity-rdf-share, prose/existing-capacity]}
  - {cell: prose/existing-capacity-other, of: [prose/existing-capacity-other-share, prose/existing-capacity]}
tallies:
  - {cell: prose/existing-plants, table: A-1}
  - {cell: prose/existing-plants-modular, table: A-1, where: {technology: modular}}
  - {cell: prose/existing-plants-mass-burn, table: A-1, where: {technology: mass-burn}}
  - {cell: prose/existing-plants-rdf, table: A-1, where: {technology: rdf}}
  - {cell: prose/existing-plants-other, table: A-1, where: {technology: fluidized-bed unknown}}
  - {cell: prose/existing-plants-nh, table: A-1, where: {state: NH}}
  - {cell: prose/existing-plants-ny, table: A-1, where: {state: NY}}
  - {cell: prose/existing-plants-tx, table: A-1, where: {state: TX}}
  - {cell: prose/existing-plants-mn, table: A-1, where: {state: MN}}
  - {cell: prose/existing-capacity, table: A-1, of: plant-capacity}
  - {cell: prose/existing-capacity-modular, table: A-1, of: plant-capacity, where: {technology: modular}}
  - {cell: prose/existing-capacity-mass-burn, table: A-1, of: plant-capacity, where: {technology: mass-burn}}
  - {cell: prose/existing-capacity-rdf, table: A-1, of: plant-capacity, where: {technology: rdf}}
  - {cell: prose/existing-capacity-other, table: A-1, of: plant-capacity, where: {technology: fluidized-bed unknown}}
  - {cell: prose/existing-capacity-fl, table: A-1, of: plant-capacity, where: {state: FL}}
  - {cell: prose/existing-capacity-ma, table: A-1, of: plant-capacity, where: {state: MA}}
  - {cell: prose/existing-capacity-ny, table: A-1, of: plant-capacity, where: {state: NY}}
  - {cell: prose/combustors-low, table: A-1, of: combustors, take: least}
  - {cell: prose/combustors-high, table: A-1, of: combustors, take: most}
  - {cell: prose/unit-capacity-low, table: A-1, of: unit-capacity, take: least}
  - {cell: prose/unit-capacity-high, table: A-1, of: unit-capacity, take: most}
  - {cell: prose/plant-capacity-low, table: A-1, of: plant-capacity, take: least}
  - {cell: prose/plant-capacity-high, table: A-1, of: plant-capacity, take: most}
  - {cell: prose/oldest-plant-year, table: A-1, of: start-year, take: least}
  - {cell: prose/planned-plants, table: B-1, at_least: true}
  - {cell: prose/planned-plants-mass-burn-waterwall, table: B-1, where: {technology: mass-burn}}
  - {cell: prose/planned-plants-modular, table: B-1, where: {technology: modular}}
  - {cell: prose/planned-plants-rdf, table: B-1, where: {technology: rdf}}
  - {cell: prose/planned-plants-unknown, table: B-1, where: {technology: unknown}}
  - {cell: prose/planned-plants-ny, table: B-1, where: {state: NY}}
  - {cell: prose/planned-plants-pa, table: B-1, where: {state: PA}}
  - {cell: prose/planned-plants-nj, table: B-1, where: {state: NJ}}
  - {cell: prose/planned-plants-ca, table: B-1, where: {state: CA}}

ranges:
  - {cell: prose/esp-exponent, low: prose/esp-exponent-low, high: prose/esp-exponent-high}
