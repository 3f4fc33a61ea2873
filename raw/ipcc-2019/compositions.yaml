title: Composition of municipal waste by region and country, in per cent of wet mass
kind: data
columns:
  - {key: region, type: text, field: world_region}
  - {key: country, type: text, field: country_name}
  - {key: code, type: text, field: country}
  - {key: food, unit: "%", meaning: {component: food}}
  - {key: garden, unit: "%", meaning: {component: garden}}
  - {key: paper, unit: "%", meaning: {component: paper}}
  - {key: wood, unit: "%", meaning: {component: wood}}
  - {key: textiles, unit: "%", meaning: {component: textiles}}
  - {key: nappies, unit: "%", meaning: {component: nappies}}
  - {key: rubber-leather, unit: "%", meaning: {component: rubber-leather}}
  - {key: plastics, unit: "%", meaning: {component: plastics}}
  - {key: metal, unit: "%", meaning: {component: metal}}
  - {key: glass, unit: "%", meaning: {component: glass}}
  - {key: other, unit: "%", meaning: {component: other}}
  - {key: ids, type: text, field: ef_ids}
notes:
  - From pages 2.28 to 2.33. A row without a country is the mean of its region. The ISO codes are ours.
  - A row's EF IDs run over its figures from left to right. A blank has no record in the database.
  - The figures describe waste as generated, not as burned.
  - A zero often means that the component was not reported, and the regions' means count those zeros.
