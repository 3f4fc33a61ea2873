title: Flow measurements at the inlet to the air pollution control equipment during Burnaby testing
kind: data
columns:
  - {key: quantity, type: label}
  - {key: run-1, meaning: {run: 1}}
  - {key: run-2, meaning: {run: 2}}
  - {key: run-3, meaning: {run: 3}}
  - {key: run-4, meaning: {run: 4}}
  - {key: run-5, meaning: {run: 5}}
  - {key: run-6, meaning: {run: 6}}
  - {key: run-7, meaning: {run: 7}}
  - {key: run-8, meaning: {run: 8}}
  - {key: run-9, meaning: {run: 9}}
  - {key: run-10, meaning: {run: 10}}
labels:
  Flow rate (dscm/min): {quantity: flow, unit: dscm/min}
  '% O2 on dry basis': {quantity: oxygen, unit: '%'}
  '% CO2 on dry basis': {quantity: carbon-dioxide, unit: '%'}
  Flow adjust factor: {quantity: flow-adjustment, unit: ''}
  Flow adjusted to 11% oxygen (dscm/min): {quantity: adjusted-flow, unit: dscm/min}
notes:
  - >-
    From Table 5 of the emission survey in Volume IV of the Burnaby report. #N/A is a measurement that was not
    made.
  - >-
    Footnote a gives the factor as N2 * 0.11 / O2 + 0.11 + CO2 * (0.209 - 0.11) / (0.209 - O2), in volume
    fractions, with N2 = 1 - O2 - CO2. Its brackets are damaged in the text; this reading gives all five
    printed factors.
