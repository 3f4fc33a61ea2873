title: Modular excess-air combustors, emission factors in English units
kind: factors
meaning: {category: municipal-waste, basis: msw, technology: modular-excess-air}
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
  - The controlled metals stand one line too low in much of both twins.
  - In both twins the sorbent-injection metals are 10^4 to 10^6 times below the ESP figures. They may have been printed without the scale factor of their heading.
  - The high end for beryllium after an ESP is a detection limit, so its average rests partly on one.
  - A field with only specks in both twins, and no sign of a figure in its group, is read as a dash.
  - Footnote letters that the text has lost follow from the order of the footnotes.
