# A factor's ceiling is the lowest that these rules give: `margin` times the highest of the
# documents' other values for the pollutant that share the traits in `same`, where there are at
# least `fewest`. `abatement` is what a control abates.
# The margins are this project's choice. Each clears every factor of the documents that can be
# selected, and is short of 1,000, the usual slip of a unit. Fewer values need a wider margin.
precedents:
  - {same: [category, technology, control], fewest: 1, margin: 700}
  - {same: [category, technology, abatement], fewest: 1, margin: 300}
  - {same: [category, abatement], fewest: 5, margin: 30}
  - {same: [category], fewest: 5, margin: 30}
  - {same: [category], fewest: 1, margin: 100}
  - {same: [], fewest: 1, margin: 100}
