title: Flue gas production by waste component
kind: data
meaning: {quantity: flue-gas}
columns:
  - {key: component, type: label}
  - {key: flue-gas, unit: dscm/ton}
marks: {'-': nil}
notes:
  - >-
    Volumes are dry, at 7% oxygen. The text has no column headings; these are supplied from the title.
