title: Metals input by waste category
kind: data
meaning: {quantity: metal-input}
columns:
  - {key: category, type: label}
  - {key: as, unit: g/Mg, meaning: {pollutant: As}}
  - {key: b, unit: g/Mg, meaning: {pollutant: B}}
  - {key: ba, unit: g/Mg, meaning: {pollutant: Ba}}
  - {key: cd, unit: g/Mg, meaning: {pollutant: Cd}}
  - {key: cr, unit: g/Mg, meaning: {pollutant: Cr}}
  - {key: cu, unit: g/Mg, meaning: {pollutant: Cu}}
  - {key: hg, unit: g/Mg, meaning: {pollutant: Hg}}
  - {key: ni, unit: g/Mg, meaning: {pollutant: Ni}}
  - {key: pb, unit: g/Mg, meaning: {pollutant: Pb}}
  - {key: sb, unit: g/Mg, meaning: {pollutant: Sb}}
  - {key: se, unit: g/Mg, meaning: {pollutant: Se}}
  - {key: zn, unit: g/Mg, meaning: {pollutant: Zn}}
labels:
  Total metals input: {aggregate: total}
marks: {'-': nil}
notes:
  - >-
    Inputs are per 1000 kg of mixed waste: the share times the content, both from Table C-1.
  - >-
    Printed in six panels: two halves of the rows, for three sets of four metals. The tiers of each row label
    are joined here. Tables C-1, C-2 and C-6 have each category on the same line.
  - >-
    The text lacks As, B, Ba and Cd for paper and plastic; it has the second half of that panel twice instead,
    with the same figures. It also lacks the totals of Pb, Sb, Se and Zn. Section C3.1 gives the total of Pb.
  - >-
    Lost figures are left illegible, not recomputed. Where OCR gave a row twice, once garbled, the copy that
    fits C-1 is kept.
  - >-
    The totals of Cr to Ni are taken from the last of three garbled lines.
