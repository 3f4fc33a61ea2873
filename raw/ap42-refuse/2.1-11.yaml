title: Conversion factors for refuse-derived fuel combustors
kind: data
meaning: {basis: rdf}
headings: [pollutant]
columns:
  - {key: divide, type: label}
  - {key: by}
  - {key: to-obtain, type: text, field: concentration}
footnotes:
  "a": {text: "Concentrations are at 7% oxygen."}
notes:
  - A factor in the row's unit, divided by the figure, gives a concentration in the last column's unit.
  - The text runs each heading and its two rows into one line, with the concentration unit once.
  - The group called metals also covers CDD/CDF.
