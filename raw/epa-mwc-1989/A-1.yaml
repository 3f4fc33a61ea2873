title: Existing municipal waste combustion facilities sorted by combustion technology
kind: plants
headings: [technology, group_count]
columns:
  - {key: city, type: label, otherwise: facility}
  - {key: state, type: text}
  - {key: type, type: label, otherwise: type}
  - {key: units, meaning: {role: combustors}}
  - {key: size, unit: ton/day, meaning: {role: unit-capacity}}
  - {key: start, meaning: {role: start-year}}
  - {key: heat, type: text, field: heat_recovery}
  - {key: control, type: label}
labels:
  Traveling Grate Refractory-Wall Combustors: {technology: mass-burn-refractory, group_count: 6}
  Rocking/Reciprocating Grate Refractory-Wall Combustors (10): {technology: mass-burn-refractory, group_count: 10}
  Grate/Rotary Kiln Refractory-Wall Combustors (5): {technology: mass-burn-refractory, group_count: 5}
  Katy-Sehgers Refractory-Wall Design (2): {technology: mass-burn-refractory, group_count: 2}
  Refractory-Wall Rotary Kiln Only (1): {technology: mass-burn-refractory, group_count: 1}
  Batch-fed Refractory-Wall Combustors (8): {technology: mass-burn-refractory, group_count: 8}
  Mass Burn Waterwall Combustors (24): {technology: mass-burn-waterwall, group_count: 24}
  Rotary Waterwall Combustors (3): {technology: mass-burn-rotary, group_count: 3}
  RDF-Fired Combustors (19): {technology: rdf, group_count: 19}
  Modular Starved-air Combustors (60): {technology: modular-starved-air, group_count: 60}
  Modular Excess-air Combustors (10): {technology: modular-excess-air, group_count: 10}
  Fluidized Bed Combustors (3): {technology: fluidized-bed, group_count: 3}
  Unknown (10): {technology: unknown, group_count: 10}
  Electrostatic Precipitator: {control: esp}
  Venturi Wet Scrubber: {control: venturi}
  Wet Scrubber: {control: wet-scrubber}
  Wetted Baffles: {control: wetted-baffles}
  Fabric Filter: {control: fabric-filter}
  Cyclone: {control: cyclone}
  Electrified Gravel Bed: {control: gravel-bed}
  Spray Dryer/Fabric Filter: {control: spray-dryer+fabric-filter}
  Spray Dryer/Electrostatic Precipitator: {control: spray-dryer+esp}
  Duct Sorbent Injection/Fabric Filter: {control: dry-injection+fabric-filter}
  Cyclone/Electrostatic Precipitator: {control: cyclone+esp}
  Cylcone/Venturi: {control: cyclone+venturi}
  Wet Scrubber/Fabric Filter: {control: wet-scrubber+fabric-filter}
  None: {control: none}
  NA: {control: unknown}
  # Type codes as OCR has them; the heading above each row gives the reading.
  "101": {type: MB}
  "103": {type: MB}
  1400 471 MOD/EA: {type: MOD/EA}
footnotes:
  b: {text: Total plant capacity (tpd), flag: plant-total}
marks: {NA: no-data}
notes:
  - "Types: MB, mass burn; RDF, refuse-derived fuel; MOD/SA, modular starved-air; MOD/EA, modular excess-air; FBC, fluidized bed."
  - "The traveling-grate heading lost its count. The 6 is not printed: it is the 59 mass-burn plants of section 3.1 less the 53 of the other headings."
  - "Names that lost letters are completed from A-2 or from the place's usual spelling. Four excess-air names that ran into the row above are split again."
  - "The two Dayton rows lost their initials and are otherwise alike; they follow the order of A-2."
  - "HA is Hawaii, which B-1 and B-2 write HI."
  - "Sitka's unit size reads 73 here and 13 in A-2. The modular total of section 3.1, 6,400 tons/day, fits 13 (6,363) and not 73 (6,483)."
  - "Pelham has a size but neither a number of units nor footnote b, here or in A-2."
  - "Where OCR put a figure of three digits or more in the Type column, it is kept as found. It is no quantity."
