title: Existing municipal waste combustion facilities sorted by state
kind: plants
repeats: {table: A-1, match: [facility, state]}
columns:
  - {key: city, type: label, otherwise: facility}
  - {key: state, type: text}
  - {key: type, type: text}
  - {key: units, meaning: {role: combustors}}
  - {key: size, unit: ton/day, meaning: {role: unit-capacity}}
  - {key: start, meaning: {role: start-year}}
  - {key: heat, type: text, field: heat_recovery}
  - {key: control, type: label}
labels:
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
footnotes:
  b: {text: Total plant capacity (tpd), flag: plant-total}
marks: {NA: no-data}
notes:
  - "Types: MB, mass burn; RDF, refuse-derived fuel; MOD/SA, modular starved-air; MOD/EA, modular excess-air; FBC, fluidized bed."
  - "Names and type codes are spelled as in A-1. The text has 'B. Dayton' for S. Dayton."
  - "From Canterbury to Nottingham (NH) the right-hand columns slipped a row; the repairs list each field put back."
  - "HA is Hawaii, which B-1 and B-2 write HI."
