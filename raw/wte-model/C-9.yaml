title: 'Fact Sheet: New Municipal Waste Combustors, Subpart Eb Standards of Performance'
kind: data
meaning: {quantity: concentration-limit}
columns:
  - {key: pollutant, type: label}
  - {key: limit, unit: mg/dscm}
labels:
  Cadmium: {pollutant: Cd}
  Mercury: {pollutant: Hg}
  Lead: {pollutant: Pb}
footnotes:
  a: {text: 'The rule also accepts a reduction of 85%, which the model does not consider.'}
