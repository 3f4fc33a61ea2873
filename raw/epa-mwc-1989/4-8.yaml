title: Large mass burn waterwall combustors, emission factors in English units
kind: factors
meaning: {category: municipal-waste, basis: msw, technology: mass-burn-waterwall}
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
  a: {text: "Combustors built after 1980, of over 600 ton/day.", flag: condition}
  b: {text: "One data point only.", flag: one-data-point}
  c: {text: "Not detected; the detection limit is given.", flag: not-detected}
  e: {text: "Where sorbent injection works as well as spray drying, use the spray-drying factors.", flag: condition}
notes:
  - The SI text is mostly lost.
  - In the English text the controlled metals stand one line too low.
  - A field with only specks in both twins, and no sign of a figure in its group, is read as a dash.
  - Footnote letters that the text has lost follow from the order of the footnotes.
