title: The plants whose main fuel is municipal waste, and their heat input (eGRID 2014; EIA Form 923)
kind: data
columns:
  - {key: plant, type: text, field: facility}
  - {key: code, type: text, field: facility_id}
  - {key: state, type: text, group: place}
  - {key: latitude, type: text, group: place}
  - {key: longitude, type: text, group: place}
  - {key: heat, unit: MJ, group: place, meaning: {role: heat, references: egrid-2014}}
  - {key: steam, unit: MJ, meaning: {role: steam, references: egrid-2014}}
  - {key: heat-2013, unit: MMBtu, meaning: {role: heat-before, references: eia-923}}
  - {key: heat-2015, unit: MMBtu, meaning: {role: heat-after, references: eia-923}}
notes:
  - Heat input includes auxiliary fuel.
  - For a plant that sells steam, eGRID's heat input is only the share that makes electricity.
