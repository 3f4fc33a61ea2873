title: Inlet metals concentrations, uncontrolled emission rates, uncontrolled emissions and uncontrolled emission fraction
kind: data
columns:
  - {key: pollutant, type: label}
  - {key: run-1, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 1}}
  - {key: run-2, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 2}}
  - {key: run-3, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 3}}
  - {key: run-4, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 4}}
  - {key: run-5, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 5}}
  - {key: run-6, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 6}}
  - {key: run-7, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 7}}
  - {key: run-8, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 8}}
  - {key: run-9, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 9}}
  - {key: run-10, unit: ug/dscm, meaning: {quantity: inlet-concentration, run: 10}}
  - {key: rate, unit: ug/min, meaning: {quantity: emission-rate}}
  - {key: emissions, unit: ug/Mg, meaning: {quantity: emission-per-feed}}
  - {key: fraction, unit: ug/g, meaning: {quantity: emission-fraction}}
labels:
  As: {pollutant: As}
  B: {pollutant: B}
  Ba: {pollutant: Ba}
  Cd: {pollutant: Cd}
  Cr: {pollutant: Cr}
  Cu: {pollutant: Cu}
  Hg: {pollutant: Hg}
  Ni: {pollutant: Ni}
  Pb: {pollutant: Pb}
  Sb: {pollutant: Sb}
  Se: {pollutant: Se}
  Zn: {pollutant: Zn}
notes:
  - >-
    From Tables 3 and 4 of the emission survey in Volume IV of the Burnaby report. N/A is a run that was not
    measured, or that was spiked with metals.
  - >-
    Mercury is by the KfK method, because the multimetals method used for the rest reads it low (footnote a).
  - >-
    The rate is the mean over runs of concentration times the adjusted flow of Table C-4 (b). Over the feed
    rate of Table C-3 it gives the emissions (c), and these over the total input of Table C-2 give the
    fraction (d).
  - >-
    The heading of the concentrations is lost, and supplied from section C3.1. The source note gives mg/dscm
    for the mercury table of the Burnaby report; the printed rate shows that the figures here are micrograms.
  - >-
    Two garbled figures on the line of run numbers are OCR ghosts, and are dropped.
