title: Flue gas production by waste component
kind: data
meaning: {quantity: flue-gas}
repeats: {table: B-6, match: [component]}
columns:
  - {key: component, type: label}
  - {key: flue-gas, unit: dscm/ton}
marks: {'-': nil}
notes:
  - >-
    Volumes are dry, at 7% oxygen. The text has no column headings; these are supplied from the title.
  - >-
    The dash of Aluminum - Other #2 is an underscore in the text.
  - >-
    Grass is 2,000 here and 2,171 in Table B-6. Both are as the text has them.
