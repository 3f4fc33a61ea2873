title: Burnaby waste characterization and metals content
kind: data
columns:
  - {key: category, type: label}
  - {key: share, unit: '%', meaning: {quantity: share}}
  - {key: as, unit: g/Mg, meaning: {pollutant: As, quantity: content}}
  - {key: b, unit: g/Mg, meaning: {pollutant: B, quantity: content}}
  - {key: ba, unit: g/Mg, meaning: {pollutant: Ba, quantity: content}}
  - {key: cd, unit: g/Mg, meaning: {pollutant: Cd, quantity: content}}
  - {key: cr, unit: g/Mg, meaning: {pollutant: Cr, quantity: content}}
  - {key: cu, unit: g/Mg, meaning: {pollutant: Cu, quantity: content}}
  - {key: hg, unit: g/Mg, meaning: {pollutant: Hg, quantity: content}}
  - {key: ni, unit: g/Mg, meaning: {pollutant: Ni, quantity: content}}
  - {key: pb, unit: g/Mg, meaning: {pollutant: Pb, quantity: content}}
  - {key: sb, unit: g/Mg, meaning: {pollutant: Sb, quantity: content}}
  - {key: se, unit: g/Mg, meaning: {pollutant: Se, quantity: content}}
  - {key: zn, unit: g/Mg, meaning: {pollutant: Zn, quantity: content}}
labels:
  Total: {aggregate: total}
footnotes:
  a: {text: The authors put the shortfall from 100% down to rounding.}
notes:
  - >-
    From Table 9-5 of the Burnaby report. Contents are per 1000 kg of the category.
  - >-
    Printed in six panels: two halves of the rows, for three sets of four metals. The tiers of each row label
    are joined here. Tables C-1, C-2 and C-6 have each category on the same line.
  - >-
    The title counts 60 categories; there are 61 with Fines.
  - >-
    The Pb, Sb, Se and Zn panel from Organics on is scrambled, so each of its cells is a repair. A content is
    C-2 over the share, and C-6 over the emission fraction of C-5; every reading fits both within their
    rounding.
  - >-
    Where OCR gave a row twice, once garbled, the copy that fits C-2 and C-6 is kept: Cr to Ni of housewares
    clear, other colour glass, rock, other construction and small appliances, and Pb to Zn of rock.
