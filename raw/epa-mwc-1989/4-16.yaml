title: RDF-fired combustors, emission factors in English units
kind: factors
meaning: {category: municipal-waste, basis: rdf, technology: rdf}
headings: [unit]
columns:
  - {key: parameter, type: label}
  - {key: uncontrolled, group: uncontrolled, meaning: {control: none, role: average}}
  - {key: uncontrolled-low, group: uncontrolled, meaning: {control: none, role: low}}
  - {key: uncontrolled-high, group: uncontrolled, meaning: {control: none, role: high}}
  - {key: uncontrolled-references, type: text, field: references, group: uncontrolled}
  - {key: esp, group: esp, meaning: {control: esp, role: average}}
  - {key: esp-low, group: esp, meaning: {control: esp, role: low}}
  - {key: esp-high, group: esp, meaning: {control: esp, role: high}}
  - {key: esp-references, type: text, field: references, group: esp}
  - {key: spray-dryer, group: acid-gas, meaning: {control: spray-dryer+particle-control, role: average}}
  - {key: spray-dryer-low, group: acid-gas, meaning: {control: spray-dryer+particle-control, role: low}}
  - {key: spray-dryer-high, group: acid-gas, meaning: {control: spray-dryer+particle-control, role: high}}
  - {key: sorbent, group: acid-gas, meaning: {control: dry-injection+particle-control, role: average}}
  - {key: sorbent-low, group: acid-gas, meaning: {control: dry-injection+particle-control, role: low}}
  - {key: sorbent-high, group: acid-gas, meaning: {control: dry-injection+particle-control, role: high}}
  - {key: acid-gas-references, type: text, field: references, group: acid-gas}
footnotes:
  a: {text: "One data point only.", flag: one-data-point}
  b: {text: "Not detected; the detection limit is given.", flag: not-detected}
  d: {text: "Where sorbent injection works as well as spray drying, use the spray-drying factors.", flag: condition}
notes:
  - The title is lost and comes from the list of tables.
  - The SI text has lost its row labels and every column before the high end of the ESP range.
  - The first untitled table is the SI one, since its figures are half those of the second wherever both can be read.
  - Both texts are unreliable. A figure that one twin alone shows is kept only where an average lies midway in what remains of its range, or where the text repeats it alike, as with HCl after spray drying.
  - A field with only specks in both twins, and no sign of a figure in its group, is read as a dash.
  - Footnote letters that the text has lost follow from the order of the footnotes.
