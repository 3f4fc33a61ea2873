title: Particle sizes from sewage sludge incinerators
kind: sizes
meaning: {category: sewage-sludge, basis: dry-sludge, pollutant: PM}
headings: [technology, control]
columns:
  - {key: source, type: label, otherwise: source}
  - {key: cut, unit: um, meaning: {role: cut}}
  - {key: uncontrolled-cumulative, unit: '%', meaning: {role: cumulative, stream: inlet}}
  - {key: uncontrolled-factor, unit: lb/ton, meaning: {role: factor, stream: inlet}}
  - {key: controlled-cumulative, unit: '%', meaning: {role: cumulative, stream: outlet}}
  - {key: controlled-factor, unit: lb/ton, meaning: {role: factor, stream: outlet}}
  - {key: efficiency, unit: '%', meaning: {role: efficiency}}
notes:
  - >-
    The reference is printed once for its six cuts and repeated here on each row.
  - >-
    Two likely misprints are kept: the cut 5.300 of reference 21, where all other tests have 5.00, and the
    uncontrolled factor 1.526 of reference 35e, where its percentage gives 1.26.
