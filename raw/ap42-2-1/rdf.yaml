title: Refuse-derived fuel combustors (SCC 50100103), in lb per short ton of RDF
kind: factors
meaning: {category: municipal-waste, basis: rdf, technology: rdf, role: average}
columns:
  - {key: pollutant, type: text}
  - {key: none, unit: lb/ton, meaning: {control: none}}
  - {key: esp, unit: lb/ton, meaning: {control: esp}}
  - {key: sd-esp, unit: lb/ton, meaning: {control: spray-dryer+esp}}
  - {key: sd-ff, unit: lb/ton, meaning: {control: spray-dryer+fabric-filter}}
