title: Feed rate during Burnaby study period
kind: data
columns:
  - {key: value}
  - {key: quantity, type: label}
labels:
  1000 kg burned during test period of five days: {quantity: mass-burned, unit: Mg}
  1000 kg/min burned: {quantity: feed-rate, unit: Mg/min}
notes:
  - >-
    From Table 2.2 of the Burnaby report. The text has no column headings; these are supplied.
