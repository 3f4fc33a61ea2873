title: Dry matter, carbon and fossil carbon of the components of municipal waste
kind: data
columns:
  - {key: component, type: label}
  - {key: dry-matter, unit: "%", group: dry-matter}
  - {key: dry-matter-id, type: text, field: ef_id, group: dry-matter}
  - {key: carbon, unit: "%", group: carbon}
  - {key: carbon-range, unit: "%"}
  - {key: carbon-id, type: text, field: ef_id, group: carbon}
  - {key: fossil, unit: "%", group: fossil}
  - {key: fossil-range, unit: "%"}
  - {key: fossil-id, type: text, field: ef_id, group: fossil}
labels:
  Food: {component: food}
  Garden and park: {component: garden}
  Paper and cardboard: {component: paper}
  Wood: {component: wood}
  Textiles: {component: textiles}
  Nappies: {component: nappies}
  Rubber and leather: {component: rubber-leather}
  Plastics: {component: plastics}
  Metal: {component: metal}
  Glass: {component: glass}
  Other: {component: other}
notes:
  - The database has no carbon for metal and glass, which do not burn, and no fossil share for food and wood,
    whose carbon is all biogenic.
  - The database has no ranges. These are from the transcription of Table 2.4 in bonsai-ipcc 0.5.3, unchecked.
