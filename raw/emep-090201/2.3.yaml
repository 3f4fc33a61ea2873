title: Contribution to total particulate matter emissions from 2004 EMEP database (WEBDAB)
kind: data
meaning: {nfr: 6 C}
columns:
  - {key: sector, type: text}
  - {key: data, type: label}
  - {key: pm10, meaning: {pollutant: PM10}}
  - {key: pm25, meaning: {pollutant: PM2.5}}
  - {key: tsp, meaning: {pollutant: PM}}
labels:
  No. of countries reporting: {role: countries, unit: dimensionless}
  Lowest Value: {role: low, unit: "%"}
  Typical Contribution: {role: average, unit: "%"}
  Highest Value: {role: high, unit: "%"}
footnotes:
  "*": {text: "The sector also counts chapters 922, 925, 927, 970 and 991."}
notes:
  - >-
    A note on the title rates the sector a minor source of PM2.5 in most countries, though not in all, and
    sends co-incineration to chapter B111.
